package org.polarscope.app.figure.chart;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.Stream;

/** A chart with a linear x axis and a logarithmic y axis. */
public record Chart(
        String xLabel, String yLabel, List<Series> series, Range xRange, Range yRange, boolean legendOnLeft) {
    public record Range(double low, double high) {}

    public Chart {
        series = List.copyOf(series);
    }

    /** A little wider than the values. */
    static Range around(DoubleSummaryStatistics values, double leastMargin) {
        if (values.getCount() == 0) {
            return new Range(0, 4);
        }
        double margin = Math.max(leastMargin, 0.04 * (values.getMax() - values.getMin()));
        return new Range(values.getMin() - margin, values.getMax() + margin);
    }

    /** With further series that do not affect the ranges, such as entries for the legend alone. */
    public Chart with(List<Series> more) {
        return new Chart(
                xLabel, yLabel, Stream.concat(series.stream(), more.stream()).toList(), xRange, yRange, legendOnLeft);
    }
}
