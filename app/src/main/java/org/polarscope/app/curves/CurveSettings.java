package org.polarscope.app.curves;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.Collectors;
import org.polarscope.core.channel.Channel;
import org.polarscope.core.link.Link;
import org.polarscope.core.link.Trial;
import org.polarscope.core.program.Arithmetic;
import org.polarscope.core.simulation.StopRule;

/**
 * The choices in the chart's menu, or a command's flags, that say which curves are simulated and how.
 *
 * @param channel the one that the points belong to
 * @param points the channel's levels, or none to choose them from the bound
 * @param againstFloat whether a fixed-point curve is shown with its floating-point one
 */
public record CurveSettings(
        Channel channel,
        List<Double> points,
        StopRule rule,
        Arithmetic arithmetic,
        boolean againstFloat,
        long seed,
        Set<Extra> extras) {
    /** What a list or SC-Flip adds to the chart. */
    public enum Extra {
        LIST_SIZES,
        ML_BOUND,
        ADAPTIVE,
        ORACLE
    }

    public static final CurveSettings DEFAULT =
            new CurveSettings(List.of(), StopRule.DEFAULT, Arithmetic.FLOAT, false, 1);

    public CurveSettings {
        points = List.copyOf(points);
        points.forEach(channel::checkLevel);
    }

    /** On AWGN. */
    public CurveSettings(List<Double> points, StopRule rule, Arithmetic arithmetic, boolean againstFloat, long seed) {
        this(Channel.AWGN, points, rule, arithmetic, againstFloat, seed, Set.of());
    }

    /** Points that were listed for one channel mean nothing on another, so there they are chosen. */
    public CurveSettings on(Channel other) {
        return other.equals(channel)
                ? this
                : new CurveSettings(other, List.of(), rule, arithmetic, againstFloat, seed, extras);
    }

    public CurveSettings with(Arithmetic other, boolean overlay) {
        return new CurveSettings(channel, points, rule, other, overlay, seed, extras);
    }

    public CurveSettings with(Set<Extra> others) {
        return new CurveSettings(channel, points, rule, arithmetic, againstFloat, seed, Set.copyOf(others));
    }

    public CurveSettings toggling(Extra extra) {
        return with(Arrays.stream(Extra.values())
                .filter(one -> extras.contains(one) != (one == extra))
                .collect(Collectors.toSet()));
    }

    public ChartDesign.Sampling sampling(OptionalDouble predictTo) {
        return new ChartDesign.Sampling(channel, points, rule, seed, predictTo);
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
                baseline.channel(),
                automatic ? List.of() : measured,
                rule,
                format,
                saved.stream().anyMatch(one -> !one.link().arithmetic().equals(format)),
                last.seed(),
                last.link().listing() == Link.ListUse.ADAPTIVE ? Set.of(Extra.ADAPTIVE) : Set.of());
    }

    /** A list of points as it would be typed, for a prompt. */
    public static String examplePoints(Channel channel) {
        if (channel.isInDecibels()) {
            return "1:0.5:4";
        }
        return channel.onlyErases() ? "0.25:0.05:0.45" : "0.03:0.01:0.08";
    }
}
