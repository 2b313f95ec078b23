package org.polarscope.core.distance;

import org.polarscope.core.code.PolarCode;

/**
 * Tests the affine subspaces that an index leads against the frozen bits.
 *
 * <p>A word is a polynomial whose coefficients are u: index i is the product of the variables at its zeros. A subspace is
 * a product of one affine form for each zero z of its leader: that variable, plus any of the lower variables that are not
 * zeros, plus a constant. The forms are tried in turn, but for the last, in which the test is a linear system.
 */
final class Subspaces {
    private final int n;
    private final long[] frozen;

    Subspaces(PolarCode code) {
        n = code.n();
        frozen = new long[Math.max(1, n / Long.SIZE)];
        for (int bit = 0; bit < n; bit++) {
            frozen[bit / Long.SIZE] |= code.isInformation(bit) ? 0 : 1L << bit;
        }
    }

    /** The binary logarithm of the number of subspaces whose leading monomial is this index. */
    int freedom(int leader) {
        int freedom = 0;
        for (int zeros = ~leader & (n - 1); zeros != 0; zeros &= zeros - 1) {
            freedom += freedom(leader, Integer.lowestOneBit(zeros));
        }
        return freedom;
    }

    /** About the operations that counting takes. */
    double work(int leader) {
        int last = freedom(leader, Integer.highestOneBit(~leader & (n - 1)));
        return Math.scalb((last + 2.0) * (last + 2) * (frozen.length + 2), freedom(leader) - last);
    }

    /** For a leader that has a zero. */
    long codewordsLedBy(int leader) {
        long[] one = new long[frozen.length];
        one[(n - 1) / Long.SIZE] = 1L << (n - 1);
        return count(one, leader, ~leader & (n - 1));
    }

    private static int freedom(int leader, int zero) {
        return 1 + Integer.bitCount(leader & (zero - 1));
    }

    private long count(long[] product, int leader, int zeros) {
        int zero = Integer.lowestOneBit(zeros);
        long[] sum = times(product, zero);
        long[][] terms = new long[freedom(leader, zero)][];
        terms[0] = product.clone();
        for (int i = 1, lower = leader & (zero - 1); lower != 0; lower &= lower - 1) {
            terms[i++] = times(product, Integer.lowestOneBit(lower));
        }
        if (zeros == zero) {
            return solutions(terms, sum);
        }
        long count = count(sum, leader, zeros - zero);
        for (int gray = 1; gray < 1 << terms.length; gray++) {
            PackedBits.add(sum, terms[Integer.numberOfTrailingZeros(gray)]);
            count += count(sum, leader, zeros - zero);
        }
        return count;
    }

    /** The subsets of the terms that cancel the sum at every frozen bit, by Gaussian elimination. */
    private long solutions(long[][] terms, long[] sum) {
        int free = 0;
        for (int i = 0; i < terms.length; i++) {
            int word = firstFrozenWord(terms[i]);
            if (word < 0) {
                free++;
                continue;
            }
            long pivot = Long.lowestOneBit(terms[i][word] & frozen[word]);
            for (int j = i + 1; j <= terms.length; j++) {
                long[] other = j < terms.length ? terms[j] : sum;
                if ((other[word] & pivot) != 0) {
                    PackedBits.add(other, terms[i]);
                }
            }
        }
        return firstFrozenWord(sum) < 0 ? 1L << free : 0;
    }

    private int firstFrozenWord(long[] polynomial) {
        for (int word = 0; word < frozen.length; word++) {
            if ((polynomial[word] & frozen[word]) != 0) {
                return word;
            }
        }
        return -1;
    }

    /** The variable is given as its bit of an index. */
    private static long[] times(long[] polynomial, int variable) {
        long[] product = new long[polynomial.length];
        for (int word = 0; word < product.length; word++) {
            if (variable < Long.SIZE) {
                product[word] = (polynomial[word] ^ (polynomial[word] >>> variable))
                        & PackedBits.LEFT_HALVES[Integer.numberOfTrailingZeros(variable)];
            } else if ((word & (variable / Long.SIZE)) == 0) {
                product[word] = polynomial[word] ^ polynomial[word + variable / Long.SIZE];
            }
        }
        return product;
    }
}
