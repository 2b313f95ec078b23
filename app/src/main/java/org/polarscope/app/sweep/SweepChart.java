package org.polarscope.app.sweep;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import org.polarscope.app.draw.Ink;
import org.polarscope.app.figure.chart.Chart;
import org.polarscope.app.figure.chart.LegendPlace;
import org.polarscope.app.figure.chart.Series;
import org.polarscope.app.text.ChannelWords;
import org.polarscope.app.text.Decoders;
import org.polarscope.app.text.Numbers;
import org.polarscope.core.BadInputException;

/**
 * One value of a sweep's rows against another. Rows that differ only in what the x axis shows are joined. Where that
 * would make too many curves, each decoder has one cloud of points, or against P its worst case and its mean.
 */
public final class SweepChart {
    static final int MAX_CURVES = 12;

    /** On a longer curve the markers would hide the line. */
    private static final int MAX_MARKERS = 40;

    private static final List<Ink> INKS =
            List.of(Ink.ACCENT, Ink.CHANGED, Ink.GOOD, Ink.LILAC, Ink.TEAL, Ink.DANGER, Ink.TEXT, Ink.MUTED);
    private static final List<Series.Line> LINES = List.of(Series.Line.SOLID, Series.Line.DASHED, Series.Line.DASH_DOT);

    private final SweepResult result;
    private final SweepAxis across;
    private final SweepAxis up;
    private final List<Series> series = new ArrayList<>();
    private final Map<Series.Sample, SweepRow> rowsBySample = new HashMap<>();

    public SweepChart(SweepResult result, SweepAxis across, SweepAxis up) {
        this.result = result;
        this.across = across;
        this.up = up;
        check(result.plan(), across, up);
        Map<String, List<SweepRow>> curves = grouped(true);
        if (curves.size() <= MAX_CURVES) {
            curves.forEach((name, rows) -> addRows(
                    name,
                    rows,
                    across == SweepAxis.PARALLELISM
                            || (!across.needsFer()
                                    && rows.stream()
                                            .allMatch(row -> row.code().place().isPresent()))));
        } else if (across == SweepAxis.PARALLELISM) {
            grouped(false).forEach(this::addWorstAndMean);
        } else {
            grouped(false).forEach((name, rows) -> addRows(name, rows, false));
        }
    }

    /** Refuses axes that the sweep will have no values for. */
    public static void check(SweepPlan plan, SweepAxis across, SweepAxis up) {
        if ((across.needsFer() || up.needsFer()) && plan.fer().isEmpty()) {
            throw new BadInputException("The level and the gap need a target FER (--at-fer).");
        }
    }

    public Chart chart() {
        return new Chart(
                across.title(result),
                up.title(result),
                series,
                range(across, Series.Sample::x),
                range(up, Series.Sample::y),
                LegendPlace.BELOW);
    }

    /** Empty for a mean. */
    public Optional<SweepRow> rowAt(Series.Sample sample) {
        return Optional.ofNullable(rowsBySample.get(sample));
    }

    /** The rows that can be drawn, by the names of their curves. */
    private Map<String, List<SweepRow>> grouped(boolean byCode) {
        List<Function<SweepRow, String>> parts = new ArrayList<>();
        if (across != SweepAxis.PARALLELISM && up.isTimed()) {
            parts.add(row -> "P = " + row.decoder().parallelism());
        }
        parts.add(row -> Numbers.plain(row.decoder().clockMHz()) + " MHz");
        if (byCode && across == SweepAxis.PARALLELISM) {
            parts.add(row -> row.code().name());
        } else if (byCode) {
            parts.add(placed(across == SweepAxis.LENGTH ? SweepCode.FamilyPlace::size : SweepCode.FamilyPlace::length));
            parts.add(placed(SweepCode.FamilyPlace::construction));
        }
        parts.removeIf(part -> !result.varies(part));
        parts.add(
                0,
                row -> row.decoderName()
                        + (up.isTimed() && row.count() != LatencyCount.HARDWARE
                                ? " (" + row.count().id() + ")"
                                : ""));
        return result.rows().stream()
                .filter(row -> Double.isFinite(across.of(row)) && Double.isFinite(up.of(row)))
                .collect(Collectors.groupingBy(
                        row -> parts.stream()
                                .map(part -> part.apply(row))
                                .filter(text -> !text.isEmpty())
                                .collect(Collectors.joining(", ")),
                        LinkedHashMap::new,
                        Collectors.toList()));
    }

