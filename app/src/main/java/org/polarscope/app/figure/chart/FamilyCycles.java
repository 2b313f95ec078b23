package org.polarscope.app.figure.chart;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.polarscope.app.draw.Ink;
import org.polarscope.app.text.Numbers;
import org.polarscope.core.channel.Rate;
import org.polarscope.core.search.FamilyRanking;

/** A family's cycles against rate, without new leaves and with one choice of them. */
public final class FamilyCycles {
    /** The axis is this many times the worst cycles, which leaves the legend a place above the points. */
    private static final double HEADROOM = 1.4;

    private FamilyCycles() {}

    /** The names and the rates are in the family's order. */
    public static Chart chart(
            List<String> names, List<Rate> rates, FamilyRanking.Choice present, Optional<FamilyRanking.Choice> chosen) {
        List<Series> series = new ArrayList<>();
        series.add(new Series(
                LeafFronts.WITHOUT,
                "Cycles",
                Ink.MUTED,
                Series.Line.NONE,
                Series.Marker.PLUS,
                samples(names, rates, present, " without new leaves")));
        chosen.ifPresent(choice -> series.add(new Series(
                "With new leaves",
                "Cycles",
                Ink.ACCENT,
                Series.Line.NONE,
                Series.Marker.CIRCLE,
                samples(names, rates, choice, " with " + LeafFronts.patterns(choice.patterns(), " + ")))));
        return new Chart(
                "Rate",
                "Latency (cycles)",
                series,
                Chart.around(rates.stream().mapToDouble(Rate::value).summaryStatistics(), 0.02),
                new Chart.Range(0, HEADROOM * Math.max(1, present.worstCycles()), Chart.Scale.LINEAR),
                LegendPlace.TOP_RIGHT);
    }

    private static List<Series.Sample> samples(
            List<String> names, List<Rate> rates, FamilyRanking.Choice choice, String leaves) {
        return IntStream.range(0, names.size())
                .mapToObj(i -> Series.Sample.exact(
                        rates.get(i).value(),
                        choice.cycles().get(i),
                        names.get(i) + "\n" + Numbers.count(choice.cycles().get(i), "cycle") + leaves))
                .toList();
    }
}
