package org.polarscope.app.figure.variants;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.polarscope.app.draw.Ink;
import org.polarscope.app.figure.chart.Chart;
import org.polarscope.app.figure.chart.LegendPlace;
import org.polarscope.app.figure.chart.Series;
import org.polarscope.app.text.ChannelWords;
import org.polarscope.app.text.Decoders;
import org.polarscope.app.text.Phrases;
import org.polarscope.core.alteration.FrontPoint;
import org.polarscope.core.channel.Channel;
import org.polarscope.core.link.Link;
import org.polarscope.core.search.Search;
import org.polarscope.core.simulation.Estimate;
import org.polarscope.core.tree.DecoderProfile;

/** Cycles against loss for a document's variants, with the exact front behind them. */
public final class VariantsChart {
    /** Beyond this the exact search takes too long to run unasked. */
    private static final int LONGEST = 4096;

    private static final List<Ink> INKS = List.of(Ink.CHANGED, Ink.GOOD, Ink.LILAC, Ink.TEAL, Ink.DANGER);
    private static final int MOST_INSIDE = 7;

    private VariantsChart() {}

    /** The exact front on the baseline's decoder, at the level where the baseline has the FER. Slow. Empty where there is no prediction or N is too large. */
    public static List<FrontPoint> front(Link baseline, BaselineLosses losses) {
        OptionalDouble level =
                losses.predicted().map(curve -> curve.levelAt(losses.fer())).orElse(OptionalDouble.empty());
        int n = baseline.code().n();
        if (level.isEmpty() || n > LONGEST) {
            return List.of();
        }
        return new Search(baseline.at(level.getAsDouble(), 1), n > 1024 ? Search.USUAL_MAX_LOSS : 4, Set.of())
                .exactFront();
    }

    /** The first row is the baseline's. Rows whose loss is not known, or whose latency has another unit, are left out. */
    public static Chart of(List<VariantRow> rows, List<FrontPoint> front, BaselineLosses losses) {
        Link baseline = rows.get(0).link();
        DecoderProfile decoder = baseline.decoder();
        Channel channel = baseline.channel();
        List<Series> marks = new ArrayList<>();
        for (int i = 0; i < rows.size(); i++) {
            if (rows.get(i).link().decoder().timeUnit().equals(decoder.timeUnit())
                    && rows.get(i).loss().isPresent()) {
                marks.add(mark(rows.get(i), i - 1));
            }
        }
        double worst = samples(marks).mapToDouble(Series.Sample::y).max().orElse(0);
        List<Series> series = new ArrayList<>(
                line(front, decoder, losses, channel, worst).map(line -> line.named(frontName(rows))).stream()
                        .toList());
        series.addAll(marks);
        return new Chart(
                Decoders.countsCycles(decoder) ? "Latency (cycles)" : "Time steps",
                "Loss at FER " + Phrases.fer(losses.fer())
                        + (channel.isInDecibels() ? " (dB)" : ChannelWords.unit(channel)),
                series,
                Chart.around(samples(series).mapToDouble(Series.Sample::x).summaryStatistics(), 2.5),
                Chart.around(
                        samples(series)
                                .flatMapToDouble(one -> DoubleStream.of(one.lower(), one.upper()))
                                .summaryStatistics(),
                        10 * Math.pow(10, -ChannelWords.decimals(channel))),
                series.size() > MOST_INSIDE ? LegendPlace.BELOW : LegendPlace.TOP_RIGHT);
    }

    private static String frontName(List<VariantRow> rows) {
        DecoderProfile decoder = rows.get(0).link().decoder();
        boolean shared = rows.stream().allMatch(row -> row.link().decoder().equals(decoder));
        return "Exact front" + (shared ? "" : " on " + decoder.label())
                + (decoder.decidesAsSc() ? "" : ", with SC's loss");
    }

    private static Stream<Series.Sample> samples(List<Series> series) {
        return series.stream().flatMap(one -> one.samples().stream());
    }

    private static Series mark(VariantRow row, int style) {
        Estimate loss = row.loss().orElseThrow();
        List<Series.Sample> sample = List.of(
                new Series.Sample(row.tree().cycles(), loss.value(), loss.lower(), loss.upper(), row.describe()));
        if (row.variant().isEmpty()) {
            return row.isBaseline()
                    ? new Series(row.name(), "Loss", Ink.MUTED, Series.Line.NONE, Series.Marker.RING, sample)
                    : new Series(row.name(), "Loss", Ink.TEXT, Series.Line.NONE, Series.Marker.STAR, sample);
        }
        return new Series(
                row.name(),
                "Loss",
                INKS.get(style % INKS.size()),
                Series.Line.NONE,
                Series.Marker.cycle(style + 1),
                sample);
    }

    /** It stops a little above the worst variant, so that the variants fill the chart. */
    private static Optional<Series> line(
            List<FrontPoint> front, DecoderProfile decoder, BaselineLosses losses, Channel channel, double worst) {
        double highest = Math.max(1.5 * worst, 100 * Math.pow(10, -ChannelWords.decimals(channel)));
        List<Series.Sample> samples = new ArrayList<>();
        for (FrontPoint point : front) {
            losses.underSc(point.code()).stream()
                    .filter(loss -> loss <= highest)
                    .forEach(loss -> samples.add(Series.Sample.exact(
                            point.cycles(),
                            loss,
                            Decoders.time(decoder, point.cycles()) + ", loss " + ChannelWords.loss(channel, loss))));
        }
        return Optional.of(new Series("", "Loss", Ink.ACCENT, Series.Line.SOLID, Series.Marker.NONE, samples))
                .filter(unused -> !samples.isEmpty());
    }
}
