package org.polarscope.core.simulation.internal.engine;

import org.jspecify.annotations.Nullable;

/** One worker's decoders, whose buffers last from chunk to chunk. */
public final class WorkerDecoders {
    final Chain chain = new WarmingChain();
    private @Nullable Genie genie;

    WorkerDecoders() {}

    /** Which of some frames fail. They must be in rising order. */
    public long[] failures(Plan plan, long[] frames) {
        WarmUp.await();
        return chain.failures(plan, frames);
    }

    public Genie genie() {
        if (genie == null) {
            WarmUp.await();
            genie = Genie.fastest();
        }
        return genie;
    }
}
