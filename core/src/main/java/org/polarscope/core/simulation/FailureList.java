package org.polarscope.core.simulation;

import java.util.Arrays;

/** Collects the frames that fail, batch by batch, until it has as many as are worth keeping. Not thread-safe. */
final class FailureList {
    /** Enough to pair any two curves far more finely than they can be interpolated. */
    private static final int MAX_LISTED = 1 << 16;

    private long frames;
    private long errors;
    private long knownFrames;
    private long[] failed;
    private int listed;

    FailureList(Failures start) {
        frames = start.frames();
        errors = start.errors();
        knownFrames = start.knownFrames();
        failed = start.failed();
        listed = failed.length;
    }

    /** Returns the failures so far, which later batches do not change. */
    Failures add(long[] more, int batchFrames) {
        if (knownFrames == frames && listed + more.length <= MAX_LISTED) {
            if (listed + more.length > failed.length) {
                failed = Arrays.copyOf(failed, Math.min(MAX_LISTED, 2 * (listed + more.length)));
            }
            System.arraycopy(more, 0, failed, listed, more.length);
            listed += more.length;
            knownFrames += batchFrames;
        }
        frames += batchFrames;
        errors += more.length;
        return new Failures(frames, errors, knownFrames, failed, listed);
    }
}
