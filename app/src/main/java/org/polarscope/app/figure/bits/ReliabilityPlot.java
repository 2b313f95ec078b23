package org.polarscope.app.figure.bits;

import java.util.BitSet;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.polarscope.app.draw.Box;
import org.polarscope.app.draw.Ink;
import org.polarscope.app.draw.Style;
import org.polarscope.app.draw.Surface;
import org.polarscope.app.draw.TextStyle;
import org.polarscope.app.text.Numbers;
import org.polarscope.core.code.Block;
import org.polarscope.core.code.Edit;
import org.polarscope.core.code.PolarCode;
import org.polarscope.core.construction.ErrorProbabilities;
import org.polarscope.core.framing.Framing;
import org.polarscope.core.link.Link;

/** Each bit's error probability on a log scale. Information bits are black in every theme, and changed bits are ringed. */
public final class ReliabilityPlot {
    private static final double LN_10 = Math.log(10);

    private final ErrorProbabilities probabilities;
    private final Box plot;
    private final Block shown;
    private final double em;
    private final double borderline;
    private final long decades;

    /** The scale's lower end depends on the error probability of the k-th best bit. */
    public ReliabilityPlot(ErrorProbabilities probabilities, int k, Block shown, Box box, double em) {
        this.probabilities = probabilities;
        this.shown = shown;
        this.em = em;
        int[] order = probabilities.order();
        borderline = probabilities.log(order[Math.max(k, 1) - 1]);
        double best = -probabilities.log(order[0]) / LN_10;
        decades = 4 * Math.max(1, (long) Math.ceil(Math.min(best, Math.max(12, 4 - borderline / LN_10)) / 4));
        double axis = (2.9 + 0.45 * String.valueOf(decades).length()) * em + 0.6 * em;
        plot = Box.between(
                box.x() + axis,
                box.y() + 0.7 * em,
                Math.max(box.x() + axis + 1, box.right() - 1.2 * em),
                box.y() + Math.max(em, box.height() - 1.9 * em));
    }

    public Box plot() {
        return plot;
    }

    public double x(double bit) {
        return plot.x() + (bit - shown.offset() + 0.5) * plot.width() / shown.length();
    }

    public double y(int bit) {
        return probabilities.isBarred(bit) ? plot.bottom() : yOfLog(probabilities.log(bit));
    }

    public int bitAt(double x) {
        return shown.offset()
                + Math.max(0, Math.min(shown.length() - 1, (int) ((x - plot.x()) / plot.width() * shown.length())));
    }

    /** The bit whose dot is nearest, if any is close. */
    public OptionalInt at(double x, double y) {
        double reach = 0.6 * em;
        IntToDoubleFunction distance = bit -> Math.hypot(x(bit) - x, y(bit) - y);
        return IntStream.rangeClosed(bitAt(x - reach), bitAt(x + reach))
                .filter(bit -> distance.applyAsDouble(bit) <= reach)
                .reduce((a, b) -> distance.applyAsDouble(b) < distance.applyAsDouble(a) ? b : a);
    }

    public List<Integer> within(Box area) {
        return IntStream.rangeClosed(bitAt(area.x()), bitAt(area.right()))
                .filter(bit -> area.contains(x(bit), y(bit)))
                .boxed()
                .toList();
    }

    /** For the screen. It goes beneath any shading. */
    public void drawBackdrop(Surface surface) {
        surface.rect(Style.filled(Ink.PLOT), plot.grown(0.4 * em), 0.3 * em);
    }

    public void shade(Surface surface, Block block, Ink ink) {
        double from = Math.max(plot.x(), x(block.offset() - 0.5));
        double to = Math.min(plot.right(), x(block.end() - 0.5));
        if (from < to) {
            surface.rect(
                    Style.filled(ink),
                    new Box(
                            from,
                            plot.y() - 0.3 * em,
                            Math.max(to - from, 2 * surface.hairline()),
                            plot.height() + 0.7 * em),
                    0);
        }
    }

