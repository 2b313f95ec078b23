package org.polarscope.core.io.internal.overlays;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Finds the noise level and the error rates in a table whose headings do not name them, by how its numbers behave. */
final class UnnamedColumns {
    private static final double MAX_DB = 100;
    private static final Pattern PLACEHOLDER = Pattern.compile("|x|(var|col(umn)?)?\\d");

    private UnnamedColumns() {}

    static boolean isDecibels(double value) {
        return Math.abs(value) <= MAX_DB;
    }

    /** The table with its headings filled in, or empty if it does not look like a curve. */
    static Optional<CurveTable> settle(CurveTable given, AssumedAxes assumptions) {
        CurveTable table = isSideways(given) ? transposed(given) : given;
        List<Heading> headings = new ArrayList<>(table.headings());
        OptionalInt found = noiseColumn(table);
        if (found.isEmpty()) {
            return Optional.empty();
        }
        int x = found.getAsInt();
        // Errors get more common as a probability rises.
        boolean probability = headings.get(x).field().isNoise()
                ? headings.get(x).field() == Field.PROBABILITY
                : assumptions.isProbability();
        List<Double> quality = table.numbers(x).stream()
                .map(level -> probability ? -level : level)
                .toList();
        if (!Heading.measure(headings.stream().map(Heading::field).collect(Collectors.toSet()))) {
            int[] rates = IntStream.range(0, headings.size())
                    .filter(i -> i != x && couldBeRate(table, i, quality))
                    .toArray();
            if (rates.length == 0) {
                return Optional.empty();
            }
            Field rate = AxisWords.rate(table.title()).orElseGet(assumptions::rate);
            for (int i : rates) {
                boolean named = !PLACEHOLDER.matcher(headings.get(i).key()).matches()
                        && !headings.get(i).key().equals("y");
                headings.set(i, new Heading("", rate, named ? headings.get(i).text() : "", false));
            }
            if (rates.length > 1
                    && Arrays.stream(rates)
                            .allMatch(i -> headings.get(i).label().isEmpty())) {
                assumptions
                        .warnings()
                        .add(rates.length + " columns have no heading, and all were taken as " + rate + ".");
            }
        }
        if (!headings.get(x).field().isNoise()) {
            headings.set(x, new Heading("", assumptions.noise(), "", false));
        }
        return Optional.of(new CurveTable(table.title(), headings, table.rows()));
    }

    private static OptionalInt noiseColumn(CurveTable table) {
        List<Predicate<Heading>> clues = List.of(
                heading -> heading.field().isNoise(),
                heading -> heading.field() == Field.OTHER && AxisWords.suggestsNoise(heading.text()),
                heading -> heading.key().equals("x"),
                heading -> heading.field() == Field.OTHER
                        && PLACEHOLDER.matcher(heading.key()).matches());
        return clues.stream()
                .flatMapToInt(clue -> IntStream.range(0, table.headings().size())
                        .filter(i -> clue.test(table.headings().get(i))))
                .filter(i -> table.numbers(i).stream().allMatch(UnnamedColumns::isDecibels))
                .filter(i ->
                        table.rows().size() == 1 || Set.copyOf(table.numbers(i)).size() > 1)
                .findFirst();
    }

    private static boolean couldBeRate(CurveTable table, int column, List<Double> quality) {
        Heading heading = table.headings().get(column);
        return heading.field() == Field.OTHER
                && !LabelColumns.isKnown(heading)
                && !IntervalColumns.isInterval(heading)
                && falls(quality, table.numbers(column));
    }

    /** Whether these are error rates that end lower than they begin. */
    static boolean falls(List<Double> noise, List<Double> rates) {
        List<Double> ordered = IntStream.range(0, rates.size())
                .boxed()
                .sorted(Comparator.comparing(noise::get))
                .map(rates::get)
                .filter(rate -> !rate.isNaN())
                .toList();
        return PlottedCurve.areRates(rates)
                && (ordered.size() == 1 || ordered.get(0) > ordered.get(ordered.size() - 1));
    }

    /** As numpy.savetxt leaves (snr, fer): the noise levels in the first row, and a curve in each of the others. */
    private static boolean isSideways(CurveTable table) {
        List<List<Double>> rows = table.rows().stream()
                .map(row -> row.cells().stream().map(Cells::number).toList())
                .toList();
        List<Double> top = rows.get(0);
        return table.headings().stream().allMatch(heading -> heading.text().isEmpty())
                && rows.size() > 1
                && top.size() > 2
                && IntStream.range(1, top.size()).allMatch(i -> top.get(i) > top.get(i - 1))
                && !PlottedCurve.areRates(top.subList(1, top.size()))
                && rows.stream().skip(1).anyMatch(row -> falls(top, row));
    }

    private static CurveTable transposed(CurveTable table) {
        return CurveTable.ofColumns(
                table.title(),
                Collections.nCopies(table.rows().size(), Heading.of("")),
                table.rows().stream()
                        .map(row -> row.cells().stream().map(Cells::number).toList())
                        .toList());
    }
}
