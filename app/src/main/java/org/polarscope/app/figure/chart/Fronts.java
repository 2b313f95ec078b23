package org.polarscope.app.figure.chart;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.Function;
import org.polarscope.app.draw.Ink;
import org.polarscope.app.text.Decoders;
import org.polarscope.app.text.Numbers;
import org.polarscope.app.text.Phrases;
import org.polarscope.core.alteration.FrontPoint;
import org.polarscope.core.alteration.SearchSpace;
import org.polarscope.core.code.Edit;
import org.polarscope.core.code.PolarCode;
import org.polarscope.core.simulation.Estimate;
import org.polarscope.core.simulation.Failures;
import org.polarscope.core.simulation.MeasuredCurve;
import org.polarscope.core.simulation.PairedErrors;
import org.polarscope.core.tree.DecoderProfile;
import org.polarscope.core.tree.DecoderTree;

/** A search's front as a chart of the bound against cycles. */
public final class Fronts {
    public static final String CAVEAT = "The exact front is optimal for the union bound, not for the simulated FER.";
    public static final String NAME = "Front (bound)";

    static final String BOUND = "FER bound";
    private static final double STEADY = 1.6;
    private static final double LEAST = 1e-300;

    private Fronts() {}

    /**
     * The counts give the simulated FER of whichever codes have been measured. Where the baseline has been too, a bar is
     * the interval of the code's ratio to it, which leaves out the noise that all the points share.
     */
    public static Chart chart(
            SearchSpace space,
            List<FrontPoint> front,
            DecoderTree baseline,
            DecoderTree current,
            Function<PolarCode, Failures> counts) {
        Failures reference = counts.apply(baseline.code());
        boolean paired = reference.errors() >= MeasuredCurve.FIRM;
        List<Series.Sample> bounded = new ArrayList<>();
        double lowest = space.lowestLogBound();
        List<Series> series = new ArrayList<>();
        List<Series.Sample> simulated = new ArrayList<>();
        List<Series.Sample> limits = new ArrayList<>();
        for (int i = 0; i < front.size(); i++) {
            FrontPoint point = front.get(i);
            Failures failures = counts.apply(point.code());
            Estimate fer = failures.fer();
            String note = note(
                    point,
                    lowest,
                    current.code(),
                    failures,
                    (paired ? against(failures, reference, "the baseline's") : "")
                            + (paired && i + 1 < front.size()
                                    ? against(
                                            failures,
                                            counts.apply(front.get(i + 1).code()),
                                            "the next slower code's")
                                    : ""));
            bounded.add(Series.Sample.exact(point.cycles(), bound(point.logBound()), note));
            if (failures.errors() > 0) {
                Estimate ratio = PairedErrors.of(failures, reference).ratio();
                double scale = fer.value() / ratio.value();
                simulated.add(
                        paired && Double.isFinite(scale * ratio.upper())
                                ? new Series.Sample(
                                        point.cycles(), fer.value(), scale * ratio.lower(), scale * ratio.upper(), note)
                                : new Series.Sample(point.cycles(), fer.value(), fer.lower(), fer.upper(), note));
            } else if (failures.frames() > 0) {
                limits.add(Series.Sample.exact(point.cycles(), fer.upper(), note));
            }
        }
        series.add(new Series(
                paired ? "Simulated, paired with the baseline" : "Simulated FER",
                "FER",
                Ink.GOOD,
                Series.Line.NONE,
                Series.Marker.SQUARE,
                simulated));
        series.add(
                new Series("No errors: upper limit", "FER", Ink.GOOD, Series.Line.NONE, Series.Marker.LIMIT, limits));
        series.add(new Series(NAME, BOUND, Ink.ACCENT, Series.Line.SOLID, Series.Marker.CIRCLE, bounded));
        if (paired) {
            String note = "Baseline: simulated FER " + Phrases.rate(reference.fer()) + " (95%: "
                    + Phrases.interval(reference.fer()) + ")";
            series.add(new Series(
                    "Baseline, simulated",
                    "FER",
                    Ink.MUTED,
                    Series.Line.NONE,
                    Series.Marker.SQUARE,
                    List.of(Series.Sample.exact(
                            baseline.cycles(), reference.fer().value(), note))));
        }
        series.add(mark("Baseline", Ink.MUTED, Series.Marker.RING, baseline, space));
        if (!current.code().equals(baseline.code())) {
            series.add(mark("Current code", Ink.CHANGED, Series.Marker.STAR, current, space));
        }
        series.removeIf(one -> one.samples().isEmpty());
        List<Series.Sample> all =
                series.stream().flatMap(one -> one.samples().stream()).toList();
        // Rough estimates are left out of the range, or the front would move under the pointer as they firm up.
        DoubleSummaryStatistics values = simulated.stream()
                .filter(sample -> sample.upper() < STEADY * sample.lower())
                .mapToDouble(Series.Sample::y)
                .summaryStatistics();
        DoubleSummaryStatistics bounds = series.stream()
                .filter(one -> one.kind().equals(BOUND))
                .flatMap(one -> one.samples().stream())
                .mapToDouble(Series.Sample::y)
                .summaryStatistics();
        double low = Math.min(bounds.getMin() / 1.25, values.getMin() / 1.02);
        double high = Math.max(bounds.getMax() * 1.25, values.getMax() * 1.02);
        // An upper limit far above the bound says nothing, and is not worth a line of the legend.
        series.removeIf(one -> one.samples().stream().allMatch(sample -> sample.lower() > high));
        return new Chart(
                latencyTitle(space.start().profile()),
                series.stream().allMatch(one -> one.kind().equals(BOUND)) ? BOUND : "FER and its bound",
                series,
                Chart.around(all.stream().mapToDouble(Series.Sample::x).summaryStatistics(), 2.5),
                Chart.Range.log(low, high),
                LegendPlace.TOP_RIGHT);
    }

