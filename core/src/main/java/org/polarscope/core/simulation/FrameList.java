package org.polarscope.core.simulation;

import java.util.Arrays;
import java.util.stream.LongStream;

/** Frame numbers in rising order. */
final class FrameList {
    private int[] frames = new int[0];
    private int size;

    void add(long frame) {
        if (size == frames.length) {
            frames = Arrays.copyOf(frames, Math.max(16, size + size / 2));
        }
        frames[size++] = (int) frame;
    }

    long bytes() {
        return (long) frames.length * Integer.BYTES;
    }

    int size() {
        return size;
    }

    /** Those below a limit. */
    LongStream below(long limit) {
        return Arrays.stream(frames, 0, size).asLongStream().takeWhile(frame -> frame < limit);
    }
}
