package org.polarscope.core.io.internal.overlays;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.polarscope.core.internal.Excerpt;
import org.polarscope.core.io.internal.importing.NamedArray;

/** Pairs arrays of error rates with arrays of noise levels, by their names and lengths. */
final class ArrayTables {
    record NamedValue(String name, ScriptValue value) {
        Heading heading() {
            return AxisWords.ofName(name);
        }

        boolean isInDecibels() {
            return name.toLowerCase(Locale.ROOT).contains("db");
        }

        /** The field of a struct says what the numbers are, and the struct only whose they are. */
        String lastName() {
            String last = name.substring(name.lastIndexOf('.') + 1);
            return AxisWords.suggestsNoise(last) || AxisWords.rate(last).isPresent() ? last : name;
        }
    }

    private static final Set<Field> COUNTS = Set.of(Field.FRAMES, Field.FRAME_ERRORS, Field.BITS, Field.BIT_ERRORS);
    private static final Pattern FILLER =
            Pattern.compile("(?i)(?<![^_. ])(list|vec(tor)?|arr(ay)?|values|vals|results?|data|df|curves?)(?![^_. ])");

    private final List<NamedValue> variables;
    private final List<NamedValue> noise;
    private final String xLabel;
    private final String yLabel;

    /** The labels are those of a script's plots, or empty text. */
    ArrayTables(List<NamedValue> variables, String xLabel, String yLabel) {
        this.variables = variables.stream()
                .filter(one ->
                        !one.value.rows().isEmpty() && one.value.rows().get(0).size() <= CurveTable.MAX_ROWS)
                .limit(CurveTable.MAX_COLUMNS)
                .toList();
        this.xLabel = xLabel;
        this.yLabel = yLabel;
        List<NamedValue> levels = this.variables.stream()
                .filter(one -> isLevels(one.value.numbers())
                        && AxisWords.rate(one.lastName()).isEmpty())
                .toList();
        List<NamedValue> named = levels.stream()
                .filter(one -> AxisWords.suggestsNoise(one.lastName()))
                .toList();
        noise = named.isEmpty()
                ? levels.stream()
                        .filter(one -> one.name.matches("(?i)(.*[._])?x(s|data|_?\\w{0,6})?|arr_0")
                                || ChannelNames.isProbability(one.name))
                        .toList()
                : named;
    }

    static List<CurveTable> read(List<NamedArray> arrays, AssumedAxes assumptions) {
        ArrayTables reader = new ArrayTables(
                arrays.stream()
                        .filter(array -> array.size() <= 4 * CurveTable.MAX_ROWS)
                        .map(array -> new NamedValue(array.name(), ScriptValue.matrix(array.rows())))
                        .toList(),
                "",
                "");
        List<CurveTable> tables = PlottedCurve.tables(reader.curves(Set.of(), assumptions.warnings()), assumptions);
        return tables.isEmpty() ? reader.withoutRates(assumptions) : tables;
    }

    /** What tells a variable from others of its kind, such as the sc of FER_sc. */
    static String label(String name) {
        return FILLER.matcher(AxisWords.ofName(name).label())
                .replaceAll("")
                .replaceAll("^[_. ]++|[_. ]++$", "")
                .replaceFirst("^\\d$", "curve $0");
    }

    /** Without the arrays that a script has plotted already. */
    List<PlottedCurve> curves(Set<List<Double>> drawn, Set<String> warnings) {
        List<Heading> headings = IntervalColumns.marked(
                variables.stream().map(NamedValue::heading).toList());
        boolean anyNamed = variables.stream()
                .anyMatch(one -> AxisWords.rate(one.lastName()).isPresent()
                        && one.value.numbers().size() != 1);
        List<PlottedCurve> curves = new ArrayList<>();
        for (int i = 0; i < variables.size(); i++) {
            NamedValue rate = variables.get(i);
            Field field = headings.get(i).field();
            boolean named = AxisWords.rate(rate.lastName()).isPresent() && (field.isRate() || field.isNoise());
            boolean possible = !anyNamed && field == Field.OTHER && !LabelColumns.isKnown(headings.get(i));
            if (noise.contains(rate)
                    || drawn.containsAll(rate.value.rows())
                    || !(named || possible)
                    || rate.value.numbers().size() == 1) {
                continue;
            }
            Optional<NamedValue> levels = levelsFor(i);
            if (levels.isPresent()) {
                List<Double> x = levels.get().value.numbers();
                List<List<Double>> lines = rate.value.lines(x.size());
                if (lines.size() == x.size() && rate.value.rows().equals(lines)) {
                    boolean columns = fall(ScriptValue.transposed(lines), x) > fall(lines, x);
                    lines = columns ? ScriptValue.transposed(lines) : lines;
                    warnings.add("'" + Excerpt.of(rate.name) + "' is square. Its " + (columns ? "columns" : "rows")
                            + " were taken as the curves, because they fall more steeply.");
                }
                for (int line = 0; line < lines.size(); line++) {
                    if (!drawn.contains(lines.get(line)) && (named || UnnamedColumns.falls(x, lines.get(line)))) {
                        curves.add(new PlottedCurve(
                                UnnamedCurve.join(label(rate.name), lines.size() > 1 ? "curve " + (line + 1) : ""),
                                new PlottedCurve.Axis(x, levels.get().lastName(), xLabel),
                                new PlottedCurve.Axis(lines.get(line), rate.lastName(), yLabel)));
                    }
                }
            } else if (named) {
                warnings.add(PlottedCurve.leftOut(rate.name, "no array of noise levels has its length"));
            }
        }
        return curves;
    }

