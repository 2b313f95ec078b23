package org.polarscope.core.simulation.internal.engine;

import org.jspecify.annotations.Nullable;

/** One worker's decoders, whose buffers last from chunk to chunk. */
public final class WorkerDecoders {
    final Chain chain = new WarmingChain();
    private @Nullable Genie genie;

    WorkerDecoders() {}

    public Genie genie() {
        if (genie == null) {
            WarmUp.await();
            genie = Genie.fastest();
        }
        return genie;
    }
}
