package org.polarscope.app.figure.chart;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.geom.AffineTransform;
import java.awt.geom.Rectangle2D;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import org.jfree.chart.ChartRenderingInfo;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.axis.AxisState;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.axis.TickType;
import org.jfree.chart.axis.ValueAxis;
import org.jfree.chart.axis.ValueTick;
import org.jfree.chart.plot.SeriesRenderingOrder;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.xy.XYErrorRenderer;
import org.jfree.chart.ui.RectangleEdge;
import org.jfree.chart.ui.RectangleInsets;
import org.jfree.data.xy.YIntervalSeries;
import org.jfree.data.xy.YIntervalSeriesCollection;
import org.polarscope.app.assets.AwtText;
import org.polarscope.app.draw.Box;
import org.polarscope.app.draw.Ink;
import org.polarscope.app.draw.Palette;
import org.polarscope.app.text.Numbers;

/** Draws one chart with JFreeChart, and sets its text itself. Spacing and lines follow the font's size. */
final class ChartPainter {
    private final Palette palette;
    private final AwtText lettering;
    private final boolean errorBars;
    private final float em;

    ChartPainter(Palette palette, AwtText lettering, boolean errorBars) {
        this.palette = palette;
        this.lettering = lettering;
        this.errorBars = errorBars;
        em = lettering.em();
    }

    /** Returns the area inside the axes. */
    Box paint(Chart chart, Graphics2D graphics, Box box) {
        Box area = drawPlot(
                chart,
                graphics,
                Box.between(box.x() + 1.35 * em, box.y(), box.right(), box.bottom() - 1.45 * em),
                false);
        text(graphics, chart.xLabel(), area.centreX(), box.bottom() - 0.45 * em, 0.5);
        AffineTransform upright = graphics.getTransform();
        graphics.rotate(-Math.PI / 2, box.x() + 0.95 * em, area.centreY());
        text(graphics, chart.yLabel(), box.x() + 0.95 * em, area.centreY(), 0.5);
        graphics.setTransform(upright);
        return area;
    }

    /** With no titles, and hiding what lies beneath. */
    Box paintInset(Chart chart, Graphics2D graphics, Box box) {

        return drawPlot(chart, graphics, box, true);
    }

    /** {@code before} is the share of the text that lies left of x. */
    void text(Graphics2D graphics, String text, double x, double baseline, double before) {
        graphics.setColor(colour(Ink.TEXT));
        lettering.draw(graphics, text, x - before * lettering.width(text), baseline);
    }

    private Box drawPlot(Chart chart, Graphics2D graphics, Box box, boolean inset) {
        ValueAxis across = axis(chart.xRange(), true);
        ValueAxis up = axis(chart.yRange(), false);
        Box tall = new Box(box.x(), box.y() + 0.75 * em, box.width() - 1.1 * em, Math.max(1, box.height() - 2.2 * em));
        Map<Double, String> yLabels = labels(up, graphics, tall, RectangleEdge.LEFT);
        double margin = 0.45 * em
                + yLabels.values().stream().mapToDouble(lettering::width).max().orElse(0);
        Box area = new Box(tall.x() + margin, tall.y(), Math.max(1, tall.width() - margin), tall.height());

        XYPlot plot = plot(chart, across, up);
        plot.setBackgroundPaint(inset ? colour(Ink.PAPER) : null);
        plot.setDomainGridlinesVisible(!inset);
        plot.setRangeGridlinesVisible(!inset);
        JFreeChart whole = new JFreeChart(null, null, plot, false);
        whole.setBackgroundPaint(null);
        whole.setTextAntiAlias(true);
        whole.getRenderingHints().put(RenderingHints.KEY_FRACTIONALMETRICS, RenderingHints.VALUE_FRACTIONALMETRICS_ON);
        // JFreeChart rounds its area to whole units.
        ChartRenderingInfo info = new ChartRenderingInfo(null);
        whole.draw(graphics, rectangle(area), info);
        Rectangle2D drawn = info.getPlotInfo().getDataArea();
        Box inside = new Box(drawn.getX(), drawn.getY(), drawn.getWidth(), drawn.getHeight());
        graphics.addRenderingHints(whole.getRenderingHints());
        graphics.setColor(colour(Ink.MUTED));
        graphics.setStroke(new BasicStroke(em / 14));
        graphics.draw(drawn);
        labels(up, graphics, inside, RectangleEdge.LEFT)
                .forEach((value, label) -> text(
                        graphics,
                        label,
                        inside.x() - 0.35 * em,
                        up.valueToJava2D(value, drawn, RectangleEdge.LEFT) + 0.35 * em,
                        1));
        labels(across, graphics, inside, RectangleEdge.BOTTOM)
                .forEach((value, label) -> text(
                        graphics,
                        label,
                        across.valueToJava2D(value, drawn, RectangleEdge.BOTTOM),
                        inside.bottom() + 1.2 * em,
                        0.5));
        return inside;
    }

