package org.polarscope.app.curves;

import java.util.Optional;
import java.util.stream.Stream;
import org.polarscope.app.figure.chart.Chart;
import org.polarscope.app.figure.chart.ErrorRates;
import org.polarscope.app.figure.chart.Panels;
import org.polarscope.app.figure.chart.PassCurves;
import org.polarscope.app.figure.chart.Zoom;
import org.polarscope.app.text.Numbers;
import org.polarscope.core.BadInputException;

/** One panel of an author's chart. A range or a title that is left empty is automatic. */
public record PanelSpec(
        Quantity plot, Optional<Span> x, Optional<Span> y, String xTitle, String yTitle, Optional<Inset> inset) {
    public enum Quantity {
        FER("FER", ErrorRates.Metric.FER),
        BER("BER", ErrorRates.Metric.BER),
        BOTH("FER and BER", ErrorRates.Metric.BOTH),
        /** Of each curve against the first. */
        LOSS("Loss against FER", ErrorRates.Metric.FER),
        PASSES(PassCurves.TITLE, ErrorRates.Metric.FER);

        public final String label;
        public final ErrorRates.Metric metric;

        Quantity(String label, ErrorRates.Metric metric) {
            this.label = label;
            this.metric = metric;
        }

        /** Whether limits and other tools' curves can be drawn on it. */
        public boolean isErrorRate() {
            return this != LOSS && this != PASSES;
        }
    }

    public record Span(double low, double high) {
        /** Such as 1e-6:1, in either order. */
        public static Span parse(String text, String what) {
            String[] ends = text.split(":", -1);
            if (ends.length != 2) {
                throw new BadInputException(
                        what + " is two numbers with a colon between, such as 1:4, but is '" + text + "'.");
            }
            double first = Numbers.parse(ends[0], what);
            double second = Numbers.parse(ends[1], what);
            Span span = new Span(Math.min(first, second), Math.max(first, second));
            if (span.high - span.low <= 1e-6 * Math.max(Math.abs(first), Math.abs(second))
                    || span.high - span.low > 1e6) {
                throw new BadInputException(
                        what + " needs two different ends, at most a million apart, but is '" + text + "'.");
            }
            return span;
        }

        public static Span of(Chart.Range range) {
            return new Span(range.low(), range.high());
        }

        Chart.Range on(Chart.Range axis) {
            return new Chart.Range(low, high, axis.scale());
        }

        @Override
        public String toString() {
            return (Numbers.brief(low, 7) + ":" + Numbers.brief(high, 7)).replace('−', '-');
        }
    }

    public record Inset(Span x, Span y) {
        /** Such as 2.9:3.1,5e-4:3e-3. */
        public static Inset parse(String text) {
            String[] spans = text.split(",", -1);
            if (spans.length != 2) {
                throw new BadInputException(
                        "An inset is an x range and a y range, such as 2.9:3.1,5e-4:3e-3, but is '" + text + "'.");
            }
            return new Inset(Span.parse(spans[0], "The inset's x range"), Span.parse(spans[1], "The inset's y range"));
        }

        @Override
        public String toString() {
            return x + "," + y;
        }
    }

    public PanelSpec {
        boolean across = plot == Quantity.LOSS;
        Stream.concat((across ? x : y).stream(), inset.map(across ? Inset::x : Inset::y).stream())
                .filter(span -> plot != Quantity.PASSES && span.low < 1e-300)
                .findAny()
                .ifPresent(span -> {
                    throw new BadInputException(
                            "An error rate's axis is logarithmic, so its range must be above 0, but is " + span + ".");
                });
    }

    public static PanelSpec of(Quantity plot) {
        return new PanelSpec(plot, Optional.empty(), Optional.empty(), "", "", Optional.empty());
    }

    Panels.Panel applyTo(Chart chart) {
        return new Panels.Panel(
                new Chart(
                        xTitle.isEmpty() ? chart.xLabel() : xTitle,
                        yTitle.isEmpty() ? chart.yLabel() : yTitle,
                        chart.series(),
                        x.map(span -> span.on(chart.xRange())).orElse(chart.xRange()),
                        y.map(span -> span.on(chart.yRange())).orElse(chart.yRange()),
                        chart.legend()),
                inset.map(part -> new Zoom(part.x.on(chart.xRange()), part.y.on(chart.yRange()))));
    }
}
