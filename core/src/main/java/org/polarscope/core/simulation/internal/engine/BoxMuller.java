package org.polarscope.core.simulation.internal.engine;

/**
 * Two normal variates from two random words, with polynomials for ln, sin and cos. It uses only operations that IEEE
 * 754 rounds exactly, and no fused multiply-add, so {@link VectorSource} repeats it to the bit on any machine. The
 * radius takes 39 random bits and reaches 7.4σ; the polynomials are Chebyshev fits, good to 10⁻⁵.
 */
final class BoxMuller {
    static final int SQRT_HALF_BITS = 0x3f3504f3;
    static final int MANTISSA = 0x007fffff;
    static final float MINUS_2_LN_2 = -1.3862944f;

    /** The second word's low 8 bits refine the radius, the next one picks a half plane, and the rest are the angle. */
    static final int FINE_BITS = 0xff;

    static final int HALF_PLANE_SHIFT = 23;
    static final int ANGLE_BITS = 0xfffffe00;

    // −2·ln(1 + f) / f, for 1 + f from √½ to √2
    static final float L0 = -2.000002f;
    static final float L1 = 1.0000175f;
    static final float L2 = -0.66627127f;
    static final float L3 = 0.49840674f;
    static final float L4 = -0.41050887f;
    static final float L5 = 0.3714768f;
    static final float L6 = -0.23315613f;

    // sin(πt/2) / t and cos(πt/2), in powers of t², for t from −1 to 1
    static final float S0 = 1.5707952f;
    static final float S1 = -0.6459257f;
    static final float S2 = 0.079500005f;
    static final float S3 = -0.004370586f;
    static final float C0 = 0.9999932f;
    static final float C1 = -1.2334828f;
    static final float C2 = 0.25257578f;
    static final float C3 = -0.019092757f;

    private BoxMuller() {}

    /** ±√(−2·ln u). */
    static float radius(int first, int second) {
        float scaled = (float) (first >>> 1) + (float) (((second & FINE_BITS) << 1) | 1) * 0x1p-9f;
        int bits = Float.floatToRawIntBits(scaled) - SQRT_HALF_BITS;
        float exponent = (float) ((bits >> 23) - 31);
        float f = Float.intBitsToFloat((bits & MANTISSA) + SQRT_HALF_BITS) - 1;
        float f2 = f * f;
        float low = (f * L1 + L0) + (f * L3 + L2) * f2;
        float high = (f * L5 + L4) + f2 * L6;
        float square = (exponent * MINUS_2_LN_2 + low * f) + high * (f2 * f2 * f);
        int sign = (second << HALF_PLANE_SHIFT) & Integer.MIN_VALUE;
        return Float.intBitsToFloat(Float.floatToRawIntBits((float) Math.sqrt(square)) ^ sign);
    }

    static float cos(int second) {
        float t = turn(second);
        float s = t * t;
        return ((s * C3 + C2) * s + C1) * s + C0;
    }

    static float sin(int second) {
        float t = turn(second);
        float s = t * t;
        return (((s * S3 + S2) * s + S1) * s + S0) * t;
    }

    private static float turn(int second) {
        return (float) (second & ANGLE_BITS) * 0x1p-31f;
    }
}
