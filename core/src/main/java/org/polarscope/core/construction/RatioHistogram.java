package org.polarscope.core.construction;

import java.util.Arrays;

/**
 * Sorts output pairs by likelihood ratio and merges the nearly equal ones, in constant time each: the leading bits of
 * a double are a piecewise-linear logarithm.
 */
final class RatioHistogram {
    /** 16 bins an octave, about 0.04 in LLR. */
    private static final int FINE_SHIFT = 48;

    /** Past a ratio of 2¹⁶ a symbol barely affects the error probability, and bins are four times as wide. */
    private static final int COARSE_FROM = key(0x1p16);

    private static final double MAX_RATIO = 0x1p300;

    private final double floor;
    private final int firstKey;
    private final double[] wrong;
    private final double[] excess;

    /** {@code scale}: the size of a typical ratio less one, far below which bins need not get narrower. */
    RatioHistogram(double scale) {
        floor = scale / 16;
        firstKey = key(floor);
        wrong = new double[bin(MAX_RATIO) + 1];
        excess = new double[wrong.length];
    }

    void add(double wrongMass, double excessMass) {
        double ratio = excessMass / wrongMass + floor;
        int bin = bin(ratio < MAX_RATIO ? ratio : MAX_RATIO);
        wrong[bin] += wrongMass;
        excess[bin] += excessMass;
    }

    BinaryChannel toChannel() {
        int used = 0;
        for (int bin = 0; bin < wrong.length; bin++) {
            if (wrong[bin] + excess[bin] > 0) {
                wrong[used] = wrong[bin];
                excess[used++] = excess[bin];
            }
        }
        return new BinaryChannel(Arrays.copyOf(wrong, used), Arrays.copyOf(excess, used));
    }

    private int bin(double ratio) {
        int key = key(ratio);
        return (key < COARSE_FROM ? key : COARSE_FROM + (key - COARSE_FROM) / 4) - firstKey;
    }

    private static int key(double ratio) {
        return (int) (Double.doubleToRawLongBits(ratio) >>> FINE_SHIFT);
    }
}
