package org.polarscope.app.figure.polarisation;

import java.util.OptionalInt;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.polarscope.app.draw.Box;
import org.polarscope.app.draw.Ink;
import org.polarscope.app.draw.Style;
import org.polarscope.app.draw.Surface;
import org.polarscope.app.draw.TextStyle;
import org.polarscope.app.text.Numbers;

/** On the left each channel splits in two at every doubling. On the right are the last ones, by index. */
public record PolarisationFigure(BitChannelCapacities growth, Box box, double em) {
    private static final int MOST_BARS = 32;

    /** The bit channel under a point of the right half, or nearest to one in the left. */
    public OptionalInt at(double x, double y) {
        if (x >= indexed().x() && x < indexed().right()) {
            return OptionalInt.of((int) ((x - indexed().x()) / indexed().width() * growth.n()));
        }
        return !splits().contains(x, y)
                ? OptionalInt.empty()
                : IntStream.range(0, growth.n())
                        .reduce((best, next) ->
                                Math.abs(y(growth.stages(), next) - y) < Math.abs(y(growth.stages(), best) - y)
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
        surface.text(type.centred(), "Bit index", indexed().centreX(), box.bottom() - 0.5 * em);
        drawSplits(surface);
        drawIndexed(surface);
        surface.line(
                Style.line(Ink.MUTED, surface.hairline()).dash(),
                splits().x(),
                y(0, 0),
                indexed().right(),
                y(0, 0));
    }

    /** How one bit channel came about. */
    public void drawLineage(Surface surface, int index) {
        int last = growth.stages();
        double[] xy = IntStream.rangeClosed(0, last)
                .boxed()
                .flatMapToDouble(stage -> DoubleStream.of(x(stage), y(stage, index >> (last - stage))))
                .toArray();
        surface.line(Style.line(Ink.TEXT, 2.2 * surface.hairline()), xy);
        surface.circle(Style.line(Ink.TEXT, 1.8 * surface.hairline()), indexX(index), y(last, index), 0.45 * em);
    }

    private void drawSplits(Surface surface) {
        int every = (int) Math.ceil(2.7 * em * growth.stages() / splits().width());
        for (int stage = growth.stages(); stage >= 0; stage--) {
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
            if ((growth.stages() - stage) % every == 0) {
                surface.text(surface.type(Ink.TEXT).centred(), String.valueOf(1 << stage), x(stage), y(0.0) + em);
            }
        }
    }

    private void drawIndexed(Surface surface) {
        int n = growth.n();
        double cell = indexed().width() / n;
        TextStyle type = surface.type(Ink.TEXT).centred();
        int every = Math.max(1, Integer.highestOneBit((int) ((n <= 16 ? 3.2 : 7) * em / cell)));
        for (int index = 0; index < n; index++) {
            double capacity = growth.capacity(growth.stages(), index);
            if (n > MOST_BARS) {
                surface.circle(
                        Style.filled(Ink.TEXT),
                        indexX(index),
                        y(capacity),
                        Math.max(0.07 * em, Math.min(0.2 * em, 0.8 * cell)));
            } else {
                double half = Math.min(2 * em, 0.36 * cell);
                surface.rect(
                        Style.filled(Ink.MIXED),
                        Box.between(indexX(index) - half, y(capacity), indexX(index) + half, y(0.0)),
                        0);
            }
            if (cell >= 3 * em) {
                surface.text(type, Numbers.fixed(capacity, 3), indexX(index), y(capacity) - 0.7 * em);
            }
            if (index % every == 0) {
                surface.text(type, String.valueOf(index), indexX(index), y(0.0) + em);
            }
        }
    }

    private Box splits() {
        return Box.between(box.x() + 3 * em, box.y() + 2.3 * em, box.centreX(), box.bottom() - 2.9 * em);
    }

    private Box indexed() {
        return Box.between(box.centreX() + 2.4 * em, splits().y(), box.right(), splits().bottom());
    }

    private double x(int stage) {
        return splits().x() + splits().width() * stage / growth.stages();
    }

    private double indexX(int index) {
        return indexed().x() + indexed().width() * (index + 0.5) / growth.n();
    }

    private double y(int stage, int index) {
        return y(growth.capacity(stage, index));
    }

    private double y(double capacity) {
        return splits().bottom() - capacity * splits().height();
    }
}
