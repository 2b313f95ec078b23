package org.polarscope.app.model.tree;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.polarscope.app.draw.Box;
import org.polarscope.app.figure.tree.PlacedNode;
import org.polarscope.app.figure.tree.TreeFigure;
import org.polarscope.app.figure.tree.TreeLayout;

/** The zoom and pan. Zooming is sideways only: every level stays in sight. */
public final class Viewport {
    private static final double MAX_SLOT_EMS = 8;

    /** 0 means fitted. */
    private double slot;

    private double centre;

    public TreeFigure figure(TreeLayout layout, Box box, TreeFigure.Decorations look, double em) {
        return new TreeFigure(layout, box, look, em, slot, centre);
    }

    public boolean isFitted() {
        return slot == 0;
    }

    public void fit() {
        slot = 0;
    }

    /** Keeps what is under x there. */
    public void zoom(TreeFigure figure, double factor, double x, double em) {
        double next = Math.min(figure.slot() * factor, MAX_SLOT_EMS * em);
        double anchor = figure.slotAt(x);
        centre = anchor + (figure.centre() - anchor) * figure.slot() / next;
        slot = next <= figure.fittingSlot() * 1.001 ? 0 : next;
    }

    public void pan(TreeFigure figure, double pixels) {
        centre = figure.centre() - pixels / figure.slot();
    }

    public void reveal(TreeFigure figure, PlacedNode placed) {
        double offset = figure.slotAt(figure.x(placed)) - figure.centre();
        if (Math.abs(offset) * figure.slot() > 0.47 * figure.plotWidth()) {
            centre = figure.centre() + offset;
        }
    }

    /** Across an edit, keeps the node nearest the middle where it was. */
    public void follow(TreeFigure before, TreeFigure after) {
        List<PlacedNode> placedNodes = new ArrayList<>();
        before.layout().root().walk(placedNodes::add);
        placedNodes.stream()
                .min(Comparator.comparingDouble(placed -> Math.abs(before.slotAt(before.x(placed)) - before.centre())))
                .ifPresent(anchor -> {
                    double moved = after.slotAt(after.x(after.layout().covering(anchor.block())))
                            - before.slotAt(before.x(anchor));
                    centre = before.centre() + moved;
                });
    }
}
