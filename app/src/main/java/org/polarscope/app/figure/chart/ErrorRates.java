package org.polarscope.app.figure.chart;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.DoubleUnaryOperator;
import org.polarscope.app.draw.Ink;
import org.polarscope.app.text.Numbers;
import org.polarscope.app.text.Phrases;
import org.polarscope.core.construction.Awgn;
import org.polarscope.core.io.Overlay;
import org.polarscope.core.io.ResultSet;
import org.polarscope.core.simulation.Estimate;

/** Turns counts into a chart. */
public final class ErrorRates {
    private static final double LOWEST_BOUND = 1e-9;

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
     * @param bound the FER bound by Eb/N0, or empty
     */
    public record Entry(ResultSet results, Ink ink, boolean dashed, Series.Marker marker, Map<Double, Double> bound) {}

    private ErrorRates() {}

    /** The x axis is Eb/N0 unless {@code esN0} is set. */
    public static Chart chart(List<Entry> entries, List<Overlay> overlays, Metric metric, boolean esN0) {
        List<Series> series = new ArrayList<>();
        for (Entry entry : entries) {
            DoubleUnaryOperator x = db -> esN0 ? Awgn.esN0Db(db, entry.results.n(), entry.results.k()) : db;
            if (metric != Metric.BER) {
                measured(entry, false, entry.results.name(), x, series);
                List<Series.Sample> bound = new TreeMap<>(entry.bound)
                        .entrySet().stream()
                                .filter(point -> point.getValue() >= LOWEST_BOUND && point.getValue() <= 1)
                                .map(point -> Series.Sample.exact(
                                        x.applyAsDouble(point.getKey()),
                                        point.getValue(),
                                        "Union bound on the FER: " + Numbers.scientific(point.getValue())))
                                .toList();
                series.add(new Series("", "FER bound", entry.ink, Series.Line.DOTTED, Series.Marker.NONE, bound));
            }
            if (metric != Metric.FER) {
                measured(entry, true, metric == Metric.BER ? entry.results.name() : "", x, series);
            }
        }
        for (int i = 0; i < overlays.size(); i++) {
            Ink ink = List.of(Ink.TEXT, Ink.DANGER, Ink.TEAL).get(i % 3);
            if (metric != Metric.BER) {
                series.add(imported(overlays.get(i), overlays.get(i).name(), false, esN0, ink));
            }
            if (metric != Metric.FER) {
                series.add(imported(
                        overlays.get(i), metric == Metric.BER ? overlays.get(i).name() : "", true, esN0, ink));
            }
        }
        series.removeIf(one -> one.samples().isEmpty() && !one.inLegend());
        if (series.stream().anyMatch(one -> one.line() == Series.Line.DOTTED)) {
            series.add(new Series(
                    "Union bound, estimated", "", Ink.MUTED, Series.Line.DOTTED, Series.Marker.NONE, List.of()));
        }
        if (series.stream().anyMatch(one -> one.marker() == Series.Marker.LIMIT)) {
            series.add(new Series(
                    "No errors: upper limit", "", Ink.MUTED, Series.Line.NONE, Series.Marker.LIMIT, List.of()));
        }
        List<Series.Sample> all =
                series.stream().flatMap(one -> one.samples().stream()).toList();
        double lowest = all.stream().mapToDouble(Series.Sample::y).min().orElse(1e-4);
        return new Chart(
                esN0 ? "Es/N0 (dB)" : "Eb/N0 (dB)",
                metric == Metric.BOTH ? "FER (upper) and BER (lower)" : metric.toString(),
                series,
                Chart.around(all.stream().mapToDouble(Series.Sample::x).summaryStatistics(), 0.1),
                new Chart.Range(Math.pow(10, Math.min(-1, Math.floor(Math.log10(lowest)))), 1),
                true);
    }

    private static void measured(Entry entry, boolean ber, String name, DoubleUnaryOperator x, List<Series> out) {
        List<Series.Sample> values = new ArrayList<>();
        List<Series.Sample> limits = new ArrayList<>();
        entry.results.curve().points().forEach((db, tally) -> {
            Estimate rate = ber ? tally.ber(entry.results.k()) : tally.fer();
            String note = entry.results.name() + ", Eb/N0 " + Numbers.brief(db, 4) + " dB\n" + (ber ? "BER " : "FER ")
                    + Phrases.rate(rate)
                    + (rate.value() > 0 ? " (95%: " + Phrases.interval(rate) + ")" : " (95%)") + "\n"
                    + Numbers.count(tally.frameErrors(), "frame error") + " in " + Numbers.grouped(tally.frames())
                    + " frames";
            if (rate.value() > 0) {
                values.add(new Series.Sample(x.applyAsDouble(db), rate.value(), rate.lower(), rate.upper(), note));
            } else if (tally.frames() > 0) {
                limits.add(Series.Sample.exact(x.applyAsDouble(db), rate.upper(), note));
            }
        });
        out.add(new Series(
                name,
                ber ? "BER" : "FER",
                entry.ink,
                entry.dashed ? Series.Line.DASHED : Series.Line.SOLID,
                entry.marker,
                values));
        out.add(new Series("", ber ? "BER" : "FER", entry.ink, Series.Line.NONE, Series.Marker.LIMIT, limits));
    }

    private static Series imported(Overlay overlay, String name, boolean ber, boolean esN0, Ink ink) {
        List<Series.Sample> samples = new ArrayList<>();
        for (Overlay.Row row : overlay.rows()) {
            double x = esN0 ? row.esN0Db() : row.ebN0Db();
            Estimate rate = ber ? new Estimate(row.ber(), row.ber(), row.ber()) : row.ferEstimate();
            if (!Double.isNaN(x) && rate.value() > 1e-300) {
                samples.add(new Series.Sample(
                        x,
                        rate.value(),
                        rate.lower(),
                        rate.upper(),
                        overlay.name() + ", " + Numbers.brief(x, 4) + " dB\n" + (ber ? "BER " : "FER ")
                                + Phrases.rate(rate)));
            }
        }
        samples.sort(Comparator.comparingDouble(Series.Sample::x));
        String missing = samples.isEmpty() && !name.isEmpty() ? " (nothing on these axes)" : "";
        return new Series(
                name + missing,
                ber ? "BER" : "FER",
                ink,
                Series.Line.SOLID,
                samples.size() > 12 ? Series.Marker.NONE : Series.Marker.DIAMOND,
                samples);
    }
}
