package org.polarscope.app.figure.chart;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.Stream;

/** Series on two axes, with a legend inside them. */
public record Chart(String xLabel, String yLabel, List<Series> series, Range xRange, Range yRange, LegendPlace legend) {
    public enum Scale {
        LINEAR,
        LOG,
        /** Logarithmic, with the highest value first. */
        FALLING_LOG
    }

    public record Range(double low, double high, Scale scale) {
        public static Range log(double low, double high) {
            return new Range(low, high, Scale.LOG);
        }

        public boolean isLog() {
            return scale != Scale.LINEAR;
        }

        /** How far along the axis a value lies, from 0 to 1. */
        public double fraction(double value) {
            double fraction = isLog() ? Math.log(value / low) / Math.log(high / low) : (value - low) / (high - low);
            return scale == Scale.FALLING_LOG ? 1 - fraction : fraction;
        }

        /** The stretch between two fractions of the axis, which may lie beyond it. */
        public Range part(double from, double to) {
            return new Range(Math.min(at(from), at(to)), Math.max(at(from), at(to)), scale);
        }

        private double at(double fraction) {
            double rising = scale == Scale.FALLING_LOG ? 1 - fraction : fraction;
            return isLog() ? low * Math.pow(high / low, rising) : low + rising * (high - low);
        }
    }

    public Chart {
        series = List.copyOf(series);
    }

    /** Linear, and a little wider than the values. */
    public static Range around(DoubleSummaryStatistics values, double leastMargin) {
        if (values.getCount() == 0) {
            return new Range(0, 4, Scale.LINEAR);
        }
        double margin = Math.max(leastMargin, 0.04 * (values.getMax() - values.getMin()));
        return new Range(values.getMin() - margin, values.getMax() + margin, Scale.LINEAR);
    }

    /** With further series that do not affect the ranges, such as entries for the legend alone. */
    public Chart with(List<Series> more) {
        return new Chart(
                xLabel, yLabel, Stream.concat(series.stream(), more.stream()).toList(), xRange, yRange, legend);
    }

    public Chart within(Range x, Range y) {
        return new Chart(xLabel, yLabel, series, x, y, legend);
    }

    public Chart withLegend(LegendPlace place) {
        return new Chart(xLabel, yLabel, series, xRange, yRange, place);
    }
}
