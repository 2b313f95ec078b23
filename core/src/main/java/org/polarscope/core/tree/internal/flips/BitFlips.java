package org.polarscope.core.tree.internal.flips;

import java.util.Map;
import org.polarscope.core.tree.internal.kinds.DecoderKind;
import org.polarscope.core.tree.internal.nodes.NodeSet;
import org.polarscope.core.tree.setting.DecoderSetting;

/**
 * SC-Flip, from Afisiadis, Balatsoukas-Stimming and Burg, "A Low-Complexity Improved Successive Cancellation Decoder for Polar Codes".
 *
 * @param flips T, the most passes after the first
 * @param oracle whether a genie names the first wrong decision, in place of the CRC and the ranking by LLR
 */
public record BitFlips(int flips, boolean oracle) implements DecoderKind {
    private static final int MAX_FLIPS = 64;

    public static final DecoderSetting FLIPS = new DecoderSetting(
            "flips",
            "number of flips",
            "T",
            "from 1 to " + MAX_FLIPS,
            "If the CRC fails, SC runs again up to T times, each time with one of its weakest decisions inverted.");

    public static final BitFlips ORACLE = new BitFlips(1, true);

    public BitFlips {
        if (flips < 1 || flips > MAX_FLIPS) {
            throw FLIPS.refusal(flips);
        }
    }

    @Override
    public String timeUnit() {
        return "cycle";
    }

    @Override
    public String noun() {
        return oracle ? "genie-aided decoder" : "flip decoder";
    }

    @Override
    public String plural() {
        return noun() + "s";
    }

    @Override
    public boolean decidesAsSc() {
        return false;
    }

    @Override
    public boolean needsCrc() {
        return !oracle;
    }

    @Override
    public Map<DecoderSetting, Integer> settings() {
        return oracle ? Map.of() : Map.of(FLIPS, flips);
    }

    @Override
    public DecoderKind with(DecoderSetting setting, int value) {
        return new BitFlips(value, oracle);
    }

    @Override
    public int paths() {
        return 1;
    }

    @Override
    public int maxPasses() {
        return flips + 1;
    }

    @Override
    public NodeSet nodes(NodeSet onePath) {
        return onePath;
    }
}
