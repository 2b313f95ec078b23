package org.polarscope.core.construction;

import java.util.concurrent.CancellationException;
import org.polarscope.core.channel.Channel;

/**
 * Tal and Vardy, "How to Construct Polar Codes": density evolution on a finite alphabet that is degraded back to size
 * after each transform, so every error probability is an upper bound.
 */
final class TalVardy {
    private static final int PAIRS = 128;

    /** Each later plus transform doubles a merge's error, so the few channels with many levels to go keep more pairs. */
    private static final int LONG_BLOCK = 64;

    /** A channel this close to perfect or useless stays so for 16 levels, and needs no alphabet. */
    private static final double SETTLED = 1e-30;

    private static final double LN_2 = StrictMath.log(2);

    private final double[] logProbabilities;
    private final double[] scores;

    private TalVardy(int n) {
        logProbabilities = new double[n];
        scores = new double[n];
    }

    static ErrorProbabilities compute(Channel channel, int n, double noise) {
        TalVardy run = new TalVardy(n);
        double within = ErrorProbabilities.withinLimits(channel, noise);
        double logZ = channel.logBhattacharyya(within);
        if (logZ < StrictMath.log(SETTLED)) {
            run.nearlyPerfect(0, n, GaussianApproximation.logErrorProbability(StrictMath.log(-4 * logZ)), logZ);
        } else {
            run.evolve(0, n, BinaryChannel.of(channel, within));
        }
        return new ErrorProbabilities(channel, noise, run.logProbabilities, run.scores, false);
    }

    private void evolve(int offset, int length, BinaryChannel channel) {
        if (Thread.currentThread().isInterrupted()) {
            throw new CancellationException();
        }
        double z = channel.bhattacharyya();
        double advantage = channel.advantage();
        double logError = StrictMath.log(channel.errorProbability());
        if (z < SETTLED) {
            nearlyPerfect(offset, length, logError, StrictMath.log(z));
        } else if (advantage < SETTLED) {
            nearlyUseless(offset, length, StrictMath.log(advantage));
        } else if (length == 1) {
            logProbabilities[offset] = Math.min(logError, -LN_2);
            // p / (1 − 2p) still ranks channels whose p rounds to 1/2.
            scores[offset] = logError - StrictMath.log(advantage);
        } else {
            BinaryChannel degraded = channel.degrade(length >= LONG_BLOCK ? 2 * PAIRS : PAIRS);
            evolve(offset, length / 2, degraded.minus());
            evolve(offset + length / 2, length / 2, degraded.plus());
        }
    }

    /** Upper bounds: p⁻ ≤ 2p and Z⁻ ≤ 2Z; Z⁺ = Z² and p⁺ ≤ Z⁺/2. */
    private void nearlyPerfect(int offset, int length, double logError, double logZ) {
        if (length == 1) {
            logProbabilities[offset] = logError;
            scores[offset] = logError;
        } else {
            nearlyPerfect(offset, length / 2, logError + LN_2, logZ + LN_2);
            nearlyPerfect(offset + length / 2, length / 2, 2 * logZ - LN_2, 2 * logZ);
        }
    }

    /** The advantage 1 − 2p is squared by a minus transform, and grows by about √2 in a plus transform. */
    private void nearlyUseless(int offset, int length, double logAdvantage) {
        double[] leaves = PolarisationTree.unfold(length, logAdvantage, a -> 2 * a, a -> a + LN_2 / 2);
        for (int i = 0; i < length; i++) {
            logProbabilities[offset + i] = -LN_2;
            scores[offset + i] = -LN_2 - leaves[i];
        }
    }
}
