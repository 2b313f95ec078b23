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
    static PlacedNode overBits(PlacedNode spot, int first) {
        Block block = spot.block();
        return spot.moved(
                block.offset() - first,
                block.end() - first,
                block.offset() - first + block.length() / 2.0,
                child -> overBits(child, first));
    }

    /** Puts each node where the same block is in a larger layout that has all of their blocks. */
    static PlacedNode within(PlacedNode spot, PlacedNode frame) {
        return spot.moved(
                frame.from,
                frame.to,
                frame.x,
                child -> within(child, frame.childAt(child.block()).orElseThrow()));
    }

    /** Each node splits its span where the anchor's does, if both halves then have room. So a change stays local. */
    static PlacedNode after(PlacedNode spot, Optional<PlacedNode> anchor, double from, double to) {
        double scale = (to - from) / spot.width();
        PlacedNode left = spot.left;
        PlacedNode right = spot.right;
        Function<PlacedNode, Optional<PlacedNode>> twin =
                child -> anchor.flatMap(known -> known.childAt(child.block()));
        if (left == null || right == null) {
            PlacedNode lone = left == null ? right : left;
            PlacedNode placed = lone == null
                    ? null
                    : after(
                            lone,
                            twin.apply(lone),
                            from + scale * (lone.from - spot.from),
                            from + scale * (lone.to - spot.from));
            double x = lone == null || placed == null
                    ? (from + to) / 2
                    : placed.x + Math.min(1, scale) * (spot.x - lone.x);
            double margin = Math.min(1, scale) / 2;
            return spot.moved(
                    from,
                    to,
                    Math.max(from + margin, Math.min(to - margin, x)),
                    unused -> Objects.requireNonNull(placed));
        }
        double share = anchor.filter(known -> known.right != null)
                .flatMap(known -> twin.apply(left).map(half -> half.width() / known.width()))
                .orElse(left.width() / spot.width());
        double least = Math.min(scale, TIGHTEST);
        double split =
                Math.max(from + least * left.width(), Math.min(to - least * right.width(), from + share * (to - from)));
        PlacedNode first = after(left, twin.apply(left), from, split);
        PlacedNode second = after(right, twin.apply(right), split, to);
        return spot.moved(
                from, to, (first.x + second.x) / 2, child -> child.block().equals(left.block()) ? first : second);
    }
}