    public void ring(Surface surface, int bit, Ink ink) {
        if (shown.contains(bit)) {
            surface.circle(Style.line(ink, 1.5 * surface.hairline()), x(bit), y(bit), dot() + 0.28 * em);
        }
    }

    public void draw(Surface surface, Link link, PolarCode baseline) {
        drawBaseline(surface, baseline);
        drawChanges(surface, link, baseline);
    }

    /** The part that edits leave as it is. */
    public void drawBaseline(Surface surface, PolarCode baseline) {
        drawAxes(surface);
        surface.line(
                Style.line(Ink.PLOT_MARK, surface.hairline()).dash(),
                plot.x(),
                yOfLog(borderline),
                plot.right(),
                yOfLog(borderline));
        drawDots(surface, baseline, false);
        drawDots(surface, baseline, true);
    }

    /** Covers each changed bit's dot with a slightly larger one, and rings it. Marks the roles, which an edit can move. */
    public void drawChanges(Surface surface, Link link, PolarCode baseline) {
        PolarCode code = link.code();
        for (int bit : Edit.between(baseline, code).bits()) {
            if (shown.contains(bit)) {
                surface.circle(dotStyle(code.isInformation(bit)), x(bit), y(bit), dot() + surface.hairline() / 2);
                ring(surface, bit, Ink.CHANGED);
            }
        }
        if (!link.framing().equals(Framing.BARE)) {
            IntStream.range(shown.offset(), shown.end())
                    .forEach(bit ->
                            RoleMarks.drawInPlot(surface, link.role(bit), x(bit), y(bit), Math.max(0.16 * em, dot())));
        }
    }

    private static Style dotStyle(boolean information) {
        return Style.filled(information ? Ink.INFORMATION : Ink.FROZEN_DOT);
    }

    /** Skips a dot where the same kind has just been drawn, which is most of them in a long code. */
    private void drawDots(Surface surface, PolarCode code, boolean information) {
        Style style = dotStyle(information);
        double radius = dot();
        BitSet rows = new BitSet();
        int column = -1;
        for (int bit = shown.offset(); bit < shown.end(); bit++) {
            if (code.isInformation(bit) == information) {
                double x = x(bit);
                double y = y(bit);
                if ((int) (x / (1.5 * radius)) != column) {
                    column = (int) (x / (1.5 * radius));
                    rows.clear();
                }
                int row = (int) ((y - plot.y()) / (1.5 * radius));
                if (!rows.get(row)) {
                    rows.set(row);
                    surface.circle(style, x, y, radius);
                }
            }
        }
    }

    private void drawAxes(Surface surface) {
        TextStyle type = surface.type(Ink.MUTED);
        long step =
                decades / (plot.height() > 5.2 * em ? (decades % 3 == 0 ? 3 : 4) : plot.height() > 2.4 * em ? 2 : 1);
        for (long decade = 0; decade <= decades; decade += step) {
            double y = yOfLog(-decade * LN_10);
            surface.line(Style.line(Ink.GRID, surface.hairline()), plot.x(), y, plot.right(), y);
            surface.text(
                    type.right(),
                    decade == 0 ? "1" : (decade == decades ? "≤10" : "10") + Numbers.superscript(-decade),
                    plot.x() - 0.5 * em,
                    y);
        }
        int every = Math.max(
                1, shown.length() / Math.max(1, Math.min(8, Integer.highestOneBit((int) (plot.width() / (5 * em))))));
        for (int bit = shown.offset(); bit < shown.end(); bit += every) {
            surface.text(type.centred(), String.valueOf(bit), x(bit), plot.bottom() + 1.15 * em);
        }
    }

    private double dot() {
        return Math.max(0.12 * em, Math.min(0.3 * em, 0.35 * plot.width() / shown.length()));
    }

    private double yOfLog(double log) {
        return plot.y() + plot.height() * Math.min(1, -log / LN_10 / decades);
    }
}
