package org.polarscope.core.program;

import org.polarscope.core.BadInputException;
import org.polarscope.core.tree.internal.nodes.Llrs;

/** The scalar rules of min-sum decoding. */
public final class MinSum {
    private MinSum() {}

    public static float f(float a, float b) {
        return Llrs.f(a, b);
    }

    /** b + a, or b − a where the left bit is 1, saturated at ±limit. */
    public static float g(float a, float b, int bit, float limit) {
        return Llrs.g(a, b, bit, limit);
    }

    /** Zero decides 0. */
    public static byte decide(float llr) {
        return Llrs.decide(llr);
    }

    /** The unsaturated sum of a whole vector, added in the order in which SC would, so that floats round alike. */
    public static float sum(float[] llrs) {
        return Llrs.sum(llrs, 0, 1);
    }

    /** The position of the smallest magnitude. The lowest wins a tie. */
    public static int leastReliable(float[] llrs) {
        return Llrs.leastReliable(llrs, 0, 1);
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
