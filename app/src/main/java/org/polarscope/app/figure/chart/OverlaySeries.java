package org.polarscope.app.figure.chart;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.polarscope.app.draw.Ink;
import org.polarscope.app.figure.chart.ErrorRates.Metric;
import org.polarscope.app.text.Numbers;
import org.polarscope.app.text.Phrases;
import org.polarscope.core.io.internal.overlays.CurveFile;
import org.polarscope.core.io.internal.overlays.CurvePoint;
import org.polarscope.core.io.internal.overlays.ImportedCurve;
import org.polarscope.core.link.Link;
import org.polarscope.core.simulation.Estimate;

/** Draws other tools' curves on the error-rate chart, and says what its axes convert or hide. */
public final class OverlaySeries {
    private static final List<Ink> INKS = List.of(Ink.TEXT, Ink.DANGER, Ink.TEAL);
    private static final List<Series.Marker> MARKERS =
            List.of(Series.Marker.DIAMOND, Series.Marker.SQUARE, Series.Marker.TRIANGLE, Series.Marker.CIRCLE);

    /** More markers than this would hide the line. */
    private static final int MAX_MARKERS = 12;

    private OverlaySeries() {}

    /** A file's curves, with the open link's rate for those that state none. */
    public static List<ImportedCurve> curves(CurveFile file, Link open) {
        int bits = ErrorRates.Axes.of(open, false).bitsPerSymbol();
        return file.curves().stream()
                .map(curve -> curve.assuming(open.rate(), bits))
                .toList();
    }

    /**
     * A sentence for each conversion, and for each rate that the chart wants and a curve lacks.
     *
     * @param remedy how the user gets the chart to show a metric
     */
    public static List<String> warnings(
            List<ImportedCurve> curves, Metric metric, ErrorRates.Axes axes, Function<Metric, String> remedy) {
        Map<String, List<String>> names = new LinkedHashMap<>();
        for (ImportedCurve curve : curves) {
            List<String> notes = new ArrayList<>();
            curve.conversion(axes.esN0(), axes.bitsPerSymbol()).ifPresent(notes::add);
            if (curve.hasFer() != curve.hasBer()) {
                Metric only = curve.hasFer() ? Metric.FER : Metric.BER;
                if (metric == Metric.BOTH) {
                    notes.add("only " + only + " is given.");
                } else if (metric != only) {
                    notes.add("only " + only + " is given, so nothing is drawn. " + remedy.apply(only));
                }
            }
            notes.forEach(note ->
                    names.computeIfAbsent(note, unused -> new ArrayList<>()).add(curve.name()));
        }
        return names.entrySet().stream()
                .map(note -> Phrases.join(note.getValue(), "; ") + ": " + note.getKey())
                .toList();
    }

    /** The index picks the style. */
    public static List<Series> of(ImportedCurve curve, int index, Metric metric, ErrorRates.Axes axes) {
        List<Series> series = new ArrayList<>();
        boolean berIsNamed = metric == Metric.BER || (metric == Metric.BOTH && !curve.hasFer());
        if (metric != Metric.BER) {
            series.addAll(rate(curve, berIsNamed ? "" : curve.name(), index, Metric.FER, axes));
        }
        if (metric != Metric.FER) {
            series.addAll(rate(curve, berIsNamed ? curve.name() : "", index, Metric.BER, axes));
        }
        return series;
    }

    private static List<Series> rate(ImportedCurve curve, String name, int index, Metric kind, ErrorRates.Axes axes) {
        List<Series.Sample> samples = new ArrayList<>();
        List<Series.Sample> limits = new ArrayList<>();
        for (CurvePoint point : curve.points()) {
            double x = curve.decibels(point, axes.esN0(), axes.bitsPerSymbol());
            Optional<Estimate> estimate = kind == Metric.BER ? point.berEstimate() : point.ferEstimate();
            if (!Double.isNaN(x) && estimate.isPresent()) {
                Estimate rate = estimate.get();
                String note = curve.name() + ", " + Numbers.brief(x, 4) + " dB\n" + kind + " " + Phrases.rate(rate);
                if (rate.value() > 0) {
                    samples.add(new Series.Sample(x, rate.value(), rate.lower(), rate.upper(), note));
                } else {
                    limits.add(Series.Sample.exact(x, rate.upper(), note));
                }
            }
        }
        samples.sort(Comparator.comparingDouble(Series.Sample::x));
        String missing = samples.isEmpty() && limits.isEmpty() && !name.isEmpty() ? " (nothing on these axes)" : "";
        Ink ink = INKS.get(index % INKS.size());
        int round = index / INKS.size();
        return List.of(
                new Series(
                        name + missing,
                        kind.toString(),
                        ink,
                        round % 2 == 0 ? Series.Line.SOLID : Series.Line.DASHED,
                        samples.size() > MAX_MARKERS ? Series.Marker.NONE : MARKERS.get(round % MARKERS.size()),
                        samples),
                new Series("", kind.toString(), ink, Series.Line.NONE, Series.Marker.LIMIT, limits));
    }
}
