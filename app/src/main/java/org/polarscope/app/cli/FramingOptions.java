package org.polarscope.app.cli;

import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.polarscope.app.text.Numbers;
import org.polarscope.core.BadInputException;
import org.polarscope.core.Limits;
import org.polarscope.core.convolution.Convolution;
import org.polarscope.core.framing.Crc;
import org.polarscope.core.framing.Framing;
import org.polarscope.core.framing.NrBlock;
import org.polarscope.core.framing.NrChannel;
import org.polarscope.core.framing.RateMatching;
import picocli.CommandLine.Option;

/** The options that give a new code a CRC, a convolution or rate matching, or make it a 5G block. */
final class FramingOptions {
    static final String CRC_HELP =
            "crc6, crc8, crc11, crc16, crc24c, crc32, a name from AFF3CT or Sionna, or a polynomial with its leading term, such as 0x11021.";

    @Option(names = "--crc", paramLabel = "NAME|POLYNOMIAL", description = CRC_HELP)
    private @Nullable String crc;

    @Option(
            names = "--convolution",
            paramLabel = "BITS|OCTAL",
            description =
                    "Make a PAC code: bits with c0 on the left, such as 1011011, or the same in octal, such as 133.")
    private @Nullable String convolution;

    @Option(
            names = "--nr",
            paramLabel = "CHANNEL",
            description = "uci, dci or pbch: a 5G NR block, in place of --n, --k and --method.")
    private @Nullable String channel;

    @Option(names = "--payload", paramLabel = "A", description = "With --nr: the payload bits.")
    private @Nullable Integer payload;

    @Option(
            names = "--transmitted",
            paramLabel = "E",
            description = "The bits that are sent. Without --nr, fewer than N.")
    private @Nullable Integer transmitted;

    @Option(names = "--rnti", paramLabel = "R", description = "With --nr dci: in decimal, or as 0x4601. Default: 0.")
    private @Nullable String rnti;

    @Option(
            names = "--rate-matching",
            paramLabel = "MODE",
            description =
                    "puncturing or shortening. Default: puncturing if k/E is at most 7/16, or with --convolution.")
    private @Nullable String mode;

    Optional<NrBlock> block() {
        if (channel == null) {
            if (payload != null || rnti != null) {
                throw new BadInputException("--payload and --rnti need --nr.");
            }
            return Optional.empty();
        }
        if (convolution != null) {
            throw new BadInputException("The standard has no convolution, so an --nr block cannot have one.");
        }
        if (crc != null || mode != null) {
            throw new BadInputException("The standard chooses the CRC and the rate matching of an --nr block.");
        }
        NrChannel chosen = NrChannel.named(channel);
        if (chosen != NrChannel.PBCH && (payload == null || transmitted == null)) {
            throw new BadInputException("--nr " + chosen.id() + " needs --payload and --transmitted.");
        }
        return Optional.of(new NrBlock(
                chosen,
                Objects.requireNonNullElse(payload, NrBlock.PBCH_PAYLOAD),
                Objects.requireNonNullElse(transmitted, NrBlock.PBCH_TRANSMITTED),
                rnti == null ? 0 : Numbers.parseRnti(rnti)));
    }

    /** The shortest length that holds the transmitted bits. */
    Optional<Integer> length() {
        return Optional.ofNullable(transmitted)
                .filter(sent -> sent > 1)
                .map(sent -> Integer.highestOneBit(2 * Math.min(sent, Limits.MAX_LENGTH) - 1));
    }

    Framing framing(int n, int k) {
        Framing checked = crc == null ? Framing.BARE : Framing.of(Crc.parse(crc));
        if (convolution != null) {
            checked = checked.withConvolution(Convolution.parse(convolution));
        }
        if (transmitted == null && mode != null) {
            throw new BadInputException("--rate-matching needs --transmitted.");
        }
        if (transmitted == null || transmitted == n) {
            return checked;
        }
        RateMatching.Mode usual =
                checked.isConvolved() ? RateMatching.Mode.PUNCTURING : RateMatching.Mode.usual(k, transmitted);
        return checked.with(RateMatching.of(n, transmitted, mode == null ? usual : RateMatching.Mode.named(mode)));
    }
}
