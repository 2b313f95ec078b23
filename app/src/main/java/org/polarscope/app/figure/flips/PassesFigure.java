package org.polarscope.app.figure.flips;

import java.util.List;
import org.polarscope.app.draw.Box;
import org.polarscope.app.draw.Ink;
import org.polarscope.app.draw.Style;
import org.polarscope.app.draw.Surface;
import org.polarscope.app.draw.TextStyle;
import org.polarscope.app.text.Numbers;
import org.polarscope.core.trace.FlipHistory;

/** A row for each pass: the bit that it inverts, a bar for that bit's |LLR| in the first pass, and the CRC's verdict. */
public final class PassesFigure {
    /** In ems, as are the columns. */
    private static final double ROW = 1.5;

    private static final double RANK = 3;
    private static final double BIT = 6;
    private static final double MAGNITUDE = 14;
    private static final double VERDICT = 4.5;
    private static final double NEXT_ERROR = 6;

    private final FlipHistory history;
    private final List<PassRows.PassRow> rows;
    private final double largest;

    public PassesFigure(FlipHistory history) {
        this.history = history;
        rows = PassRows.of(history);
        largest = rows.stream()
                .flatMap(row -> row.bit().stream())
                .mapToDouble(bit -> Math.abs(bit.llr()))
                .max()
                .orElse(0);
    }

    public double height(double em) {
        return ROW * em * (rows.size() + (history.firstError().isPresent() ? 2 : 1));
    }

    public void draw(Surface surface, Box box) {
        double em = surface.em();
        double step = Math.min(ROW * em, ROW * em * box.height() / height(em));
        boolean showsErrors =
                history.firstError().isPresent() && box.width() > (MAGNITUDE + VERDICT + NEXT_ERROR + 3) * em;
        double verdictX = box.right() - (VERDICT + (showsErrors ? NEXT_ERROR : 0)) * em;
        TextStyle heading = surface.type(Ink.MUTED);
        double y = box.y() + step / 2;
        surface.text(heading, "Pass", box.x(), y);
        surface.text(heading, "Rank", box.x() + RANK * em, y);
        surface.text(heading, "Flips", box.x() + BIT * em, y);
        surface.text(heading.right(), "|LLR|", box.x() + MAGNITUDE * em, y);
        surface.text(heading, "CRC", verdictX, y);
        if (showsErrors) {
            surface.text(heading, "First error", verdictX + VERDICT * em, y);
        }
        surface.line(Style.line(Ink.MUTED, surface.hairline()), box.x(), y + step / 2, box.right(), y + step / 2);
        for (PassRows.PassRow row : rows) {
            y += step;
            drawBit(surface, row, new Box(box.x(), y - step / 2, verdictX - em - box.x(), step));
            drawOutcome(surface, row, verdictX, y, showsErrors);
        }
        if (history.firstError().isPresent()) {
            diamond(surface, box.x() + 0.4 * em, y + step);
            surface.text(heading, "The first pass's first wrong decision", box.x() + 1.2 * em, y + step);
        }
    }

    private void drawBit(Surface surface, PassRows.PassRow row, Box box) {
        double em = surface.em();
        double y = box.centreY();
        boolean ran = row.pass().isPresent();
        TextStyle type = surface.type(ran ? Ink.TEXT : Ink.MUTED);
        int rank = row.bit().map(FlipHistory.RankedBit::rank).orElse(0);
        surface.text(type, ran ? String.valueOf(rank + 1) : "–", box.x(), y);
        surface.text(type, row.bit().map(bit -> "u" + bit.bit()).orElse("nothing"), box.x() + BIT * em, y);
        if (row.isFirstError()) {
            diamond(surface, box.x() + (BIT - 0.7) * em, y);
        }
        row.bit().ifPresent(bit -> {
            double magnitude = Math.abs(bit.llr());
            surface.text(type, String.valueOf(rank), box.x() + RANK * em, y);
            surface.text(type.right(), Numbers.fixed(magnitude, 2), box.x() + MAGNITUDE * em, y);
            double room = box.width() - (MAGNITUDE + 0.5) * em;
            if (magnitude > 0 && room > 0) {
                surface.rect(
                        Style.filled(ran ? Ink.ACCENT : Ink.FAINT),
                        new Box(box.right() - room, y - 0.3 * em, room * magnitude / largest, 0.6 * em),
                        0);
            }
        });
    }

    private static void drawOutcome(Surface surface, PassRows.PassRow row, double x, double y, boolean showsErrors) {
        if (row.pass().isEmpty()) {
            surface.text(surface.type(Ink.MUTED), "not run", x, y);
            return;
        }
        FlipHistory.TracedPass pass = row.pass().get();
        surface.text(
                pass.crcOk() ? surface.type(Ink.GOOD).strong() : surface.type(Ink.DANGER),
                pass.crcOk() ? "holds" : "fails",
                x,
                y);
        if (showsErrors) {
            surface.text(
                    surface.type(Ink.TEXT),
                    pass.firstError().isPresent() ? "u" + pass.firstError().getAsInt() : "none",
                    x + VERDICT * surface.em(),
                    y);
        }
    }

    private static void diamond(Surface surface, double x, double y) {
        double radius = 0.38 * surface.em();
        surface.path(Style.filled(Ink.CHANGED), true, x - radius, y, x, y - radius, x + radius, y, x, y + radius);
    }
}
