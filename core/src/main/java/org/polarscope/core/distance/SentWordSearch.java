package org.polarscope.core.distance;

import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import org.polarscope.core.distance.MinimumDistance.Certainty;

/**
 * Finds the lightest words of a pre-transformed code, where a word's weight is the sum of the weights of its ones.
 *
 * <p>With those weights as its LLRs, min-sum SC's path metric is the least weight that any word can have which begins
 * with that path. So a depth-first walk can drop a path once its metric passes a limit. The limit starts at a lower
 * bound on the distance, and rises until a word is found. The walk does not enter a node that leaves it no choice.
 */
final class SentWordSearch {
    /** A path that is yet to be followed from a bit on. Its u is a whole word of the code, of which the start is final. */
    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    private record Path(long[] u, int bit, int metric) {}

    private final PreTransform code;
    private final Steps steps;
    private final int n;
    private final int rootLevel;
    /** By the binary logarithm of a node's length. Every node has its own place, so going back needs no repair. */
    private final int[][] llrs;
    /** The bits of the node in hand. */
    private final long[] node;

    private final Deque<Path> waiting = new ArrayDeque<>();
    private long words;
    private int limit;
    /** No word that the last walk left out is lighter than this. */
    private int nextLimit;

    private SentWordSearch(PreTransform code, int[] weights, long budget) {
        this.code = code;
        steps = new Steps(budget);
        n = code.n();
        rootLevel = Integer.numberOfTrailingZeros(n);
        llrs = new int[rootLevel + 1][n];
        llrs[rootLevel] = weights;
        node = new long[PackedBits.longsFor(n)];
    }

    /** For a code with at least one free bit. */
    static MinimumDistance run(PreTransform code, int[] weights, long budget) {
        return new SentWordSearch(code, weights, budget).run();
    }

    private MinimumDistance run() {
        int lightestRow = lowerBound();
        boolean inReedMuller = Arrays.stream(llrs[rootLevel]).distinct().count() == 1 && code.isWithinReedMuller();
        limit = lightestRow;
        while (true) {
            boolean finished = walk();
            if (words > 0) {
                return new MinimumDistance(
                        limit, BigInteger.valueOf(words), finished ? Certainty.EXACT : Certainty.WORDS_AT_LEAST);
            }
            if (!finished) {
                return new MinimumDistance(limit, BigInteger.ZERO, Certainty.DISTANCE_AT_LEAST);
            }
            // Below twice its distance d, a Reed–Muller code has only the weights 2d − 2^i (Kasami and Tokura).
            boolean skips = inReedMuller && limit < 2 * lightestRow;
            limit = Math.max(nextLimit, skips ? nextWeight(lightestRow) : 0);
        }
    }

    /** The first of d, 2d − d/2, 2d − d/4, … that is above the limit. */
    private int nextWeight(int distance) {
        int gap = distance;
        while (2 * distance - gap <= limit) {
            gap /= 2;
        }
        return 2 * distance - gap;
    }

    /** After zeros, a bit's LLR is the least weight of a word whose first 1 in u is that bit. */
    private int lowerBound() {
        long[] zero = new long[node.length];
        int least = Integer.MAX_VALUE;
        for (int bit = 0; bit < n; bit++) {
            for (int level = highestLevelAt(bit); level >= 0; level--) {
                computeLlrs(zero, bit, level);
            }
            least = code.isFree(bit) ? Math.min(least, llrs[0][bit]) : least;
        }
        return least;
    }

    /** Counts the words that are no heavier than the limit, and returns whether the work allowed sufficed. */
    private boolean walk() {
        nextLimit = Integer.MAX_VALUE;
        waiting.push(new Path(new long[node.length], 0, 0));
        while (!waiting.isEmpty() && !steps.areSpent()) {
            follow(waiting.pop());
        }
        return waiting.isEmpty();
    }

