package org.polarscope.app.sweep;

import java.util.List;
import org.polarscope.app.text.Choices;

/** What a sweep can be told. Each is a flag, a key of a saved figure, and perhaps a field of the window. */
public enum SweepSetting {
    N("LIST", "Lengths. A LIST is values or start:step:stop ranges, apart by commas."),
    K("LIST", "Information bits, including any CRC's. Default: every k from 1 to N - 1."),
    RATE("LIST", "Instead of --k: k as a share of the bits that are sent, rounded."),
    METHOD("LIST", "tal-vardy (default), gaussian, bhattacharyya, 5g, beta or reed-muller."),
    SIGMA("S", "On awgn: one design noise level for all codes. Default: as construct picks it, for each code."),
    DESIGN_EBN0("DB", "On awgn: the design Eb/N0, instead of --sigma."),
    CRC("NAME|POLYNOMIAL", "A CRC for every code, as for construct."),
    NR("CHANNEL", "uci, dci or pbch: 5G NR blocks, in place of --n, --k and --method."),
    PAYLOAD("LIST", "With --nr: the payload bits A."),
    TRANSMITTED("LIST", "The bits that are sent, E. Without --nr, at most N."),
    CHANNEL("NAME", "awgn, bec (erasure) or bsc (symmetric). Default: the document's, or awgn."),
    NOISE("X", "On bec or bsc: one design erasure or crossover probability for all codes."),
    DECODER("LIST", "Decoders by name, or own for each code's own. Default: own, which without a FILE is low-rate."),
    LIST_SIZE("LIST", "L, for the list decoders. Default: the document's, or 8."),
    FLIPS("LIST", "T, for sc-flip. Default: the document's, or 8."),
    PARALLELISM("LIST", "P, the LLRs read in a cycle. Default: the document's, or 512."),
    CLOCK("MHZ", "Default: the document's, or 103."),
    AT_FER(
            "FER",
            "Also give the Eb/N0, ε or p at which each code has this FER, and its gap to the normal approximation."),
    WITH_BASELINE("", "Give the baseline of each FILE a row too, if its code is edited.");

    /** Those that describe a family of codes to construct, apart from its channel. */
    public static final List<SweepSetting> FAMILY =
            List.of(N, K, RATE, METHOD, SIGMA, DESIGN_EBN0, CRC, NR, PAYLOAD, TRANSMITTED);

    private final String valueLabel;
    private final String help;

    SweepSetting(String valueLabel, String help) {
        this.valueLabel = valueLabel;
        this.help = help;
    }

    /** The flag without its dashes. */
    public String key() {
        return Choices.id(this);
    }

    public String flag() {
        return "--" + key();
    }

    /** Empty if it takes no value. */
    public String valueLabel() {
        return valueLabel;
    }

    public String help() {
        return help;
    }
}
