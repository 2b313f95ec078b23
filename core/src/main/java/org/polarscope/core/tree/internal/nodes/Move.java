package org.polarscope.core.tree.internal.nodes;

import org.polarscope.core.code.Block;

/**
 * One of the elementary steps that every rule is a sequence of, and that every engine runs. A block's LLRs are those of
 * its stage, and its bits are built in place.
 *
 * @param classes for the steps that treat positions which agree modulo this number together, and otherwise 1
 */
public record Move(MoveKind kind, Block block, int classes) {
    public enum MoveKind {
        F,
        G,
        G_0R,
        COMBINE,
        COMBINE_0R,
        SIGN,
        REP,
        SPC,
        /** Sums each class exactly and clamps once, giving the LLRs of the block's last positions. */
        FOLD,
        /** SPC on each class, to even parity. */
        CLASS_SPC,
        /** SPC on each class, to the parity that the block's first bit holds. */
        CLASS_SPC_TO_BIT
    }

    public Move(MoveKind kind, Block block) {
        this(kind, block, 1);
    }

    /** Whether a decoder without it could decide a frame differently in fixed point, where ties are common. */
    public boolean departsFromSc() {
        return switch (kind) {
            case F, G, G_0R, COMBINE, COMBINE_0R -> false;
            case SIGN, REP, SPC, FOLD, CLASS_SPC, CLASS_SPC_TO_BIT -> block.length() > 1;
        };
    }
}
