package org.polarscope.app.figure.chart;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.polarscope.app.draw.Ink;
import org.polarscope.app.figure.chart.ErrorRates.Metric;
import org.polarscope.app.text.Numbers;
import org.polarscope.app.text.Phrases;
import org.polarscope.core.channel.Channel;
import org.polarscope.core.io.internal.overlays.CurvePoint;
import org.polarscope.core.io.internal.overlays.ImportedCurve;
import org.polarscope.core.simulation.Estimate;

/** Another tool's curve on an error-rate chart. */
public record OverlaidCurve(ImportedCurve data) {
    public String name() {
        return data.name();
    }

    public Channel channel() {
        return data.channel();
    }

    /**
     * A sentence for each conversion, and for each rate that the chart wants and a curve lacks.
     *
     * @param remedy how the user gets the chart to show a metric
     */
    public static List<String> warnings(
            List<OverlaidCurve> curves, Metric metric, ErrorRates.Axes axes, Function<Metric, String> remedy) {
        Map<String, List<String>> names = new LinkedHashMap<>();
        for (OverlaidCurve curve : curves) {
            for (String note : curve.notes(metric, axes, remedy)) {
                names.computeIfAbsent(note, unused -> new ArrayList<>()).add(curve.name());
            }
        }
        return names.entrySet().stream()
                .map(note -> Phrases.join(note.getValue(), "; ") + ": " + note.getKey())
                .toList();
    }

    private List<String> notes(Metric metric, ErrorRates.Axes axes, Function<Metric, String> remedy) {
        if (!channel().equals(axes.channel())) {
            return List.of("measured on " + channel() + ", so it is not drawn on " + axes.channel() + ".");
        }
        List<String> notes = new ArrayList<>();
        data.conversion(axes.esN0(), axes.bitsPerSymbol()).ifPresent(notes::add);
        if (data.hasFer() != data.hasBer()) {
            if (metric == Metric.BOTH) {
                notes.add("only " + mainRate() + " is given.");
            } else if (metric != mainRate()) {
                notes.add("only " + mainRate() + " is given, so nothing is drawn. " + remedy.apply(mainRate()));
            }
        }
        return notes;
    }

    /** How many of its points get a marker, if it has markers. */
    public int markedPoints() {
        return rate("", mainRate(), new ErrorRates.Axes(channel(), false, false))
                .get(0)
                .samples()
                .size();
    }

    /** Its lines, and the upper limits of its points without errors. */
    public List<Series> series(String name, Metric metric, ErrorRates.Axes axes) {
        if (metric != Metric.BOTH) {
            return rate(name, metric, axes);
        }
        return Stream.of(Metric.FER, Metric.BER)
                .flatMap(kind ->
                        rate(name, kind, axes).stream().map(series -> kind == mainRate() ? series : series.named("")))
                .toList();
    }

    private Metric mainRate() {
        return data.hasFer() ? Metric.FER : Metric.BER;
    }

    private List<Series> rate(String name, Metric kind, ErrorRates.Axes axes) {
        List<Series.Sample> samples = new ArrayList<>();
        List<Series.Sample> limits = new ArrayList<>();
        for (CurvePoint point : channel().equals(axes.channel()) ? data.points() : List.<CurvePoint>of()) {
            double x =
                    !channel().isInDecibels() ? point.noise() : data.decibels(point, axes.esN0(), axes.bitsPerSymbol());
            Optional<Estimate> estimate = kind == Metric.BER ? point.berEstimate() : point.ferEstimate();
            if (!Double.isNaN(x) && estimate.isPresent()) {
                Estimate rate = estimate.get();
                String note = name + ", " + (channel().isInDecibels() ? Numbers.brief(x, 4) + " dB" : axes.describe(x))
                        + "\n" + kind + " " + Phrases.rate(rate);
                if (rate.value() > 0) {
                    samples.add(new Series.Sample(x, rate.value(), rate.lower(), rate.upper(), note));
                } else {
                    limits.add(Series.Sample.exact(x, rate.upper(), note));
                }
            }
        }
        samples.sort(Comparator.comparingDouble(Series.Sample::x));
        String missing = samples.isEmpty() && limits.isEmpty() && !name.isEmpty() ? " (nothing on these axes)" : "";
        return List.of(
                new Series(name + missing, kind.toString(), Ink.TEXT, Series.Line.SOLID, Series.Marker.NONE, samples),
                new Series("", kind.toString(), Ink.TEXT, Series.Line.NONE, Series.Marker.LIMIT, limits));
    }
}
