package org.polarscope.core.io.internal.importing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.polarscope.core.BadInputException;
import org.polarscope.core.Limits;

/** A bracketed group of a program in which everything is a literal value, with its rows if it has any. */
final class BracketedList {
    private static final Pattern CAST =
            Pattern.compile("(?i)(\\w+\\.)*(u?int\\d*|float\\d*|double|single|bool_?|tensor|array)");
    private static final int MAX_DEPTH = 3;

    private final Tokens tokens;
    private final DoubleStream.Builder values = DoubleStream.builder();
    private final IntStream.Builder lines = IntStream.builder();

    /** Each value's bits, while all are in binary or hex. */
    private final List<String> words = new ArrayList<>();

    /** How many values there are at the end of each row, and of each line that no comma runs on from. */
    private final TreeSet<Integer> rowEnds = new TreeSet<>();

    private final TreeSet<Integer> lineEnds = new TreeSet<>();
    private int count;

    /** Throws if the group holds anything else. */
    BracketedList(Tokens tokens, int opener) {
        this.tokens = tokens;
        group(opener, 1);
    }

    int size() {
        return count;
    }

    /**
     * What it may stand for.
     *
     * @param wordWidth the bits in its element type, or 0
     * @param adjust applied to the values as they are listed
     */
    List<Column> columns(String name, int wordWidth, UnaryOperator<Column> adjust) {
        Column written =
                new Column(name, values.build().toArray()).onLines(lines.build().toArray());
        Column all = adjust.apply(written);
        int[] rows = widths(rowEnds);
        if (rows.length > 1 && rows.length < count) {
            return Arrays.stream(rows).distinct().count() == 1 ? ArrayColumns.ofMatrix(all, rows[0]) : ragged(all);
        }
        List<String> packed = packed(written, wordWidth);
        if (packed.isEmpty()) {
            return ArrayColumns.ofLines(all, widths(lineEnds));
        }
        return Literals.words(name, packed).stream()
                .map(column ->
                        column.isVariant() ? all.doubt().map(column::doubting).orElse(column) : all)
                .toList();
    }

    private List<Column> ragged(Column all) {
        List<Column> rows = new ArrayList<>();
        int start = 0;
        for (int end : rowEnds.stream()
                .filter(end -> end > 0)
                .limit(ArrayColumns.MAX_PARTS)
                .toList()) {
            rows.add(all.part("row " + (rows.size() + 1), IntStream.range(start, end))
                    .doubting("The array has several rows. Which is the code?"));
            start = end;
        }
        return rows;
    }

    /** Decimal numbers are taken for packed words too, if their type is known and they are not plainly indices. */
    private List<String> packed(Column written, int wordWidth) {
        if (words.size() == count) {
            int longest = words.stream().mapToInt(String::length).max().orElse(0);
            int width = wordWidth >= longest ? wordWidth : Integer.highestOneBit(2 * longest - 1);
            Column.checkCount((double) width * count / Long.SIZE);
            return words.stream().map(word -> Literals.fitted(word, width, 0)).toList();
        }
        double limit = Math.pow(2, wordWidth);
        boolean fits = wordWidth > 0
                && wordWidth <= Integer.SIZE
                && count * wordWidth <= Limits.MAX_LENGTH
                && written.isWhole()
                && Arrays.stream(written.values()).allMatch(value -> value >= 0 && value < limit);
        double[] listed = written.values();
        boolean plainlyIndices = Arrays.stream(listed).allMatch(value -> value <= Limits.MAX_LENGTH)
                && (IntStream.range(1, count).allMatch(i -> listed[i] > listed[i - 1])
                        || (written.isDistinct() && Arrays.stream(listed).allMatch(value -> value <= count)));
        return fits && !written.isMask() && !plainlyIndices
                ? Arrays.stream(written.values())
                        .mapToObj(value -> Literals.fitted(Long.toBinaryString((long) value), wordWidth, 0))
                        .toList()
                : List.of();
    }

