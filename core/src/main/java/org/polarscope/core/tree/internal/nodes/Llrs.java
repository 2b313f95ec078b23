package org.polarscope.core.tree.internal.nodes;

/** The scalar rules of min-sum decoding. */
public final class Llrs {
    private Llrs() {}

    public static float f(float a, float b) {
        float x = Math.abs(a);
        float y = Math.abs(b);
        float magnitude = x < y ? x : y;
        return (a < 0) == (b < 0) ? magnitude : 0 - magnitude;
    }

    public static float g(float a, float b, int bit, float limit) {
        return clamp(b + (1 - 2 * bit) * a, limit);
    }

    public static byte decide(float llr) {
        return (byte) (llr < 0 ? 1 : 0);
    }

    /** The unsaturated sum of one class, added in the order in which SC would, so that floats round alike. */
    public static float sum(float[] llrs, int first, int stride) {
        return stride == llrs.length
                ? llrs[first]
                : sum(llrs, first, 2 * stride) + sum(llrs, first + stride, 2 * stride);
    }

    /** The position of a class's smallest magnitude. The lowest wins a tie. */
    public static int leastReliable(float[] llrs, int first, int stride) {
        int weakest = first;
        for (int i = first + stride; i < llrs.length; i += stride) {
            if (Math.abs(llrs[i]) < Math.abs(llrs[weakest])) {
                weakest = i;
            }
        }
        return weakest;
    }

    static float clamp(float sum, float limit) {
        return sum > limit ? limit : sum < -limit ? -limit : sum;
    }
}
