package org.polarscope.app.figure.tree;

import java.util.ArrayList;
import java.util.List;
import org.polarscope.app.draw.Box;
import org.polarscope.app.draw.Ink;
import org.polarscope.app.draw.Style;
import org.polarscope.app.draw.Surface;
import org.polarscope.core.io.Annotation;

/** A circled part of a tree, with a badge. A caption that is too long for the badge goes beneath the tree. */
public record CircledSubtree(Box box, String badge, String caption) {
    private static final int MAX_BADGE = 3;

    /** Annotations are numbered in the document's order, whichever of them the figure shows. */
    public static List<CircledSubtree> of(List<Annotation> annotations, TreeFigure figure) {
        List<CircledSubtree> circles = new ArrayList<>();
        for (int i = 0; i < annotations.size(); i++) {
            String caption = annotations.get(i).caption().strip();
            boolean fits = !caption.isEmpty() && caption.length() <= MAX_BADGE;
            if (figure.layout().root().block().contains(annotations.get(i).block())) {
                circles.add(new CircledSubtree(
                        figure.outline(annotations.get(i).block()),
                        fits ? caption : String.valueOf(i + 1),
                        fits ? "" : caption));
            }
        }
        return circles;
    }

    public void drawOutline(Surface surface) {
        surface.rect(
                Style.line(Ink.ACCENT, 1.2 * surface.hairline()).dash(),
                box,
                Math.min(0.6 * surface.em(), Math.min(box.width(), box.height()) / 2));
    }

    /** Tries beneath the circle first, where a tree has the most room. */
    public void drawBadge(LabelPlacer labels, String text) {
        labels.force(text, Ink.ACCENT, box);
    }
}
