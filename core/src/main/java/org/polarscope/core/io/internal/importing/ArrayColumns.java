package org.polarscope.core.io.internal.importing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.polarscope.core.internal.Excerpt;

/** The lists that an array with rows may stand for: a table's columns, a matrix's rows, or one long list. */
final class ArrayColumns {
    static final int MAX_PARTS = 64;

    private static final int MAX_TABLE_WIDTH = 32;

    /** Lists are wrapped at this many values a line or more. Narrower rows are a table's. */
    private static final int USUAL_WRAP = 8;

    private ArrayColumns() {}

    /** The file says that these are rows. */
    static List<Column> ofMatrix(Column values, int width) {
        int rows = width == 0 ? 0 : values.size() / width;
        if (width < 2 || rows < 2) {
            return unrolled(values).orElse(List.of(values));
        }
        Column all = values.inRows(width);
        return table(all, width).or(() -> table(transposed(all, width), rows)).orElseGet(() -> {
            if (isTransform(all, width)) {
                return List.of();
            }
            List<Column> parts = new ArrayList<>(rows <= width ? rows(all, width) : columns(all, width));
            if (rows > width && rows <= MAX_PARTS && width >= 2 * USUAL_WRAP) {
                parts.addAll(rows(all, width));
            }
            parts.add(all.doubting(
                    question(all, Math.min(rows, width), rows <= width ? "rows" : "columns", Math.max(rows, width))));
            return parts;
        });
    }

    /** Lines of text, which may be rows or may only wrap one list. */
    static List<Column> ofLines(Column values, int[] widths) {
        int width = widths.length == 0 ? 0 : widths[0];
        int rows = widths.length;
        if (rows < 2 || width < 2) {
            return unrolled(values).orElse(List.of(values));
        }
        if (Arrays.stream(widths).anyMatch(other -> other != width)) {
            return (Arrays.stream(widths).allMatch(other -> other % 2 == 0)
                            ? pairs(values, widths)
                            : Optional.<List<Column>>empty())
                    .or(() -> unrolled(values))
                    .orElse(List.of(values));
        }
        Column all = values.inRows(width);
        return table(all, width).or(() -> unrolled(all)).orElseGet(() -> {
            if (all.isDistinct() && (all.isWhole() || width >= USUAL_WRAP)) {
                return List.of(all);
            }
            boolean whole = Integer.bitCount(all.size()) == 1;
            boolean byRows = width >= (whole ? 2 : 1) * USUAL_WRAP
                    && rows <= MAX_PARTS
                    && (!all.isMask() || couldBeMasks(all, width));
            boolean byColumns =
                    rows >= USUAL_WRAP && rows > width && width <= MAX_PARTS && (width < USUAL_WRAP || !whole);
            if (!byRows && !byColumns) {
                return List.of(all);
            }
            List<Column> parts = new ArrayList<>(byRows ? rows(all, width) : columns(all, width));
            parts.add(0, all.array().isEmpty() ? all.named("values") : all);
            return parts;
        });
    }

    /** Rows in which some column numbers the others: those others, in that order. */
    static Optional<List<Column>> table(Column all, int width) {
        int rows = all.size() / width;
        if (width > MAX_TABLE_WIDTH) {
            return Optional.empty();
        }
        int[] widths = new int[rows];
        Arrays.fill(widths, width);
        return (width % 2 == 0 && width > 2 ? pairs(all, widths) : Optional.<List<Column>>empty())
                .or(() -> numbered(all, width));
    }

    /** A numbered table that has lost its rows, as it does when it is copied from a PDF: cell after cell, or column after column. */
    private static Optional<List<Column>> unrolled(Column all) {
        if (all.isMask() || (all.isWhole() && all.isDistinct())) {
            return Optional.empty();
        }
        return IntStream.of(2, 3)
                .filter(width -> all.size() % width == 0 && all.size() >= width * USUAL_WRAP)
                .mapToObj(width -> numbered(all, width).or(() -> numbered(transposed(all, all.size() / width), width)))
                .flatMap(Optional::stream)
                .findFirst();
    }

    private static Optional<List<Column>> numbered(Column all, int width) {
        int rows = all.size() / width;
        double[] values = all.values();
        int[] keys = IntStream.range(0, width)
                .filter(key ->
                        rows >= 4 && counts(strided(values, key, width).sorted().toArray()))
                .toArray();
        // A column that merely counts upwards is the row number, and the permutation beside it is the data.
        OptionalInt ascending = Arrays.stream(keys)
                .filter(key -> counts(strided(values, key, width).toArray()))
                .findFirst();
        if (keys.length == 0 || (ascending.isEmpty() && (width > 3 || (all.isWhole() && all.isDistinct())))) {
            return Optional.empty();
        }
        int key = ascending.orElse(keys[0]);
        int[] starts = IntStream.range(0, rows)
                .boxed()
                .sorted(Comparator.comparingDouble(row -> values[row * width + key]))
                .mapToInt(row -> row * width)
                .toArray();
        return Optional.of(IntStream.range(0, width)
                .filter(column -> column != key)
                .mapToObj(column ->
                        all.part("column " + (column + 1), Arrays.stream(starts).map(start -> start + column)))
                .toList());
    }

