package org.polarscope.app.view.tree;

import java.util.Optional;
import javafx.animation.Interpolator;
import javafx.animation.Transition;
import org.polarscope.app.figure.tree.PlacedNode;
import org.polarscope.app.figure.tree.TreeFigure;

/** Carries nodes from where they were to where they now belong. New ones grow out of the node that covered them. */
final class NodeTransition extends Transition {
    /** Beyond this, single nodes are too small to follow. */
    private static final int MAX_SLOTS = 600;

    private final Runnable repaint;
    private TreeFigure.Motion motion = TreeFigure.Motion.NONE;
    private Optional<TreeFigure> origin = Optional.empty();

    NodeTransition(Runnable repaint) {
        this.repaint = repaint;
        setCycleDuration(javafx.util.Duration.millis(240));
        setInterpolator(Interpolator.EASE_OUT);
    }

    TreeFigure.Motion motion() {
        return motion;
    }

    void from(TreeFigure before) {
        if (before.layout().slots() <= MAX_SLOTS) {
            origin = Optional.of(before);
            interpolate(0);
            playFromStart();
        }
    }

    void finish() {
        stop();
        interpolate(1);
    }

    @Override
    protected void interpolate(double fraction) {
        if (fraction >= 1) {
            origin = Optional.empty();
        }
        motion = origin.<TreeFigure.Motion>map(before -> (placed, x, y) -> {
                    PlacedNode was = before.layout().covering(placed.block());
                    return new double[] {
                        x + (1 - fraction) * (before.x(was) - x), y + (1 - fraction) * (before.y(was) - y)
                    };
                })
                .orElse(TreeFigure.Motion.NONE);
        repaint.run();
    }
}