    private int[] widths(SortedSet<Integer> ends) {
        ends.add(count);
        ends.remove(0);
        int[] marks = ends.stream().mapToInt(Integer::intValue).toArray();
        return IntStream.range(0, marks.length)
                .map(i -> marks[i] - (i == 0 ? 0 : marks[i - 1]))
                .toArray();
    }

    private void group(int opener, int depth) {
        int closer = tokens.partner(opener);
        if (closer < 0) {
            throw new BadInputException(
                    "Line " + tokens.line(opener) + ": a bracket is never closed: the file may be cut short.");
        }
        for (int at = opener + 1; at < closer; ) {
            if (tokens.get(at).first() && !tokens.is(at - 1, ",") && !tokens.is(at, ",")) {
                lineEnds.add(count);
            }
            if (tokens.is(at, ";")) {
                rowEnds.add(count);
                at++;
            } else if (tokens.is(at, ",")) {
                at++;
            } else if (tokens.opens(at) && depth < MAX_DEPTH) {
                rowEnds.add(count);
                group(at, depth + 1);
                rowEnds.add(count);
                at = tokens.after(at);
            } else if (tokens.is(at + 1, "(")
                    && tokens.is(at, Tokens.TokenKind.WORD)
                    && CAST.matcher(tokens.text(at)).matches()
                    && tokens.partner(at + 1) > 0) {
                at = cast(at + 1, depth);
            } else {
                at = value(at, tokens.is(opener, "["));
            }
        }
    }

    /** Such as np.int64(7), or an array among others. */
    private int cast(int opener, int depth) {
        int end;
        if (tokens.opens(opener + 1) && depth < MAX_DEPTH) {
            group(opener + 1, depth + 1);
            rowEnds.add(count);
            end = tokens.after(opener + 1);
        } else {
            end = value(opener + 1, false);
        }
        if (!tokens.is(end, ")") && !(tokens.is(end, ",") && tokens.is(end + 2, "="))) {
            throw tokens.expected("a number", end);
        }
        return tokens.after(opener);
    }

    private int value(int from, boolean ranges) {
        boolean signed = tokens.is(from, "-", "+", "−")
                && !tokens.get(from + 1).spaced()
                && (tokens.get(from).spaced() || tokens.is(from - 1, ",", ";") || tokens.opens(from - 1));
        int at = signed ? from + 1 : from;
        double value = (signed && !tokens.is(from, "+") ? -1 : 1) * single(at);
        if (!ranges || !tokens.is(at + 1, ":")) {
            add(value, at);
            return at + 1;
        }
        boolean falling = tokens.is(at + 2, "-");
        int second = at + (falling ? 3 : 2);
        boolean stepped = tokens.is(second + 1, ":");
        double step = stepped ? (falling ? -1 : 1) * single(second) : 1;
        double steps = Math.floor((single(stepped ? second + 2 : second) - value) / step + 1e-9);
        if (!Double.isFinite(steps) || (falling && !stepped)) {
            throw tokens.expected("a range", second);
        }
        Column.checkCount(count + steps);
        for (int i = 0; i <= steps; i++) {
            add(value + i * step, at);
        }
        return (stepped ? second + 2 : second) + 1;
    }

    private double single(int at) {
        String text = tokens.text(at);
        if (tokens.is(at, Tokens.TokenKind.NUMBER)) {
            return Formula.number(text);
        }
        if (tokens.is(at, Tokens.TokenKind.LITERAL)) {
            words.add(SourceText.bits(tokens, at));
            return Literals.value(words.get(words.size() - 1));
        }
        if (tokens.is(at, Tokens.TokenKind.STRING) && text.matches(".\\d{1,5}.") && !text.matches(".[01]{2,}.")) {
            return Double.parseDouble(text.substring(1, text.length() - 1));
        }
        return switch (text.length() > 10 ? "" : text.toLowerCase(Locale.ROOT)) {
            case "true", "np.true_" -> 1;
            case "false", "np.false_" -> 0;
            case "inf", "np.inf" -> Double.POSITIVE_INFINITY;
            default -> throw tokens.expected("a number", at);
        };
    }

    private void add(double value, int at) {
        Column.checkCount(++count);
        values.add(value);
        lines.add(tokens.line(at));
    }
}
