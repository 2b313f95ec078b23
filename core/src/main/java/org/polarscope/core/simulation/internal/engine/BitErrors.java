package org.polarscope.core.simulation.internal.engine;

import java.util.Arrays;

/** A list of wrong bits in one chunk of frames. Each bit's errors come in frame order. */
public final class BitErrors {
    private int[] entries = new int[64];
    private int size;

    BitErrors() {}

    void add(int frameInChunk, int bit) {
        if (size == entries.length) {
            entries = Arrays.copyOf(entries, 2 * size);
        }
        entries[size++] = frameInChunk << Character.SIZE | bit;
    }

    public int size() {
        return size;
    }

    public int frameInChunk(int entry) {
        return entries[entry] >>> Character.SIZE;
    }

    public int bit(int entry) {
        return (char) entries[entry];
    }
}
