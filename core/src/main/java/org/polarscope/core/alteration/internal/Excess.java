package org.polarscope.core.alteration.internal;

import java.util.Arrays;
import java.util.Set;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.polarscope.core.code.Block;
import org.polarscope.core.code.PolarCode;
import org.polarscope.core.construction.ErrorProbabilities;

/**
 * Rewrites the bound as a sum of terms that are never negative, so that a part of a code can be pruned by itself. With
 * λ the k-th lowest probability, unfreezing a worse bit costs p − λ and freezing a better one costs λ − p. For any code
 * of the same k the λs cancel, and the total is its bound less the lowest. All are in units of that lowest bound.
 */
public final class Excess {
    private static final double HOPELESS = 1e200;

    /** The best code, which has no excess. */
    public final PolarCode ideal;

    /** The most that a whole code may have. */
    public final double budget;

    private final PolarCode start;
    private final Set<Integer> locked;
    private final double[] flipCosts;

    /** The cheapest way to gain, or to shed, so many information bits anywhere. */
    private final double[] gaining;

    private final double[] shedding;

    public Excess(PolarCode start, ErrorProbabilities probabilities, double maxLoss, Set<Integer> locked) {
        this.start = start;
        this.locked = locked;
        int k = start.k();
        int[] order = probabilities.order();
        ideal = PolarCode.of(order.length, Arrays.copyOf(order, k));
        double lowest = probabilities.lowestLogBound(k);
        double lambda = Math.exp(probabilities.log(order[k - 1]) - lowest);
        flipCosts = IntStream.range(0, order.length)
                .mapToDouble(bit -> Math.min(HOPELESS, Math.abs(Math.exp(probabilities.log(bit) - lowest) - lambda)))
                .toArray();
        budget = maxLoss * (1 + 1e-9) - 1;
        gaining = cheapest(false);
        shedding = cheapest(true);
    }

    public double of(int bit, boolean information) {
        if (locked.contains(bit) && information != start.isInformation(bit)) {
            return Double.POSITIVE_INFINITY;
        }
        return information == ideal.isInformation(bit) ? 0 : flipCosts[bit];
    }

    /** The most that a block may cost with this many information bits, since the rest of the code must make up for them. */
    public double allowance(Block block, int count) {
        int surplus = count - ideal.count(block.offset(), block.length());
        double[] costs = surplus > 0 ? shedding : gaining;
        boolean impossible = Math.abs(surplus) >= costs.length || (surplus != 0 && block.length() == ideal.n());
        return impossible ? -1 : budget - costs[Math.abs(surplus)];
    }

    private double[] cheapest(boolean information) {
        DoubleStream costs = IntStream.range(0, ideal.n())
                .filter(bit -> ideal.isInformation(bit) == information)
                .mapToDouble(bit -> flipCosts[bit]);
        double[] totals =
                DoubleStream.concat(DoubleStream.of(0), costs.sorted()).toArray();
        for (int i = 1; i < totals.length; i++) {
            totals[i] += totals[i - 1];
        }
        return totals;
    }
}
