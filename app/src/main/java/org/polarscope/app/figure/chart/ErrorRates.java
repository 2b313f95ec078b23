package org.polarscope.app.figure.chart;

import java.util.ArrayList;
import java.util.Collection;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.TreeMap;
import org.polarscope.app.draw.Ink;
import org.polarscope.app.text.ChannelWords;
import org.polarscope.app.text.Numbers;
import org.polarscope.app.text.Phrases;
import org.polarscope.core.channel.Channel;
import org.polarscope.core.channel.Rate;
import org.polarscope.core.io.ResultSet;
import org.polarscope.core.link.Link;
import org.polarscope.core.prediction.PredictedCurve;
import org.polarscope.core.prediction.Predictor;
import org.polarscope.core.simulation.Estimate;
import org.polarscope.core.simulation.MeasuredCurve;
import org.polarscope.core.simulation.Tally;

/** Turns counts into a chart. */
public final class ErrorRates {
    /** The legend's entry for every predicted line. */
    static final Series PREDICTED =
            new Series("Predicted", "", Ink.MUTED, Series.Line.DOTTED, Series.Marker.NONE, List.of());

    /** A predicted line that ends this many dB beyond the best one does not stretch the axis further. */
    private static final double FURTHEST_DB = 2.5;

    public enum Metric {
        FER("FER"),
        BER("BER"),
        BOTH("FER and BER");

        private final String label;

        Metric(String label) {
            this.label = label;
        }

        @Override
        public String toString() {
            return label;
        }
    }

    /**
     * A curve and how it is drawn.
     *
     * @param results the engine's counts, which alone have bit errors
     * @param measured the frame errors, from whichever source has the most frames
     */
    public record CurveResults(
            ResultSet results,
            MeasuredCurve measured,
            NavigableMap<Double, Double> meanPasses,
            Optional<PredictedCurve> predicted,
            Ink ink,
            Series.Line line,
            Series.Marker marker) {
        /** With no count of passes. */
        public CurveResults(
                ResultSet results,
                MeasuredCurve measured,
                Optional<PredictedCurve> predicted,
                Ink ink,
                Series.Line line,
                Series.Marker marker) {
            this(results, measured, new TreeMap<>(), predicted, ink, line, marker);
        }
    }

    /** Places the channel's levels on the x axis and names them. With {@code nr} the axes use 5G's terms: block errors, and QPSK symbols of two bits. Only AWGN has an Es/N0. */
    public record Axes(Channel channel, boolean esN0, boolean nr) {
        /** No level in dB lies further from 0, with room for the shift to Es/N0. */
        private static final double WIDEST_DB = 90;

        public Axes {
            esN0 = esN0 && channel.isInDecibels();
        }

        public static Axes of(Link link, boolean esN0) {
            return of(List.of(link), esN0);
        }

        /** The links are on one channel. */
        public static Axes of(Collection<Link> links, boolean esN0) {
            return new Axes(
                    links.iterator().next().channel(),
                    esN0,
                    links.stream().allMatch(link -> link.framing().nr().isPresent()));
        }

        double x(double level, Rate rate) {
            return level + shiftDb(rate);
        }

        String describe(double level) {
            return ChannelWords.level(channel, level);
        }

        private double shiftDb(Rate rate) {
            return esN0 && rate.hasPayload() ? (nr ? rate.inQpsk() : rate).esN0Db(0) : 0;
        }

        public int bitsPerSymbol() {
            return nr ? 2 : 1;
        }

        String xLabel() {
            if (esN0) {
                return "Es/N0 per " + (nr ? "QPSK" : "BPSK") + " symbol (dB)";
            }
            return nr && channel.isInDecibels() ? "Eb/N0 per payload bit (dB)" : channel.axisTitle();
        }

        /** A little wider than the values, but with no probability that the channel cannot have. */
        Chart.Range around(DoubleSummaryStatistics xs) {
            if (channel.isInDecibels()) {
                return Chart.around(xs, 0.1);
            }
            double lonePointMargin = xs.getMax() > 0 ? xs.getMax() / 10 : 0.01;
            return possible(Chart.around(xs, xs.getMin() < xs.getMax() ? 0 : lonePointMargin));
        }

