package org.polarscope.app.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.polarscope.app.curves.OverlayFile;
import org.polarscope.app.curves.OverlayFile.Meaning;
import org.polarscope.app.text.Choices;
import org.polarscope.core.BadInputException;
import picocli.CommandLine.Option;

/** The files of other tools' curves, and what their columns are. */
final class OverlayOptions {
    @Option(
            names = "--overlay",
            paramLabel = "CURVE",
            description =
                    "error-rate: add the curves of a log, a table, JSON, a script, a notebook, pgfplots source, or a .mat, .npz or .xlsx file.")
    private List<Path> paths = new ArrayList<>();

    @Option(
            names = "--overlay-x",
            paramLabel = "ebn0|esn0|bec|bsc",
            description = "error-rate: an overlay's noise level, when its file does not say.")
    private @Nullable String xName;

    @Option(
            names = "--overlay-y",
            paramLabel = "fer|ber",
            description = "error-rate: an overlay's error rate, when its file does not say.")
    private @Nullable String yName;

    List<OverlayFile> read() {
        Optional<Meaning> x = meaning(xName, Meaning.OF_X, "--overlay-x");
        Optional<Meaning> y = meaning(yName, Meaning.OF_Y, "--overlay-y");
        if (paths.isEmpty() && (x.isPresent() || y.isPresent())) {
            throw new BadInputException((xName != null ? "--overlay-x" : "--overlay-y")
                    + " says what an overlay's columns are, so it needs --overlay.");
        }
        List<OverlayFile> files = paths.stream().map(path -> read(path, x, y)).toList();
        x.ifPresent(column -> checkFits("--overlay-x " + xName, files, column));
        y.ifPresent(column -> checkFits("--overlay-y " + yName, files, column));
        return files;
    }

    private static Optional<Meaning> meaning(@Nullable String name, List<Meaning> choices, String flag) {
        return Optional.ofNullable(name).map(given -> Choices.named(choices.toArray(Meaning[]::new), given, flag));
    }

    private static OverlayFile read(Path path, Optional<Meaning> x, Optional<Meaning> y) {
        OverlayFile file = OverlayFile.read(path, x, y);
        file.unnamed().ifPresent(columns -> {
            throw new BadInputException(columns.message() + " Give "
                    + (columns.x()
                            ? (file.has(Meaning.EBN0) || file.has(Meaning.ESN0)
                                    ? "--overlay-x ebn0|esn0"
                                    : "--overlay-x bec|bsc")
                            : "")
                    + (columns.x() && columns.y() ? " and " : "") + (columns.y() ? "--overlay-y fer|ber" : "") + ".");
        });
        return file;
    }

    private static void checkFits(String flag, List<OverlayFile> files, Meaning column) {
        if (files.stream().noneMatch(file -> file.has(column))) {
            throw new BadInputException(
                    flag + " does not apply: every overlay names that column itself, and as something else.");
        }
    }
}
