package org.polarscope.app.figure.chart;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.TreeMap;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.apache.commons.collections4.map.LRUMap;
import org.polarscope.app.draw.Ink;
import org.polarscope.app.text.Distances;
import org.polarscope.app.text.Numbers;
import org.polarscope.core.channel.Channel;
import org.polarscope.core.channel.Rate;
import org.polarscope.core.distance.MinimumDistance;
import org.polarscope.core.link.Link;
import org.polarscope.core.prediction.ChannelLimits;
import org.polarscope.core.prediction.Predictor;

/** The capacity, the normal approximation and uncoded transmission for one link's length and payload, and a code's union term. */
public final class LimitLines {
    private static final String UNION_KIND = "Union term";
    private static final int STEPS = 64;

    /** How far the approximation is followed past a FER of a half, as a share of the way from there to the lowest FER. */
    private static final double SHOULDER = 0.4;

    private record ChannelAndRate(Channel channel, Rate rate) {}

    /** On AWGN they take many integrals, and the window draws them again whenever a count grows. */
    private static final Map<ChannelAndRate, LimitLines> RECENT = Collections.synchronizedMap(new LRUMap<>(16));

    private final Channel channel;
    private final Rate rate;
    private final ChannelLimits limits;
    private final OptionalDouble capacity;

    /** FER by level. */
    private final NavigableMap<Double, Double> approximation = new TreeMap<>();

    private LimitLines(Link link) {
        channel = link.channel();
        rate = link.rate();
        limits = ChannelLimits.of(link).get();
        capacity = limits.capacityLevel();
        // With a few payload bits the approximation never rises to a half.
        OptionalDouble top = DoubleStream.of(Predictor.HIGHEST_FER, 0.2, 0.1, 1e-2, 1e-3, 1e-6)
                .flatMap(fer -> limits.levelAt(fer).stream())
                .findFirst();
        OptionalDouble bottom = limits.levelAt(Predictor.LOWEST_FER);
        if (top.isPresent() && bottom.isPresent()) {
            double best = channel.esN0Db(bottom.getAsDouble(), rate);
            double span = (1 + SHOULDER) * (best - channel.esN0Db(top.getAsDouble(), rate));
            double last = 0;
            for (int step = 0; step <= STEPS; step++) {
                double level = channel.levelAtEsN0(best - span * step / STEPS, rate);
                double fer = limits.normalApproximation(level);
                if (fer <= last) {
                    break;
                }
                approximation.put(level, fer);
                last = fer;
            }
        }
    }

    /** The link must have a payload. */
    public static LimitLines of(Link link) {
        return RECENT.computeIfAbsent(new ChannelAndRate(link.channel(), link.rate()), unused -> new LimitLines(link));
    }

    /** With room across for the capacity and for where the approximation starts to fall. Nothing else moves an axis. */
    public Chart widened(Chart chart, List<ChartLimit> wanted, ErrorRates.Metric metric, ErrorRates.Axes axes) {
        DoubleStream.Builder levels = DoubleStream.builder();
        if (wanted.contains(ChartLimit.CAPACITY)) {
            capacity.ifPresent(levels);
        }
        if (wanted.contains(ChartLimit.APPROXIMATION) && metric != ErrorRates.Metric.BER) {
            approximation.entrySet().stream()
                    .min(Comparator.comparingDouble(point -> Math.abs(Math.log(point.getValue() / 0.3))))
                    .ifPresent(point -> levels.add(point.getKey()));
        }
        return chart.within(
                axes.including(
                        chart.xRange(),
                        levels.build().map(level -> axes.x(level, rate)).summaryStatistics()),
                chart.yRange());
    }

