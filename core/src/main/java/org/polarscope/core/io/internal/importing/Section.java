package org.polarscope.core.io.internal.importing;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.polarscope.core.BadInputException;
import org.polarscope.core.Limits;
import org.polarscope.core.internal.Excerpt;

/** One bare list or table of a text, with what the lines around it have said about it. */
final class Section {
    private static final int MAX_HEADER = 3;

    final String name;
    final List<NumberGrid.NumberedLine> rows = new ArrayList<>();

    /** The row at which each of MATLAB's blocks of columns starts. */
    final List<Integer> blocks = new ArrayList<>();

    String heading = "";
    double declared = Double.NaN;
    BigDecimal scale = BigDecimal.ONE;
    Optional<String> doubt = Optional.empty();

    Section(String name) {
        this.name = name;
    }

    void addTo(Contents contents) {
        if (rows.isEmpty()) {
            return;
        }
        List<String> headings = heading.isEmpty()
                ? List.of()
                : List.of(heading.replaceAll("^\\s*+\\||\\|\\s*+$", "").split("[,;\\t|]", 200));
        NumberGrid grid = new NumberGrid(blocks.size() > 1 ? joinedBlocks() : rows, headings.size());
        if (grid.decimalCommas) {
            contents.note("commas are decimal marks");
        }
        if (grid.numbers.isEmpty()) {
            return;
        }
        List<Column> readings;
        if (isBitString(grid.numbers)) {
            Column.checkCount(grid.numbers.stream().mapToDouble(String::length).sum());
            Map<Integer, Integer> widths = new TreeMap<>();
            IntStream.range(0, grid.lines.length)
                    .forEach(
                            i -> widths.merge(grid.lines[i], grid.numbers.get(i).length(), Integer::sum));
            int[] perLine = widths.values().stream().mapToInt(Integer::intValue).toArray();
            Column bits =
                    Literals.asWritten(name, String.join("", grid.numbers)).headed(heading);
            readings = new ArrayList<>(perLine[0] >= Short.SIZE ? ArrayColumns.ofLines(bits, perLine) : List.of(bits));
            if (grid.numbers.size() >= 4
                    && grid.numbers.get(0).length() <= 17
                    && grid.numbers.stream().distinct().count() == grid.numbers.size()) {
                readings.add(new Column(
                                name,
                                grid.numbers.stream()
                                        .limit(Limits.MAX_LENGTH)
                                        .mapToDouble(word -> word.length() > 17 ? -1 : Literals.value(word))
                                        .toArray())
                        .variant("as binary numbers"));
            }
        } else if (grid.numbers.size() == 1 && !name.isEmpty()) {
            contents.scalar(name, value(grid.numbers.get(0), grid.lines[0]));
            return;
        } else {
            Column all = new Column(
                            name,
                            IntStream.range(0, grid.lines.length)
                                    .mapToDouble(i -> value(grid.numbers.get(i), grid.lines[i]))
                                    .toArray())
                    .onLines(grid.lines)
                    .headed(headings.size() == 1 ? heading : "");
            readings = Double.isNaN(declared)
                    ? undeclared(all, grid, contents)
                    : ArrayColumns.ofLines(
                            all.declaring(declared * (blocks.isEmpty() ? 1 : grid.widths.length)), grid.widths);
        }
        contents.add(readings.stream()
                .map(column -> doubt.map(column::doubting).orElse(column))
                .toList());
    }

