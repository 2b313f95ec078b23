package org.polarscope.app.curves;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.Collectors;
import org.polarscope.core.channel.Rate;
import org.polarscope.core.link.Link;
import org.polarscope.core.link.Trial;
import org.polarscope.core.program.Arithmetic;
import org.polarscope.core.simulation.StopRule;

/**
 * The choices in the chart's menu, or a command's flags, that say which curves are simulated and how.
 *
 * @param points the channel's levels, or none to choose them from the bound
 * @param againstFloat whether a fixed-point curve is shown with its floating-point one
 */
public record CurveSettings(
        List<Double> points, StopRule rule, Arithmetic arithmetic, boolean againstFloat, long seed, Set<Extra> extras) {
    /** What a list adds to the chart. */
    public enum Extra {
        LIST_SIZES,
        ML_BOUND,
        ADAPTIVE
    }

    public static final CurveSettings DEFAULT =
            new CurveSettings(List.of(), StopRule.DEFAULT, Arithmetic.FLOAT, false, 1);

    public CurveSettings {
        points = List.copyOf(points);
        points.forEach(Rate::checkEbN0Db);
    }

    public CurveSettings(List<Double> points, StopRule rule, Arithmetic arithmetic, boolean againstFloat, long seed) {
        this(points, rule, arithmetic, againstFloat, seed, Set.of());
    }

    public CurveSettings with(Arithmetic other, boolean overlay) {
        return new CurveSettings(points, rule, other, overlay, seed, extras);
    }

    public CurveSettings with(Set<Extra> others) {
        return new CurveSettings(points, rule, arithmetic, againstFloat, seed, Set.copyOf(others));
    }

    public CurveSettings toggling(Extra extra) {
        return with(Arrays.stream(Extra.values())
                .filter(one -> extras.contains(one) != (one == extra))
                .collect(Collectors.toSet()));
    }

    public ChartDesign.Sampling sampling(OptionalDouble predictTo) {
        return new ChartDesign.Sampling(points, rule, seed, predictTo);
    }

    /** The main one comes last. */
    public List<Arithmetic> arithmetics() {
        return againstFloat && !arithmetic.equals(Arithmetic.FLOAT)
                ? List.of(Arithmetic.FLOAT, arithmetic)
                : List.of(arithmetic);
    }

    /** The settings that show a document's saved counts again. */
    public CurveSettings showing(List<Trial> saved, Link baseline) {
        Trial last = saved.get(saved.size() - 1);
        Arithmetic format = last.link().arithmetic();
        boolean automatic = baseline.rate().hasPayload()
                && saved.stream()
                        .allMatch(
                                one -> PointChooser.points(one.link(), baseline).contains(one.level()));
        List<Double> measured =
                saved.stream().map(Trial::level).distinct().sorted().toList();
        return new CurveSettings(
                automatic ? List.of() : measured,
                rule,
                format,
                saved.stream().anyMatch(one -> !one.link().arithmetic().equals(format)),
                last.seed(),
                last.link().listing() == Link.ListUse.ADAPTIVE ? Set.of(Extra.ADAPTIVE) : Set.of());
    }
}
