package org.polarscope.core.simulation.internal.engine;

/** A frame's generator state: two outputs of SplitMix64, which can skip straight to any frame. */
final class FrameSeed {
    private static final long GOLDEN_GAMMA = 0x9e3779b97f4a7c15L;

    private FrameSeed() {}

    /** One of the four words of xoshiro128++ state. */
    static int word(long seed, long frame, int word) {
        long output = mix(mix(seed) + (2 * frame + 1 + (word >> 1)) * GOLDEN_GAMMA);
        return (int) (output >>> (32 * (word & 1)));
    }

    private static long mix(long z) {
        z = (z ^ (z >>> 30)) * 0xbf58476d1ce4e5b9L;
        z = (z ^ (z >>> 27)) * 0x94d049bb133111ebL;
        return z ^ (z >>> 31);
    }
}
