package org.polarscope.app.figure.tree;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.polarscope.app.draw.Box;
import org.polarscope.app.draw.Ink;
import org.polarscope.app.draw.Style;
import org.polarscope.app.draw.Surface;
import org.polarscope.core.code.Block;
import org.polarscope.core.io.Annotation;

/** A circled part of a tree, with a badge. A caption that is too long for the badge goes beneath the tree. */
public record CircledSubtree(Box box, String badge, String caption) {
    private static final int MAX_BADGE = 3;

    /** Annotations are numbered in the document's order, whichever of them the figure shows. */
    public static List<CircledSubtree> of(List<Annotation> annotations, TreeFigure figure) {
        List<CircledSubtree> circles = new ArrayList<>();
        for (int i = 0; i < annotations.size(); i++) {
            if (figure.layout().root().block().contains(annotations.get(i).block())) {
                circles.add(new CircledSubtree(
                        figure.outline(annotations.get(i).block()),
                        badge(annotations, i),
                        caption(annotations.get(i))));
            }
        }
        return circles;
    }

    public static String badge(List<Annotation> annotations, int index) {
        String text = annotations.get(index).caption().strip();
        return text.isEmpty() || text.length() > MAX_BADGE ? String.valueOf(index + 1) : text;
    }

    /** The lines that go beneath a tree of these bits, such as "1: The new SPC". */
    public static List<String> captions(List<Annotation> annotations, Block shown) {
        return IntStream.range(0, annotations.size())
                .filter(i -> shown.contains(annotations.get(i).block())
                        && !caption(annotations.get(i)).isEmpty())
                .mapToObj(i -> badge(annotations, i) + ": " + caption(annotations.get(i)))
                .toList();
    }

    private static String caption(Annotation annotation) {
        String text = annotation.caption().strip();
        return text.length() > MAX_BADGE ? text : "";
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
