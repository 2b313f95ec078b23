package org.polarscope.core.construction;

import java.util.Arrays;
import java.util.stream.IntStream;

/** Arıkan's recursion, Z⁻ = 2Z − Z² and Z⁺ = Z². It is exact on the erasure channel, and a bound on others. */
final class Bhattacharyya {
    /** Stands in for ln 0, so that no sum is undefined. */
    private static final double NEVER = -1e15;

    private Bhattacharyya() {}

    /**
     * The same where each bit of the codeword is sent some number of times, with infinitely many for a shortened one. Two
     * unequal channels give 1 − Z⁻ = (1 − Z₁)(1 − Z₂) and Z⁺ = Z₁Z₂.
     */
    static double[] logOdds(double[] copies, double logZ) {
        double[] erased = Arrays.stream(copies)
                .map(count -> Math.max(NEVER, count * logZ))
                .toArray();
        double[] known = Arrays.stream(erased)
                .map(log -> Math.max(NEVER, StrictMath.log(-StrictMath.expm1(log))))
                .toArray();
        for (int half = copies.length / 2; half >= 1; half /= 2) {
            for (int i = 0; i < copies.length; i++) {
                if ((i & half) == 0) {
                    double eitherErased = logSum(erased[i], known[i] + erased[i + half]);
                    double eitherKnown = logSum(known[i], erased[i] + known[i + half]);
                    erased[i + half] += erased[i];
                    known[i] += known[i + half];
                    erased[i] = eitherErased;
                    known[i + half] = eitherKnown;
                }
            }
        }
        return IntStream.range(0, copies.length)
                .mapToDouble(bit -> erased[bit] - known[bit])
                .toArray();
    }

    /** ln(Z / 2), since a guess is right half of the time. */
    static double logErrorProbability(double logOdds) {
        return -logSum(0, -logOdds) - StrictMath.log(2);
    }

    private static double logSum(double a, double b) {
        return Math.max(a, b) + StrictMath.log1p(StrictMath.exp(-Math.abs(a - b)));
    }

    /** ln(Z / (1 − Z)), which keeps channels apart where Z itself would round to 0 or 1. */
    static double[] logOdds(int n, double logZ) {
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
