package org.polarscope.app.figure.polarisation;

import java.util.OptionalInt;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.polarscope.app.draw.Box;
import org.polarscope.app.draw.Ink;
import org.polarscope.app.draw.Style;
import org.polarscope.app.draw.Surface;
import org.polarscope.app.draw.TextStyle;
import org.polarscope.app.text.Numbers;

/** On the left each channel splits in two at every doubling. On the right are the last ones, or the share that is unpolarised. */
public record PolarisationFigure(PolarisationScene scene, Box box, double em) {
    private static final int MOST_BARS = 32;

    /** The bit channel under a point of the right half, or nearest to one in the left. */
    public OptionalInt at(double x, double y) {
        if (showsChannels() && x >= indexed().x() && x < indexed().right()) {
            int place = (int) ((x - indexed().x()) / indexed().width() * growth().n());
            return OptionalInt.of(isSorted() ? scene.choice().bitAt(place) : place);
        }
        return !splits().contains(x, y)
                ? OptionalInt.empty()
                : IntStream.range(0, growth().n())
                        .reduce((best, next) ->
                                Math.abs(y(growth().stages(), next) - y) < Math.abs(y(growth().stages(), best) - y)
                                        ? next
                                        : best);
    }

    public void draw(Surface surface) {
        TextStyle type = surface.type(Ink.TEXT);
        for (double level : new double[] {0, 0.25, 0.5, 0.75, 1}) {
            surface.line(
                    Style.line(Ink.GRID, surface.hairline()),
                    splits().x(),
                    y(level),
                    indexed().right(),
                    y(level));
            surface.text(type.right(), Numbers.plain(level), splits().x() - 0.6 * em, y(level));
        }
        surface.text(type, "Capacity (bits)", box.x(), box.y() + 0.5 * em);
        surface.text(type.centred(), "N", splits().centreX(), box.bottom() - 0.5 * em);
        surface.text(
                type.centred(),
                !showsChannels() ? "N" : isSorted() ? "Channels, worst first" : "Bit index",
                indexed().centreX(),
                box.bottom() - 0.5 * em);
        drawSplits(surface);
        if (showsChannels()) {
            drawIndexed(surface);
        } else {
            drawUnpolarised(surface);
        }
        surface.line(
                Style.line(Ink.MUTED, surface.hairline()).dash(),
                splits().x(),
                y(0, 0),
                (showsChannels() ? indexed() : splits()).right(),
                y(0, 0));
        if (showsChannels() && scene.choice().k() > 0) {
            drawRate(surface);
        }
    }

    /** How one bit channel came about. */
    public void drawLineage(Surface surface, int index) {
        int last = growth().stages();
        double[] xy = IntStream.rangeClosed(0, last)
                .boxed()
                .flatMapToDouble(stage -> DoubleStream.of(x(stage), y(stage, index >> (last - stage))))
                .toArray();
        surface.line(Style.line(Ink.TEXT, 2.2 * surface.hairline()), xy);
        surface.circle(
                Style.line(Ink.TEXT, 1.8 * surface.hairline()),
                showsChannels() ? indexX(index) : x(last),
                y(last, index),
                0.45 * em);
    }

    private void drawSplits(Surface surface) {
        int every = (int) Math.ceil(2.7 * em * growth().stages() / splits().width());
        for (int stage = growth().stages(); stage >= 0; stage--) {
            double weight = Math.max(0.35, 2 - 0.25 * stage) * surface.hairline();
            for (int index = 0; index < 1 << stage; index++) {
                if (stage > 0) {
                    surface.line(
                            Style.line(index % 2 == 0 ? Ink.NEGATIVE : Ink.POSITIVE, weight),
                            x(stage - 1),
                            y(stage - 1, index / 2),
                            x(stage),
                            y(stage, index));
                }
                if (1 << stage <= MOST_BARS) {
                    surface.circle(Style.filled(Ink.TEXT), x(stage), y(stage, index), 0.1 * em + weight);
                }
            }
            if ((growth().stages() - stage) % every == 0) {
                surface.text(surface.type(Ink.TEXT).centred(), String.valueOf(1 << stage), x(stage), y(0.0) + em);
            }
        }
    }

    private void drawIndexed(Surface surface) {
        int n = growth().n();
        double cell = indexed().width() / n;
        TextStyle type = surface.type(Ink.TEXT).centred();
        int every = Math.max(1, Integer.highestOneBit((int) ((n <= 16 ? 3.2 : 7) * em / cell)));
        for (int index = 0; index < n; index++) {
            double capacity = growth().capacity(growth().stages(), index);
            if (n > MOST_BARS) {
                double radius = Math.max(0.07 * em, Math.min(0.2 * em, 0.8 * cell));
                surface.circle(
                        style(surface, index, Ink.TEXT),
                        indexX(index),
                        y(capacity),
                        scene.choice().has(index) ? 1.5 * radius : radius);
            } else {
                double half = Math.min(2 * em, 0.36 * cell);
                surface.rect(
                        style(surface, index, Ink.MIXED),
                        Box.between(indexX(index) - half, y(capacity), indexX(index) + half, y(0.0)),
                        0);
            }
            if (cell >= 3 * em) {
                surface.text(type, Numbers.fixed(capacity, 3), indexX(index), y(capacity) - 0.7 * em);
            }
            // Sorted channels are named by their index while there is room for all, and otherwise counted.
            if (place(index) % every == 0) {
                surface.text(type, String.valueOf(every == 1 ? index : place(index)), indexX(index), y(0.0) + em);
            }
        }
    }

