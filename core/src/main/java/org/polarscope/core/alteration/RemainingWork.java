package org.polarscope.core.alteration;

import java.util.Map;
import java.util.stream.Stream;

/**
 * The work that remains in an exact search.
 *
 * @param dense by stage, its work if every staircase had a pattern at each cycle of its span
 */
record RemainingWork(Map<Integer, Long> dense) {
    /**
     * Limits the assumed growth in density per stage. Dense staircases fill ever more slowly, and sparse ones thin out.
     */
    private static final double MOST_GROWTH = 1.1;

    /** From a stage on, given the real work of that stage and of the last. Zero until there is a trend to go by. */
    double expected(int stage, long work, long lastWork) {
        if (!dense.containsKey(stage - 1)) {
            return 0;
        }
        double share = share(stage, work);
        double growth = Math.min(MOST_GROWTH, share / share(stage - 1, lastWork));
        return from(stage)
                .mapToDouble(later -> later.getValue() * Math.min(1, share * Math.pow(growth, later.getKey() - stage)))
                .sum();
    }

    private double share(int stage, long work) {
        return (work + 1.0) / (dense.getOrDefault(stage, 0L) + 1);
    }

    double most(int stage) {
        return from(stage).mapToDouble(Map.Entry::getValue).sum();
    }

    private Stream<Map.Entry<Integer, Long>> from(int stage) {
        return dense.entrySet().stream().filter(later -> later.getKey() >= stage);
    }
}
