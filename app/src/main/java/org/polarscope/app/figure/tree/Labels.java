package org.polarscope.app.figure.tree;

import java.util.ArrayList;
import java.util.List;
import org.polarscope.app.draw.Box;
import org.polarscope.app.draw.Ink;
import org.polarscope.app.draw.Style;
import org.polarscope.app.draw.Surface;
import org.polarscope.app.draw.Type;

/** Puts labels beside their nodes, and leaves out any that would cover a node or another label. */
final class Labels {
    private final Surface surface;
    private final List<Box> taken = new ArrayList<>();

    Labels(Surface surface) {
        this.surface = surface;
    }

    void reserve(Box box) {
        taken.add(box);
    }

    void place(String text, double x, double y, double radius, boolean preferBelow, Box within) {
        Type type = surface.type(Ink.TEXT).centred();
        double width = surface.width(type, text) + 0.3 * type.size();
        double height = 1.1 * type.size();
        double gap = radius + 0.15 * type.size();
        Box below = new Box(x - width / 2, y + gap, width, height);
        Box right = new Box(x + gap, y - height / 2, width, height);
        Box left = new Box(x - gap - width, y - height / 2, width, height);
        Box above = new Box(x - width / 2, y - gap - height, width, height);
        for (Box box : preferBelow ? List.of(below, right, left, above) : List.of(right, left, above, below)) {
            if (within.contains(box.x(), box.y())
                    && within.contains(box.right(), box.bottom())
                    && taken.stream().noneMatch(box::overlaps)) {
                taken.add(box);
                surface.rect(Style.filled(Ink.PAPER), box, height / 4);
                surface.text(type, text, box.centreX(), box.centreY());
                return;
            }
        }
    }
}
