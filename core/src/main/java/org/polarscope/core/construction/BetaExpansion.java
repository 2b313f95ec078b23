package org.polarscope.core.construction;

/** He et al., "β-expansion: A Theoretical Framework for Fast and Recursive Construction of Polar Codes". */
final class BetaExpansion {
    private static final double BETA = StrictMath.pow(2, 0.25);

    private BetaExpansion() {}

    /** The weight of index i is the sum of β^j over its set bits j. Heavier is more reliable. */
    static double[] weights(int n) {
        double[] weights = new double[n];
        double power = 1;
        for (int bit = 1; bit < n; bit *= 2) {
            for (int i = 0; i < bit; i++) {
                weights[bit + i] = weights[i] + power;
            }
            power *= BETA;
        }
        return weights;
    }
}
