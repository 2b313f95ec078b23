package org.polarscope.core.alteration;

import java.util.Map;
import java.util.stream.Stream;

/**
 * The work that remains in an exact search.
 *
 * @param dense by stage, its work if every staircase had a pattern at each cycle of its span
 */
record Forecast(Map<Integer, Long> dense) {
    /** Staircases fill up as they merge. At N = 65536, a stage's share of the dense work grew by more than this. */
    private static final double GROWTH = 1.1;

    /** From a stage on, given that stage's real work. It errs low. */
    double expected(int stage, long work) {
        double share = (double) work / Math.max(1, dense.getOrDefault(stage, 0L));
        return from(stage)
                .mapToDouble(later -> later.getValue() * Math.min(1, share * Math.pow(GROWTH, later.getKey() - stage)))
                .sum();
    }

    double most(int stage) {
        return from(stage).mapToDouble(Map.Entry::getValue).sum();
    }

    private Stream<Map.Entry<Integer, Long>> from(int stage) {
        return dense.entrySet().stream().filter(later -> later.getKey() >= stage);
    }
}
