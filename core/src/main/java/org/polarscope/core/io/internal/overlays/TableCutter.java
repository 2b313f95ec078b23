package org.polarscope.core.io.internal.overlays;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.polarscope.core.channel.Channel;
import org.polarscope.core.channel.Rate;
import org.polarscope.core.io.internal.files.Inputs;

/** Cuts a table into curves: by its columns, by its labels, and where the noise level starts over. */
final class TableCutter {
    private record RowPoint(CurveTable.TextRow row, CurvePoint point) {
        double noise() {
            return point.level();
        }
    }

    private TableCutter() {}

    static List<UnnamedCurve> of(CurveTable table, AssumedAxes assumptions) {
        Set<String> warnings = assumptions.warnings();
        List<CurveLayout> sets = CurveLayout.of(IntervalColumns.marked(table.headings()));
        LabelColumns.warnOfUnread(table, warnings);
        List<UnnamedCurve> runs = new ArrayList<>();
        for (CurveLayout columns : sets) {
            List<RowPoint> entries = new ArrayList<>();
            for (CurveTable.TextRow row : table.rows()) {
                // A wide table's shorter curves may end a row early, but its first curve cannot.
                checkWidth(row, sets.get(0).width(), table.headings().size());
                columns.point(row, warnings).ifPresent(point -> entries.add(new RowPoint(row, point)));
            }
            List<String> labels = LabelColumns.of(
                    table.headings(),
                    entries.stream().map(RowPoint::row).toList(),
                    entries.stream().map(RowPoint::noise).toList());
            Map<String, List<RowPoint>> groups = new LinkedHashMap<>();
            for (int i = 0; i < entries.size(); i++) {
                groups.computeIfAbsent(labels.get(i), unused -> new ArrayList<>())
                        .add(entries.get(i));
            }
            groups.forEach((label, group) -> {
                String name = UnnamedCurve.join(
                        table.title(), UnnamedCurve.join(label, sets.size() > 1 ? columns.name() : columns.label()));
                for (List<RowPoint> run : sweeps(group, warnings)) {
                    CurveTable.TextRow first = run.get(0).row;
                    Channel channel = columns.probability()
                            .map(axis -> channel(table, first, name, axis, assumptions))
                            .orElse(Channel.AWGN);
                    for (RowPoint entry : run) {
                        if (!channel.isInDecibels()) {
                            Inputs.naming(entry.row.place(), () -> channel.noise(entry.noise(), Rate.UNCODED));
                        }
                    }
                    runs.add(new UnnamedCurve(
                            name,
                            first.caption(),
                            run.stream().map(RowPoint::point).toList(),
                            rate(table, first, name),
                            channel));
                }
            });
        }
        return runs;
    }

    private static void checkWidth(CurveTable.TextRow row, int least, int most) {
        int found = row.cells().size();
        if (found < least || found > most) {
            throw row.wrong("expected " + (found < least ? "at least " + least : "at most " + most)
                    + " columns, but found " + found);
        }
    }

    /** What the row's own cells state. */
    private static RateParameters parameters(CurveTable table, CurveTable.TextRow row) {
        RateParameters parameters = new RateParameters();
        for (int i = 0; i < table.headings().size(); i++) {
            parameters.put(table.headings().get(i).text(), row.cell(i));
        }
        return parameters;
    }

    private static Channel channel(
            CurveTable table, CurveTable.TextRow row, String name, Heading axis, AssumedAxes assumptions) {
        return parameters(table, row)
                .channel()
                .or(() -> ChannelNames.in(axis.text()))
                .or(row::channel)
                .or(() -> ChannelNames.in(name))
                .orElseGet(() -> assumptions.channel(axis.text()));
    }

    private static Optional<CodeRate> rate(CurveTable table, CurveTable.TextRow row, String name) {
        RateParameters named = new RateParameters();
        named.read(name.equals(table.title()) && row.rate().isPresent() ? "" : name);
        return parameters(table, row).rate().or(named::rate).or(row::rate);
    }

    private static List<List<RowPoint>> sweeps(List<RowPoint> entries, Set<String> warnings) {
        Set<Double> seen = new HashSet<>();
        Optional<RowPoint> repeated =
                entries.stream().filter(entry -> !seen.add(entry.noise())).findFirst();
        List<List<RowPoint>> sweeps = cutAtTurns(entries);
        if (sweeps.size() == 1) {
            return sweeps;
        }
        if (repeated.isEmpty() && (fallsSteadily(entries) || sweeps.stream().anyMatch(sweep -> sweep.size() < 2))) {
            warnings.add("rows that are out of order were taken as one curve, because no noise level repeats.");
            return List.of(entries);
        }
        boolean interleaved = IntStream.range(1, entries.size())
                .allMatch(i -> entries.get(i).noise() >= entries.get(i - 1).noise());
        sweeps = interleaved ? dealt(entries) : sweeps;
        RowPoint turn = repeated.orElse(sweeps.get(1).get(0));
        warnings.add((!Double.isNaN(turn.point.noise())
                        ? "the noise level"
                        : Double.isNaN(turn.point.ebN0Db()) ? "Es/N0" : "Eb/N0")
                + (repeated.isPresent() ? " repeats" : " starts over") + " at " + turn.point.place()
                + ", so the rows were taken as " + sweeps.size() + " runs.");
        return sweeps;
    }

    /** A sweep goes on for as long as the noise level keeps the direction of its first step. */
    private static List<List<RowPoint>> cutAtTurns(List<RowPoint> entries) {
        List<List<RowPoint>> sweeps = new ArrayList<>();
        int start = 0;
        for (int i = 1; i <= entries.size(); i++) {
            if (i == entries.size() || step(entries, i) * step(entries, start + 1) <= 0) {
                sweeps.add(entries.subList(start, i));
                start = i;
            }
        }
        return sweeps;
    }

    private static double step(List<RowPoint> entries, int to) {
        return entries.get(to).noise() - entries.get(to - 1).noise();
    }

    /** Splits interleaved runs: the second row of each noise level belongs to the second run, and so on. */
    private static List<List<RowPoint>> dealt(List<RowPoint> entries) {
        Map<Double, Integer> turns = new HashMap<>();
        Map<Integer, List<RowPoint>> runs = new TreeMap<>();
        entries.forEach(
                entry -> runs.computeIfAbsent(turns.merge(entry.noise(), 1, Integer::sum), unused -> new ArrayList<>())
                        .add(entry));
        return List.copyOf(runs.values());
    }

    /** Points that were filled in later lie on the same falling curve, and another run's do not. */
    private static boolean fallsSteadily(List<RowPoint> entries) {
        double[] rates = entries.stream()
                .sorted(Comparator.comparingDouble(
                        (RowPoint entry) -> Double.isNaN(entry.point.noise()) ? entry.noise() : -entry.noise()))
                .mapToDouble(entry -> Double.isNaN(entry.point.fer()) ? entry.point.ber() : entry.point.fer())
                .toArray();
        return IntStream.range(1, rates.length).allMatch(i -> rates[i] <= rates[i - 1]);
    }
}
