package org.polarscope.core.distance;

import java.math.BigInteger;
import java.util.Arrays;

/** Weighs every word of a code, in the order of a Gray code. For a short payload that beats any search. */
final class AllWords {
    private AllWords() {}

    /** About the steps that {@link #lightest} takes. */
    static double steps(PreTransform code, int[] weights) {
        return Math.scalb(
                4.0 + 2.0 * PackedBits.longsFor(code.n()) * distinct(weights).length, code.freeBits(0, code.n()));
    }

    /** A word's weight is the sum of the weights of its ones. */
    static MinimumDistance lightest(PreTransform code, int[] weights) {
        long[][] rows = code.codewords().toArray(long[][]::new);
        int[] values = distinct(weights);
        long[][] masks = new long[values.length][PackedBits.longsFor(code.n())];
        for (int bit = 0; bit < code.n(); bit++) {
            if (weights[bit] > 0) {
                masks[Arrays.binarySearch(values, weights[bit])][bit / Long.SIZE] |= 1L << bit;
            }
        }
        long[] word = new long[rows[0].length];
        int least = Integer.MAX_VALUE;
        long words = 0;
        for (long gray = 1; gray < 1L << rows.length; gray++) {
            PackedBits.add(word, rows[Long.numberOfTrailingZeros(gray)]);
            int weight = 0;
            for (int value = 0; value < values.length; value++) {
                for (int i = 0; i < word.length; i++) {
                    weight += values[value] * Long.bitCount(word[i] & masks[value][i]);
                }
            }
            if (weight <= least) {
                words = weight < least ? 1 : words + 1;
                least = weight;
            }
            if ((gray & 0xffff) == 0) {
                Steps.stopIfInterrupted();
            }
        }
        return new MinimumDistance(least, BigInteger.valueOf(words), MinimumDistance.Certainty.EXACT);
    }

    private static int[] distinct(int[] weights) {
        return Arrays.stream(weights).filter(one -> one > 0).distinct().sorted().toArray();
    }
}
