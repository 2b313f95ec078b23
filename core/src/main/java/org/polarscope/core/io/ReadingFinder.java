package org.polarscope.core.io;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.DoublePredicate;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.polarscope.core.BadInputException;
import org.polarscope.core.Limits;
import org.polarscope.core.io.internal.importing.AmbiguousImportException;
import org.polarscope.core.io.internal.importing.Column;
import org.polarscope.core.io.internal.importing.MissingHint;

/** Every way in which one list of numbers could be a code, or the reason that it cannot be. */
final class ReadingFinder {
    private final Column column;
    private final double[] values;
    private final ImportHints hints;
    private final boolean higherIsBetter;
    private final List<Reading> found = new ArrayList<>();
    private Optional<BadInputException> objection = Optional.empty();

    private ReadingFinder(Column column, ImportHints hints, boolean higherIsBetter) {
        this.higherIsBetter = higherIsBetter;
        this.column = column;
        this.hints = hints;
        values = column.values();
    }

    /** If there is none, the exception says why. Scores are tried both ways round unless they are known to rise. */
    static List<Reading> of(Column column, ImportHints hints, boolean higherIsBetter) {
        ReadingFinder finder = new ReadingFinder(column, hints, higherIsBetter);
        finder.enumerate();
        if (finder.found.isEmpty()) {
            throw finder.objection.orElseThrow();
        }
        return finder.found;
    }

    private void enumerate() {
        if (values.length == 0 && hints.form().isEmpty()) {
            object("The list is empty.");
            return;
        }
        if (values.length > Limits.MAX_LENGTH) {
            object("The list has " + values.length + " values, but N is limited to " + Limits.MAX_LENGTH + ".");
            return;
        }
        require(value -> !Double.isNaN(value), "a number", Optional.empty());
        boolean repeats = !column.isDistinct();
        if (hints.form().map(CodeForm::isMask).orElse(column.isMask() && values.length > 1) || column.isConstant()) {
            masks();
        }
        if (hints.form().map(CodeForm::hasIndices).orElse(column.isWhole() && !(column.isMask() && repeats))
                && !column.isConstant()) {
            indices();
        }
        // An ascending list would pass for perfect scores, and so would indices with a slip in them.
        boolean monotonic = IntStream.range(2, values.length)
                        .allMatch(i -> (values[i] - values[i - 1]) * (values[1] - values[0]) > 0)
                && values.length > 4;
        boolean ranks = IntStream.of(0, 1)
                .anyMatch(base -> isPermutation(base)
                        && (values.length <= 4
                                || !onlyCounts(Arrays.stream(values)
                                        .mapToInt(value -> (int) value - base)
                                        .toArray())));
        boolean mostlyWhole =
                Arrays.stream(values).filter(value -> value == Math.rint(value)).count() > 0.9 * values.length
                        && Arrays.stream(values).anyMatch(value -> value > 1);
        if (hints.form()
                .map(form -> form == CodeForm.SCORES)
                .orElse(!monotonic && (ranks || (!column.isWhole() && !mostlyWhole)))) {
            if (hasLength(values.length, "scores", Optional.empty())) {
                add(CodeForm.SCORES, 0, false, values, true);
                if (!higherIsBetter) {
                    add(
                            CodeForm.SCORES,
                            0,
                            true,
                            Arrays.stream(values).map(value -> -value).toArray(),
                            true);
                }
            }
        }
        if (found.isEmpty() && objection.isEmpty()) {
            require(value -> value == Math.rint(value), "a whole number", Optional.of(MissingHint.SCORES));
            object("The list cannot be read as "
                    + hints.form().map(CodeForm::label).orElse("a code") + ".");
        }
    }

    private void masks() {
        require(value -> value == 0 || value == 1, "0 or 1", Optional.empty());
        int n = column.isConstant()
                ? hints.n()
                        .filter(length -> column.mayBePadded() || length < values.length)
                        .orElse(values.length)
                : values.length;
        if (IntStream.range(n, values.length).anyMatch(i -> values[i] != 0)) {
            object("The constant has bits set beyond N = " + n + ".");
        } else if (hasLength(n, "bits", column.mayBePadded() ? Optional.of(MissingHint.PADDING) : Optional.empty())) {
            double[] mask = Arrays.copyOf(values, n);
            add(CodeForm.INFO_MASK, 0, false, mask, true);
            add(
                    CodeForm.FROZEN_MASK,
                    0,
                    false,
                    Arrays.stream(mask).map(bit -> 1 - bit).toArray(),
                    true);
        }
    }

    private void indices() {
        require(
                value -> value == Math.rint(value) && value >= 0 && value <= Limits.MAX_LENGTH,
                "an index from 0 to " + Limits.MAX_LENGTH,
                Optional.of(MissingHint.SCORES));
        BitSet seen = new BitSet();
        for (int i = 0; i < values.length; i++) {
            if (seen.get((int) values[i])) {
                throw unsettled(
                        "Index " + (int) values[i] + " is repeated at " + column.place(i) + ".", MissingHint.SCORES);
            }
            seen.set((int) values[i]);
        }
        for (int base : hints.indexBase().map(List::of).orElse(List.of(0, 1))) {
            if (base == 1 && seen.get(0)) {
                object("The list has an index 0, so it is not 1-based.");
                continue;
            }
            int[] bits =
                    Arrays.stream(values).mapToInt(value -> (int) value - base).toArray();
            if (isPermutation(base) && hints.form().isEmpty() && bits.length > 4 && onlyCounts(bits)) {
                object(unsettled("The list only counts, like row numbers or a bit-reversal table.", MissingHint.ORDER));
            } else if (isPermutation(base)) {
                orders(bits, base);
            } else if (hints.form().filter(CodeForm::isRanking).isPresent()) {
                object("An order lists each of N indices once, but "
                        + (Integer.bitCount(values.length) == 1
                                ? "index " + seen.nextClearBit(base) + " is missing."
                                : "this has " + values.length + ", which is not a power of two."));
            }
            boolean ascending = IntStream.range(1, bits.length).allMatch(i -> bits[i] > bits[i - 1]);
            if (hints.form().map(form -> !form.isRanking()).orElse(!isPermutation(base) || ascending)) {
                sets(bits, base);
            }
        }
    }