    /** Follows a path until it ends, is dropped or forks. */
    private void follow(Path path) {
        long[] u = path.u;
        int metric = path.metric;
        int bit = path.bit;
        int level = highestLevelAt(bit);
        while (bit < n) {
            int length = 1 << level;
            int weakest = computeLlrs(u, bit, level);
            if (code.freeBits(bit, length) == 0) {
                metric += disagreement(u, bit, level);
                if (metric > limit) {
                    nextLimit = Math.min(nextLimit, metric);
                    return;
                }
            } else if (metric + weakest > limit) {
                nextLimit = Math.min(nextLimit, metric + weakest);
                if (!takeSigns(u, bit, level)) {
                    return;
                }
            } else if (level > 0) {
                level--;
                continue;
            } else {
                fork(u, bit, metric);
                return;
            }
            bit += length;
            level = highestLevelAt(bit);
        }
        words += PackedBits.firstOne(u) < 0 ? 0 : 1;
    }

    /** The path that follows the LLR's sign goes first, so that the words with the last leading rows are found first. */
    private void fork(long[] u, int bit, int metric) {
        takeSigns(u, bit, 0);
        long[] other = u.clone();
        code.invert(other, bit);
        steps.spend(32L + 2L * u.length);
        waiting.push(new Path(other, bit + 1, metric + Math.abs(llrs[0][bit])));
        waiting.push(new Path(u, bit + 1, metric));
    }

    private int highestLevelAt(int bit) {
        return Math.min(Integer.numberOfTrailingZeros(bit), rootLevel);
    }

    /** Computes a node's LLRs from its parent's, and returns the least of their magnitudes. */
    private int computeLlrs(long[] u, int offset, int level) {
        if (level == rootLevel) {
            return 0;
        }
        int length = 1 << level;
        int[] parent = llrs[level + 1];
        int[] own = llrs[level];
        int weakest = Integer.MAX_VALUE;
        if ((offset & length) == 0) {
            for (int i = offset; i < offset + length; i++) {
                int magnitude = Math.min(Math.abs(parent[i]), Math.abs(parent[i + length]));
                int sign = (parent[i] ^ parent[i + length]) >> 31;
                own[i] = (magnitude ^ sign) - sign;
                weakest = Math.min(weakest, magnitude);
            }
        } else {
            encode(u, offset - length, length);
            for (int i = offset; i < offset + length; i++) {
                int sign = -PackedBits.get(node, i - offset);
                own[i] = parent[i] + (parent[i - length] ^ sign) - sign;
                weakest = Math.min(weakest, Math.abs(own[i]));
            }
        }
        steps.spend(3L * length + 32);
        return weakest;
    }

    /** What a node's codeword adds to the metric. */
    private int disagreement(long[] u, int offset, int level) {
        encode(u, offset, 1 << level);
        int sum = 0;
        for (int i = 0; i < 1 << level; i++) {
            int llr = llrs[level][offset + i];
            sum += Math.max(0, PackedBits.get(node, i) == 1 ? llr : -llr);
        }
        steps.spend(2L << level);
        return sum;
    }

    /** Makes a node's codeword the signs of its LLRs, and returns false if the code does not allow that. */
    private boolean takeSigns(long[] u, int offset, int level) {
        int length = 1 << level;
        int longs = PackedBits.longsFor(length);
        Arrays.fill(node, 0, longs, 0);
        for (int i = 0; i < length; i++) {
            node[i >> 6] |= (long) (llrs[level][offset + i] >>> 31) << i;
        }
        PackedBits.transform(node, length);
        steps.spend(2L * length);
        for (int i = 0; i < longs; i++) {
            long wrong = node[i] ^ PackedBits.ofNode(u, offset, length, i);
            while (wrong != 0) {
                int bit = offset + i * Long.SIZE + Long.numberOfTrailingZeros(wrong);
                if (!code.isFree(bit)) {
                    return false;
                }
                code.invert(u, bit);
                steps.spend(12L + (n - bit) / Long.SIZE);
                wrong = node[i] ^ PackedBits.ofNode(u, offset, length, i);
            }
        }
        return true;
    }

    /** Puts a node's codeword in {@link #node}. */
    private void encode(long[] u, int offset, int length) {
        for (int i = 0; i < PackedBits.longsFor(length); i++) {
            node[i] = PackedBits.ofNode(u, offset, length, i);
        }
        PackedBits.transform(node, length);
    }
}
