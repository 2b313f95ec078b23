package org.polarscope.core.alteration;

import java.util.ArrayList;
import java.util.List;
import java.util.PrimitiveIterator;
import java.util.function.IntToDoubleFunction;

/** The work that remains in an exact search. A forecast of a late stage is slow, so it is made only if the answer needs it. */
final class RemainingWork {
    /** Limits the assumed growth in density per stage. Dense staircases fill ever more slowly, and sparse ones thin out. */
    private static final double MOST_GROWTH = 1.1;

    private final int firstStage;
    private final int stages;
    private final PrimitiveIterator.OfLong forecasts;
    private final List<Long> known = new ArrayList<>();

    /** @param forecasts for each stage from the first, its work if every staircase had a pattern at each cycle of its span */
    RemainingWork(int firstStage, int stages, PrimitiveIterator.OfLong forecasts) {
        this.firstStage = firstStage;
        this.stages = stages;
        this.forecasts = forecasts;
    }

    /** From a stage on, given the real work of that stage and of the last. False until there is a trend to go by. */
    boolean isExpectedToExceed(long limit, int stage, long work, long lastWork) {
        if (stage == firstStage) {
            return false;
        }
        double share = share(stage, work);
        double growth = Math.min(MOST_GROWTH, share / share(stage - 1, lastWork));
        return exceeds(limit, stage, later -> Math.min(1, share * Math.pow(growth, later - stage)));
    }

    /** Whether the work from a stage on would pass a limit if every staircase were dense. */
    boolean couldExceed(long limit, int stage) {
        return exceeds(limit, stage, later -> 1);
    }

    private boolean exceeds(long limit, int stage, IntToDoubleFunction density) {
        double sum = 0;
        for (int later = stage; later < stages && sum <= limit; later++) {
            sum += dense(later) * density.applyAsDouble(later);
        }
        return sum > limit;
    }

    private double share(int stage, long work) {
        return (work + 1.0) / (dense(stage) + 1);
    }

    private long dense(int stage) {
        while (known.size() <= stage - firstStage) {
            known.add(forecasts.nextLong());
        }
        return known.get(stage - firstStage);
    }
}
