package org.polarscope.core.tree.internal.nodes;

import java.util.ArrayList;
import java.util.List;
import org.polarscope.core.code.Block;

/** How a block of LLRs becomes bits, as moves. */
public interface Rule {
    Rule SIGN = move(Move.MoveKind.SIGN);
    Rule REP = move(Move.MoveKind.REP);
    Rule SPC = move(Move.MoveKind.SPC);

    /** A rule that ends in an SPC on each class of the block's own LLRs. */
    interface ClassChecks extends Rule {}

    void expand(Block block, List<Move> out);

    default List<Move> moves(Block block) {
        List<Move> moves = new ArrayList<>();
        expand(block, moves);
        return moves;
    }

    static Rule move(Move.MoveKind kind) {
        return (block, out) -> out.add(new Move(kind, block));
    }

    /** G, a rule on the right half, and Combine. */
    static Rule onTheRight(boolean leftFrozen, Rule right) {
        return (block, out) -> {
            out.add(new Move(leftFrozen ? Move.MoveKind.G_0R : Move.MoveKind.G, block));
            right.expand(block.right(), out);
            out.add(new Move(leftFrozen ? Move.MoveKind.COMBINE_0R : Move.MoveKind.COMBINE, block));
        };
    }

    static Rule onHalves(Rule left, Rule right) {
        return (block, out) -> {
            out.add(new Move(Move.MoveKind.F, block));
            left.expand(block.left(), out);
            onTheRight(false, right).expand(block, out);
        };
    }

    /** Adds the LLRs whose positions agree modulo a length, decodes those sums, and repeats their bits. */
    static Rule folded(int length, Rule inner) {
        return (block, out) -> {
            Block last = new Block(block.end() - length, length);
            if (block.length() > length) {
                out.add(new Move(Move.MoveKind.FOLD, block, length));
            }
            inner.expand(last, out);
            while (last.length() < block.length()) {
                last = last.parent();
                out.add(new Move(Move.MoveKind.COMBINE_0R, last));
            }
        };
    }

    /** Bit by bit, for one pattern. */
    static Rule successiveCancellation(String pattern) {
        int half = pattern.length() / 2;
        if (half == 0) {
            return pattern.equals("1") ? SIGN : (block, out) -> {};
        }
        return (block, out) -> onHalves(
                        successiveCancellation(pattern.substring(0, half)),
                        successiveCancellation(pattern.substring(half)))
                .expand(block, out);
    }
}
