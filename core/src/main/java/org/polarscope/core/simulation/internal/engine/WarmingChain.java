package org.polarscope.core.simulation.internal.engine;

import java.util.List;

/**
 * The Vector API is a hundred times slower than scalar code until the JIT has compiled it, which takes a second or
 * more without a {@link WarmUp}. Until then, each point's first chunk goes through the scalar chain, so that a curve has
 * something to show.
 */
final class WarmingChain implements Chain {
    /** Beyond this a chunk is so large that the scalar chain would be no quicker. */
    private static final int MAX_LENGTH = 4096;

    private static volatile boolean warm;

    private final Chain scalar = new ScalarChain();
    private final Chain fastest = Chain.fastest();

    @Override
    public long[] run(List<Plan> plans, long firstFrame, int frames, int[][] bitErrors) {
        if (!warm && !WarmUp.await() && firstFrame == 0 && plans.stream().allMatch(WarmingChain::isQuick)) {
            return scalar.run(plans, firstFrame, frames, bitErrors);
        }
        long[] extraPasses = fastest.run(plans, firstFrame, frames, bitErrors);
        warm = true;
        return extraPasses;
    }

    @Override
    public long[] failures(Plan plan, long[] frames) {
        return fastest.failures(plan, frames);
    }

    /** Whether the scalar chain finishes a chunk before the JIT is done. The plain list decoder does not. */
    private static boolean isQuick(Plan plan) {
        return plan.n <= MAX_LENGTH && plan.link.decoder().decidesAsSc();
    }
}
