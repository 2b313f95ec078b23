package org.polarscope.core.simulation;

/** Data, encoding, noise, decoding and counting. Every chain gives the same counts. An instance serves one thread. */
interface Chain {
    /** Whether the Vector API is present: the JVM was started with {@code --add-modules jdk.incubator.vector}. */
    boolean VECTOR = ModuleLayer.boot().findModule("jdk.incubator.vector").isPresent();

    /** Fills in the number of wrong information bits in each of a run of frames. */
    void run(Plan plan, long firstFrame, int frames, int[] bitErrors);

    static Chain fastest() {
        return VECTOR ? VectorChain.create() : new ScalarChain();
    }
}
