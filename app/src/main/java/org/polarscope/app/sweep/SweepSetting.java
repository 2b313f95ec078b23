package org.polarscope.app.sweep;

import java.util.List;
import java.util.stream.Stream;
import org.polarscope.core.tree.DecoderSettings;
import org.polarscope.core.tree.setting.DecoderSetting;

/**
 * What a sweep can be told. Each is a flag, a key of a saved figure, and perhaps a field of the window.
 *
 * @param key the flag without its dashes
 * @param valueLabel empty if it takes no value
 */
public record SweepSetting(String key, String valueLabel, String help) {
    public static final SweepSetting N =
            new SweepSetting("n", "LIST", "Lengths. A LIST is values or start:step:stop ranges, apart by commas.");
    public static final SweepSetting K =
            new SweepSetting("k", "LIST", "Information bits, including any CRC's. Default: every k from 1 to N - 1.");
    public static final SweepSetting RATE =
            new SweepSetting("rate", "LIST", "Instead of --k: k as a share of the bits that are sent, rounded.");
    public static final SweepSetting METHOD = new SweepSetting(
            "method", "LIST", "tal-vardy (default), gaussian, bhattacharyya, 5g, beta or reed-muller.");
    public static final SweepSetting SIGMA = new SweepSetting(
            "sigma",
            "S",
            "On awgn: one design noise level for all codes. Default: as construct picks it, for each code.");
    public static final SweepSetting DESIGN_EBN0 =
            new SweepSetting("design-ebn0", "DB", "On awgn: the design Eb/N0, instead of --sigma.");
    public static final SweepSetting CRC =
            new SweepSetting("crc", "NAME|POLYNOMIAL", "A CRC for every code, as for construct.");
    public static final SweepSetting NR =
            new SweepSetting("nr", "CHANNEL", "uci, dci or pbch: 5G NR blocks, in place of --n, --k and --method.");
    public static final SweepSetting PAYLOAD = new SweepSetting("payload", "LIST", "With --nr: the payload bits A.");
    public static final SweepSetting TRANSMITTED =
            new SweepSetting("transmitted", "LIST", "The bits that are sent, E. Without --nr, at most N.");
    public static final SweepSetting CHANNEL = new SweepSetting(
            "channel", "NAME", "awgn, bec (erasure) or bsc (symmetric). Default: the document's, or awgn.");
    public static final SweepSetting NOISE =
            new SweepSetting("noise", "X", "On bec or bsc: one design erasure or crossover probability for all codes.");
    public static final SweepSetting DECODER = new SweepSetting(
            "decoder",
            "LIST",
            "Decoders by name, or own for each code's own. Default: own, which without a FILE is low-rate.");
    public static final SweepSetting PARALLELISM =
            new SweepSetting("parallelism", "LIST", "P, the LLRs read in a cycle. Default: the document's, or 512.");
    public static final SweepSetting CLOCK = new SweepSetting("clock", "MHZ", "Default: the document's, or 103.");
    public static final SweepSetting AT_FER = new SweepSetting(
            "at-fer",
            "FER",
            "Also give the Eb/N0, ε or p at which each code has this FER, and its gap to the normal approximation.");
    public static final SweepSetting WITH_BASELINE =
            new SweepSetting("with-baseline", "", "Give the baseline of each FILE a row too, if its code is edited.");

    /** Those that describe a family of codes to construct, apart from its channel. */
    public static final List<SweepSetting> FAMILY =
            List.of(N, K, RATE, METHOD, SIGMA, DESIGN_EBN0, CRC, NR, PAYLOAD, TRANSMITTED);

    /** Those that choose the decoders. */
    public static final List<SweepSetting> OF_DECODERS = Stream.of(
                    Stream.of(DECODER),
                    DecoderSettings.all().stream().map(SweepSetting::of),
                    Stream.of(PARALLELISM, CLOCK))
            .flatMap(part -> part)
            .toList();

    public static final List<SweepSetting> ALL = Stream.of(
                    FAMILY, List.of(CHANNEL, NOISE), OF_DECODERS, List.of(AT_FER, WITH_BASELINE))
            .flatMap(List::stream)
            .toList();

    /** The values to try for one of the decoders' settings. */
    public static SweepSetting of(DecoderSetting setting) {
        return new SweepSetting(
                setting.id(),
                "LIST",
                setting.symbol() + ", for " + DecoderSettings.owners(setting) + ". Default: the document's, or "
                        + DecoderSettings.usual(setting) + ".");
    }

    public String flag() {
        return "--" + key;
    }
}
