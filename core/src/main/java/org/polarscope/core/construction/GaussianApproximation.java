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
    private static final double EXTREME = 60;
    private static final double STEP = 1.0 / 16;
    private static final double[] LOG_G = IntStream.rangeClosed(0, 448)
            .mapToDouble(i -> integrate(FIRST_LOG_MEAN + i * STEP))
            .toArray();

    private GaussianApproximation() {}

    static double[] logMeans(int n, double sigma) {
        double root = LN_2 - 2 * StrictMath.log(sigma);
        return PolarisationTree.unfold(n, root, GaussianApproximation::minus, logMean -> logMean + LN_2);
    }

    /** For a channel that sends each bit some number of times. None and infinitely many stand in as extreme means. */
    static double[] logMeans(double[] copies, double sigma) {
        double[] means = Arrays.stream(copies)
                .map(count ->
                        LN_2 - 2 * StrictMath.log(sigma) + Math.max(-EXTREME, Math.min(EXTREME, StrictMath.log(count))))
                .toArray();
        for (int half = means.length / 2; half >= 1; half /= 2) {
            for (int i = 0; i < means.length; i++) {
                if ((i & half) == 0) {
                    double weaker = Math.min(means[i], means[i + half]);
                    double stronger = Math.max(means[i], means[i + half]);
                    means[i] = minus(weaker, stronger);
                    means[i + half] = stronger + StrictMath.log1p(StrictMath.exp(weaker - stronger));
                }
            }
        }
        return means;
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

    /** 1 − φ multiplies. */
    private static double minus(double weaker, double stronger) {
        double low = StrictMath.exp(logG(weaker));
        double high = StrictMath.exp(logG(stronger));
        double lowPsi = -StrictMath.expm1(-low);
        double highPsi = -StrictMath.expm1(-high);
        if (logG(weaker) < -30) {
            return logMean(logG(weaker) + (logG(stronger) < -30 ? logG(stronger) : StrictMath.log(highPsi)));
        }
        return logMean(StrictMath.log(
                low < 1
                        ? -StrictMath.log1p(-lowPsi * highPsi)
                        : low - StrictMath.log1p(lowPsi * StrictMath.exp(low - high))));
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
