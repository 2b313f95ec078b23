package org.polarscope.core.code;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.polarscope.core.BadInputException;
import org.polarscope.core.Limits;
import org.polarscope.core.construction.Design;
import org.polarscope.core.construction.ErrorProbabilities;
import org.polarscope.core.internal.CodeContext;
import org.polarscope.core.internal.Internal;

/** A length and any set of information bits. The other bits are frozen to 0. */
public final class PolarCode {
    private final int n;
    private final long[] words;
    private final int[] countsBeforeWord;

    /** It takes no part in equality. */
    private final Optional<CodeContext> context;

    private PolarCode(int n, long[] words, Optional<CodeContext> context) {
        this.n = n;
        this.context = context;
        this.words = words;
        countsBeforeWord = new int[words.length];
        for (int i = 1; i < words.length; i++) {
            countsBeforeWord[i] = countsBeforeWord[i - 1] + Long.bitCount(words[i - 1]);
        }
    }

    public static PolarCode of(int n, int... information) {
        Limits.checkLength(n);
        // The spare word lets a count run up to bit n.
        long[] words = new long[n / Long.SIZE + 1];
        for (int bit : information) {
            checkIndex(n, bit);
            if ((words[bit >> 6] & (1L << bit)) != 0) {
                throw new BadInputException("Information bit " + bit + " is repeated.");
            }
            words[bit >> 6] |= 1L << bit;
        }
        return new PolarCode(n, words, Optional.empty());
    }

    /** Reads a pattern such as {@code 00010111}: bit 0 first, 1 for information. */
    public static PolarCode ofPattern(String pattern) {
        byte[] bits = Bits.parse(pattern);
        return of(
                bits.length,
                IntStream.range(0, bits.length).filter(i -> bits[i] == 1).toArray());
    }

    /** The code that uses a design's k most reliable bits. */
    public static PolarCode construct(int n, int k, Design design) {
        Limits.checkDimension(n, k);
        return of(n, Arrays.copyOf(design.order(n), k));
    }

    public int n() {
        return n;
    }

    public int k() {
        return countBefore(n);
    }

    public double rate() {
        return (double) k() / n;
    }

    public Block block() {
        return new Block(0, n);
    }

    public boolean isInformation(int bit) {
        checkIndex(n, bit);
        return (words[bit >> 6] & (1L << bit)) != 0;
    }

    @Internal
    public void checkBit(int bit) {
        checkIndex(n, bit);
    }

    @Internal
    public void checkBits(Edit edit) {
        edit.freeze().forEach(this::checkBit);
        edit.unfreeze().forEach(this::checkBit);
    }

    public int[] information() {
        return BitSet.valueOf(words).stream().toArray();
    }

    /** The number of information bits in a run. */
    public int count(int offset, int length) {
        return countBefore(offset + length) - countBefore(offset);
    }

    public String pattern(Block block) {
        StringBuilder pattern = new StringBuilder(block.length());
        for (int bit = block.offset(); bit < block.end(); bit++) {
            pattern.append(isInformation(bit) ? '1' : '0');
        }
        return pattern.toString();
    }

    /** Bits that are already as the edit wants them stay so. */
    public PolarCode apply(Edit edit) {
        long[] edited = words.clone();
        for (int bit : edit.freeze()) {
            checkIndex(n, bit);
            edited[bit >> 6] &= ~(1L << bit);
        }
        for (int bit : edit.unfreeze()) {
            checkIndex(n, bit);
            edited[bit >> 6] |= 1L << bit;
        }
        return new PolarCode(n, edited, context);
    }

    /** Present if this code, or the one that it was edited from, came from a document. */
    @Internal
    public Optional<CodeContext> context() {
        return context;
    }

    /** For the released methods that take a bare code, and whose frozen bits are always 0. */
    @Internal
    public void checkNotConvolved() {
        if (context.filter(CodeContext::isConvolved).isPresent()) {
            throw new BadInputException(
                    "This code's document has a convolution, which a method that takes a bare code would leave out. Encode and decode with document.link().");
        }
    }

    @Internal
    public PolarCode in(Optional<CodeContext> other) {
        return other.equals(context) ? this : new PolarCode(n, words, other);
    }

    /** The logarithm of the union bound on SC's frame error rate: the sum of the information bits' probabilities. */
    public double logBound(ErrorProbabilities probabilities) {
        if (probabilities.n() != n) {
            throw new BadInputException("The probabilities are for N = " + probabilities.n() + ", not " + n + ".");
        }
        return probabilities.logSum(this::isInformation);
    }

    int[] differences(PolarCode other) {
        BitSet different = BitSet.valueOf(words);
        different.xor(BitSet.valueOf(other.words));
        return different.stream().toArray();
    }

    private int countBefore(int bit) {
        return countsBeforeWord[bit >> 6] + Long.bitCount(words[bit >> 6] & ((1L << bit) - 1));
    }

    private static void checkIndex(int n, int bit) {
        if (bit < 0 || bit >= n) {
            throw new BadInputException("Bit index " + bit + " is out of range: with N = " + n
                    + ", indices run from 0 to " + (n - 1) + ".");
        }
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof PolarCode code && n == code.n && Arrays.equals(words, code.words);
    }

    @Override
    public int hashCode() {
        return 31 * n + Arrays.hashCode(words);
    }

    @Override
    public String toString() {
        return "(" + n + ", " + k() + ")";
    }
}
