package org.polarscope.app.cli;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.polarscope.app.text.Numbers;
import org.polarscope.core.BadInputException;
import org.polarscope.core.io.CodeDocument;
import org.polarscope.core.io.Profiles;
import org.polarscope.core.tree.DecoderProfile;
import picocli.CommandLine.Option;

/** The options that choose a decoder. P, L and T are kept as text, since {@code figure sweep} takes lists of them. */
final class DecoderOptions {
    @Option(
            names = "--decoder",
            paramLabel = "NAME",
            description =
                    "sc, ssc, four-node, type-i-v, fast-ssc, low-rate, scl, fast-sscl, sc-flip, or a profile file. Default: the document's, or low-rate.")
    private @Nullable String decoder;

    @Option(
            names = "--parallelism",
            paramLabel = "P",
            description = "LLRs read in a cycle. Default: the document's, or 512.")
    private @Nullable String parallelism;

    @Option(names = "--clock", paramLabel = "MHZ", description = "Default: the document's, or 103.")
    private @Nullable Double clockMHz;

    @Option(
            names = "--list-size",
            paramLabel = "L",
            description = "For scl and fast-sscl: a power of two from 1 to 256. Default: the document's, or 8.")
    private @Nullable String listSize;

    @Option(
            names = "--flips",
            paramLabel = "T",
            description = "For sc-flip: the most passes after the first, 1 to 64. Default: the document's, or 8.")
    private @Nullable String flips;

    boolean areGiven() {
        return flips != null || listSize != null || decoder != null || parallelism != null || clockMHz != null;
    }

    DecoderProfile profile(CodeDocument document) {
        DecoderProfile profile = document.decoder().orElse(DecoderProfile.LOW_RATE);
        if (decoder != null) {
            profile = named(decoder, profile);
        }
        profile = listSize == null ? profile : profile.withListSize(Numbers.parseInt(listSize, "--list-size"));
        profile = flips == null ? profile : profile.withFlips(Numbers.parseInt(flips, "--flips"));
        document.link().withDecoder(profile).checkDecoder();
        document.link().withDecoder(profile).missingCrc().ifPresent(reason -> {
            throw new BadInputException(reason + " Choose another --decoder, or add one with convert --crc.");
        });
        profile = profile.withParityChecks(document.link().framing().parityChecks());
        profile.checkLength(document.code().n());
        profile =
                parallelism == null ? profile : profile.withParallelism(Numbers.parseInt(parallelism, "--parallelism"));
        return clockMHz == null ? profile : profile.withClockMHz(clockMHz);
    }

    /** A built-in decoder keeps the present one's P and clock. */
    static DecoderProfile named(String name, DecoderProfile present) {
        boolean builtIn = DecoderProfile.all().stream().map(DecoderProfile::id).anyMatch(name::equalsIgnoreCase);
        return !builtIn && Subcommand.isPath(name)
                ? Profiles.read(Path.of(name))
                : DecoderProfile.named(name).replacing(present);
    }
}
