package org.polarscope.app.figure.tree;

import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.polarscope.core.code.Block;
import org.polarscope.core.tree.Node;

/**
 * A node and its horizontal span, measured in slots. A slot is a leaf's width in the compact layout. Sibling subtrees
 * never overlap.
 */
public final class PlacedNode {
    private final Block block;
    private final Glyph glyph;
    private final @Nullable Node node;
    final @Nullable PlacedNode left;
    final @Nullable PlacedNode right;
    final double from;
    final double to;
    final double x;

    /** The stage of the deepest node beneath. */
    final int floor;

    /** How far a lone child's parent leans towards its missing half. */
    private static final double LEAN = 0.3;

    PlacedNode(
            Block block,
            Glyph glyph,
            @Nullable Node node,
            @Nullable PlacedNode left,
            @Nullable PlacedNode right,
            double from) {
        this.block = block;
        this.glyph = glyph;
        this.node = node;
        this.left = left;
        this.right = right;
        this.from = from;
        if (left != null && right != null) {
            x = (left.x + right.x) / 2;
            to = right.to;
        } else if (left != null) {
            x = left.x + LEAN;
            to = Math.max(left.to, x + 0.5);
        } else if (right != null) {
            x = Math.max(right.x - LEAN, from + 0.5);
            to = right.to;
        } else {
            x = from + 0.5;
            to = from + 1;
        }
        floor = Math.min(left == null ? block.stage() : left.floor, right == null ? block.stage() : right.floor);
    }

    private PlacedNode(PlacedNode tidy, double from, double to, double x, UnaryOperator<PlacedNode> move) {
        block = tidy.block;
        glyph = tidy.glyph;
        node = tidy.node;
        floor = tidy.floor;
        left = tidy.left == null ? null : move.apply(tidy.left);
        right = tidy.right == null ? null : move.apply(tidy.right);
        this.from = from;
        this.to = to;
        this.x = x;
    }

    PlacedNode moved(double start, double end, double centre, UnaryOperator<PlacedNode> moveChild) {
        return new PlacedNode(this, start, end, centre, moveChild);
    }

    double width() {
        return to - from;
    }

    Optional<PlacedNode> childAt(Block half) {
        return Optional.ofNullable(half.offset() == block.offset() ? left : right);
    }

    public Block block() {
        return block;
    }

    /** Null in the plain tree that is shown beneath an expanded node. */
    public @Nullable Node node() {
        return node;
    }

    public Glyph glyph() {
        return glyph;
    }

    /** Whether expanding it would show more. */
    public boolean hidesChildren() {
        return block.length() > 1 && (left == null || right == null);
    }

    /** Visits parents first, and the children of those for which the visitor returns true. */
    public void walk(Predicate<PlacedNode> visitor) {
        if (visitor.test(this)) {
            if (left != null) {
                left.walk(visitor);
            }
            if (right != null) {
                right.walk(visitor);
            }
        }
    }

    public boolean isLeaf() {
        return left == null && right == null;
    }
}