    /** A shorter code uses the indices below its length, as 5G does. */
    private void orders(int[] bits, int base) {
        int n = hints.n().orElse(bits.length);
        if (n > bits.length) {
            object("The order has " + bits.length + " indices, which is too few for N = " + n + ".");
            return;
        }
        double[] position = new double[n];
        IntStream.range(0, bits.length).filter(i -> bits[i] < n).forEach(i -> position[bits[i]] = i);
        add(
                CodeForm.BEST_FIRST,
                base,
                false,
                Arrays.stream(position).map(rank -> -rank).toArray(),
                true);
        add(CodeForm.WORST_FIRST, base, false, position, true);
    }

    /** Information indices reveal N by including N − 1. Frozen ones do not: any longer code could share them. */
    private void sets(int[] bits, int base) {
        int needed = Arrays.stream(bits).max().orElse(0) + 1;
        int shortest = Math.max(2, Integer.highestOneBit(2 * needed - 1));
        for (boolean information : new boolean[] {true, false}) {
            Optional<Integer> known = hints.n()
                    .or(() -> information
                            ? (needed == shortest ? Optional.of(needed) : Optional.empty())
                            : hints.k()
                                    .map(k -> k + bits.length)
                                    .filter(n -> n >= shortest && Integer.bitCount(n) == 1));
            int n = known.orElse(shortest);
            if (needed > n || n > Limits.MAX_LENGTH) {
                int at = IntStream.range(0, bits.length)
                        .filter(i -> bits[i] == needed - 1)
                        .findFirst()
                        .orElse(0);
                object("Index " + (needed - 1 + base) + " at " + column.place(at) + " is out of range for N = "
                        + Math.min(n, Limits.MAX_LENGTH) + ".");
                return;
            }
            double[] quality = new double[n];
            Arrays.fill(quality, information ? 0 : 1);
            Arrays.stream(bits).forEach(bit -> quality[bit] = information ? 1 : 0);
            add(information ? CodeForm.INFO_INDICES : CodeForm.FROZEN_INDICES, base, false, quality, known.isPresent());
        }
    }

    private void add(CodeForm form, int base, boolean lowerIsBetter, double[] quality, boolean nKnown) {
        if (hints.form().orElse(form) != form) {
            return;
        }
        int count = form.isRanking()
                ? Math.min(hints.k().orElse(0), quality.length)
                : (int) Arrays.stream(quality).sum();
        if (hints.k().orElse(count) != count) {
            object("As " + form.label() + " the list gives " + (form.isRanking() ? "N = " : "k = ") + count
                    + ", which does not fit k = " + hints.k().orElseThrow() + ".");
            return;
        }
        for (boolean reversed : hints.bitReversed().map(List::of).orElse(List.of(false, true))) {
            found.add(new Reading(column, form, base, reversed, lowerIsBetter, quality, nKnown, hints.k()));
        }
    }

    /** Up or down, in natural or bit-reversed order. Such a list respects the partial order, and is no design. */
    private static boolean onlyCounts(int[] bits) {
        int n = bits.length;
        return Stream.<IntUnaryOperator>of(
                        i -> i, i -> n - 1 - i, i -> Reading.reverse(i, n), i -> n - 1 - Reading.reverse(i, n))
                .anyMatch(counting -> IntStream.range(0, n).allMatch(i -> bits[i] == counting.applyAsInt(i)));
    }

    private boolean isPermutation(int base) {
        return values.length >= 2
                && Integer.bitCount(values.length) == 1
                && column.isWhole()
                && Arrays.stream(values).allMatch(value -> value >= base && value < base + values.length)
                && column.isDistinct();
    }

    private boolean hasLength(int count, String what, Optional<MissingHint> remedy) {
        boolean fits = count >= 2 && Integer.bitCount(count) == 1 && hints.n().orElse(count) == count;
        if (!fits) {
            object(refusal(
                    "The list has " + count + " " + what,
                    remedy,
                    ", but " + hints.n().map(n -> "N is " + n).orElse("N must be a power of two") + "."));
        }
        return fits;
    }

    private void require(DoublePredicate valid, String expected, Optional<MissingHint> remedy) {
        IntStream.range(0, values.length)
                .filter(i -> !valid.test(values[i]))
                .findFirst()
                .ifPresent(i -> {
                    throw refusal(
                            "Expected " + expected,
                            remedy,
                            " at " + column.place(i) + ", but found "
                                    + String.valueOf(values[i]).replaceFirst("\\.0$", "") + ".");
                });
    }

    private void object(String reason) {
        object(new BadInputException(reason));
    }

    private void object(BadInputException refusal) {
        objection = objection.or(() -> Optional.of(refusal));
    }

    private static BadInputException unsettled(String sentence, MissingHint remedy) {
        return new AmbiguousImportException(prompts -> sentence + " " + prompts.opening(remedy) + ".");
    }

    /** The hint that is missing, if any, is named in brackets between the two parts. */
    private static BadInputException refusal(String before, Optional<MissingHint> remedy, String after) {
        return remedy.isPresent()
                ? new AmbiguousImportException(prompts -> before + " (" + prompts.clause(remedy.get()) + ")" + after)
                : new BadInputException(before + after);
    }
}
