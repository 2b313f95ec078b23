package org.polarscope.core.construction;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.apache.commons.numbers.gamma.Erfcx;

/**
 * Trifonov, "Efficient Design and Decoding of Polar Codes": every LLR is taken to be N(m, 2m), with m⁺ = 2m and
 * φ(m⁻) = 1 − (1 − φ(m))², where φ(m) = 1 − E[tanh(L/2)].
 *
 * <p>The usual curve fits of φ exceed 1 for small m, which scrambles the unreliable channels. Here φ is integrated
 * numerically and tabulated as ln g against ln m, with g = −ln φ. That curve is nearly straight (g → m/2 for small m,
 * m/4 for large), so it interpolates, extrapolates and inverts well, and nothing underflows.
 */
final class GaussianApproximation {
    private static final double LN_2 = StrictMath.log(2);
    private static final double FIRST_LOG_MEAN = -12;
    private static final double STEP = 1.0 / 16;
    private static final double[] LOG_G = IntStream.rangeClosed(0, 448)
            .mapToDouble(i -> integrate(FIRST_LOG_MEAN + i * STEP))
            .toArray();

    private GaussianApproximation() {}

    static double[] logMeans(int n, double sigma) {
        double root = LN_2 - 2 * StrictMath.log(sigma);
        return Polarisation.unfold(n, root, GaussianApproximation::minus, logMean -> logMean + LN_2);
    }

    /** ln Q(√(m/2)). */
    static double logErrorProbability(double logMean) {
        double x = StrictMath.exp(logMean / 2) / 2;
        return StrictMath.log(Erfcx.value(x) / 2) - x * x;
    }

    private static double minus(double logMean) {
        double logG = logG(logMean);
        if (logG < -30) {
            return logMean(2 * logG);
        }
        double g = StrictMath.exp(logG);
        double psi = -StrictMath.expm1(-g);
        double next = g < 1 ? -StrictMath.log1p(-psi * psi) : g - StrictMath.log1p(psi);
        return logMean(StrictMath.log(next));
    }

    private static double logG(double logMean) {
        double at = (logMean - FIRST_LOG_MEAN) / STEP;
        int last = LOG_G.length - 1;
        if (at <= 0 || at >= last) {
            int end = at <= 0 ? 0 : last;
            return LOG_G[end] + (at - end) * STEP;
        }
        int i = (int) at;
        return LOG_G[i] + (at - i) * (LOG_G[i + 1] - LOG_G[i]);
    }

    private static double logMean(double logG) {
        int last = LOG_G.length - 1;
        if (logG <= LOG_G[0] || logG >= LOG_G[last]) {
            int end = logG <= LOG_G[0] ? 0 : last;
            return FIRST_LOG_MEAN + end * STEP + logG - LOG_G[end];
        }
        int found = Arrays.binarySearch(LOG_G, logG);
        int i = found >= 0 ? found : -found - 2;
        return FIRST_LOG_MEAN + (i + (logG - LOG_G[i]) / (LOG_G[i + 1] - LOG_G[i])) * STEP;
    }

    /** φ(m) = exp(−m/4)·E[sech(X/2)] for X ~ N(0, 2m), by the trapezoid rule, which converges geometrically here. */
    private static double integrate(double logMean) {
        double mean = StrictMath.exp(logMean);
        double deviation = Math.sqrt(2 * mean);
        double dx = Math.min(deviation / 2, 0.75);
        double sum = 0.5;
        for (double x = dx; x < Math.min(9 * deviation, 70); x += dx) {
            sum += StrictMath.exp(-x * x / (4 * mean)) / StrictMath.cosh(x / 2);
        }
        return StrictMath.log(mean / 4 - StrictMath.log(2 * sum * dx / (deviation * Math.sqrt(2 * Math.PI))));
    }
}
