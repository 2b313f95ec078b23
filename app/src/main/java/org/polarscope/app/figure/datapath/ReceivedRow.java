package org.polarscope.app.figure.datapath;

import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.polarscope.app.draw.Box;
import org.polarscope.app.draw.Ink;
import org.polarscope.app.draw.Style;
import org.polarscope.app.draw.Surface;
import org.polarscope.app.draw.TextStyle;

/**
 * The received bits as a row of cells. Where they do not all fit, it shows a page of them, with an arrow at each end.
 *
 * @param cursor the bit whose page is shown
 */
public record ReceivedRow(ReceivedFrame frame, Box box, double em, int cursor) {
    /** In ems. */
    private static final double NARROWEST = 1.15;

    private static final double WIDEST = 4;
    private static final double ARROW = 1.5;

    /** A power of two. */
    public int pageSize() {
        int fit = (int) ((box.width() - (10 + 2 * ARROW) * em) / (NARROWEST * em));
        return Math.min(frame.n(), Integer.highestOneBit(Math.max(1, fit)));
    }

    public OptionalInt bitAt(double x) {
        int place = (int) Math.floor((x - left()) / cellWidth());
        return place >= 0 && place < pageSize() ? OptionalInt.of(first() + place) : OptionalInt.empty();
    }

    /** −1 on the arrow to the page before, 1 on that to the next, and otherwise 0. */
    public int arrowAt(double x) {
        return !isPaged() || bitAt(x).isPresent() || x < left() - ARROW * em ? 0 : x < left() ? -1 : 1;
    }

    public void draw(Surface surface, boolean focused) {
        TextStyle muted = surface.type(Ink.MUTED);
        surface.text(
                muted,
                "Received" + (isPaged() ? " " + first() + "–" + (first() + pageSize() - 1) : ""),
                box.x(),
                box.centreY());
        if (isPaged()) {
            arrow(surface, left() - ARROW * em / 2, -1);
            arrow(surface, left() + pageSize() * cellWidth() + ARROW * em / 2, 1);
        } else {
            String hint = frame.link().channel().onlyErases()
                    ? "Click a bit to erase or restore it"
                    : "Click a bit to invert it";
            double x = left() + pageSize() * cellWidth() + em;
            if (x + surface.width(muted, hint) <= box.right()) {
                surface.text(muted, hint, x, box.centreY());
            }
        }
        IntStream.range(first(), first() + pageSize()).forEach(bit -> drawBit(surface, bit));
        if (focused) {
            surface.rect(Style.line(Ink.ACCENT, 2), cell(cursor).grown(1), 2);
        }
    }

    /** The mark of a bit that was changed by hand: a frame with a filled corner. */
    static void markChanged(Surface surface, Box cell) {
        double side = 0.4 * cell.height();
        surface.rect(Style.line(Ink.CHANGED, 1.3 * surface.hairline()), cell, 0);
        surface.path(
                Style.filled(Ink.CHANGED),
                true,
                cell.right() - side,
                cell.y(),
                cell.right(),
                cell.y(),
                cell.right(),
                cell.y() + side);
    }

    private void drawBit(Surface surface, int bit) {
        Box cell = cell(bit);
        Values values = frame.values();
        if (!frame.isTransmitted(bit)) {
            surface.text(surface.type(Ink.MUTED).centred(), "–", cell.centreX(), cell.centreY());
            return;
        }
        surface.rect(Style.filled(values.ink(frame.stored(bit), 0.45)), cell, 0);
        TextStyle type = surface.type(Ink.TEXT).centred();
        String llr = values.llr(frame.stored(bit));
        boolean roomy = cell.width() >= 3 * em && surface.width(type, llr) <= cell.width();
        surface.text(
                frame.isInverted(bit) ? type.strong() : type,
                roomy ? llr : frame.symbol(bit),
                cell.centreX(),
                cell.centreY());
        if (frame.isInverted(bit)) {
            surface.rect(
                    Style.filled(Ink.DANGER), new Box(cell.x(), cell.bottom() - 0.2 * em, cell.width(), 0.2 * em), 0);
        }
        if (frame.changed().contains(bit)) {
            markChanged(surface, cell);
        }
    }

    private void arrow(Surface surface, double x, int direction) {
        double half = 0.3 * em * direction;
        surface.path(
                Style.filled(Ink.MUTED),
                true,
                x + half,
                box.centreY(),
                x - half,
                box.centreY() - 0.4 * em,
                x - half,
                box.centreY() + 0.4 * em);
    }

    private boolean isPaged() {
        return pageSize() < frame.n();
    }

    private int first() {
        return cursor - cursor % pageSize();
    }

    private double left() {
        return box.x() + (isPaged() ? 10 + ARROW : 5) * em;
    }

    private double cellWidth() {
        return Math.min(
                (frame.values().areCertain() ? WIDEST / 2 : WIDEST) * em,
                (box.right() - left() - ARROW * em) / pageSize());
    }

    private Box cell(int bit) {
        return new Box(left() + (bit - first()) * cellWidth(), box.y(), cellWidth() - 2, box.height());
    }
}
