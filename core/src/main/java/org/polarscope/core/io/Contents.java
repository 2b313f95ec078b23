package org.polarscope.core.io;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.polarscope.core.BadInputException;

/** What a container holds, before anything is made of it. */
final class Contents {
    private static final int MAX_COLUMNS = 64;

    final List<Column> columns = new ArrayList<>();
    final List<String> notes = new ArrayList<>();

    private final Map<String, Double> scalars = new HashMap<>();
    private Optional<CodeForm> form = Optional.empty();
    private long values;

    void add(List<Column> found) {
        for (Column column : found) {
            values += column.values.length;
            Column.checkCount((double) values);
            if (columns.size() == MAX_COLUMNS) {
                throw new BadInputException("The file has more than " + MAX_COLUMNS + " arrays, which is the limit.");
            }
            columns.add(column);
        }
    }

    /** An array of one value is kept as a named number as well. */
    void addArray(String name, double[] rowMajor, int width) {
        if (rowMajor.length == 1) {
            scalar(name, rowMajor[0]);
        }
        if (rowMajor.length > 1 || CodeForm.find(name).isPresent() || name.isEmpty()) {
            add(new Column(name, rowMajor).asTable(width));
        }
    }

    void scalar(String name, double value) {
        if (scalars.size() < 1000) {
            scalars.putIfAbsent(name.substring(name.lastIndexOf('.') + 1).replace('-', '_'), value);
        }
    }

    /** For formats that define their own meaning. */
    void stateForm(CodeForm stated) {
        form = Optional.of(stated);
    }

    Optional<Double> sigma() {
        return Optional.ofNullable(scalars.get("sigma")).filter(sigma -> sigma >= 1e-9 && sigma <= 1e9);
    }

    /** A name alone never decides the form, except in files that also state the rest, as ours do. */
    ImportHints stated() {
        Optional<Integer> n =
                whole("N", "block_length", "code_length").or(() -> whole("n").filter(this::couldBeLength));
        Optional<Boolean> reversed = whole("bit_reversed").map(flag -> flag != 0);
        Optional<CodeForm> named =
                columns.size() == 1 && reversed.isPresent() ? CodeForm.find(columns.get(0).name) : Optional.empty();
        return new ImportHints(
                n, whole("K", "k"), form.or(() -> named), whole("index_base"), reversed, Optional.empty());
    }

    /** A lower-case n is as often log2 of the length. */
    private boolean couldBeLength(int n) {
        return n >= 2
                && Integer.bitCount(n) == 1
                && (n > 16
                        || columns.stream()
                                .allMatch(column -> column.values.length <= n
                                        && Arrays.stream(column.values).allMatch(value -> value <= n)));
    }

    private Optional<Integer> whole(String... names) {
        return Arrays.stream(names)
                .map(scalars::get)
                .filter(value -> value != null && value == Math.rint(value))
                .findFirst()
                .map(Double::intValue);
    }
}
