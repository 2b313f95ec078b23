package org.polarscope.core.simulation.internal.engine;

import static org.polarscope.core.simulation.internal.engine.Rows.WIDTH;

/** Decodes as many frames as share a row, and picks each one's result. */
final class VectorListDecoder {
    final VectorPaths paths;

    private final VectorForks forks;
    private final VectorLeaves leaves;
    private final VectorConvolvedLeaves convolved;
    private final VectorChecks checks = new VectorChecks();

    /** By lane: the checks that its path fails. */
    private final int[] syndromes;

    VectorListDecoder(int n, int size) {
        paths = new VectorPaths(n, size);
        forks = new VectorForks(paths);
        leaves = new VectorLeaves(paths, forks);
        convolved = new VectorConvolvedLeaves(paths);
        syndromes = new int[paths.lanes];
    }

    /** Decodes the frames in consecutive lanes of the channel's rows. */
    void decode(Plan plan, VectorBuffer channel, int firstLane) {
        paths.load(channel.ints, channel.origin, firstLane, plan.arithmetic.internalLimit());
        if (plan.listSteps.length == 1) {
            paths.copyRoot();
        }
        forks.reset();
        if (plan.link.framing().isConvolved()) {
            convolved.reset(plan.convolution);
        }
        for (ListSteps.ListStep step : plan.listSteps) {
            run(step);
        }
        for (int part = 0; part < paths.lanes / WIDTH; part++) {
            System.arraycopy(
                    checks.syndromes(plan.checks, paths.rows, paths.bits(part, 0)), 0, syndromes, part * WIDTH, WIDTH);
        }
    }

    private void run(ListSteps.ListStep step) {
        switch (step.kind()) {
            case F -> paths.descendLeft(step.length());
            case G -> paths.descendRight(step.length(), step.offset());
            case COMBINE -> paths.combine(step.length(), step.offset());
            case RATE_0 -> leaves.rate0(step.length(), step.offset());
            case CHECK -> leaves.check(step.offset(), step.taps());
            case REP -> leaves.rep(step.length(), step.offset());
            case RATE_1 -> leaves.rate1(step.length(), step.offset());
            case SPC -> leaves.spc(step.length(), step.offset());
            case ENTER_CONVOLVED -> convolved.enter(step.length());
            case LEAVE_CONVOLVED -> convolved.leave(step.length(), step.offset(), false);
            case LEAVE_CONVOLVED_LAST_BIT -> convolved.leave(step.length(), step.offset(), true);
        }
    }

    /**
     * Where a frame's result starts in the paths' rows, as a packed codeword with one word a row. It is the best path that
     * passes the checks, or else the best path.
     */
    int result(int frame) {
        int best = frame;
        long least = Long.MAX_VALUE;
        for (int lane = frame; lane < forks.active() * paths.frames; lane += paths.frames) {
            long key = (syndromes[lane] == 0 ? 0 : 1L << Integer.SIZE) + forks.kept[lane];
            if (key < least) {
                least = key;
                best = lane;
            }
        }
        return paths.bits(best / WIDTH, 0) + best % WIDTH;
    }
}
