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
import org.polarscope.app.text.Numbers;
import org.polarscope.app.text.Phrases;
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
            Optional<PredictedCurve> predicted,
            Ink ink,
            Series.Line line,
            Series.Marker marker) {}

    /** Places the channel's levels on the x axis and names them. With {@code nr} the axes use 5G's terms: block errors, and QPSK symbols of two bits. */
    public record Axes(boolean esN0, boolean nr) {
        public static Axes of(Link link, boolean esN0) {
            return of(List.of(link), esN0);
        }

        public static Axes of(Collection<Link> links, boolean esN0) {
            return new Axes(
                    esN0, links.stream().allMatch(link -> link.framing().nr().isPresent()));
        }

        double x(double level, Rate rate) {
            return level + shiftDb(rate);
        }

        String describe(double level) {
            return "Eb/N0 " + Numbers.brief(level, 4) + " dB";
        }

        private double shiftDb(Rate rate) {
            return esN0 && rate.hasPayload() ? (nr ? rate.inQpsk() : rate).esN0Db(0) : 0;
        }

        public int bitsPerSymbol() {
            return nr ? 2 : 1;
        }

        String xLabel() {
            return esN0
                    ? "Es/N0 per " + (nr ? "QPSK" : "BPSK") + " symbol (dB)"
                    : nr ? "Eb/N0 per payload bit (dB)" : "Eb/N0 (dB)";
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
            series.add(PREDICTED);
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
            xs.accept(Math.min(ends.getMax(), ends.getMin() + FURTHEST_DB));
            xs.accept(lines.stream().mapToDouble(line -> line.get(0).x()).min().orElseThrow());
            lowest = Math.min(lowest, lowestFer.orElseThrow());
        }
        return new Chart(
                axes.xLabel(),
                (metric == Metric.BOTH ? "FER (upper) and BER (lower)" : metric.toString())
                        .replace("FER", axes.nr ? "BLER" : "FER"),
                series,
                Chart.around(xs, 0.1),
                Chart.Range.log(Math.pow(10, Math.min(-1, Math.floor(Math.log10(lowest) + 1e-9))), 1),
                LegendPlace.BOTTOM_LEFT);
    }

    /** A dotted line with no markers, which nothing measured is ever drawn as. */
    public static Series predicted(PredictedCurve curve, Ink ink, Axes axes, double lowestFer) {

        NavigableMap<Double, Double> points = curve.points();
        curve.levelAt(lowestFer).ifPresent(end -> {
            points.tailMap(end).clear();
            points.put(end, lowestFer);
        });
        curve.levelAt(Predictor.HIGHEST_FER).ifPresent(start -> {
            points.headMap(start).clear();
            points.put(start, Predictor.HIGHEST_FER);
        });
        List<Series.Sample> samples = new ArrayList<>();
        points.forEach((level, fer) -> samples.add(Series.Sample.exact(axes.x(level, curve.rate()), fer, "")));
        return new Series("", "Predicted FER", ink, Series.Line.DOTTED, Series.Marker.NONE, samples);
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
