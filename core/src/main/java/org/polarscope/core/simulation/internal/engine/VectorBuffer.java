package org.polarscope.core.simulation.internal.engine;

import static org.polarscope.core.simulation.internal.engine.Rows.INTS;
import static org.polarscope.core.simulation.internal.engine.Rows.WIDTH;

import jdk.incubator.vector.IntVector;

/**
 * Rows that do not straddle cache lines, which is worth about a tenth of the rate with AVX-512. Java neither aligns an array nor tells
 * its address, so this times a row's trip through memory at each possible start. A wrong choice costs only speed.
 */
final class VectorBuffer {
    /** The alignment is measured again this often, since the collector may have moved the array. */
    private static final long NANOS_BETWEEN_LOOKS = 25_000_000;

    /** Objects start at multiples of 8 bytes. */
    private static final int STEP = 2;

    private static final int TRIES = 3;
    private static final int BOUNCES = 64;

    final int[] ints;

    /** Where the first row starts. */
    int origin;

    private long nextLook = System.nanoTime();

    /** Of two rows or more. */
    VectorBuffer(int rows) {
        ints = new int[(rows + 1) * WIDTH];
    }

    /** The contents are lost, and {@link #origin} may change. */
    void align() {
        if (System.nanoTime() - nextLook < 0) {
            return;
        }
        long least = Long.MAX_VALUE;
        for (int i = 0; i < TRIES * WIDTH; i += STEP) {
            long start = System.nanoTime();
            bounce(i % WIDTH);
            long nanos = System.nanoTime() - start;
            if (nanos < least) {
                least = nanos;
                origin = i % WIDTH;
            }
        }
        nextLook = System.nanoTime() + NANOS_BETWEEN_LOOKS;
    }

    /** Each load waits for the last store. Independent stores would not do, because the loop's overhead hides them. */
    private void bounce(int at) {
        int[] rows = ints;
        for (int i = 0; i < BOUNCES; i++) {
            IntVector.fromArray(INTS, rows, at + (i & 1) * WIDTH).add(1).intoArray(rows, at + (~i & 1) * WIDTH);
        }
    }
}