    /** Leading numbers may be N and k, or a count, and a first row of column numbers may be pandas' heading. */
    private List<Column> undeclared(Column all, NumberGrid grid, Contents contents) {
        int[] widths = grid.widths;
        if (widths.length < 2 || contents.form().isPresent()) {
            return ArrayColumns.ofLines(all, widths);
        }
        int[] body = Arrays.copyOfRange(widths, 1, widths.length);
        if (widths[0] < body[0] && Arrays.stream(body).allMatch(width -> width == body[0])) {
            Optional<List<Column>> table = ArrayColumns.table(
                    all.at(IntStream.range(widths[0], all.size())).inRows(body[0]), body[0]);
            if (table.isPresent()) {
                contents.note("line " + grid.lines[0] + " is a heading");
                return table.get();
            }
        }
        List<Column> plain = ArrayColumns.ofLines(all, widths);
        List<Column> readings = new ArrayList<>();
        for (int rows = 1, count = widths[0]; rows < widths.length && count <= MAX_HEADER; count += widths[rows++]) {
            int[] rest = Arrays.copyOfRange(widths, rows, widths.length);
            boolean apart = rest[0] > count;
            String lines =
                    rows == 1 ? "line " + grid.lines[0] : "lines " + grid.lines[0] + " to " + grid.lines[count - 1];
            Column data = all.at(IntStream.range(count, all.size()));
            Optional<Column> sized = sized(Arrays.copyOf(all.values(), count), data, apart);
            if (sized.isPresent() && apart) {
                contents.note(lines + " is a header");
                return ArrayColumns.ofLines(sized.get(), rest);
            }
            if (sized.isPresent() && plain.size() == 1 && plain.get(0).size() == all.size()) {
                readings.add(sized.get().named((name + " after " + lines).strip()));
            } else if (apart && rest[0] > MAX_HEADER && name.isEmpty()) {
                String why = "Is " + lines + " a header? It is shorter than what follows, but does not give its size.";
                readings.add(data.named("after " + lines).doubting(why));
                plain = List.of(all.doubting(why));
            }
        }
        readings.addAll(
                readings.isEmpty()
                        ? plain
                        : plain.stream()
                                .map(column -> column.array().isEmpty() ? column.named("values") : column)
                                .toList());
        return readings;
    }

    /** The data with the sizes that a header gives, if they fit it. A σ among them is passed over. */
    private static Optional<Column> sized(double[] header, Column data, boolean apart) {
        int[] whole = Arrays.stream(header)
                .filter(value -> value == Math.rint(value))
                .mapToInt(value -> (int) value)
                .sorted()
                .toArray();
        if (whole.length == 0 || whole.length > 2 || whole[0] < 1) {
            return Optional.empty();
        }
        int n = whole[whole.length - 1];
        int size = data.size();
        boolean isLength = n >= 4
                && n <= Limits.MAX_LENGTH
                && Integer.bitCount(n) == 1
                && Arrays.stream(data.values()).allMatch(value -> value <= n);
        if (whole.length == 2) {
            boolean fits = isLength && (size == n || size == whole[0] || size == n - whole[0]);
            // The number may count the frozen bits instead.
            return fits
                    ? Optional.of(data.sized(
                            Optional.of(n), size == whole[0] && size != n ? Optional.empty() : Optional.of(whole[0])))
                    : Optional.empty();
        }
        if (n == size) {
            return Optional.of(data);
        }
        return isLength && (apart || data.values()[0] < n / 2.0)
                ? Optional.of(data.sized(Optional.of(n), Optional.empty()))
                : Optional.empty();
    }

    private List<NumberGrid.NumberedLine> joinedBlocks() {
        int height = blocks.get(1) - blocks.get(0);
        if (height == 0 || rows.size() != height * blocks.size()) {
            throw new BadInputException(
                    "The blocks of columns from line " + rows.get(0).number() + " have different numbers of rows.");
        }
        return IntStream.range(0, height)
                .mapToObj(row -> new NumberGrid.NumberedLine(
                        IntStream.range(0, blocks.size())
                                .mapToObj(
                                        block -> rows.get(block * height + row).text())
                                .collect(Collectors.joining(" ")),
                        rows.get(row).number()))
                .toList();
    }

    /** Digits run together, as in 00010111, perhaps in groups. Indices such as 10 and 11 look different. */
    private boolean isBitString(List<String> numbers) {
        return numbers.stream().allMatch(text -> text.chars().allMatch(digit -> digit == '0' || digit == '1'))
                && numbers.stream()
                        .anyMatch(text -> text.length() > 5
                                || (text.length() > 1
                                        && (text.startsWith("0") || (numbers.size() == 1 && name.isEmpty()))));
    }

    private double value(String text, int line) {
        if (text.length() > 400) {
            throw new BadInputException("Line " + line + ": '" + Excerpt.of(text) + "' is too long to be a number.");
        }
        double value = Double.parseDouble(text);
        return scale.compareTo(BigDecimal.ONE) == 0 || !Double.isFinite(value)
                ? value
                : BigDecimal.valueOf(value).multiply(scale).doubleValue();
    }
}
