package org.polarscope.app.figure.print;

import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.polarscope.app.draw.Box;
import org.polarscope.app.draw.Surface;
import org.polarscope.app.draw.Transposed;
import org.polarscope.app.figure.tree.CircledSubtree;
import org.polarscope.app.figure.tree.LabelPlacer;
import org.polarscope.app.figure.tree.NodeShading;
import org.polarscope.app.figure.tree.PlacedNode;
import org.polarscope.app.figure.tree.TreeFigure;
import org.polarscope.app.figure.tree.TreeLayout;
import org.polarscope.core.io.Annotation;

/** One tree in a box, growing down or to the right, with its circles and labels. */
public record TreePanel(TreeLayout layout, List<Annotation> circles) {
    /** How much room it would like across its levels. */
    double depth(double em, boolean labels) {
        return em * ((labels ? 2.6 : 2) * (layout.levels() - 1) + (labels ? 5.6 : 3.6));
    }

    /** Returns the figure, whose coordinates are swapped if it is sideways. */
    public TreeFigure draw(Surface surface, Box box, boolean sideways, boolean named) {
        return draw(surface, box, sideways, named, Optional.empty());
    }

    /** Any bits go just beyond the box. */
    TreeFigure draw(Surface surface, Box box, boolean sideways, boolean named, Optional<LeafBits> bits) {
        double em = surface.em();
        Box inner = sideways
                ? Transposed.flip(Box.between(
                        box.x() + em, box.y() + 1.3 * em, box.right() - (named ? 2.5 * em : em), box.bottom()))
                : Box.between(box.x(), box.y(), box.right(), box.bottom() - 0.9 * em);
        TreeFigure figure =
                new TreeFigure(layout, inner, new TreeFigure.Decorations(!sideways, named, NodeShading.NONE), em, 0, 0);
        Surface shapes = sideways ? new Transposed(surface) : surface;
        UnaryOperator<Box> place = sideways ? Transposed::flip : UnaryOperator.identity();
        bits.ifPresent(cells -> cells.draw(shapes, figure, sideways ? box.right() : box.bottom()));
        figure.drawGrid(shapes);
        List<CircledSubtree> circled = CircledSubtree.of(circles, figure).stream()
                .map(one -> new CircledSubtree(place.apply(one.box()), one.badge(), one.caption()))
                .toList();
        circled.forEach(one -> one.drawOutline(surface));
        List<PlacedNode> placedNodes = figure.drawNodes(shapes, TreeFigure.Motion.NONE);
        LabelPlacer labels = new LabelPlacer(surface, box);
        placedNodes.forEach(placed -> labels.reserve(place.apply(figure.bounds(placed))));
        if (sideways) {

            for (int stage = layout.root().block().stage();
                    stage > layout.root().block().stage() - layout.levels();
                    stage--) {
                labels.place(
                        String.valueOf(1 << stage), new Box(figure.y(stage), box.y(), 0, 0), LabelPlacer.Side.BELOW);
            }
        }
        circled.forEach(one -> one.drawBadge(labels, one.badge()));
        placedNodes.forEach(placed -> figure.label(placed)
                .ifPresent(text -> labels.place(
                        text,
                        place.apply(figure.bounds(placed)),
                        placed.isLeaf() == sideways
                                ? LabelPlacer.Side.RIGHT
                                : sideways ? LabelPlacer.Side.ABOVE : LabelPlacer.Side.BELOW)));
        return figure;
    }
}
