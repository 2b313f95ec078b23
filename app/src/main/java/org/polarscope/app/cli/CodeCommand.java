package org.polarscope.app.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.polarscope.app.assets.Samples;
import org.polarscope.core.construction.Design;
import org.polarscope.core.io.CodeDocument;
import org.polarscope.core.io.Documents;
import org.polarscope.core.tree.DecoderProfile;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** A command that works on one code and one decoder. */
abstract class CodeCommand extends Subcommand {
    @Parameters(index = "0", paramLabel = "FILE", description = "A code document, or a sample's name.")
    private String file = "";

    @Option(
            names = "--decoder",
            paramLabel = "NAME",
            description = "sc, ssc, fast-ssc or low-rate. Default: the document's, or low-rate.")
    private @Nullable String decoder;

    @Option(
            names = "--parallelism",
            paramLabel = "P",
            description = "LLRs read in a cycle. Default: the document's, or 512.")
    private @Nullable Integer parallelism;

    @Option(names = "--clock", paramLabel = "MHZ", description = "Default: the document's, or 103.")
    private @Nullable Double clockMHz;

    abstract void run(CodeDocument document, DecoderProfile profile) throws IOException, InterruptedException;

    @Override
    final void run() throws IOException, InterruptedException {
        CodeDocument document = open(file);
        DecoderProfile profile = document.decoder().orElse(DecoderProfile.LOW_RATE);
        profile = decoder == null ? profile : DecoderProfile.named(decoder).withTimingOf(profile);
        profile = parallelism == null ? profile : profile.withParallelism(parallelism);
        run(document, clockMHz == null ? profile : profile.withClockMHz(clockMHz));
    }

    /** A file wins over a sample of the same name. */
    final CodeDocument open(String name) {
        Path path = Path.of(name);
        boolean isPath = Files.isRegularFile(path)
                || (!Samples.exists(name) && (Files.exists(path) || path.getNameCount() > 1 || name.contains(".")));
        return isPath ? Documents.read(path) : Samples.open(name);
    }

    /** The document's design, saying so if one had to be picked. */
    final Design design(CodeDocument document) {
        Design design = document.designOrTypical();
        if (document.design().isEmpty()) {
            err().println("note: the document has no design; using "
                    + design.method().id() + " at sigma = " + design.sigma() + ".");
        }
        return design;
    }
}
