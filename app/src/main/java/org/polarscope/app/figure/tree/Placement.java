package org.polarscope.app.figure.tree;

import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import org.polarscope.core.code.Block;

/** Moves a layout's nodes sideways, to align them with bits or with another tree. Subtrees never overlap. */
final class Placement {
    /** The least share of its width that a subtree is squeezed to before its neighbour is moved. */
    private static final double TIGHTEST = 0.45;

    private Placement() {}

    /** Every node over its own bits. */
    static PlacedNode overBits(PlacedNode placed, int first) {
        Block block = placed.block();
        return placed.moved(
                block.offset() - first,
                block.end() - first,
                block.offset() - first + block.length() / 2.0,
                child -> overBits(child, first));
    }

    /** Puts each node where the same block is in a larger layout that has all of their blocks. */
    static PlacedNode within(PlacedNode placed, PlacedNode frame) {
        return placed.moved(
                frame.from,
                frame.to,
                frame.x,
                child -> within(child, frame.childAt(child.block()).orElseThrow()));
    }

    /** Each node splits its span where the anchor's does, if both halves then have room. So a change stays local. */
    static PlacedNode after(PlacedNode placed, Optional<PlacedNode> anchor, double from, double to) {
        double scale = (to - from) / placed.width();
        PlacedNode left = placed.left;
        PlacedNode right = placed.right;
        Function<PlacedNode, Optional<PlacedNode>> twin =
                child -> anchor.flatMap(known -> known.childAt(child.block()));
        if (left == null || right == null) {
            PlacedNode lone = left == null ? right : left;
            PlacedNode movedChild = lone == null
                    ? null
                    : after(
                            lone,
                            twin.apply(lone),
                            from + scale * (lone.from - placed.from),
                            from + scale * (lone.to - placed.from));
            double x = lone == null || movedChild == null
                    ? (from + to) / 2
                    : movedChild.x + Math.min(1, scale) * (placed.x - lone.x);
            double margin = Math.min(1, scale) / 2;
            return placed.moved(
                    from,
                    to,
                    Math.max(from + margin, Math.min(to - margin, x)),
                    unused -> Objects.requireNonNull(movedChild));
        }
        double share = anchor.filter(known -> known.right != null)
                .flatMap(known -> twin.apply(left).map(half -> half.width() / known.width()))
                .orElse(left.width() / placed.width());
        double least = Math.min(scale, TIGHTEST);
        double split =
                Math.max(from + least * left.width(), Math.min(to - least * right.width(), from + share * (to - from)));
        PlacedNode first = after(left, twin.apply(left), from, split);
        PlacedNode second = after(right, twin.apply(right), split, to);
        return placed.moved(
                from, to, (first.x + second.x) / 2, child -> child.block().equals(left.block()) ? first : second);
    }
}
