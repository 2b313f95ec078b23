package org.polarscope.app.figure.chart;

import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.Shape;
import java.awt.geom.Line2D;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jfree.chart.util.ShapeUtils;
import org.polarscope.app.assets.AwtText;
import org.polarscope.app.draw.Box;
import org.polarscope.app.draw.Ink;
import org.polarscope.app.draw.Palette;

/** Entries in rows, each column as wide as its longest. */
public final class ChartLegend {
    /** In ems. */
    private static final double SAMPLE = 2.2;

    private static final double ROW = 1.3;
    private static final double GAP = 0.9;

    private final List<Series> entries;
    private final AwtText lettering;
    private final double em;
    private final LegendPlace place;
    private int columns;

    /** One beneath the panels takes as many columns as fit the width, unless it is told. */
    public ChartLegend(Panels figure, AwtText lettering, double room) {
        entries = figure.entries();
        place = figure.legend();
        this.lettering = lettering;
        em = lettering.em();
        boolean fits = figure.columns() == 0 && figure.legend() == LegendPlace.BELOW;
        columns = Math.max(1, Math.min(entries.size(), fits ? entries.size() : figure.columns()));
        while (fits && columns > 1 && width() > room) {
            columns--;
        }
    }

    public int columns() {
        return columns;
    }

    public double width() {
        return left(columns) - GAP * em;
    }

    public double height() {
        return ROW * em * Math.ceil((double) entries.size() / columns);
    }

    /** Where it stands in the first panel's plot, unless it is beneath the panels. */
    public Optional<Box> inside(Box plot) {
        Box within = plot.grown(-0.45 * em);
        return place == LegendPlace.BELOW
                ? Optional.empty()
                : Optional.of(new Box(
                        within.x() + Math.max(0, place.across * (within.width() - width())),
                        within.y() + Math.max(0, place.down * (within.height() - height())),
                        width(),
                        height()));
    }

    void draw(Graphics2D graphics, Palette palette, double x, double y) {
        MarkerShapes marks = new MarkerShapes((float) em);
        for (int i = 0; i < entries.size(); i++) {
            Series series = entries.get(i);
            int row = i / columns;
            double start = x + left(i % columns);
            double middle = y + ROW * em * (row + 0.5);
            Color ink = new Color(palette.rgb(series.ink()));
            graphics.setColor(ink);
            if (series.line() != Series.Line.NONE) {
                graphics.setStroke(marks.line(series.line()));
                graphics.draw(new Line2D.Double(start, middle, start + SAMPLE * em, middle));
            }
            if (series.marker() != Series.Marker.NONE) {
                Shape shape =
                        ShapeUtils.createTranslatedShape(marks.shape(series.marker()), start + SAMPLE * em / 2, middle);
                graphics.setColor(
                        series.isHollow() || series.marker() == Series.Marker.RING
                                ? new Color(palette.rgb(Ink.PAPER))
                                : ink);
                graphics.fill(shape);
                graphics.setColor(ink);
                graphics.setStroke(marks.outline(series.marker()));
                graphics.draw(shape);
            }
            graphics.setColor(new Color(palette.rgb(Ink.TEXT)));
            lettering.draw(graphics, series.name(), start + (SAMPLE + 0.4) * em, middle + 0.35 * em);
        }
    }

    private double left(int column) {
        return IntStream.range(0, column)
                .mapToDouble(before -> (SAMPLE + 0.4 + GAP) * em
                        + IntStream.iterate(before, i -> i < entries.size(), i -> i + columns)
                                .mapToDouble(i -> lettering.width(entries.get(i).name()))
                                .max()
                                .orElse(0))
                .sum();
    }
}