    static String note(FrontPoint point, double lowest, PolarCode current, Failures failures, String ratios) {
        return Numbers.count(point.cycles(), "cycle") + ", bound " + Numbers.scientificOfLog(point.logBound()) + " ("
                + Numbers.ratio(Math.exp(point.logBound() - lowest)) + " the lowest)"
                + (failures.frames() == 0
                        ? ""
                        : "\nSimulated FER " + Phrases.rate(failures.fer()) + " (95%: "
                                + Phrases.interval(failures.fer()) + ")")
                + ratios
                + "\n" + Phrases.capitalised(Phrases.edit(Edit.between(current, point.code())));
    }

    private static String against(Failures own, Failures other, String whose) {
        Estimate ratio = PairedErrors.of(own, other).ratio();
        return "\n×" + Numbers.fixed(ratio.value(), 3) + " " + whose + " (95%, paired: "
                + Numbers.fixed(ratio.lower(), 3) + " to " + Numbers.fixed(ratio.upper(), 3) + ")";
    }

    static Series mark(String name, Ink ink, Series.Marker marker, DecoderTree tree, SearchSpace space) {
        double log = tree.code().logBound(space.probabilities());
        String note = name + ": " + Decoders.time(tree) + ", bound " + Numbers.scientificOfLog(log);
        return new Series(
                name,
                BOUND,
                ink,
                Series.Line.NONE,
                marker,
                tree.code().k() == 0 ? List.of() : List.of(Series.Sample.exact(tree.cycles(), bound(log), note)));
    }

    static double bound(double log) {
        return Math.max(LEAST, Math.exp(log));
    }

    private static String latencyTitle(DecoderProfile decoder) {
        String latency = Decoders.countsCycles(decoder) ? "Latency (cycles)" : "Time steps";
        return decoder.decidesAsSc() ? latency : latency + ". The bound is SC's, not the " + decoder.kindName() + "'s";
    }
}
