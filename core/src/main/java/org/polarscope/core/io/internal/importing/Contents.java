package org.polarscope.core.io.internal.importing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.polarscope.core.BadInputException;
import org.polarscope.core.Limits;
import org.polarscope.core.channel.Channel;
import org.polarscope.core.internal.Excerpt;

/** The arrays and named numbers in a file, before they are interpreted as a code. */
public final class Contents {
    /** The scalar that holds the design's noise: σ, or the ε or p of the {@link #channel}. */
    public static final String NOISE = "sigma";

    private static final int MAX_ARRAYS = 64;

    /** Source files have many short constants, which cost little and have a limit of their own. */
    private static final int SHORT = 64;

    private static final int MAX_SHORT_ARRAYS = 2000;
    private static final int MAX_NOTES = 4;
    private static final int MAX_SCALARS = 5000;
    private static final int MAX_MATRIX_VALUES = 4_200_000;

    private final List<Column> columns = new ArrayList<>();
    private final List<NamedArray> arrays = new ArrayList<>();
    private final List<String> notes = new ArrayList<>();
    private final List<String> failures = new ArrayList<>();
    private final Map<String, Integer> uses = new HashMap<>();

    /** NaN for a name that has had different or unknown values. */
    private final Map<String, Double> scalars = new HashMap<>();

    private Optional<String> form = Optional.empty();
    private Channel channel = Channel.AWGN;
    private boolean embedded;
    /** How many more values there may be in matrices that are too large for a code. */
    private double matrixRoom;

    private long values;
    /** Values in arrays that are longer than any code. They are counted apart, so that they leave room for one. */
    private long bulk;

    private int longArrays;
    private int shortArrays;

    /** For a file of frames, which keeps large matrices whole. */
    static Contents withLargeMatrices() {
        Contents contents = new Contents();
        contents.matrixRoom = MAX_MATRIX_VALUES;
        return contents;
    }

    public List<Column> columns() {
        return Collections.unmodifiableList(columns);
    }

    List<NamedArray> arrays() {
        return arrays;
    }

    /** What was skipped or assumed, each a clause. */
    public List<String> notes() {
        return Collections.unmodifiableList(notes);
    }

    /** Why arrays that look like data could not be read, each a sentence. */
    public List<String> failures() {
        return Collections.unmodifiableList(failures);
    }

    /** The meaning that the format defines, by its name on the command line. */
    public Optional<String> form() {
        return form;
    }

    /** AWGN, unless the file names another. */
    public Channel channel() {
        return channel;
    }

    /** Whether the arrays lie amid other material, so that none of them need be a code. */
    public boolean isEmbedded() {
        return embedded || shortArrays + longArrays > 1;
    }

    public Optional<Double> scalar(String name) {
        return Optional.ofNullable(scalars.get(name)).filter(value -> !value.isNaN());
    }

    /** The readings of one array. A second array of the same name is told from the first by a number. */
    void add(List<Column> readings) {
        int size = readings.stream().mapToInt(Column::size).max().orElse(0);
        Column.checkCount((double) (size > Limits.MAX_LENGTH ? (bulk += size) : (values += size)));
        if (size > SHORT ? ++longArrays > MAX_ARRAYS : ++shortArrays > MAX_SHORT_ARRAYS) {
            throw new BadInputException("The file has more than " + MAX_ARRAYS + " long arrays or " + MAX_SHORT_ARRAYS
                    + " short ones, which is the limit.");
        }
        Map<String, Integer> numbers = new HashMap<>();
        for (Column column : readings) {
            int number = numbers.computeIfAbsent(column.array(), name -> uses.merge(name, 1, Integer::sum));
            columns.add(number == 1 ? column : column.named((column.array() + " #" + number).strip()));
        }
    }

