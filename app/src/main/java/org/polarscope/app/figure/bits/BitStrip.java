package org.polarscope.app.figure.bits;

import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.polarscope.app.draw.Box;
import org.polarscope.app.draw.Ink;
import org.polarscope.app.draw.Style;
import org.polarscope.app.draw.Surface;
import org.polarscope.app.draw.TextStyle;
import org.polarscope.core.code.PolarCode;
import org.polarscope.core.link.Link;

/** A run of bits as cells: black for information and white for frozen, with a mark where they left the baseline. */
public record BitStrip(Box box, double cell, int first, int count) {
    public OptionalInt at(double x) {
        int index = (int) Math.floor((x - box.x()) / cell);
        return index >= 0 && index < count ? OptionalInt.of(first + index) : OptionalInt.empty();
    }

    public int nearest(double x) {
        return first + Math.max(0, Math.min(count - 1, (int) Math.floor((x - box.x()) / cell)));
    }

    public boolean shows(int bit) {
        return bit >= first && bit < first + count;
    }

    public Box cellOf(int bit) {
        return new Box(box.x() + (bit - first) * cell, box.y(), cell, box.height());
    }

    /** Indices go beneath the box. */
    public void drawIndices(Surface surface) {
        TextStyle type = surface.type(Ink.MUTED);
        double y = box.bottom() + 0.8 * surface.em();
        int every = Math.max(
                1,
                2
                        * Integer.highestOneBit(
                                (int) ((surface.width(type, String.valueOf(first + count - 1)) + 1.2 * surface.em())
                                        / cell)));
        for (int bit = first; bit < first + count; bit++) {
            String index = String.valueOf(bit);
            if (every == 1) {
                surface.text(type.centred(), index, cellOf(bit).centreX(), y);
            } else if (bit % every == 0 && cellOf(bit).x() + surface.width(type, index) <= box.right()) {
                surface.text(type, index, cellOf(bit).x() + 1, y);
            }
        }
    }

    /** A bar code, for cells too narrow to outline. */
    public void drawRuns(Surface surface, Link link) {
        PolarCode code = link.code();
        for (int bit = first, start = first; bit < first + count; bit++) {
            if (!code.isInformation(bit)) {
                start = bit + 1;
            } else if (bit + 1 == first + count || !code.isInformation(bit + 1)) {
                surface.rect(Style.filled(Ink.INFORMATION), cellOf(start).union(cellOf(bit)), 0);
            }
        }
        IntStream.range(first, first + count)
                .forEach(bit -> RoleMarks.drawInCell(surface, link.role(bit), cellOf(bit)));
        surface.rect(Style.line(Ink.MIXED, surface.hairline()), box, 0);
    }

    /** Marks go above the box. */
    public void drawCells(Surface surface, Link link, PolarCode baseline) {
        PolarCode code = link.code();
        double em = surface.em();
        double gap = Math.min(surface.hairline(), cell / 8);
        for (int bit = first; bit < first + count; bit++) {
            Box shape = cellOf(bit).grown(-gap);
            boolean changed = code.isInformation(bit) != baseline.isInformation(bit);
            Style fill = Style.filled(code.isInformation(bit) ? Ink.INFORMATION : Ink.FROZEN);
            surface.rect(
                    changed ? fill.outlined(Ink.CHANGED, 2 * gap) : fill.outlined(Ink.MIXED, gap),
                    shape,
                    Math.min(em, cell) / 5);
            RoleMarks.drawInCell(surface, link.role(bit), shape);
            if (changed) {
                double x = shape.centreX();
                double y = shape.y() - 0.2 * em;
                surface.path(
                        Style.filled(Ink.CHANGED),
                        true,
                        x - 0.35 * em,
                        y - 0.45 * em,
                        x + 0.35 * em,
                        y - 0.45 * em,
                        x,
                        y);
            }
        }
    }
}
