package org.polarscope.core.io.internal.overlays;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** What a variable of a script or of a binary file holds. A matrix is a list of its rows. */
sealed interface ScriptValue {
    enum Unknown implements ScriptValue {
        VALUE
    }

    record Scalar(double value) implements ScriptValue {}

    record Text(String text) implements ScriptValue {}

    /** Arithmetic works on each item of an array, as it does not on a Python list or a MATLAB cell. */
    record Items(List<ScriptValue> items, boolean array) implements ScriptValue {}

    /** A dictionary or a struct. */
    record Members(Map<String, ScriptValue> members) implements ScriptValue {}

    static ScriptValue vector(List<Double> values) {
        return new Items(values.stream().<ScriptValue>map(Scalar::new).toList(), true);
    }

    /** One row or one column is a vector. */
    static ScriptValue matrix(List<List<Double>> rows) {
        boolean flat = rows.size() == 1 || rows.stream().allMatch(row -> row.size() == 1);
        return flat
                ? vector(rows.stream().flatMap(List::stream).toList())
                : new Items(rows.stream().map(ScriptValue::vector).toList(), true);
    }

    static List<List<Double>> transposed(List<List<Double>> rows) {
        int width = rows.isEmpty() ? 0 : rows.get(0).size();
        return rows.stream().anyMatch(row -> row.size() != width)
                ? List.of()
                : IntStream.range(0, width)
                        .mapToObj(i -> rows.stream().map(row -> row.get(i)).toList())
                        .toList();
    }

    default List<ScriptValue> items() {
        return List.of();
    }

    default String text() {
        return "";
    }

    /** NaN for anything but a number. */
    default double value() {
        return Double.NaN;
    }

    /** Empty unless it is a number or a list of nothing but numbers. */
    default List<Double> numbers() {
        List<ScriptValue> parts = this instanceof Scalar ? List.of(this) : items();
        return parts.stream().allMatch(Scalar.class::isInstance)
                ? parts.stream().map(ScriptValue::value).toList()
                : List.of();
    }

    /** A vector as one row. Empty unless all is numbers. */
    default List<List<Double>> rows() {
        if (!numbers().isEmpty()) {
            return List.of(numbers());
        }
        List<List<Double>> rows = items().stream().map(ScriptValue::numbers).toList();
        return rows.contains(List.of()) ? List.of() : rows;
    }

    /** The rows or else the columns that have so many values. */
    default List<List<Double>> lines(int length) {
        List<List<Double>> rows = rows();
        return rows.size() == length && length > 1 && rows.get(0).size() != length ? transposed(rows) : rows;
    }
}
