package org.polarscope.app.figure.tree;

import java.util.Optional;
import org.polarscope.app.draw.Box;

/** A column for each bit of a short code, which the tree and the strip beneath it both keep to. */
public record BitColumns(double left, double cell, boolean axis) {
    public static final int LONGEST = 64;
    public static final double LEAST_CELL = 14;

    /** Empty for a longer code, or if the cells would be too small to click even without the tree's axis. */
    public static Optional<BitColumns> of(int n, double width, double em) {
        double margin = TreeFigure.axisWidth(n, em);
        boolean axis = width - margin - em >= LEAST_CELL * n;
        double cell = Math.floor(Math.min(6 * em, (axis ? width - margin - em : width - 4) / n));
        return n > LONGEST || cell < LEAST_CELL
                ? Optional.empty()
                : Optional.of(new BitColumns(
                        Math.rint(Math.max(axis ? margin : 0, (width - n * cell) / 2)), cell, axis));
    }

    /** The part of a pane in which a tree's slots are these columns. */
    public Box treeBox(int n, double top, double height, double em) {
        return Box.between(
                left - (axis ? TreeFigure.axisWidth(n, em) : TreeFigure.MARGIN * em),
                top,
                left + n * cell + TreeFigure.MARGIN * em,
                top + height);
    }
}
