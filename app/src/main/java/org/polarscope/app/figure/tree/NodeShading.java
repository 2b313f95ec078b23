package org.polarscope.app.figure.tree;

import java.util.function.ToDoubleFunction;
import org.polarscope.app.text.Numbers;
import org.polarscope.core.code.Block;
import org.polarscope.core.tree.Node;

/** An overlay that shades nodes by some quantity, and writes it beside them. */
public interface NodeShading {
    NodeShading NONE = new NodeShading() {
        @Override
        public double of(PlacedNode spot) {
            return 0;
        }

        @Override
        public String text(double value) {
            return "";
        }
    };

    /** The cycles of a node's own instructions. */
    NodeShading CYCLES = new NodeShading() {
        @Override
        public double of(PlacedNode spot) {
            Node node = spot.node();
            return node == null ? 0 : node.ownCycles();
        }

        @Override
        public String text(double value) {
            return Numbers.fixed(value, 0);
        }
    };

    /** Nothing is drawn for 0. */
    double of(PlacedNode spot);

    String text(double value);

    /** Each node's share of something that belongs to bits: that of the bits which no node beneath it has. */
    record Shares(ToDoubleFunction<Block> share) implements NodeShading {
        /** A smaller share would be written as 0%, so it is not shown. */
        private static final double LEAST = 0.005;

        public double exactly(PlacedNode spot) {
            if (spot.isLeaf()) {
                return share.applyAsDouble(spot.block());
            }
            return spot.left == null
                    ? share.applyAsDouble(spot.block().left())
                    : spot.right == null ? share.applyAsDouble(spot.block().right()) : 0;
        }

        @Override
        public double of(PlacedNode spot) {
            double own = exactly(spot);
            return own >= LEAST ? own : 0;
        }

        @Override
        public String text(double value) {
            return Numbers.fixed(100 * value, 0) + "%";
        }
    }
}
