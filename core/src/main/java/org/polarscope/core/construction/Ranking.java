package org.polarscope.core.construction;

import java.util.Comparator;
import java.util.stream.IntStream;

/** Turns scores into an order that never depends on how a sort treats ties. */
final class Ranking {
    private Ranking() {}

    /** Lowest score first. Equal scores fall back on the β-expansion, which respects the channels' partial order. */
    static int[] bestFirst(double[] scores) {
        double[] weights = BetaExpansion.weights(scores.length);
        return IntStream.range(0, scores.length)
                .boxed()
                .sorted(Comparator.<Integer>comparingDouble(i -> scores[i])
                        .thenComparingDouble(i -> -weights[i])
                        .thenComparingInt(i -> -i))
                .mapToInt(Integer::intValue)
                .toArray();
    }
}