        /** Widened, if it does not hold the values already. */
        Chart.Range including(Chart.Range range, DoubleSummaryStatistics xs) {
            double margin = 0.04 * (Math.max(range.high(), xs.getMax()) - Math.min(range.low(), xs.getMin()));
            return possible(new Chart.Range(
                    Math.min(range.low(), xs.getMin() - margin),
                    Math.max(range.high(), xs.getMax() + margin),
                    range.scale()));
        }

        /** The part of a range in which the channel has levels. */
        Chart.Range possible(Chart.Range range) {
            boolean decibels = channel.isInDecibels();
            return new Chart.Range(
                    Math.max(range.low(), decibels ? -WIDEST_DB : 0),
                    Math.min(range.high(), decibels ? WIDEST_DB : channel.noiseAtEsN0(Double.NEGATIVE_INFINITY)),
                    range.scale());
        }
    }

    private ErrorRates() {}

    /** Predictions are drawn down to the lowest FER, or not at all if that is empty. */
    public static List<Series> series(CurveResults entry, Metric metric, Axes axes, OptionalDouble lowestFer) {
        List<Series> series = new ArrayList<>();

        if (metric != Metric.BER) {
            measured(entry, false, entry.results.name(), axes, series);
            if (lowestFer.isPresent() && entry.predicted.isPresent()) {
                series.add(predicted(entry.predicted.get(), entry.ink, axes, lowestFer.getAsDouble()));
            }
        }
        if (metric != Metric.FER) {
            measured(entry, true, metric == Metric.BER ? entry.results.name() : "", axes, series);
        }
        return series;
    }

    /** Fits the axes, and explains the marks in the legend. */
    public static Chart of(List<Series> curves, Metric metric, Axes axes, OptionalDouble lowestFer) {
        List<Series> series = new ArrayList<>(curves);
        series.removeIf(one -> one.samples().isEmpty() && !one.inLegend());
        if (series.stream().anyMatch(Series::isPredicted)) {
            series.add(axes.channel.onlyErases() ? PREDICTED.named("Predicted, ΣZ/2") : PREDICTED);
        }
        if (series.stream().anyMatch(one -> one.marker() == Series.Marker.LIMIT)) {
            series.add(new Series(
                    "No errors: upper limit", "", Ink.MUTED, Series.Line.NONE, Series.Marker.LIMIT, List.of()));
        }
        List<Series.Sample> counted = series.stream()
                .filter(one -> !one.isPredicted())
                .flatMap(one -> one.samples().stream())
                .toList();
        DoubleSummaryStatistics xs =
                counted.stream().mapToDouble(Series.Sample::x).summaryStatistics();
        double lowest = counted.stream().mapToDouble(Series.Sample::y).min().orElse(1e-4);
        List<List<Series.Sample>> lines = series.stream()
                .filter(one -> one.isPredicted() && !one.samples().isEmpty())
                .map(Series::samples)
                .toList();
        if (!lines.isEmpty()) {
            DoubleSummaryStatistics ends = lines.stream()
                    .mapToDouble(line -> line.get(line.size() - 1).x())
                    .summaryStatistics();
            // A probability's axis is bounded, so there every line is shown whole.
            xs.accept(
                    axes.channel.isInDecibels() ? Math.min(ends.getMax(), ends.getMin() + FURTHEST_DB) : ends.getMax());
            xs.accept(lines.stream().mapToDouble(line -> line.get(0).x()).min().orElseThrow());
            lowest = Math.min(lowest, lowestFer.orElseThrow());
        }
        return new Chart(
                axes.xLabel(),
                (metric == Metric.BOTH ? "FER (upper) and BER (lower)" : metric.toString())
                        .replace("FER", axes.nr ? "BLER" : "FER"),
                series,
                axes.around(xs),
                Chart.Range.log(Math.pow(10, Math.min(-1, Math.floor(Math.log10(lowest) + 1e-9))), 1),
                axes.channel.isInDecibels() ? LegendPlace.BOTTOM_LEFT : LegendPlace.BOTTOM_RIGHT);
    }

