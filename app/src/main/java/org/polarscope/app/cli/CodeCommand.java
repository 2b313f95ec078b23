package org.polarscope.app.cli;

import java.io.IOException;
import java.util.List;
import org.polarscope.app.text.Numbers;
import org.polarscope.core.code.PolarCode;
import org.polarscope.core.io.CodeDocument;
import org.polarscope.core.io.ImportHints;
import org.polarscope.core.tree.DecoderProfile;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** A command that works on one code and one decoder. */
abstract class CodeCommand extends Subcommand {
    static final String FILE_HELP =
            "A code document, a sample's name, or another tool's file whose meaning is certain.";

    @Parameters(index = "0", paramLabel = "FILE", description = FILE_HELP)
    private String file = "";

    @Mixin
    private VariantOption variant = new VariantOption();

    @Mixin
    private DecoderOptions decoder = new DecoderOptions();

    abstract void run(CodeDocument document, DecoderProfile profile) throws IOException, InterruptedException;

    @Override
    void run() throws IOException, InterruptedException {
        CodeDocument document = channelOptions().applyTo(document(file));
        run(document, profile(document));
    }

    /** Empty if the command has made FILE optional, and none was given. */
    final String file() {
        return file;
    }

    /** A file or a sample, on the variant that the flags name. */
    final CodeDocument document(String name) {
        return variant.applyTo(open(name, ImportHints.NONE));
    }

    final DecoderProfile profile(CodeDocument document) {
        return decoder.profile(document);
    }

    /** The command's flags for the channel, if it has any. The document that it runs on is on that channel. */
    ChannelOptions channelOptions() {
        return new ChannelOptions();
    }

    /** For a command whose bounds or losses are SC's. */
    final void noteIfList(DecoderProfile profile) {
        if (!profile.decidesAsSc()) {
            err().println("note: bounds, predictions and losses here are SC's, and do not hold for a "
                    + profile.kindName() + ". Use compare to measure the " + profile.kindName() + "'s.");
        }
    }

    /** For a command that only counts errors. */
    final void ignoreTiming() {
        unused().always("timing changes no decision", "--parallelism", "--clock");
    }

    /** The document to write, with any decoder that the flags chose. */
    final CodeDocument edited(CodeDocument document, PolarCode code, DecoderProfile profile) {
        return withCode(decoder.areGiven() ? document.withDecoder(profile) : document, code);
    }

    /** The old name and description would vouch for a code that they no longer describe. */
    static CodeDocument withCode(CodeDocument document, PolarCode code) {
        if (code.equals(document.code())) {
            return document;
        }
        return document.withCode(code)
                .withName(
                        document.name().isBlank() ? "" : document.name().replaceFirst("(, edited)?$", ", edited"), "");
    }

    static List<Integer> indices(List<String> texts, String option) {
        return texts.stream()
                .filter(text -> !text.isBlank())
                .map(text -> Numbers.parseInt(text, "An index in " + option))
                .toList();
    }
}
