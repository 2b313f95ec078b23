package org.polarscope.app.figure.tree;

import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import org.polarscope.core.code.Block;

/** Ways to give the nodes of a tidy tree other spans. In each, a subtree keeps a span that no other shares. */
final class Placement {
    /** How far a subtree is squeezed before its neighbour has to give way. */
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

    /** Every node where its block is in a frame that has them all. */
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
