package org.polarscope.core.tree;

import java.util.EnumSet;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A kind of node, with the instructions that run before its left child, before its right child, and last. */
public enum NodeType {
    RATE_R("rate-R", Op.F, Op.G, Op.COMBINE),
    /** A rate-R node whose right half is frozen. */
    R0("rate-R", Op.F, null, Op.COMBINE),
    ZERO_R("0R", null, Op.G_0R, Op.COMBINE_0R),
    R1("R1", Op.F, null, Op.R1),
    RSPC("RSPC", Op.F, null, Op.RSPC),
    ZERO_R1("0R1", null, null, Op.ZERO_R1),
    ZERO_SPC("0SPC", null, null, Op.ZERO_SPC),
    REP("Rep", null, null, Op.REP),
    REP_SPC(Op.REP_SPC, "00010111"),
    ZERO_ONE(Op.ZERO_ONE, "0011"),
    REP1(Op.REP1, "00011111"),
    ZERO_REP_SPC(Op.ZERO_REP_SPC, "0000000000010111"),
    ZERO_ZERO_ONE(Op.ZERO_ZERO_ONE, "00000011"),
    CUSTOM("custom", null, null, Op.CUSTOM),
    RATE_0("rate-0", null, null, null),
    RATE_1("rate-1", null, null, Op.SIGN);

    private final String label;
    final @Nullable Op toLeft;
    final @Nullable Op toRight;
    final @Nullable Op last;

    /** The one pattern that a fixed leaf decodes, or empty. */
    final String pattern;

    NodeType(String label, @Nullable Op toLeft, @Nullable Op toRight, @Nullable Op last) {
        this.label = label;
        this.toLeft = toLeft;
        this.toRight = toRight;
        this.last = last;
        pattern = "";
    }

    NodeType(Op op, String pattern) {
        label = op.label();
        toLeft = null;
        toRight = null;
        last = op;
        this.pattern = pattern;
    }

    /** The types that a Fast-SSC decoder can do without. */
    public static Set<NodeType> optional() {
        return EnumSet.complementOf(EnumSet.of(RATE_R, R0, CUSTOM, RATE_0, RATE_1));
    }

    public String label() {
        return label;
    }

    public Optional<Op> beforeLeft() {
        return Optional.ofNullable(toLeft);
    }

    public Optional<Op> beforeRight() {
        return Optional.ofNullable(toRight);
    }

    public Optional<Op> last() {
        return Optional.ofNullable(last);
    }
}