    /** A dotted line with no markers, which nothing measured is ever drawn as. */
    public static Series predicted(PredictedCurve curve, Ink ink, Axes axes, double lowestFer) {
        return new Series(
                "", "Predicted FER", ink, Series.Line.DOTTED, Series.Marker.NONE, samples(curve, 1, axes, lowestFer));
    }

    /** On the erasure channel, each predicted curve's ΣZ down to the foot of a chart. */
    public static List<Series> textbookBounds(List<CurveResults> entries, Axes axes, Chart chart) {
        List<Series> series = new ArrayList<>();
        for (CurveResults entry : entries) {
            String name = ChartLimit.SUM_Z.label + (entries.size() == 1 ? "" : ": " + entry.results.name());
            entry.predicted.ifPresent(curve -> series.add(new Series(
                    name,
                    "Bound ΣZ",
                    entry.ink,
                    Series.Line.DASH_DOT,
                    Series.Marker.NONE,
                    samples(curve, 2, axes, chart.yRange().low()))));
        }
        return series;
    }

    /** A multiple of the prediction, from its highest FER down to the lowest. */
    private static List<Series.Sample> samples(PredictedCurve curve, int factor, Axes axes, double lowestFer) {
        NavigableMap<Double, Double> points = curve.points();
        NavigableMap<Double, Double> noisiestFirst = curve.channel().isInDecibels() ? points : points.descendingMap();
        curve.levelAt(lowestFer / factor).ifPresent(end -> {
            noisiestFirst.tailMap(end).clear();
            points.put(end, lowestFer / factor);
        });
        curve.levelAt(Predictor.HIGHEST_FER).ifPresent(start -> {
            noisiestFirst.headMap(start).clear();
            points.put(start, Predictor.HIGHEST_FER);
        });
        List<Series.Sample> samples = new ArrayList<>();
        points.forEach((level, fer) -> samples.add(Series.Sample.exact(axes.x(level, curve.rate()), factor * fer, "")));
        return samples;
    }

    /** A point with few errors stands alone, because a line to it would look like an error floor. */
    private static void measured(CurveResults entry, boolean ber, String name, Axes axes, List<Series> out) {
        String kind = ber ? "BER" : "FER";
        List<Series.Sample> firm = new ArrayList<>();
        List<Series.Sample> rough = new ArrayList<>();
        List<Series.Sample> limits = new ArrayList<>();
        NavigableMap<Double, Tally> points =
                new TreeMap<>(ber ? entry.results.curve().points() : Map.of());
        if (!ber) {
            entry.measured.points().forEach((level, failures) -> points.put(level, failures.asTally()));
        }
        points.forEach((level, tally) -> {
            double x = axes.x(level, entry.results.rate());
            Estimate rate = ber ? tally.ber(entry.results.rate()) : tally.fer();
            String note = entry.results.name() + ", " + axes.describe(level) + "\n" + kind + " " + Phrases.rate(rate)
                    + (rate.value() > 0 ? " (95%: " + Phrases.interval(rate) + ")" : " (95%)") + "\n"
                    + Numbers.count(tally.frameErrors(), "frame error") + " in "
                    + Numbers.grouped(tally.frames()) + " frames";
            if (rate.value() > 0) {
                (tally.frameErrors() >= MeasuredCurve.FIRM ? firm : rough)
                        .add(new Series.Sample(x, rate.value(), rate.lower(), rate.upper(), note));
            } else if (tally.frames() > 0) {
                limits.add(Series.Sample.exact(x, rate.upper(), note));
            }
        });
        out.add(new Series(name, kind, entry.ink, entry.line, entry.marker, firm));
        out.add(new Series("", kind, entry.ink, Series.Line.NONE, entry.marker, rough));
        out.add(new Series("", kind, entry.ink, Series.Line.NONE, Series.Marker.LIMIT, limits));
    }
}
