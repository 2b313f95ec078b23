package org.polarscope.core.program;

import org.polarscope.core.BadInputException;

/** The scalar rules of min-sum decoding. */
public final class MinSum {
    private MinSum() {}

    public static float f(float a, float b) {
        float x = Math.abs(a);
        float y = Math.abs(b);
        float magnitude = x < y ? x : y;
        return (a < 0) == (b < 0) ? magnitude : 0 - magnitude;
    }

    /** b + a, or b − a where the left bit is 1, saturated at ±limit. */
    public static float g(float a, float b, int bit, float limit) {
        float sum = b + (1 - 2 * bit) * a;
        return sum > limit ? limit : sum < -limit ? -limit : sum;
    }

    /** Zero decides 0. */
    public static byte decide(float llr) {
        return (byte) (llr < 0 ? 1 : 0);
    }

    /** The unsaturated sum of a whole vector, added in the order in which SC would, so that floats round alike. */
    public static float sum(float[] llrs) {
        return sum(llrs, 0, 1);
    }

    private static float sum(float[] llrs, int first, int stride) {
        return stride == llrs.length
                ? llrs[first]
                : sum(llrs, first, 2 * stride) + sum(llrs, first + stride, 2 * stride);
    }

    /** The position of the smallest magnitude. The lowest wins a tie. */
    public static int leastReliable(float[] llrs) {
        int weakest = 0;
        for (int i = 1; i < llrs.length; i++) {
            if (Math.abs(llrs[i]) < Math.abs(llrs[weakest])) {
                weakest = i;
            }
        }
        return weakest;
    }

    /** The N channel LLRs as the decoder stores them. */
    public static float[] load(double[] llrs, int n, Arithmetic arithmetic) {
        if (llrs.length != n) {
            throw new BadInputException("The code needs N = " + n + " LLRs, but " + llrs.length + " were given.");
        }
        float[] stored = new float[n];
        for (int i = 0; i < n; i++) {
            if (!Double.isFinite(llrs[i])) {
                throw new BadInputException("The LLR of bit " + i + " is " + llrs[i] + ", not a finite number.");
            }
            stored[i] = arithmetic.quantise(llrs[i]);
        }
        return stored;
    }
}
