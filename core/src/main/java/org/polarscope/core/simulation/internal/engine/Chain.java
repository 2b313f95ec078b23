package org.polarscope.core.simulation.internal.engine;

import java.util.List;

/** Data, encoding, noise, decoding and counting. Every chain gives the same counts. An instance serves one thread. */
public interface Chain {
    /** Whether the Vector API is present: the JVM was started with {@code --add-modules jdk.incubator.vector}. */
    boolean VECTOR = ModuleLayer.boot().findModule("jdk.incubator.vector").isPresent();

    /**
     * Fills in, for each plan, the number of wrong information bits in each of a run of frames. The plans must
     * {@linkplain Point.SharedNoise share their noise}, which then need be drawn only once.
     *
     * @return for each plan, the passes after the first, summed over the frames
     */
    long[] run(List<Plan> plans, long firstFrame, int frames, int[][] bitErrors);

    default void run(Plan plan, long firstFrame, int frames, int[] bitErrors) {
        run(List.of(plan), firstFrame, frames, new int[][] {bitErrors});
    }

    /** Which of some frames fail. They must be in rising order, and may be scattered. */
    long[] failures(Plan plan, long[] frames);

    static Chain fastest() {
        return VECTOR ? VectorChain.create() : new ScalarChain();
    }
}
