package org.polarscope.app.figure.tree;

import java.util.function.ToDoubleFunction;
import org.polarscope.app.text.Numbers;
import org.polarscope.core.code.Block;
import org.polarscope.core.tree.Node;

/** An overlay that shades nodes by some quantity, and writes it beside them. */
public interface NodeShading {
    NodeShading NONE = new NodeShading() {
        @Override
        public double of(PlacedNode placed) {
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
        public double of(PlacedNode placed) {
            Node node = placed.node();
            return node == null ? 0 : node.ownCycles();
        }

        @Override
        public String text(double value) {
            return Numbers.fixed(value, 0);
        }
    };

    /** Nothing is drawn for 0. */
    double of(PlacedNode placed);

    String text(double value);

    /** Each node's share of something that belongs to bits: that of the bits which no node beneath it has. */
    record Shares(ToDoubleFunction<Block> share) implements NodeShading {
        /** A smaller share would be written as 0%, so it is not shown. */
        private static final double LEAST = 0.005;

        public double exactly(PlacedNode placed) {
            if (placed.isLeaf()) {
                return share.applyAsDouble(placed.block());
            }
            return placed.left == null
                    ? share.applyAsDouble(placed.block().left())
                    : placed.right == null ? share.applyAsDouble(placed.block().right()) : 0;
        }

        @Override
        public double of(PlacedNode placed) {
            double own = exactly(placed);
            return own >= LEAST ? own : 0;
        }

        @Override
        public String text(double value) {
            return Numbers.fixed(100 * value, 0) + "%";
        }
    }
}
