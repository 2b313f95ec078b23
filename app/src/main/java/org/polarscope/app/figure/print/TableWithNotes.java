package org.polarscope.app.figure.print;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.polarscope.app.text.Numbers;
import org.polarscope.core.io.Csv;

/** Text and numbers in columns, with notes. A number that is not known is NaN. */
public record TableWithNotes(List<String> headings, List<List<Object>> rows, List<String> notes) {
    /** A cell that shows this many decimals. */
    public static Number rounded(double value, int decimals) {
        return Double.isFinite(value) ? BigDecimal.valueOf(value).setScale(decimals, RoundingMode.HALF_UP) : value;
    }

    /** A cell as it is read. */
    public static String text(Object cell) {
        if (cell instanceof Double value && !Double.isFinite(value)) {
            return Numbers.fixed(value, 0);
        }
        return cell instanceof BigDecimal value ? value.toPlainString() : cell.toString();
    }

    /** Whether a column is set flush right. */
    public boolean isNumeric(int column) {
        return !rows.isEmpty() && rows.get(0).get(column) instanceof Number;
    }

    /** The characters of a column's longest cell or heading. */
    public int longest(int column) {
        return rows.stream()
                .mapToInt(row -> text(row.get(column)).length())
                .reduce(headings.get(column).length(), Math::max);
    }

    public String csv() {
        return Csv.row(headings.toArray())
                + rows.stream().map(row -> Csv.row(row.toArray())).collect(Collectors.joining());
    }

    /** For a terminal, without the notes. */
    public String aligned() {
        String format = IntStream.range(0, headings.size())
                .mapToObj(column -> (isNumeric(column) ? "%" : "%-") + longest(column) + "s")
                .collect(Collectors.joining("  "));
        return Stream.<List<?>>concat(Stream.of(headings), rows.stream())
                .map(row -> String.format(
                                        Locale.ROOT,
                                        format,
                                        row.stream()
                                                .map(cell -> text(cell).replaceAll("\\p{Cc}", " "))
                                                .toArray())
                                .stripTrailing()
                        + "\n")
                .collect(Collectors.joining());
    }

    /** A GitHub-flavoured table, and the notes as a paragraph. */
    public String markdown() {
        return markdownRow(headings)
                + IntStream.range(0, headings.size())
                        .mapToObj(column -> isNumeric(column) ? "--:" : ":--")
                        .collect(Collectors.joining("|", "|", "|\n"))
                + rows.stream().map(TableWithNotes::markdownRow).collect(Collectors.joining())
                + (notes.isEmpty() ? "" : "\n" + literal(String.join(" ", notes)) + "\n");
    }

    private static String markdownRow(List<?> cells) {
        return cells.stream().map(cell -> literal(text(cell))).collect(Collectors.joining(" | ", "| ", " |\n"));
    }

    private static String literal(String text) {
        return text.replaceAll("[\\\\`*_\\[\\]<>|&~$#!@]", "\\\\$0").replaceAll("\\R|\\p{Cc}", " ");
    }
}
