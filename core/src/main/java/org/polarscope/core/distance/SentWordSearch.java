package org.polarscope.core.distance;

import java.math.BigInteger;
import java.util.Arrays;
import org.polarscope.core.code.PolarCode;
import org.polarscope.core.framing.RateMatching;

/**
 * Finds the lightest words when a codeword's bits are sent unequally often, so that a word's weight is the sum of the
 * copies of its ones.
 *
 * <p>With the numbers of copies as its LLRs, min-sum SC's path metric is the least weight that any word can have which
 * begins with that path. So a depth-first walk can drop a path once its metric passes a limit. The limit starts at a
 * lower bound on the distance, and rises until a word is found.
 */
final class SentWordSearch {
    /** The weight of a shortened bit, which no codeword has. It is far above any sum of copies, and sums of it fit. */
    private static final long NEVER = 1L << 40;

    private final PolarCode code;
    /** By the binary logarithm of a node's length. Every node has its own place, so going back needs no repair. */
    private final long[][] llrs;

    private final byte[][] bits;
    private long workLeft;
    private long words;
    /** The lowest metric above the limit that the last walk met. */
    private long nextLimit;

    private SentWordSearch(PolarCode code, RateMatching sent, long budget) {
        this.code = code;
        workLeft = budget;
        int levels = Integer.numberOfTrailingZeros(code.n()) + 1;
        llrs = new long[levels][code.n()];
        bits = new byte[levels][code.n()];
        Arrays.setAll(llrs[levels - 1], bit -> sent.isShortened(bit) ? NEVER : sent.copies(bit));
    }

    /** For a code with at least one information bit. */
    static MinimumDistance run(PolarCode code, RateMatching sent, long budget) {
        SentWordSearch search = new SentWordSearch(code, sent, budget);
        for (long limit = search.lowerBound(); ; limit = search.nextLimit) {
            boolean finished = search.walk(limit);
            if (search.words > 0) {
                return new MinimumDistance(
                        (int) limit,
                        BigInteger.valueOf(search.words),
                        finished ? MinimumDistance.Certainty.EXACT : MinimumDistance.Certainty.WORDS_AT_LEAST);
            }
            if (!finished) {
                return new MinimumDistance((int) limit, BigInteger.ZERO, MinimumDistance.Certainty.DISTANCE_AT_LEAST);
            }
        }
    }

    /** After zeros, a bit's LLR is the least weight of a word whose first 1 in u is that bit. */
    private long lowerBound() {
        long least = Long.MAX_VALUE;
        for (int bit = 0; bit < code.n(); bit++) {
            long llr = descend(bit);
            least = code.isInformation(bit) ? Math.min(least, llr) : least;
        }
        return least;
    }

    /** Counts the words that are no heavier than the limit, and returns whether the work allowed sufficed. */
    private boolean walk(long limit) {
        int n = code.n();
        long[] metrics = new long[n + 1];
        int[] ones = new int[n + 1];
        int[] nextValue = new int[n + 1];
        nextLimit = Long.MAX_VALUE;
        descend(0);
        int bit = 0;
        while (bit >= 0 && workLeft > 0) {
            if (bit == n) {
                words += Integer.signum(ones[n]);
                bit--;
            } else if (nextValue[bit] > (code.isInformation(bit) ? 1 : 0)) {
                bit--;
            } else {
                int value = nextValue[bit]++;
                long metric = metrics[bit] + Math.max(0, value == 1 ? llrs[0][bit] : -llrs[0][bit]);
                if (metric > limit) {
                    nextLimit = Math.min(nextLimit, metric);
                    continue;
                }
                decide(bit, value);
                bit++;
                metrics[bit] = metric;
                ones[bit] = ones[bit - 1] + value;
                nextValue[bit] = 0;
                if (bit < n) {
                    descend(bit);
                }
            }
        }
        return bit < 0;
    }

    /** Computes the LLRs of the nodes that begin at a bit, and returns the bit's own. */
    private long descend(int bit) {
        for (int level = Math.min(Integer.numberOfTrailingZeros(bit), llrs.length - 2); level >= 0; level--) {
            int length = 1 << level;
            int parent = bit & -(2 * length);
            for (int i = parent; i < parent + length; i++) {
                long a = llrs[level + 1][i];
                long b = llrs[level + 1][i + length];
                if (bit == parent) {
                    llrs[level][i] = Math.min(Math.abs(a), Math.abs(b)) * Long.signum(a) * Long.signum(b);
                } else {
                    llrs[level][i + length] = bits[level][i] == 0 ? b + a : b - a;
                }
            }
            workLeft -= 4L * (length + 2);
        }
        return llrs[0][bit];
    }

    /** Combines the codewords of the nodes that end at this bit. */
    private void decide(int bit, int value) {
        bits[0][bit] = (byte) value;
        for (int level = 0; (bit >> level & 1) == 1; level++) {
            int length = 1 << level;
            int parent = bit + 1 - 2 * length;
            for (int i = parent; i < parent + length; i++) {
                bits[level + 1][i] = (byte) (bits[level][i] ^ bits[level][i + length]);
                bits[level + 1][i + length] = bits[level][i + length];
            }
        }
    }
}