    /** Pairs of columns side by side, as the 5G sequence is printed, with the ranks running down the blocks or across them. */
    private static Optional<List<Column>> pairs(Column all, int[] widths) {
        int[] starts = new int[widths.length];
        for (int row = 1; row < widths.length; row++) {
            starts[row] = starts[row - 1] + widths[row - 1];
        }
        int[] across = IntStream.range(0, all.size() / 2).map(pair -> 2 * pair).toArray();
        int[] down = IntStream.range(0, Math.min(widths[0], MAX_TABLE_WIDTH) / 2)
                .flatMap(block -> IntStream.range(0, widths.length)
                        .filter(row -> 2 * block < widths[row])
                        .map(row -> starts[row] + 2 * block))
                .toArray();
        for (int[] order : List.of(down, across)) {
            for (int key = 0; key < 2 && order.length == across.length && order.length >= 8; key++) {
                int side = key;
                if (counts(Arrays.stream(order)
                        .mapToDouble(at -> all.values()[at + side])
                        .toArray())) {
                    return Optional.of(List.of(
                            all.part("column " + (2 - key), Arrays.stream(order).map(at -> at + 1 - side))));
                }
            }
        }
        return Optional.empty();
    }

    private static List<Column> rows(Column all, int width) {
        int rows = all.size() / width;
        return IntStream.range(0, Math.min(rows, MAX_PARTS))
                .mapToObj(row -> all.part("row " + (row + 1), IntStream.range(row * width, (row + 1) * width))
                        .doubting(question(all, rows, "rows", width)))
                .toList();
    }

    private static List<Column> columns(Column all, int width) {
        int rows = all.size() / width;
        return IntStream.range(0, Math.min(width, MAX_PARTS))
                .mapToObj(column -> all.part(
                                "column " + (column + 1),
                                IntStream.range(0, rows).map(row -> row * width + column))
                        .doubting(question(all, width, "columns", rows)))
                .toList();
    }

    private static String question(Column all, int parts, String kind, int length) {
        return (all.array().isEmpty() ? "The array" : "'" + Excerpt.of(all.array()) + "'") + " has " + parts + " "
                + kind + " of " + length + " values. Which of the " + parts + " " + kind + " is the code?";
    }

    private static Column transposed(Column all, int width) {
        int rows = all.size() / width;
        return all.at(IntStream.range(0, all.size()).map(i -> (i % rows) * width + i / rows));
    }

    /** The lines of one wrapped mask usually include a constant one, and are too many to be nested like a family of rates. */
    private static boolean couldBeMasks(Column all, int width) {
        int rows = all.size() / width;
        double[] bits = all.values();
        IntToDoubleFunction ones =
                row -> Arrays.stream(bits, row * width, (row + 1) * width).sum();
        return IntStream.range(0, rows).mapToDouble(ones).allMatch(count -> count > 0 && count < width)
                && (rows <= 4
                        || Integer.bitCount(rows) != 1
                        || IntStream.range(width, bits.length).allMatch(i -> bits[i] >= bits[i - width])
                        || IntStream.range(width, bits.length).allMatch(i -> bits[i] <= bits[i - width])
                        || IntStream.range(0, rows).mapToDouble(ones).distinct().count() == 1);
    }

    /** Rows of the polar transform or of a permutation: each has its 1s on a subcube of the indices. */
    private static boolean isTransform(Column all, int width) {
        int rows = all.size() / width;
        return all.isMask()
                && rows >= 4
                && IntStream.range(0, rows).allMatch(row -> {
                    int[] ones = IntStream.range(0, width)
                            .filter(i -> all.values()[row * width + i] == 1)
                            .toArray();
                    int varying = Arrays.stream(ones).map(i -> i ^ ones[0]).reduce(0, (a, b) -> a | b);
                    return ones.length == 1 << Integer.bitCount(varying);
                });
    }

    private static DoubleStream strided(double[] values, int first, int stride) {
        return IntStream.range(0, values.length / stride).mapToDouble(row -> values[row * stride + first]);
    }

    /** Whether they go up in ones from 0 or 1. */
    static boolean counts(double[] values) {
        return (values[0] == 0 || values[0] == 1)
                && IntStream.range(0, values.length).allMatch(i -> values[i] == values[0] + i);
    }
}