    private static Map<Double, String> labels(ValueAxis axis, Graphics2D graphics, Box area, RectangleEdge edge) {
        Map<Double, String> labels = new TreeMap<>();
        for (Object one : axis.refreshTicks(graphics, new AxisState(), rectangle(area), edge)) {
            ValueTick tick = (ValueTick) one;
            if (tick.getTickType().equals(TickType.MAJOR)) {
                labels.put(
                        tick.getValue(),
                        axis instanceof DecadeAxis
                                ? DecadeAxis.label(tick.getValue())
                                : tick.getText().strip());
            }
        }
        // One label gives no scale.
        return labels.size() < 2 && axis instanceof NumberAxis
                ? new TreeMap<>(Map.of(
                        axis.getLowerBound(),
                        Numbers.brief(axis.getLowerBound(), 4),
                        axis.getUpperBound(),
                        Numbers.brief(axis.getUpperBound(), 4)))
                : labels;
    }

    private XYPlot plot(Chart chart, ValueAxis across, ValueAxis up) {
        XYErrorRenderer renderer = new XYErrorRenderer();
        renderer.setDrawXError(false);
        renderer.setDrawYError(errorBars);
        renderer.setCapLength(0);
        renderer.setErrorStroke(new BasicStroke(em / 11, BasicStroke.CAP_BUTT, BasicStroke.JOIN_BEVEL));
        renderer.setDrawSeriesLineAsPath(true);
        renderer.setUseFillPaint(true);
        YIntervalSeriesCollection data = new YIntervalSeriesCollection();
        for (Series series : chart.series()) {
            int index = data.getSeriesCount();
            YIntervalSeries values = new YIntervalSeries(index, false, true);
            series.samples()
                    .forEach(sample -> values.add(
                            sample.x(),
                            sample.y(),
                            chart.yRange().isLog()
                                    ? Math.max(
                                            sample.lower(),
                                            Math.min(sample.y(), chart.yRange().low() / 10))
                                    : sample.lower(),
                            sample.upper()));
            data.addSeries(values);
            style(renderer, index, series);
        }
        XYPlot plot = new XYPlot(data, across, up, renderer);

        // JFreeChart would clip half of it away.
        plot.setOutlineVisible(false);
        plot.setDomainGridlinePaint(colour(Ink.GRID));
        plot.setRangeGridlinePaint(colour(Ink.GRID));
        plot.setDomainGridlineStroke(new BasicStroke(em / 14));
        plot.setRangeGridlineStroke(new BasicStroke(em / 14));
        plot.setAxisOffset(RectangleInsets.ZERO_INSETS);
        plot.setInsets(RectangleInsets.ZERO_INSETS);
        plot.setSeriesRenderingOrder(SeriesRenderingOrder.FORWARD);
        return plot;
    }

    private void style(XYErrorRenderer renderer, int index, Series series) {
        MarkerShapes marks = new MarkerShapes(em);
        renderer.setSeriesPaint(index, colour(series.ink()));
        renderer.setSeriesFillPaint(index, colour(series.isHollow() ? Ink.PAPER : series.ink()));
        renderer.setSeriesOutlineStroke(index, marks.outline(series.marker()));
        renderer.setSeriesShapesFilled(index, series.marker() != Series.Marker.RING);
        renderer.setSeriesLinesVisible(index, series.line() != Series.Line.NONE);
        renderer.setSeriesShapesVisible(index, series.marker() != Series.Marker.NONE);
        renderer.setSeriesShape(index, marks.shape(series.marker()));
        renderer.setSeriesStroke(index, marks.line(series.line()));
    }

    /** The padding around each tick's label keeps the labels of a horizontal axis apart. */
    private ValueAxis axis(Chart.Range range, boolean horizontal) {
        if (range.isLog()) {
            return dress(new DecadeAxis(range));
        }
        String padding = horizontal ? " " : "";
        NumberAxis axis = new NumberAxis();
        axis.setRange(range.low(), range.high());
        axis.setStandardTickUnits(
                range.high() - range.low() > 4
                        ? NumberAxis.createIntegerTickUnits(Locale.ROOT)
                        : NumberAxis.createStandardTickUnits(Locale.ROOT));
        axis.setNumberFormatOverride(new TickFormat(
                value -> padding + Numbers.brief(Math.abs(value) < 1e-12 ? 0 : value, 7) + padding));
        dress(axis).setMinorTickMarksVisible(horizontal);
        return axis;
    }

    private ValueAxis dress(ValueAxis axis) {
        axis.setTickLabelsVisible(false);
        axis.setTickLabelFont(lettering.upright());
        axis.setTickLabelInsets(new RectangleInsets(em / 5, em / 2, em / 8, em / 2));
        axis.setAxisLineVisible(false);
        axis.setTickMarkPaint(colour(Ink.MUTED));
        axis.setTickMarkStroke(new BasicStroke(em / 16));
        axis.setTickMarkOutsideLength(0);
        axis.setTickMarkInsideLength(em / 2.5f);
        axis.setMinorTickMarksVisible(true);
        axis.setMinorTickMarkOutsideLength(0);
        axis.setMinorTickMarkInsideLength(em / 5);
        return axis;
    }

    private Color colour(Ink ink) {
        return new Color(palette.rgb(ink));
    }

    private static Rectangle2D rectangle(Box box) {
        return new Rectangle2D.Double(box.x(), box.y(), box.width(), box.height());
    }
}
