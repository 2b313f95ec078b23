package org.polarscope.core.tree.internal.flips;

import java.util.Map;
import org.polarscope.core.BadInputException;
import org.polarscope.core.tree.internal.kinds.DecoderKind;
import org.polarscope.core.tree.internal.nodes.NodeSet;

/**
 * SC-Flip, from Afisiadis, Balatsoukas-Stimming and Burg, "A Low-Complexity Improved Successive Cancellation Decoder for Polar Codes".
 *
 * @param flips T, the most passes after the first
 * @param oracle whether a genie names the first wrong decision, in place of the CRC and the ranking by LLR
 */
public record BitFlips(int flips, boolean oracle) implements DecoderKind {
    public static final String FLIPS = "flips";
    public static final BitFlips ORACLE = new BitFlips(1, true);
    private static final int MAX_FLIPS = 64;

    public BitFlips {
        if (flips < 1 || flips > MAX_FLIPS) {
            throw new BadInputException(
                    "The number of flips T must be from 1 to " + MAX_FLIPS + ", but is " + flips + ".");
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
    public Map<String, Integer> settings() {
        return oracle ? Map.of() : Map.of(FLIPS, flips);
    }

    @Override
    public DecoderKind with(String setting, int value) {
        return new BitFlips(value, oracle);
    }

    @Override
    public String settingsLabel() {
        return oracle ? "" : ", T = " + flips;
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
