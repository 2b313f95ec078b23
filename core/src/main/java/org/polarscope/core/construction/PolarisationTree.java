package org.polarscope.core.construction;

import java.util.function.DoubleUnaryOperator;

/** Follows one number per channel down the polarisation tree. */
final class PolarisationTree {
    private PolarisationTree() {}

    /** The n leaves in natural order: an index's top bit picks the first transform. */
    static double[] unfold(int n, double root, DoubleUnaryOperator minus, DoubleUnaryOperator plus) {
        double[] values = new double[n];
        values[0] = root;
        for (int half = n / 2; half >= 1; half /= 2) {
            for (int i = 0; i < n; i += 2 * half) {
                values[i + half] = plus.applyAsDouble(values[i]);
                values[i] = minus.applyAsDouble(values[i]);
            }
        }
        return values;
    }
}
