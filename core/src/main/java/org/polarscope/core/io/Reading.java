package org.polarscope.core.io;

import java.util.Arrays;
import java.util.Comparator;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.polarscope.core.code.Edit;
import org.polarscope.core.code.PolarCode;
import org.polarscope.core.construction.Design;
import org.polarscope.core.construction.Method;
import org.polarscope.core.internal.Excerpt;
import org.polarscope.core.internal.Internal;
import org.polarscope.core.io.internal.importing.Column;
import org.polarscope.core.io.internal.importing.Prompts;

/** One way to understand a file. */
public final class Reading {
    private static final Pattern CODE_NAME =
            Pattern.compile("(?i).*(froz|frz|info|reliab|polar|sequence|order).*|(.*\\.)?((?-i:A|Q)|q_?n|mask)( .*)?");
    final Column column;
    final CodeForm form;
    final int base;
    final boolean bitReversed;
    final boolean lowerIsBetter;
    final PartialOrderFit evidence;

    /** By bit in natural order, and higher for a better one. A set has only 1 and 0. */
    private final double[] quality;

    private final boolean nKnown;
    private final Optional<Integer> k;
    private @Nullable PolarCode code;
    private Optional<String> doubt = Optional.empty();

    Reading(
            Column column,
            CodeForm form,
            int base,
            boolean bitReversed,
            boolean lowerIsBetter,
            double[] asWritten,
            boolean nKnown,
            Optional<Integer> k) {
        this.column = column;
        this.form = form;
        this.base = base;
        this.bitReversed = bitReversed;
        this.lowerIsBetter = lowerIsBetter;
        this.nKnown = nKnown;
        this.k = k;
        quality = bitReversed
                ? IntStream.range(0, asWritten.length)
                        .mapToDouble(bit -> asWritten[reverse(bit, asWritten.length)])
                        .toArray()
                : asWritten;
        evidence = PartialOrderFit.of(quality);
    }

    static int reverse(int index, int n) {
        return Integer.reverse(index) >>> Integer.numberOfLeadingZeros(n - 1);
    }

    /** If N or k is not known, this is only a preview: the shortest length that fits, or half rate. */
    public PolarCode code() {
        if (code == null) {
            int n = quality.length;
            code = PolarCode.of(
                    n,
                    form.isRanking()
                            ? Arrays.copyOf(order(), k.orElse(n / 2))
                            : IntStream.range(0, n)
                                    .filter(bit -> quality[bit] > 0)
                                    .toArray());
        }
        return code;
    }

    @Internal
    public boolean hasIndices() {
        return form.hasIndices();
    }

    public boolean needsN() {
        return !nKnown;
    }

    public boolean needsK() {
        return form.isRanking() && k.isEmpty();
    }

    /** Such as "frozen indices, 0-based, bit-reversed". */
    public String description() {
        return (column.name().isEmpty() ? "" : "'" + shownName() + "' as ")
                + form.label()
                + convention()
                + (column.isConstant() && !column.isVariant() ? ", bit 0 on the right" : "")
                + (bitReversed ? ", bit-reversed" : ", in natural order");
    }

    /** How far it departs from the partial order of the bit channels. */
    public String fit() {
        return evidence.violations() == 0
                ? "it respects the partial order"
                : "it breaks the partial order in " + evidence.violations() + " of " + evidence.comparisons()
                        + " places";
    }

    /** Why the file as a whole leaves room for doubt, if it does. */
    @Internal
    public Optional<String> doubt() {
        return doubt;
    }

    Reading doubted(String why) {
        doubt = Optional.of(why);
        return this;
    }

    /** Such as "N = 32, k = 16; ", as far as they are known. */
    String size() {
        return needsN() ? "" : "N = " + quality.length + (needsK() ? "" : ", k = " + code().k()) + "; ";
    }

    boolean isNamedAsACode() {
        return CODE_NAME.matcher(Excerpt.of(column.words())).matches();
    }

    /** Whether the array's name says frozen where this says information, or the other way round. */
    boolean contradictsItsName() {
        String name = column.words().toLowerCase(Locale.ROOT);
        boolean frozen = name.matches(".*(froz|frz).*") && !name.matches(".*(non|un|not)_?fr.*");
        return frozen != name.contains("info") && form == (frozen ? CodeForm.INFO_MASK : CodeForm.FROZEN_MASK);
    }

    boolean isTrivial() {
        return !form.isRanking() && (code().k() == 0 || code().k() == quality.length);
    }

    /** Whether it is too short, or too near one run of each kind of bit, for its fit to be evidence. */
    boolean isSlight() {
        PolarCode set = code();
        int runs = 1
                + (int) IntStream.range(1, set.n())
                        .filter(bit -> set.isInformation(bit) != set.isInformation(bit - 1))
                        .count();
        return set.n() < 16 || runs < 4 || (!form.isRanking() && Math.min(set.k(), set.n() - set.k()) < 4);
    }

    /** Whether it is so like the usual construction that it cannot be chance. */
    boolean isDistinctive() {
        if (!evidence.isPlausible() || isSlight()) {
            return false;
        }
        PolarCode set = code();
        PolarCode usual = PolarCode.construct(set.n(), set.k(), new Design(Method.BETA, 1));
        return Edit.between(usual, set).freeze().size() <= 0.2 * Math.min(set.k(), set.n() - set.k());
    }

    /** Whether another reading gives this one's code, once what it leaves open is filled in from this. */
    boolean agreesWith(Reading other) {
        if (needsK() || needsN()) {
            return gives(other);
        }
        PolarCode own = code();
        if (other.needsK()) {
            return other.quality.length >= own.n()
                    && own.equals(PolarCode.of(
                            own.n(),
                            Arrays.stream(other.order())
                                    .filter(bit -> bit < own.n())
                                    .limit(own.k())
                                    .toArray()));
        }
        PolarCode theirs = other.code();
        return (other.needsN() && other.form == CodeForm.FROZEN_INDICES && !other.bitReversed)
                ? (theirs.n() <= own.n()
                        && IntStream.range(0, own.n())
                                .allMatch(bit ->
                                        own.isInformation(bit) == (bit >= theirs.n() || theirs.isInformation(bit))))
                : own.equals(theirs);
    }

    Prompts.ReadingChoice choice(boolean withArray) {
        return new Prompts.ReadingChoice(
                withArray ? Optional.of(shownName()) : Optional.empty(),
                form.id(),
                form.hasIndices() ? OptionalInt.of(base) : OptionalInt.empty(),
                bitReversed,
                needsN(),
                needsK(),
                description() + "; " + size() + fit());
    }

    private String shownName() {
        return column.name().length() > 70
                ? Excerpt.of(column.name())
                : column.name().replaceAll("\\p{Cntrl}", "?");
    }

    boolean gives(Reading other) {
        return needsK() == other.needsK()
                && (needsK() ? Arrays.equals(order(), other.order()) : code().equals(other.code()));
    }

    /** Best first. Equal scores are ranked by β-expansion. */
    int[] order() {
        return Arrays.stream(new Design(Method.BETA, 1).order(quality.length))
                .boxed()
                .sorted(Comparator.comparingDouble(bit -> 0 - quality[bit]))
                .mapToInt(Integer::intValue)
                .toArray();
    }

    private String convention() {
        if (form == CodeForm.SCORES) {
            return lowerIsBetter ? ", lower is better" : ", higher is better";
        }
        return form.hasIndices() ? ", " + base + "-based" : "";
    }
}
