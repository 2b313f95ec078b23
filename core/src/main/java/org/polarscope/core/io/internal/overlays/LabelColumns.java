package org.polarscope.core.io.internal.overlays;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.polarscope.core.internal.Excerpt;

/** Works out which of a table's other columns tell its runs apart. */
final class LabelColumns {
    private static final Pattern NAME = Pattern.compile("curve|name");
    private static final Pattern PARAMETER = Pattern.compile(
            "label|legend|series|run|decoder|code|algo(rithm)?|method|scheme|channel|n|k|r|(code)?rate|l|list(size)?|crc|quanti[sz]ation");

    /** Rows that differ in these are of different codes, however few the rows. */
    private static final Pattern SIZE = Pattern.compile("n|k|(code)?rate|channel");

    /** These change within a run. */
    private static final Pattern INCIDENTAL = Pattern.compile(
            "status|complete|upperlimitonly|.*time.*|seconds|elapsed.*|etrt|.*thr(oughput.*)?|date|sigma|sumz|snr(db)?|95interval|(remark|note|comment)s?");

    private LabelColumns() {}

    /** A label for each row, which is empty text if nothing tells the rows apart. */
    static List<String> of(List<Heading> headings, List<CurveTable.TextRow> rows, List<Double> noise) {
        record LabelColumn(Heading heading, List<String> cells, boolean text, long distinct, boolean full) {}
        List<LabelColumn> candidates = new ArrayList<>();
        for (int i = 0; i < headings.size(); i++) {
            int column = i;
            if (headings.get(i).field() == Field.OTHER
                    && !INCIDENTAL.matcher(headings.get(i).key()).matches()) {
                List<String> cells = filledDown(rows, column);
                candidates.add(new LabelColumn(
                        headings.get(i),
                        cells,
                        cells.stream().anyMatch(cell -> !cell.isEmpty() && !Cells.isNumber(cell)),
                        cells.stream().distinct().count(),
                        rows.stream().noneMatch(row -> row.cell(column).isEmpty())));
            }
        }
        candidates.sort(Comparator.comparing(
                        (LabelColumn one) -> !NAME.matcher(one.heading.key()).matches())
                .thenComparing(one -> !one.text)
                .thenComparing(one -> !PARAMETER.matcher(one.heading.key()).matches())
                .thenComparing(LabelColumn::distinct));
        List<String> labels = Collections.nCopies(rows.size(), "");
        for (LabelColumn one : candidates) {
            List<String> finer = joined(labels, one.cells, one.text ? "" : one.heading.text() + " = ");
            boolean parameter = PARAMETER.matcher(one.heading.key()).matches();
            boolean splits = Set.copyOf(finer).size() > Set.copyOf(labels).size();
            boolean resolves = repeats(finer, noise) < repeats(labels, noise);
            boolean noSingles =
                    finer.stream()
                            .collect(Collectors.groupingBy(label -> label, Collectors.counting()))
                            .values()
                            .stream()
                            .allMatch(size -> size > 1);
            boolean groups = one.distinct < rows.size()
                    || SIZE.matcher(one.heading.key()).matches();
            boolean believable = (one.text || parameter)
                    ? (resolves && (groups || one.text)) || (parameter && groups) || (one.full && noSingles)
                    : resolves && noSingles;
            if ((one.text && NAME.matcher(one.heading.key()).matches()) || (splits && believable)) {
                labels = finer;
            }
        }
        return labels;
    }

    /** Whether a heading names a setting, a time or the like, and so no error rate. */
    static boolean isKnown(Heading heading) {
        return INCIDENTAL.matcher(heading.key()).matches()
                || PARAMETER.matcher(heading.key()).matches();
    }

    /** Warns of columns that look like error rates under a heading that does not say which. */
    static void warnOfUnread(CurveTable table, Set<String> warnings) {
        for (int i = 0; i < table.headings().size(); i++) {
            int column = i;
            Heading heading = table.headings().get(i);
            List<Double> values = table.rows().stream()
                    .map(row -> row.cell(column))
                    .filter(cell -> !Cells.isAbsent(cell))
                    .map(Cells::number)
                    .toList();
            if (heading.field() == Field.OTHER
                    && !isKnown(heading)
                    && !IntervalColumns.isInterval(heading)
                    && values.stream().allMatch(value -> value >= 0 && value <= 1)
                    && values.stream().anyMatch(value -> value > 0 && value < 1)) {
                warnings.add("column " + (i + 1) + ", '" + Excerpt.of(heading.text())
                        + "', was left out: its heading names neither FER nor BER.");
            }
        }
    }

    /** A spreadsheet's merged cell has its text in the first row alone. The quote is what keeps a formula text. */
    private static List<String> filledDown(List<CurveTable.TextRow> rows, int column) {
        List<String> cells = new ArrayList<>();
        Map<String, String> spellings = new HashMap<>();
        String last = "";
        for (CurveTable.TextRow row : rows) {
            last = row.cell(column).isEmpty() ? last : row.cell(column).replaceFirst("^'(?=\\s*[=+\\-@])", "");
            // A label that was typed again in another case or form still names the same run.
            String key = Normalizer.normalize(last, Normalizer.Form.NFKC)
                    .toLowerCase(Locale.ROOT)
                    .replaceFirst("\\.$", "");
            spellings.putIfAbsent(key, last);
            cells.add(spellings.getOrDefault(key, last));
        }
        return cells;
    }

    private static List<String> joined(List<String> labels, List<String> cells, String prefix) {
        return IntStream.range(0, labels.size())
                .mapToObj(i -> UnnamedCurve.join(labels.get(i), cells.get(i).isEmpty() ? "" : prefix + cells.get(i)))
                .toList();
    }

    private static long repeats(List<String> labels, List<Double> noise) {
        return labels.size()
                - IntStream.range(0, labels.size())
                        .mapToObj(i -> Map.entry(labels.get(i), noise.get(i)))
                        .distinct()
                        .count();
    }
}
