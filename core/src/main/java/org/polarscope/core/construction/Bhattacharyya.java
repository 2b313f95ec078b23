package org.polarscope.core.construction;

/** Arıkan's recursion, Z⁻ = 2Z − Z² and Z⁺ = Z², from the AWGN channel's Z = exp(−1/2σ²). */
final class Bhattacharyya {
    private Bhattacharyya() {}

    /** ln(Z / (1 − Z)), which keeps channels apart where Z itself would round to 0 or 1. */
    static double[] logOdds(int n, double sigma) {
        double logZ = -1 / (2 * sigma * sigma);
        double root = logZ - StrictMath.log(-StrictMath.expm1(logZ));
        // 1 − Z⁻ = (1 − Z)², so the minus transform is the plus transform of the mirrored odds.
        return PolarisationTree.unfold(n, root, odds -> -squared(-odds), Bhattacharyya::squared);
    }

    /** With o = Z / (1 − Z), the odds of Z² are o² / (1 + 2o). */
    private static double squared(double logOdds) {
        return logOdds > 0
                ? logOdds - StrictMath.log(2 + StrictMath.exp(-logOdds))
                : 2 * logOdds - StrictMath.log1p(2 * StrictMath.exp(logOdds));
    }
}
