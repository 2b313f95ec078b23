package org.polarscope.core.alteration;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.polarscope.core.alteration.internal.PatternClasses;
import org.polarscope.core.tree.DecoderProfile;
import org.polarscope.core.tree.internal.nodes.BasicNodes;

/**
 * The Pareto front of cycles against {@link Excess}, over one block's patterns of one class and one information count.
 */
final class Staircase {
    /** A pattern, as its two halves or as one bit. Only the winners' choices stay reachable. */
    record PatternTree(@Nullable PatternTree left, @Nullable PatternTree right, boolean information) {
        void collect(int offset, int length, IntStream.Builder bits) {
            if (left != null && right != null) {
                left.collect(offset, length / 2, bits);
                right.collect(offset + length / 2, length / 2, bits);
            } else if (information) {
                bits.add(offset);
            }
        }
    }

    /** Two staircases to be combined. */
    record Pairing(PatternClasses.Join join, Staircase left, Staircase right) {

        private int cycles(int i, int j) {
            return join.ownCycles()
                    + (join.visitsLeft() ? left.cycles[i] : 0)
                    + (join.visitsRight() ? right.cycles[j] : 0);
        }

        /** Enters each combination within the allowance that beats the best so far at its cycles. */
        private void offer(int self, double allowance, int fastest, double[] best, int[] winners) {
            double[] excesses = right.excess;
            int[] delays = right.cycles;
            int weight = join.visitsRight() ? 1 : 0;
            int first = excesses.length;
            for (int i = 0; i < left.size(); i++) {
                double own = left.excess[i];
                while (first > 0 && own + excesses[first - 1] <= allowance) {
                    first--;
                }
                int base = join.ownCycles() + (join.visitsLeft() ? left.cycles[i] : 0) - fastest;
                for (int j = excesses.length - 1; j >= first; j--) {
                    int at = base + weight * delays[j];
                    if (own + excesses[j] < best[at]) {
                        best[at] = own + excesses[j];
                        winners[3 * at] = self;
                        winners[3 * at + 1] = i;
                        winners[3 * at + 2] = j;
                    }
                }
            }
        }

        boolean isDecodable() {
            return join.allowed() && (left.decodable || !join.visitsLeft()) && (right.decodable || !join.visitsRight());
        }
    }

    final int count;
    final int[] cycles;
    final PatternTree[] choices;

    /** False for a special pattern that the hardware can decode only as part of a larger node. */
    final boolean decodable;

    private final double[] excess;

    private Staircase(int count, int[] cycles, double[] excess, PatternTree[] choices, boolean decodable) {
        this.count = count;
        this.cycles = cycles;
        this.excess = excess;
        this.choices = choices;
        this.decodable = decodable;
    }

    static Staircase ofBit(boolean information, double excess, DecoderProfile decoder) {
        return new Staircase(
                information ? 1 : 0,
                new int[] {information ? decoder.cycles(BasicNodes.RATE_1.last().orElseThrow(), 1) : 0},
                new double[] {excess},
                new PatternTree[] {new PatternTree(null, null, information)},
                !information || decoder.isTextbook());
    }

    int size() {
        return cycles.length;
    }

    /** The cycles between the fastest pattern and the slowest. */
    int span() {
        return cycles[size() - 1] - cycles[0];
    }

    /** At most so many of the patterns, evenly spread and with both ends. */
    Staircase thinned(int most) {
        if (size() <= most) {
            return this;
        }
        Staircase thin = new Staircase(count, new int[most], new double[most], new PatternTree[most], decodable);
        for (int i = 0; i < most; i++) {
            int from = i * (size() - 1) / (most - 1);
            thin.cycles[i] = cycles[from];
            thin.excess[i] = excess[from];
            thin.choices[i] = choices[from];
        }
        return thin;
    }

    /** The best combinations within an allowance. All the pairings have the same total count. */
    static Staircase merge(List<Pairing> pairings, double allowance) {
        int fastest = Integer.MAX_VALUE;
        int slowest = 0;
        for (Pairing pairing : pairings) {
            fastest = Math.min(fastest, pairing.cycles(0, 0));
            slowest = Math.max(slowest, pairing.cycles(pairing.left.size() - 1, pairing.right.size() - 1));
        }
        double[] best = new double[slowest - fastest + 1];
        Arrays.fill(best, Double.POSITIVE_INFINITY);
        // By cycles: the winning pairing, and its two patterns. Numbers, since storing a reference here costs far more.
        int[] winners = new int[3 * best.length];
        for (int p = 0; p < pairings.size(); p++) {
            pairings.get(p).offer(p, allowance, fastest, best, winners);
        }
        int[] kept = new int[best.length];
        int size = 0;
        for (int at = 0; at < best.length; at++) {
            if (best[at] < (size == 0 ? Double.POSITIVE_INFINITY : best[kept[size - 1]])) {
                kept[size++] = at;
            }
        }
        Pairing first = pairings.get(0);
        Staircase staircase = new Staircase(
                first.left.count + first.right.count,
                new int[size],
                new double[size],
                new PatternTree[size],
                first.isDecodable());
        for (int i = 0; i < size; i++) {
            staircase.cycles[i] = fastest + kept[i];
            staircase.excess[i] = best[kept[i]];
            int at = 3 * kept[i];
            Pairing winner = pairings.get(winners[at]);
            staircase.choices[i] =
                    new PatternTree(winner.left.choices[winners[at + 1]], winner.right.choices[winners[at + 2]], false);
        }
        return staircase;
    }
}
