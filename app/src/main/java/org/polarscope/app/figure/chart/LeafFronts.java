package org.polarscope.app.figure.chart;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.polarscope.app.draw.Ink;
import org.polarscope.app.text.Numbers;
import org.polarscope.core.alteration.FrontPoint;
import org.polarscope.core.alteration.SearchSpace;
import org.polarscope.core.search.LeafChoice;
import org.polarscope.core.search.LeafRanking;
import org.polarscope.core.simulation.Failures;
import org.polarscope.core.tree.DecoderTree;

/** The fronts that the best sets of new leaves allow, over the front without them, and the words for that ranking. */
public final class LeafFronts {
    public static final String CRITERION = "Ranked by the fewest cycles within the loss, then by the lowest bound.";
    public static final String NONE = "No leaf that was tried improves the fastest code within this loss.";
    public static final String WITHOUT = "Without new leaves";

    private static final List<Ink> INKS = List.of(Ink.ACCENT, Ink.GOOD, Ink.LILAC, Ink.TEAL, Ink.DANGER);

    /** The fractions of the axes that the legend leaves free in a one-column figure. */
    private static final double BESIDE_LEGEND = 0.35;

    private static final double BELOW_LEGEND = 0.48;

    private static final int MAX_NAME = 21;

    private LeafFronts() {}

    public static String certainty(LeafRanking ranking) {
        return ranking.exact()
                ? "Exact: every other choice was tried or proved no better."
                : "Greedy: each front is exact, but a better choice of leaves may exist.";
    }

    /** In full, in groups of eight, since long leaves often differ in one bit. */
    public static String patterns(LeafChoice choice, String separator) {
        return patterns(choice.patterns(), separator);
    }

    /** The name of the step that adds these leaves. */
    public static String adding(List<String> patterns) {
        return (patterns.size() == 1 ? "Add the leaf " : "Add the leaves ") + patterns(patterns, " + ");
    }

    public static String patterns(List<String> patterns, String separator) {
        return patterns.stream()
                .map(pattern -> pattern.replaceAll("(.{8})(?=.)", "$1 "))
                .collect(Collectors.joining(separator));
    }

    /** A choice's series is named by its bits, or else their hexadecimal, if that fits a one-column figure. */
    public static String name(LeafRanking ranking, int index) {
        LeafChoice choice = ranking.choices().get(index);
        String hexadecimal =
                choice.patterns().stream().map(LeafFronts::hexadecimal).collect(Collectors.joining(" "));
        return (index + 1) + ". "
                + Stream.of(patterns(choice, " + "), hexadecimal)
                        .filter(name -> name.length() <= MAX_NAME)
                        .findFirst()
                        .orElse(Numbers.count(choice.fastest().cycles(), "cycle") + " at best");
    }

    private static String hexadecimal(String pattern) {
        return pattern.length() < 4
                ? pattern
                : String.format(Locale.ROOT, "0x%0" + pattern.length() / 4 + "X", Long.parseUnsignedLong(pattern, 2));
    }

    /** The chosen front has the solid line and the filled markers. */
    public static Chart chart(SearchSpace space, LeafRanking ranking, int chosen, DecoderTree current) {
        List<Series> series = new ArrayList<>();
        for (int i = 0; i < ranking.choices().size(); i++) {
            LeafChoice choice = ranking.choices().get(i);
            series.add(new Series(
                    name(ranking, i),
                    Fronts.BOUND,
                    INKS.get(i % INKS.size()),
                    i == chosen ? Series.Line.SOLID : Series.Line.DASHED,
                    Series.Marker.cycle(i),
                    samples(space, choice.front(), "With " + patterns(choice, " + "), current)));
        }
        series.add(new Series(
                WITHOUT,
                Fronts.BOUND,
                Ink.MUTED,
                Series.Line.DOTTED,
                Series.Marker.CIRCLE,
                samples(space, ranking.present(), WITHOUT, current)));
        series.add(Fronts.mark("Current code", Ink.CHANGED, Series.Marker.STAR, current, space));
        series.removeIf(one -> one.samples().isEmpty());
        List<Series.Sample> all =
                series.stream().flatMap(one -> one.samples().stream()).toList();
        DoubleSummaryStatistics bounds =
                all.stream().mapToDouble(Series.Sample::y).summaryStatistics();
        bounds.accept(Fronts.bound(space.lowestLogBound()));
        Chart.Range cycles =
                Chart.around(all.stream().mapToDouble(Series.Sample::x).summaryStatistics(), 2.5);
        double low = bounds.getMin() / 1.05;
        // The legend is long, so the axis rises until the points on the right lie below it.
        double clear = all.stream()
                .filter(sample -> cycles.fraction(sample.x()) > BESIDE_LEGEND)
                .mapToDouble(sample -> low * Math.pow(sample.y() / low, 1 / BELOW_LEGEND))
                .max()
                .orElse(low);
        double high = Math.max(bounds.getMax() * 1.1, Math.min(clear, bounds.getMax() * 10));
        return new Chart(
                "Latency (cycles)", Fronts.BOUND, series, cycles, Chart.Range.log(low, high), LegendPlace.TOP_RIGHT);
    }

    private static List<Series.Sample> samples(
            SearchSpace space, List<FrontPoint> front, String title, DecoderTree current) {
        double lowest = space.lowestLogBound();
        return front.stream()
                .map(point -> Series.Sample.exact(
                        point.cycles(),
                        Fronts.bound(point.logBound()),
                        title + "\n" + Fronts.note(point, lowest, current.code(), Failures.NONE, "")))
                .toList();
    }
}
