package org.polarscope.app.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.polarscope.app.text.Phrases;
import org.polarscope.core.code.Edit;
import org.polarscope.core.code.PolarCode;
import org.polarscope.core.io.CodeDocument;
import org.polarscope.core.io.Variant;
import org.polarscope.core.tree.DecoderProfile;
import org.polarscope.core.tree.DecoderTree;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(description = "Freeze and unfreeze bits, and print the new document.")
final class EditCommand extends CodeCommand {
    @Option(names = "--freeze", split = ",", paramLabel = "BIT", description = "0-based indices, such as 1,2.")
    private List<String> freeze = new ArrayList<>();

    @Option(names = "--unfreeze", split = ",", paramLabel = "BIT", description = "0-based indices, such as 3,4.")
    private List<String> unfreeze = new ArrayList<>();

    @Option(
            names = "--channel",
            paramLabel = "NAME",
            description = "Put the code on this channel: " + ChannelOptions.CHANNEL_HELP)
    private @Nullable String channel;

    @Option(
            names = "--as",
            paramLabel = "NAME",
            description = "Also keep the result in the document as a variant with this name.")
    private @Nullable String name;

    @Option(names = "--note", paramLabel = "TEXT", description = "With --as: a note on the variant.")
    private @Nullable String note;

    @Option(
            names = {"-o", "--output"},
            paramLabel = "OUT",
            description = "Write the document to this file.")
    private @Nullable Path output;

    @Override
    ChannelOptions channelOptions() {
        return ChannelOptions.of(channel, null, null);
    }

    @Override
    void run(CodeDocument document, DecoderProfile profile) {
        unused().when(output != null, "with -o, nothing is printed", "--json");
        unused().when(name == null, "a note belongs to a variant, which --as names", "--note");
        PolarCode before = document.code();
        Edit edit = new Edit(indices(freeze, "--freeze"), indices(unfreeze, "--unfreeze"));
        PolarCode after = before.apply(edit);
        document.link().framing().check(after);
        if (document.link().framing().departsFromStandard(after)) {
            err().println("warning: this is no longer the standard's code.");
        }
        for (int bit : edit.bits()) {
            if (before.isInformation(bit) == after.isInformation(bit)) {
                err().println("warning: bit " + bit
                        + (after.isInformation(bit) ? " already carries information." : " is already frozen."));
            }
        }
        if (after.k() != before.k()) {
            err().println("warning: k changes from " + before.k() + " to " + after.k() + ".");
        }
        int payloadChange = document.link().payloadChange(edit);
        if (payloadChange != after.k() - before.k() && payloadChange != 0) {
            int payload = document.link().rate().payloadBits();
            err().println("warning: a parity check is edited, so the payload changes from " + payload + " to "
                    + (payload + payloadChange) + " bits.");
        }
        err().println(Phrases.capitalised(profile.timeUnit()) + "s on " + profile.id() + ": "
                + DecoderTree.of(before, profile).cycles() + " -> "
                + DecoderTree.of(after, profile).cycles() + ".");
        CodeDocument result = edited(document, after, profile);
        emit(
                name == null
                        ? result
                        : keep(result, Variant.of(name, Objects.requireNonNullElse(note, ""), result.link())),
                output);
    }

    /** A variant that is replaced keeps its place on the chart, and its note unless there is a new one. */
    private CodeDocument keep(CodeDocument document, Variant variant) {
        for (Variant old : document.variants()) {
            if (old.name().equals(variant.name())) {
                err().println("note: this replaces the variant '" + old.name() + "'.");
                return document.keeping(new Variant(
                        old.name(),
                        note == null ? old.note() : note,
                        variant.code(),
                        variant.decoder(),
                        old.onChart()));
            }
        }
        return document.keeping(variant);
    }
}
