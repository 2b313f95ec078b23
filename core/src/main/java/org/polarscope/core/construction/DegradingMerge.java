package org.polarscope.core.construction;

import java.util.stream.IntStream;

/**
 * Tal and Vardy's greedy merge of neighbouring output symbols. It minimises the rise in the Bhattacharyya parameter
 * instead of the loss of capacity, which keeps small error probabilities tight with a small alphabet.
 */
final class DegradingMerge {
    private final double[] wrong;
    private final double[] excess;
    private final int[] next;
    private final int[] previous;

    /** The cost of merging each pair with the next. */
    private final double[] costs;

    /** A tournament over the costs: entry 1 is the cheapest pair, and the pairs themselves fill the second half. */
    private final int[] winners;

    DegradingMerge(double[] wrong, double[] excess) {
        int size = wrong.length;
        this.wrong = wrong.clone();
        this.excess = excess.clone();
        next = IntStream.rangeClosed(1, size).toArray();
        previous = IntStream.rangeClosed(-1, size).toArray();
        costs = new double[size];
        winners = new int[2 * size];
        for (int i = 0; i < size; i++) {
            costs[i] = cost(i, i + 1);
            winners[size + i] = i;
        }
        for (int match = size - 1; match > 0; match--) {
            play(match);
        }
    }

    BinaryChannel reduceTo(int pairs) {
        for (int size = wrong.length; size > pairs; size--) {
            mergeWithNext(winners[1]);
        }
        double[] keptWrong = new double[pairs];
        double[] keptExcess = new double[pairs];
        for (int i = 0, at = 0; i < pairs; i++, at = next[at]) {
            keptWrong[i] = wrong[at];
            keptExcess[i] = excess[at];
        }
        return new BinaryChannel(keptWrong, keptExcess);
    }

    private void mergeWithNext(int left) {
        int right = next[left];
        wrong[left] += wrong[right];
        excess[left] += excess[right];
        next[left] = next[right];
        previous[next[right]] = left;
        update(right, Double.POSITIVE_INFINITY);
        update(left, cost(left, next[left]));
        if (previous[left] >= 0) {
            update(previous[left], cost(previous[left], left));
        }
    }

    private void update(int pair, double cost) {
        costs[pair] = cost;
        for (int match = (costs.length + pair) / 2; match > 0; match /= 2) {
            int before = winners[match];
            if (play(match) == before && before != pair) {
                return;
            }
        }
    }

    private int play(int match) {
        int first = winners[2 * match];
        int second = winners[2 * match + 1];
        winners[match] = costs[second] < costs[first] ? second : first;
        return winners[match];
    }

    /** √((a₁+a₂)(b₁+b₂)) − √(a₁b₁) − √(a₂b₂), rearranged so that nothing cancels. */
    private double cost(int i, int j) {
        if (j == wrong.length) {
            return Double.POSITIVE_INFINITY;
        }
        double a1 = wrong[i] + excess[i];
        double a2 = wrong[j] + excess[j];
        double gap =
                (excess[i] * wrong[j] - excess[j] * wrong[i]) / (Math.sqrt(a1 * wrong[j]) + Math.sqrt(a2 * wrong[i]));
        double total =
                Math.sqrt((a1 + a2) * (wrong[i] + wrong[j])) + Math.sqrt(a1 * wrong[i]) + Math.sqrt(a2 * wrong[j]);
        double cost = gap * gap / total;
        return Double.isFinite(cost) ? cost : 0;
    }
}