    /** Once there is a code, the chosen channels are solid and the frozen ones hollow. */
    private Style style(Surface surface, int index, Ink plain) {
        if (scene.choice().k() == 0) {
            return Style.filled(plain);
        }
        return scene.choice().has(index)
                ? Style.filled(Ink.GOOD)
                : Style.filled(Ink.PAPER).outlined(Ink.MUTED, 0.7 * surface.hairline());
    }

    /** As a level beside the capacity's, and among sorted channels as the place where the chosen ones begin. */
    private void drawRate(Surface surface) {
        double rate = scene.choice().rate();
        Box plot = indexed();
        Style line = Style.line(Ink.GOOD, 1.3 * surface.hairline());
        if (isSorted()) {
            double cut = plot.right() - rate * plot.width();
            double limit = plot.right() - growth().capacity(0, 0) * plot.width();
            surface.line(line, cut, plot.y(), cut, plot.bottom());
            surface.line(Style.line(Ink.MUTED, surface.hairline()).dash(), limit, plot.y(), limit, plot.bottom());
        } else {
            surface.line(line, plot.x(), y(rate), plot.right(), y(rate));
        }
        String capacity = "Capacity " + Numbers.fixed(growth().capacity(0, 0), 3);
        String chosen = "Rate " + Numbers.fixed(rate, 3);
        double x = plot.right() - surface.width(surface.type(Ink.TEXT), capacity) - 1.6 * em;
        key(surface, Style.line(Ink.MUTED, surface.hairline()).dash(), capacity, x);
        key(surface, line, chosen, x - surface.width(surface.type(Ink.TEXT), chosen) - 2.2 * em);
    }

    private void key(Surface surface, Style line, String text, double x) {
        double y = box.y() + 0.5 * em;
        surface.line(line, x, y, x + 1.3 * em, y);
        surface.text(surface.type(Ink.TEXT), text, x + 1.6 * em, y);
    }

    private void drawUnpolarised(Surface surface) {
        int last = growth().stages();
        double pitch = (indexed().width() - 2 * em) / last;
        int every = (int) Math.ceil(2.9 * em / pitch);
        TextStyle type = surface.type(Ink.TEXT).centred();
        IntToDoubleFunction x = stage -> indexed().x() + em + stage * pitch;
        surface.text(surface.type(Ink.TEXT), "Share unpolarised", indexed().x(), box.y() + 0.5 * em);
        surface.line(
                Style.line(Ink.LILAC, 1.6 * surface.hairline()),
                IntStream.rangeClosed(0, last)
                        .boxed()
                        .flatMapToDouble(
                                stage -> DoubleStream.of(x.applyAsDouble(stage), y(growth().unpolarised(stage))))
                        .toArray());
        for (int stage = 0; stage <= last; stage++) {
            double share = growth().unpolarised(stage);
            surface.circle(Style.filled(Ink.LILAC), x.applyAsDouble(stage), y(share), 0.25 * em);
            if ((last - stage) % every == 0) {
                // The curve falls, so there is room below it and to the left.
                surface.text(
                        type,
                        Numbers.fixed(share, 2),
                        x.applyAsDouble(stage) - 0.7 * em,
                        y(share) + (share < 0.1 ? -0.9 : 0.9) * em);
                surface.text(type, String.valueOf(1 << stage), x.applyAsDouble(stage), y(0.0) + em);
            }
        }
    }

    private BitChannelCapacities growth() {
        return scene.growth();
    }

    private boolean showsChannels() {
        return scene.plot() != PolarisationPlot.UNPOLARISED;
    }

    private boolean isSorted() {
        return scene.plot() == PolarisationPlot.SORTED;
    }

    private int place(int index) {
        return isSorted() ? scene.choice().placeOf(index) : index;
    }

    private Box splits() {
        return Box.between(box.x() + 3 * em, box.y() + 2.3 * em, box.centreX(), box.bottom() - 2.9 * em);
    }

    private Box indexed() {
        return Box.between(box.centreX() + 2.4 * em, splits().y(), box.right(), splits().bottom());
    }

    private double x(int stage) {
        return splits().x() + splits().width() * stage / growth().stages();
    }

    private double indexX(int index) {
        return indexed().x() + indexed().width() * (place(index) + 0.5) / growth().n();
    }

    private double y(int stage, int index) {
        return y(growth().capacity(stage, index));
    }

    private double y(double capacity) {
        return splits().bottom() - capacity * splits().height();
    }
}