    /** A matrix in row order. One of a single value is a named number, and perhaps a list of one index too. */
    void addMatrix(String name, double[] rowMajor, int width) {
        arrays.add(new NamedArray(name, rowMajor, width));
        if (rowMajor.length > ArrayColumns.MAX_PARTS * ArrayColumns.MAX_PARTS && rowMajor.length <= matrixRoom) {
            matrixRoom -= rowMajor.length;
            Column all = new Column(name, rowMajor);
            columns.add(width > 1 && width < rowMajor.length ? all.inRows(width) : all);
            return;
        }
        if (rowMajor.length == 1) {
            scalar(name, rowMajor[0]);
        }
        if (rowMajor.length > 1 || name.isEmpty() || name.endsWith("_indices")) {
            add(ArrayColumns.ofMatrix(new Column(name, rowMajor), width));
        }
    }

    /** Whether an array of these dimensions could hold a code. If not it is noted, and need not be loaded. */
    boolean admits(String name, double[] dimensions) {
        double count = Arrays.stream(dimensions).reduce(1, (a, b) -> a * b);
        double longest = Arrays.stream(dimensions).max().orElse(1);
        if (matrixRoom > 0 && Math.max(count, longest) > ArrayColumns.MAX_PARTS * ArrayColumns.MAX_PARTS) {
            if (Math.max(count, longest) > matrixRoom) {
                skip(name, "skipped, being beyond the limit of " + MAX_MATRIX_VALUES + " values in a file");
            }
            return Math.max(count, longest) <= matrixRoom;
        }
        if (longest > Column.MAX_VALUES || (count > Limits.MAX_LENGTH && count + bulk > Column.MAX_VALUES)) {
            skip(name, "skipped, being beyond the limit of " + Column.MAX_VALUES + " values in a file");
            return false;
        }
        if (count / longest > ArrayColumns.MAX_PARTS) {
            skip(name, "skipped, being a matrix beyond the limit of " + ArrayColumns.MAX_PARTS + " rows or columns");
            return false;
        }
        return true;
    }

    /** Reads a cell, a struct or a list of arrays. If it is the main cause of passing a limit, all of it is left out. */
    void container(String name, Runnable reading) {
        int columnsBefore = columns.size();
        long valuesBefore = values;
        int longBefore = longArrays;
        int shortBefore = shortArrays;
        try {
            reading.run();
        } catch (BadInputException e) {
            boolean outgrown = (values > Column.MAX_VALUES && 2 * valuesBefore < values)
                    || (longArrays > MAX_ARRAYS && 2 * longBefore < longArrays)
                    || (shortArrays > MAX_SHORT_ARRAYS && 2 * shortBefore < shortArrays);
            if (!outgrown) {
                throw e;
            }
            columns.subList(columnsBefore, columns.size()).clear();
            values = valuesBefore;
            longArrays = longBefore;
            shortArrays = shortBefore;
            skip(
                    name,
                    "skipped, being beyond the limit of " + MAX_ARRAYS + " long arrays, " + MAX_SHORT_ARRAYS
                            + " short ones or " + Column.MAX_VALUES + " values");
        }
    }

    void scalar(String name, double value) {
        String key = name.substring(name.lastIndexOf('.') + 1).replace('-', '_');
        // A cell's elements have no names of their own, and would crowd out those that have.
        if (key.endsWith("}")) {
            return;
        }
        if (scalars.size() < MAX_SCALARS || scalars.containsKey(key)) {
            scalars.merge(key, value, (was, is) -> was.equals(is) ? was : Double.NaN);
        } else {
            note("named numbers beyond the limit of " + MAX_SCALARS + " are skipped");
        }
    }

    void note(String clause) {
        if (notes.size() < MAX_NOTES && !notes.contains(clause)) {
            notes.add(clause);
        }
    }

    void skip(String name, String what) {
        note((name.isEmpty() ? "the array" : "'" + Excerpt.of(name) + "'") + " is " + what);
    }

    void fail(String sentence) {
        if (failures.size() < MAX_NOTES) {
            failures.add(sentence);
        }
    }

    /** Casts doubt on an array that has been read, if there is one of this name. */
    void doubt(String name, String why) {
        if (uses.containsKey(name)) {
            columns.replaceAll(column -> column.array().equals(name) ? column.doubting(why) : column);
        }
    }

    void stateForm(String id) {
        form = Optional.of(id);
    }

    void stateChannel(Channel named) {
        channel = named;
    }

    void embed() {
        embedded = true;
    }
}
