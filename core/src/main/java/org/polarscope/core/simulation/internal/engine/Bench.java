package org.polarscope.core.simulation.internal.engine;

import org.jspecify.annotations.Nullable;

/** One worker's decoders, whose buffers last from chunk to chunk. */
public final class Bench {
    final Chain chain = new WarmingChain();
    private @Nullable Genie genie;

    Bench() {}

    public Genie genie() {
        if (genie == null) {
            WarmUp.await();
            genie = Genie.fastest();
        }
        return genie;
    }
}
