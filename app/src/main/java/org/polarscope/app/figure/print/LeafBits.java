package org.polarscope.app.figure.print;

import java.util.Optional;
import org.polarscope.app.draw.Box;
import org.polarscope.app.draw.Surface;
import org.polarscope.app.figure.bits.BitStrip;
import org.polarscope.app.figure.tree.BitColumns;
import org.polarscope.app.figure.tree.PlacedNode;
import org.polarscope.app.figure.tree.TreeFigure;
import org.polarscope.core.code.Block;
import org.polarscope.core.code.PolarCode;
import org.polarscope.core.link.Link;

/** The bits that stand under the leaves of a small tree, as they do in the window. */
public record LeafBits(Link link, PolarCode baseline) {
    /** In ems, for the cells, the marks above them and the indices beneath. */
    static final double DEPTH = 3.4;

    /** Empty for a block whose bits are too many. */
    public static Optional<LeafBits> under(Block top, Link link, PolarCode baseline) {
        return top.length() <= BitColumns.LONGEST ? Optional.of(new LeafBits(link, baseline)) : Optional.empty();
    }

    /** For a tree that is laid out over its bits, and ends at y. */
    void draw(Surface surface, TreeFigure tree, double y) {
        PlacedNode root = tree.layout().root();
        Block block = root.block();
        double width = tree.slot() * block.length();
        BitStrip strip = new BitStrip(
                new Box(tree.x(root) - width / 2, y, width, 1.4 * surface.em()),
                tree.slot(),
                block.offset(),
                block.length());
        tree.drawFunnels(surface, y);
        strip.drawCells(surface, link, baseline);
        strip.drawIndices(surface);
    }
}
