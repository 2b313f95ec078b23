package org.polarscope.core.io.internal.importing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.polarscope.core.BadInputException;
import org.polarscope.core.internal.Excerpt;

/** A table of LLRs under headings. It is read cell by cell, so that no other column can stand in for an empty one. */
final class LlrTable {
    private static final Pattern COMMENT = Pattern.compile("^\\s*+(#|%|//)\\s*+");
    private static final Pattern BIT =
            Pattern.compile("(?i)(bit[ _]?)?(|index|idx|pos|position|no\\.?|number|row|[ijkn#]|unnamed: 0)");
    private static final Pattern FRAME =
            Pattern.compile("(?i)(frame|block|codeword|trial)[ _]?(|id|index|idx|no\\.?|number)");
    private static final Pattern VALUE = Pattern.compile("(?i)" + NumberGrid.NUMBER + "|[+-]?inf");
    private static final int MAX_PREAMBLE = 50;

    private record LlrRow(List<String> cells, int line) {
        String cell(int column) {
            return column < cells.size() ? cells.get(column) : "";
        }
    }

    private final List<String> headings;
    private final List<LlrRow> rows;

    private LlrTable(List<String> headings, List<LlrRow> rows) {
        this.headings = headings;
        this.rows = rows;
    }

    /** Empty unless the headings say which columns hold the LLRs. */
    static Optional<Contents> read(String text) {
        List<String> lines = text.lines().limit(Column.MAX_VALUES + 1).toList();
        for (int at = 0; at < Math.min(lines.size(), MAX_PREAMBLE) && !Dialects.isJson(text); at++) {
            Optional<Contents> found = under(lines, at).flatMap(LlrTable::contents);
            if (found.isPresent()) {
                return found;
            }
        }
        return Optional.empty();
    }

    private static Optional<LlrTable> under(List<String> lines, int at) {
        String heading = COMMENT.matcher(lines.get(at)).replaceFirst("");
        char separator = (char) "\t;|,"
                .chars()
                .filter(mark -> heading.indexOf(mark) >= 0)
                .findFirst()
                .orElse(' ');
        List<String> headings = cells(heading, separator);
        if (heading.startsWith(separator + "0" + separator + "1")) {
            // pandas numbers the columns of a bare array.
            headings.replaceAll(cell -> cell.isEmpty() ? cell : "llr " + cell);
        }
        if (headings.size() < 2
                || heading.contains("=")
                || headings.stream().allMatch(String::isEmpty)
                || headings.stream().anyMatch(cell -> number(cell).isPresent())) {
            return Optional.empty();
        }
        boolean numbered = isKey(headings.get(0));
        List<LlrRow> rows = new ArrayList<>();
        for (int next = at + 1; next < lines.size(); next++) {
            String line = lines.get(next);
            if (!COMMENT.matcher(line).find() && line.chars().anyMatch(Character::isDigit) && !line.equals(heading)) {
                List<String> cells = cells(line, separator);
                // Words over a plain list are a title or a comment. Only a column of row numbers says otherwise.
                boolean fits = numbered
                        ? cells.size() <= headings.size()
                                && number(cells.get(0))
                                        .filter(key -> key >= 0 && key == Math.rint(key))
                                        .isPresent()
                        : cells.size() == headings.size() && heading.equals(lines.get(at)) && separator != ' ';
                if (!fits) {
                    return Optional.empty();
                }
                rows.add(new LlrRow(cells, next + 1));
                Column.checkCount((double) rows.size() * headings.size());
            }
        }
        return rows.isEmpty() ? Optional.empty() : Optional.of(new LlrTable(headings, rows));
    }

    private Optional<Contents> contents() {
        int[] named = columns(LlrArrays::isNamedAsLlrs);
        int[] data = named.length > 0 ? named : columns(heading -> !isKey(heading));
        if (named.length == 0 && (data.length != 1 || !isKey(headings.get(0)))) {
            return Optional.empty();
        }
        int[] frame = columns(FRAME.asMatchPredicate());
        int[] bit = columns(BIT.asMatchPredicate());
        List<List<LlrRow>> frames = List.copyOf(rows.stream()
                .collect(Collectors.groupingBy(
                        row -> frame.length == 0 ? "" : row.cell(frame[0]), LinkedHashMap::new, Collectors.toList()))
                .values());
        if (frames.stream().mapToInt(List::size).distinct().count() > 1) {
            throw new BadInputException(
                    "The frames in the " + name(frame[0]) + " column have different numbers of rows.");
        }
        Column all = new Column(
                "LLRs",
                frames.stream()
                        .flatMap(one -> (bit.length == 0 ? one : inOrder(one, bit[bit.length - 1])).stream())
                        .flatMapToDouble(row -> Arrays.stream(data).mapToDouble(column -> value(row, column)))
                        .toArray());
        int width = data.length > 1 ? data.length : frames.get(0).size();
        Contents contents = new Contents();
        contents.add(List.of(width > 1 && width < all.size() ? all.inRows(width) : all));
        return Optional.of(contents);
    }

    /** By their numbers, if each has its own. */
    private static List<LlrRow> inOrder(List<LlrRow> rows, int column) {
        ToDoubleFunction<LlrRow> key = row -> number(row.cell(column)).orElse(Double.NaN);
        List<LlrRow> sorted =
                rows.stream().sorted(Comparator.comparingDouble(key)).toList();
        return ArrayColumns.counts(sorted.stream().mapToDouble(key).toArray()) ? sorted : rows;
    }

    private double value(LlrRow row, int column) {
        String cell = row.cell(column);
        return number(cell)
                .orElseThrow(() -> new BadInputException(
                        !cell.isEmpty()
                                ? "Line " + row.line + " has '" + Excerpt.of(cell) + "' in the " + name(column)
                                        + " column, which must hold numbers."
                                : "The " + name(column) + " column is empty"
                                        + (rows.stream()
                                                        .allMatch(other -> other.cell(column)
                                                                .isEmpty())
                                                ? "."
                                                : " on line " + row.line + ".")));
    }

    private String name(int column) {
        return Excerpt.of(headings.get(column));
    }

    private int[] columns(Predicate<String> wanted) {
        return IntStream.range(0, headings.size())
                .filter(column -> wanted.test(headings.get(column)))
                .toArray();
    }

    private static boolean isKey(String heading) {
        return BIT.matcher(heading).matches() || FRAME.matcher(heading).matches();
    }

    private static Optional<Double> number(String cell) {
        String text = cell.replace(',', '.').replace('−', '-');
        return VALUE.matcher(text).matches()
                ? Optional.of(Double.parseDouble(text.replaceFirst("(?i)inf", "Infinity")))
                : Optional.empty();
    }

    private static List<String> cells(String line, char separator) {
        String bare = separator == ' '
                ? line.strip().replaceAll("\\s++", " ")
                : separator == '|' ? line.strip().replaceAll("^\\||\\|$", "") : line;
        List<String> cells = new ArrayList<>();
        boolean quoted = false;
        for (int at = 0, start = 0; at <= bare.length() && cells.size() <= Column.MAX_VALUES; at++) {
            if (at == bare.length() || (bare.charAt(at) == separator && !quoted)) {
                cells.add(bare.substring(start, at)
                        .replace("\"", "")
                        .replace('\u00a0', ' ')
                        .strip());
                start = at + 1;
            } else {
                quoted ^= bare.charAt(at) == '"';
            }
        }
        return cells;
    }
}
