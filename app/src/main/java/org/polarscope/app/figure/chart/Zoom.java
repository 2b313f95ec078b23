package org.polarscope.app.figure.chart;

/** The part of a chart that is in view. It keeps its values while the chart's own ranges change beneath it. */
public record Zoom(Chart.Range x, Chart.Range y) {
    /** A log axis has no ticks for less than this ratio. */
    private static final double LEAST_RATIO = 1.4;

    private static final double LEAST_SPAN = 1e-5;

    public static Zoom of(Chart chart) {
        return new Zoom(chart.xRange(), chart.yRange());
    }

    public Chart applyTo(Chart chart) {
        return chart.within(x, y);
    }

    /** Magnified about a point, given as fractions of the axes, and kept within the whole chart. */
    public Zoom magnified(double factor, double alongX, double alongY, Zoom whole) {
        Zoom next = new Zoom(
                x.part(alongX - alongX / factor, alongX + (1 - alongX) / factor),
                y.part(alongY - alongY / factor, alongY + (1 - alongY) / factor));
        return factor > 1 && (isTooNarrow(next.x) || isTooNarrow(next.y)) ? this : next.inside(whole);
    }

    /** By fractions of the axes. */
    public Zoom moved(double alongX, double alongY, Zoom whole) {
        return new Zoom(x.part(alongX, 1 + alongX), y.part(alongY, 1 + alongY)).inside(whole);
    }

    private Zoom inside(Zoom whole) {
        return new Zoom(inside(x, whole.x), inside(y, whole.y));
    }

    private static Chart.Range inside(Chart.Range part, Chart.Range whole) {
        double first = Math.min(whole.fraction(part.low()), whole.fraction(part.high()));
        double size = Math.abs(whole.fraction(part.high()) - whole.fraction(part.low()));
        double from = Math.max(0, Math.min(1 - size, first));
        return size > 0.999 ? whole : whole.part(from, from + size);
    }

    private static boolean isTooNarrow(Chart.Range range) {
        return range.isLog() ? range.high() / range.low() < LEAST_RATIO : range.high() - range.low() < LEAST_SPAN;
    }
}