    private static Function<SweepRow, String> placed(Function<SweepCode.FamilyPlace, String> part) {
        return row -> row.code().place().map(part).orElse("");
    }

    private void addRows(String name, List<SweepRow> rows, boolean joined) {
        add(
                name,
                rows.stream()
                        .sorted(Comparator.comparingDouble(across::of))
                        .map(this::sample)
                        .toList(),
                joined);
    }

    private void addWorstAndMean(String name, List<SweepRow> rows) {
        Collection<List<SweepRow>> columns = rows.stream()
                .collect(Collectors.groupingBy(across::of, TreeMap::new, Collectors.toList()))
                .values();
        boolean lowIsBad = up == SweepAxis.MBPS
                || (up == SweepAxis.LEVEL && !result.plan().channel().isInDecibels());
        Comparator<SweepRow> badness = Comparator.comparingDouble(row -> lowIsBad ? -up.of(row) : up.of(row));
        add(
                name + ", worst",
                columns.stream()
                        .map(column -> sample(Collections.max(column, badness)))
                        .toList(),
                true);
        add(name + ", mean", columns.stream().map(this::mean).toList(), true);
    }

    private Series.Sample mean(List<SweepRow> rows) {
        double mean = rows.stream().mapToDouble(up::of).average().orElseThrow();
        return Series.Sample.exact(
                across.of(rows.get(0)),
                mean,
                "The mean of " + Numbers.count(rows.size(), "code") + ": " + Numbers.brief(mean, 5));
    }

    private void add(String name, List<Series.Sample> samples, boolean joined) {
        int index = series.size();
        series.add(new Series(
                name,
                up.title(result),
                INKS.get(index % INKS.size()),
                joined ? LINES.get(index % LINES.size()) : Series.Line.NONE,
                joined && samples.size() > MAX_MARKERS ? Series.Marker.NONE : Series.Marker.cycle(index),
                samples));
    }

    private Series.Sample sample(SweepRow row) {
        String note = row.code().name() + " on " + row.decoderName() + ", P = "
                + row.decoder().parallelism() + "\n"
                + Decoders.time(row.decoder(), row.cycles()) + ", " + Numbers.fixed(row.mbps(), 1) + " Mbps"
                + (row.needed().isKnown()
                        ? "\n"
                                + ChannelWords.level(
                                        result.plan().channel(), row.needed().level()) + ", "
                                + row.needed().source()
                        : "");
        double y = up.of(row);
        double margin =
                up.needsFer() && row.needed().isSimulated() ? row.needed().margin() : 0;
        Series.Sample sample = new Series.Sample(across.of(row), y, y - margin, y + margin, note);
        rowsBySample.put(sample, row);
        return sample;
    }

    /** Values that spread over powers of two get a logarithmic axis. */
    private Chart.Range range(SweepAxis axis, ToDoubleFunction<Series.Sample> value) {
        DoubleSummaryStatistics values = series.stream()
                .flatMap(one -> one.samples().stream())
                .mapToDouble(value)
                .summaryStatistics();
        if (values.getCount() == 0) {
            return new Chart.Range(0, 1, Chart.Scale.LINEAR);
        }
        double low = values.getMin();
        double high = values.getMax();
        boolean doubling = across == SweepAxis.PARALLELISM || across == SweepAxis.LENGTH;
        if (doubling && !axis.needsFer() && low > 0 && high >= 16 * low) {
            return Chart.Range.log(low / 1.3, high * 1.3);
        }
        double margin = 0.05 * (high > low ? high - low : Math.max(1, Math.abs(high)));
        return new Chart.Range(axis.isTimed() ? 0 : low - margin, high + margin, Chart.Scale.LINEAR);
    }
}
