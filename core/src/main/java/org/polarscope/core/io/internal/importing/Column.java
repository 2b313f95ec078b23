package org.polarscope.core.io.internal.importing;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.polarscope.core.BadInputException;
import org.polarscope.core.Limits;
import org.polarscope.core.internal.Excerpt;

/** One list of numbers that a file may mean. An array that can be read in several ways gives one for each. */
public final class Column {
    /** A table with a few columns for the longest code, several times over. */
    static final int MAX_VALUES = 600_000;

    private String array;
    private String variant = "";
    private String heading = "";
    private double[] values;
    private int[] lines = {};
    private boolean constant;
    private boolean exact;
    private boolean mirrorable;
    private Optional<String> doubt = Optional.empty();
    private Optional<Integer> n = Optional.empty();
    private Optional<Integer> k = Optional.empty();
    private Optional<RowMajor> rows = Optional.empty();

    public Column(String array, double[] values) {
        this.array = array;
        this.values = values;
    }

    static void checkCount(double count) {
        if (count > MAX_VALUES) {
            throw new BadInputException("The file holds or claims more than " + MAX_VALUES
                    + " values, which is beyond the limit for N up to " + Limits.MAX_LENGTH + ".");
        }
    }

    /** The name of the array, which its variants share. */
    public String array() {
        return array;
    }

    /** Such as "mask" or "words, first word highest". */
    public String name() {
        return array.isEmpty() || variant.isEmpty() ? array + variant : array + ", " + variant;
    }

    public boolean isVariant() {
        return !variant.isEmpty();
    }

    /** All that the file calls it. */
    public String words() {
        return (array + " " + heading).strip();
    }

    /** Not copied, so it must not be changed. */
    public double[] values() {
        return values;
    }

    /** Whether it is a number with no stated width, whose leading zeros may be missing or in excess. */
    public boolean mayBePadded() {
        return constant && !exact;
    }

    /** Whether it is the bits of a number, lowest first. */
    public boolean isConstant() {
        return constant;
    }

    /** The same bits from the other end, if only a convention says which end is bit 0. */
    public Optional<Column> mirror() {
        return mirrorable && !isVariant() ? Optional.of(reversed().variant("from the other end")) : Optional.empty();
    }

    /** Why it cannot be taken on trust, as a sentence. */
    public Optional<String> doubt() {
        return doubt;
    }

    /** The length that a header states for this list alone. */
    public Optional<Integer> n() {
        return n;
    }

    public Optional<Integer> k() {
        return k;
    }

    /** Such as "value 3 (line 7)". */
    public String place(int index) {
        return "value " + (index + 1) + (index < lines.length ? " (line " + lines[index] + ")" : "")
                + (array.isEmpty() ? "" : " of '" + Excerpt.of(array) + "'");
    }

    public boolean isMask() {
        return values.length > 0 && Arrays.stream(values).allMatch(value -> value == 0 || value == 1);
    }

    public boolean isWhole() {
        return Arrays.stream(values).allMatch(value -> value == Math.rint(value));
    }

    public boolean isDistinct() {
        double[] sorted = values.clone();
        Arrays.sort(sorted);
        return IntStream.range(1, sorted.length).allMatch(i -> sorted[i] != sorted[i - 1]);
    }

    int size() {
        return values.length;
    }

    /** The matrix that it is, or is a part of. */
    Optional<RowMajor> rows() {
        return rows;
    }

    Column inRows(int width) {
        return with(next -> next.rows = Optional.of(new RowMajor(values, width)));
    }

    /** Whether this value is on another line than the one before it. */
    boolean startsLine(int index) {
        return index < lines.length && lines[index] != lines[index - 1];
    }

    boolean isOnOneLine() {
        return lines.length == 0 || lines[0] == lines[lines.length - 1];
    }

    Column named(String name) {
        return with(next -> next.array = name);
    }

    /** A part of this array, which is an array in its own right. */
    Column part(String suffix, IntStream positions) {
        return at(positions).named((array + " " + suffix).strip());
    }

    Column headed(String text) {
        return with(next -> next.heading = text);
    }

    Column variant(String how) {
        return with(next -> next.variant = how);
    }

    Column onLines(int[] numbers) {
        return with(next -> next.lines = numbers);
    }

    Column asConstant() {
        return with(next -> next.constant = true);
    }

    Column ofExactWidth() {
        return with(next -> next.exact = true);
    }

    Column mirrorable() {
        return with(next -> next.mirrorable = true);
    }

    Column sized(Optional<Integer> length, Optional<Integer> dimension) {
        return with(next -> {
            next.n = length;
            next.k = dimension;
        });
    }

    /**
     * Adds a doubt unless it has one. The user settles a doubt by naming the array, so an unnamed array gets a name.
     */
    Column doubting(String why) {
        return with(next -> {
            next.doubt = doubt.or(() -> Optional.of(why));
            next.array = array.isEmpty() ? "values" : array;
        });
    }

    /** With a doubt if it has not as many values as the file declares. */
    Column declaring(double count) {
        return count == values.length
                ? this
                : doubting("The file declares " + (long) count + " values"
                        + (array.isEmpty() ? "" : " for '" + Excerpt.of(array) + "'") + ", but lists " + values.length
                        + ".");
    }

    Column reversed() {
        return at(IntStream.range(0, values.length).map(i -> values.length - 1 - i))
                .with(next -> next.constant = false);
    }

    Column mapped(DoubleUnaryOperator change) {
        return with(next -> next.values = Arrays.stream(values).map(change).toArray());
    }

    Column at(IntStream positions) {
        int[] chosen = positions.toArray();
        return with(next -> {
            next.values = Arrays.stream(chosen).mapToDouble(i -> values[i]).toArray();
            next.lines = lines.length == 0
                    ? lines
                    : Arrays.stream(chosen).map(i -> lines[i]).toArray();
        });
    }

    private Column with(Consumer<Column> change) {
        Column next = new Column(array, values);
        next.variant = variant;
        next.heading = heading;
        next.lines = lines;
        next.constant = constant;
        next.exact = exact;
        next.mirrorable = mirrorable;
        next.doubt = doubt;
        next.n = n;
        next.k = k;
        next.rows = rows;
        change.accept(next);
        return next;
    }
}
