package org.polarscope.app.cli;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.file.Path;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.polarscope.app.render.OwnFigures;
import org.polarscope.app.saved.SavedFigure;
import org.polarscope.core.BadInputException;
import org.polarscope.core.io.CodeDocument;
import org.polarscope.core.io.ImportHints;
import org.polarscope.core.simulation.Simulator;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(description = "Draw every figure that a document keeps, for its code as it is now.")
final class FiguresCommand extends Subcommand {
    @Parameters(index = "0", paramLabel = "FILE", description = "A document with saved figures.")
    private String file = "";

    @Mixin
    private VariantOption variant = new VariantOption();

    @Option(
            names = {"-o", "--output"},
            paramLabel = "FOLDER",
            description = "Made if it does not exist. Default: the document's folder.")
    private @Nullable Path output;

    @Option(
            names = "--overwrite",
            description = "Also replace files that Polarscope did not write, and follow symbolic links.")
    private boolean overwrite;

    @Option(names = "--threads", paramLabel = "T", description = "Default: one for each core.")
    private int threads = Runtime.getRuntime().availableProcessors();

    @Override
    void run() throws InterruptedException {
        CodeDocument document = variant.applyTo(open(file, ImportHints.NONE));
        if (document.figures().isEmpty()) {
            throw new BadInputException(
                    file + " has no saved figures. Keep one with 'figure … --save', or in the window's export dialog.");
        }
        Path folder = output != null ? makeFolder(output) : Path.of(file).resolveSibling("");

        ObjectNode result = object();
        ArrayNode written = result.putArray("files");
        ArrayNode skipped = result.putArray("skipped");
        Predicate<Path> mayReplace = path -> {
            if (!overwrite) {
                skipped.add(path.toString());
                warn(OwnFigures.objection(path) + " Its figure is skipped. Move it away, or add --overwrite.");
            }
            return overwrite;
        };
        try (Simulator simulator = Simulator.sharingCounts(threads);
                Progress progress = new Progress("Simulating", err())) {
            simulator.keep(document.allCounts());
            SavedFigure.redrawAll(
                    document, folder, mayReplace, simulator, fraction -> progress.show(fraction, ""), path -> {
                        written.add(path.toString());
                        if (!json) {
                            printf("%s\n", path);
                        }
                    });
        }
        if (json) {
            print(result);
        }
    }
}
