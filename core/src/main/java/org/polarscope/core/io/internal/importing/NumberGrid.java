package org.polarscope.core.io.internal.importing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.polarscope.core.BadInputException;
import org.polarscope.core.internal.Excerpt;

/** The lines of one bare list or table, cut into numbers. A column of remarks is left out, and any other text is a fault. */
final class NumberGrid {
    record NumberedLine(String text, int number) {}

    static final String NUMBER = "[+\\-−]?+(?:\\d++(?:\\.\\d*+)?+|\\.\\d++)(?:[eE][+\\-−]?+\\d++)?+";

    private static final Pattern VALUE = Pattern.compile("(?i)" + NUMBER + "|[+-]?inf");
    private static final Pattern DECIMAL_COMMA = Pattern.compile("[+\\-−]?+\\d++,\\d++(?:[eE][+\\-−]?+\\d++)?+");
    private static final Pattern PAIR = Pattern.compile("(\\d++),(0|[1-9]\\d*+)");
    private static final Pattern PIECE = Pattern.compile("[^\\s\\h,;|\"']++");
    private static final Pattern PIECE_WITH_COMMAS = Pattern.compile("[^\\s\\h;|\"']++");
    private static final Pattern TRUTH =
            Pattern.compile("(?i)(true|wahr|vrai|yes|info|information|data)|false|falsch|faux|no|frozen");

    /** Every number as it is written, with a point for its decimal mark. */
    final List<String> numbers = new ArrayList<>();

    /** Each number's line, and how many there are on each line. */
    final int[] lines;

    final int[] widths;
    final boolean decimalCommas;

    /** @param headingCells how many columns the heading names, or 0 */
    NumberGrid(List<NumberedLine> rows, int headingCells) {
        decimalCommas = hasDecimalCommas(rows, headingCells);
        char separator = separator(rows);
        Set<Integer> remarks = remarks(rows, separator);
        IntStream.Builder numbered = IntStream.builder();
        IntStream.Builder counts = IntStream.builder();
        for (NumberedLine row : rows) {
            int before = numbers.size();
            List<String> cells = cells(row.text, separator);
            for (int column = 0; column < cells.size(); column++) {
                for (String piece : remarks.contains(column) ? List.<String>of() : pieces(cells.get(column))) {
                    numbers.add(value(piece)
                            .orElseThrow(() -> new BadInputException("Line " + row.number
                                    + ": expected a number, but found '" + Excerpt.of(piece) + "'.")));
                    numbered.add(row.number);
                    Column.checkCount(numbers.size());
                }
            }
            if (numbers.size() > before) {
                counts.add(numbers.size() - before);
            }
        }
        lines = numbered.build().toArray();
        widths = counts.build().toArray();
        if (!remarks.isEmpty() && Arrays.stream(widths).distinct().count() > 1) {
            throw new BadInputException("The rows from line " + rows.get(0).number
                    + " have text, and different numbers of values beside it.");
        }
    }

    static boolean isValue(String piece) {
        return VALUE.matcher(piece).matches() || TRUTH.matcher(piece).matches();
    }

    static Stream<String> split(String text) {
        return PIECE.matcher(text).results().map(MatchResult::group);
    }

    private Optional<String> value(String piece) {
        Matcher truth = TRUTH.matcher(piece);
        if (truth.matches()) {
            return Optional.of(truth.start(1) >= 0 ? "1" : "0");
        }
        String number = piece.replace(',', '.').replace('−', '-');
        return VALUE.matcher(number).matches()
                ? Optional.of(number.replaceFirst("(?i)inf", "Infinity"))
                : Optional.empty();
    }

    private List<String> pieces(String cell) {
        boolean quotedDecimal = cell.startsWith("\"")
                && DECIMAL_COMMA.matcher(cell.replace("\"", "")).matches();
        List<String> pieces = (decimalCommas || quotedDecimal ? PIECE_WITH_COMMAS : PIECE)
                .matcher(cell)
                .results()
                .limit(Column.MAX_VALUES + 1)
                .map(MatchResult::group)
                .toList();
        Column.checkCount(pieces.size());
        return pieces;
    }

    /** A column is remarks if most of what it holds is text, and another holds numbers. */
    private Set<Integer> remarks(List<NumberedLine> rows, char separator) {
        Map<Integer, Integer> balance = new HashMap<>();
        if (rows.size() >= 4 && rows.stream().allMatch(row -> row.text.length() < 2000)) {
            for (NumberedLine row : rows) {
                List<String> cells = cells(row.text, separator);
                for (int column = 0; column < cells.size(); column++) {
                    List<String> pieces = pieces(cells.get(column));
                    if (!pieces.isEmpty()) {
                        balance.merge(
                                column,
                                pieces.stream().allMatch(piece -> value(piece).isPresent()) ? -1 : 1,
                                Integer::sum);
                    }
                }
            }
        }
        boolean numeric = balance.values().stream().anyMatch(sum -> sum == -rows.size());
        balance.values().removeIf(sum -> sum <= 0 || !numeric);
        return balance.keySet();
    }

    /** Between spaces, the first text and all that follows it are one cell. */
    private List<String> cells(String text, char separator) {
        if (text.length() >= 2000) {
            return List.of(text);
        }
        List<String> cells = new ArrayList<>();
        int start = 0;
        boolean quoted = false;
        for (int at = 0; at < text.length(); at++) {
            quoted ^= text.charAt(at) == '"';
            if (!quoted && text.charAt(at) == separator) {
                String cell = text.substring(start, at).strip();
                if (separator == ' '
                        && !pieces(cell).stream().allMatch(piece -> value(piece).isPresent())) {
                    break;
                }
                if (separator != ' ' || !cell.isEmpty()) {
                    cells.add(cell);
                }
                start = at + 1;
            }
        }
        cells.add(text.substring(start).strip());
        return cells;
    }

    private char separator(List<NumberedLine> rows) {
        return (char) (decimalCommas ? "\t;|" : "\t;|,")
                .chars()
                .filter(mark -> 2
                                * rows.stream()
                                        .filter(row -> row.text.indexOf(mark) >= 0)
                                        .count()
                        > rows.size())
                .findFirst()
                .orElse(' ');
    }

    /** A lone comma between digits is a decimal mark, unless the rows look like pairs of whole numbers. */
    private static boolean hasDecimalCommas(List<NumberedLine> rows, int headingCells) {
        Supplier<Stream<String>> pieces = () -> rows.stream()
                .flatMap(row -> PIECE_WITH_COMMAS
                        .matcher(row.text.replaceAll("\"[^\"]*+\"", " "))
                        .results()
                        .limit(Column.MAX_VALUES))
                .map(MatchResult::group)
                .filter(piece -> piece.chars().anyMatch(Character::isDigit));
        if (pieces.get().noneMatch(piece -> piece.contains(","))
                || pieces.get()
                        .anyMatch(piece -> piece.contains(".")
                                || (piece.contains(",")
                                        && !DECIMAL_COMMA.matcher(piece).matches()))) {
            return false;
        }
        List<Matcher> pairs = rows.stream()
                .map(row -> PAIR.matcher(row.text.strip().replace(";", "")))
                .toList();
        if (rows.stream().anyMatch(row -> row.text.strip().matches(".*\\d[;\\t]\\S.*"))
                || !pairs.stream().allMatch(Matcher::matches)) {
            return true;
        }
        return headingCells == 1
                || (headingCells == 0
                        && pairs.stream().map(pair -> pair.group(1)).distinct().count() < rows.size()
                        && !pairs.stream().allMatch(pair -> pair.group().matches("[01],[01]")));
    }
}