    /** Cut to a chart's ranges. The approximation says nothing about bit errors, so a chart of BER has none. */
    public List<Series> series(
            Chart chart, List<ChartLimit> wanted, ErrorRates.Metric metric, ErrorRates.Axes axes, Ink ink) {
        String size = "(" + rate.transmittedBits() + ", " + rate.payloadBits() + ")";
        boolean frames = metric != ErrorRates.Metric.BER;
        List<Series> series = new ArrayList<>();
        if (wanted.contains(ChartLimit.CAPACITY)) {
            String name = "Capacity at rate " + Numbers.brief(rate.value(), 3);
            List<Series.Sample> ends = capacity.stream()
                    .boxed()
                    .flatMap(level -> Stream.of(
                                    chart.yRange().low(), chart.yRange().high())
                            .map(y -> Series.Sample.exact(axes.x(level, rate), y, name + ", " + axes.describe(level))))
                    .toList();
            series.add(line(name, "Capacity", ink, Series.Line.DASH_DOT, ends));
        }
        if (wanted.contains(ChartLimit.APPROXIMATION) && frames) {
            List<Series.Sample> samples = new ArrayList<>();
            approximation.forEach((level, fer) -> samples.add(Series.Sample.exact(
                    axes.x(level, rate),
                    fer,
                    "Normal approximation, " + axes.describe(level) + "\nFER about " + Numbers.scientific(fer)
                            + " for the best " + size + " code. It is not a bound.")));
            series.add(line(
                    "Normal approximation, " + size, "Approximate FER", ink, Series.Line.SOLID, above(samples, chart)));
        }
        if (wanted.contains(ChartLimit.UNCODED)) {
            Ink faint = ink.equals(Ink.TEXT) ? Ink.MUTED : ink;
            if (frames) {
                series.add(line(
                        "Uncoded, " + Numbers.count(rate.payloadBits(), "bit"),
                        "Uncoded FER",
                        faint,
                        Series.Line.DASHED,
                        across(chart, axes, Rate.UNCODED, limits::uncodedFer)));
            }
            if (metric != ErrorRates.Metric.FER) {
                series.add(line(
                        "Uncoded BER",
                        "Uncoded BER",
                        Ink.MUTED,
                        Series.Line.DASH_DOT,
                        across(chart, axes, Rate.UNCODED, limits::uncodedBer)));
            }
        }
        return series;
    }

    /**
     * The union bound's first term for a link, cut to a chart's ranges. Its name says if the count of words is a bound.
     *
     * @param whose the curve's name, or empty if the chart has only one such line
     */
    public static Series unionTerm(
            Link link, MinimumDistance lightest, String whose, Chart chart, ErrorRates.Axes axes, Ink ink) {
        String name = whose.isEmpty() ? ChartLimit.UNION.label : UNION_KIND;
        String label = switch (lightest.certainty()) {
                    case EXACT -> name;
                    case WORDS_AT_MOST -> name + ", at most";
                    case WORDS_AT_LEAST -> name + ", at least";
                    case DISTANCE_AT_LEAST -> name + ", not known, d ≥ " + lightest.distance();
                }
                + (whose.isEmpty() ? "" : ": " + whose);
        if (lightest.words().signum() == 0) {
            return new Series(label, UNION_KIND, ink, Series.Line.DASH_DOT, Series.Marker.NONE, List.of());
        }
        double top = Math.min(1, chart.yRange().high());
        List<Series.Sample> samples =
                across(chart, axes, link.rate(), level -> lightest.unionTerm(link.channel(), link.noise(level)))
                        .stream()
                        .filter(sample -> sample.y() <= top)
                        .toList();
        // A legend has no room for the count beside a curve's name, or the note that a line is off the axes.
        String count = samples.isEmpty() || !whose.isEmpty() ? "" : ": d = " + Distances.of(Optional.of(lightest));
        return line(label + count, UNION_KIND, ink, Series.Line.DASH_DOT, samples);
    }

    /** An error rate by level, from side to side of a chart. */
    private static List<Series.Sample> across(
            Chart chart, ErrorRates.Axes axes, Rate rate, DoubleUnaryOperator errorRate) {
        Chart.Range across = axes.possible(chart.xRange());
        double shift = axes.x(0, rate);
        List<Series.Sample> samples = new ArrayList<>();
        for (int step = 0; step <= 2 * STEPS && across.low() < across.high(); step++) {
            double x = Math.min(across.high(), across.low() + (across.high() - across.low()) * step / (2 * STEPS));
            samples.add(Series.Sample.exact(x, errorRate.applyAsDouble(x - shift), ""));
        }
        return above(samples, chart);
    }

    private static Series line(String name, String kind, Ink ink, Series.Line line, List<Series.Sample> samples) {
        return new Series(
                name + (samples.isEmpty() ? " (nothing on these axes)" : ""),
                kind,
                ink,
                line,
                Series.Marker.NONE,
                samples);
    }

    /** Ends a line where it crosses the foot of the chart. */
    private static List<Series.Sample> above(List<Series.Sample> samples, Chart chart) {
        double foot = chart.yRange().low();
        List<Series.Sample> kept = new ArrayList<>();
        for (int i = 0; i < samples.size(); i++) {
            Series.Sample here = samples.get(i);
            Series.Sample before = samples.get(Math.max(0, i - 1));
            if ((here.y() < foot) != (before.y() < foot) && Math.min(here.y(), before.y()) > 0) {
                double share = Math.log(foot / before.y()) / Math.log(here.y() / before.y());
                kept.add(Series.Sample.exact(before.x() + share * (here.x() - before.x()), foot, ""));
            }
            if (here.y() >= foot) {
                kept.add(here);
            }
        }
        return kept;
    }
}