    /** For when no array is an error rate by itself. */
    List<CurveTable> withoutRates(AssumedAxes assumptions) {
        return counts(assumptions).map(List::of).orElseGet(() -> matrices(assumptions));
    }

    /** Counts of errors and of frames or bits, as the columns of one table. */
    private Optional<CurveTable> counts(AssumedAxes assumptions) {
        return noise.stream()
                .min(Comparator.comparing(one -> !one.isInDecibels()))
                .flatMap(levels -> {
                    List<NamedValue> columns = Stream.concat(
                                    Stream.of(levels),
                                    variables.stream()
                                            .filter(one -> COUNTS.contains(
                                                            one.heading().field())
                                                    && one.value.numbers().size()
                                                            == levels.value
                                                                    .numbers()
                                                                    .size()))
                            .toList();
                    List<Heading> headings =
                            columns.stream().map(NamedValue::heading).toList();
                    return Heading.measure(headings.stream().map(Heading::field).collect(Collectors.toSet()))
                            ? UnnamedColumns.settle(
                                    CurveTable.ofColumns(
                                            "",
                                            headings,
                                            columns.stream()
                                                    .map(one -> one.value.numbers())
                                                    .toList()),
                                    assumptions)
                            : Optional.empty();
                });
    }

    /** Matrices that hold their own noise levels, as a column or as the first row. */
    private List<CurveTable> matrices(AssumedAxes assumptions) {
        return variables.stream()
                .filter(one -> one.value.rows().size() > 1)
                .flatMap(one -> {
                    List<List<Double>> columns = ScriptValue.transposed(one.value.rows());
                    return columns.isEmpty()
                            ? Stream.empty()
                            : UnnamedColumns.settle(
                                    CurveTable.ofColumns(
                                            one.name, Collections.nCopies(columns.size(), Heading.of("")), columns),
                                    assumptions)
                                    .stream();
                })
                .toList();
    }

    /** Of the right length: the one that is named alike, then one that says what it is and that it is in dB, then the last before it. */
    private Optional<NamedValue> levelsFor(int index) {
        NamedValue rate = variables.get(index);
        return noise.stream()
                .filter(one -> {
                    int length = one.value.numbers().size();
                    List<List<Double>> lines = rate.value.lines(length);
                    return !lines.isEmpty() && lines.stream().allMatch(line -> line.size() == length);
                })
                .min(Comparator.comparing((NamedValue one) ->
                                label(one.name).isEmpty() || !label(one.name).equalsIgnoreCase(label(rate.name)))
                        .thenComparing(one -> !one.isInDecibels())
                        .thenComparing(one -> AxisWords.noise(one.lastName())
                                .map(Field::ordinal)
                                .orElse(Integer.MAX_VALUE))
                        .thenComparing(one -> variables.indexOf(one) > index)
                        .thenComparing(one -> Math.abs(variables.indexOf(one) - index)));
    }

    /** How many decades these lines fall in all, towards the higher noise level. */
    private static double fall(List<List<Double>> lines, List<Double> x) {
        int last = x.size() - 1;
        return Math.signum(x.get(last) - x.get(0))
                * lines.stream()
                        .mapToDouble(line -> Math.log10(line.get(0) / line.get(last)))
                        .filter(Double::isFinite)
                        .sum();
    }

    private static boolean isLevels(List<Double> values) {
        return values.size() > 1
                && values.stream().allMatch(UnnamedColumns::isDecibels)
                && Set.copyOf(values).size() > 1;
    }
}
