package org.polarscope.core.construction;

import java.util.Arrays;
import java.util.Collections;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntPredicate;
import org.apache.commons.collections4.map.LRUMap;
import org.jspecify.annotations.Nullable;
import org.polarscope.core.Limits;
import org.polarscope.core.internal.Internal;

/**
 * Each bit channel's error probability under SC decoding, given correct earlier bits, at one noise level. They are
 * held as natural logarithms because the best channels of a long code underflow a double.
 */
public final class ErrorProbabilities {
    private static final int CACHE_ENTRIES = 64;

    private record LengthAndSigma(int n, double sigma) {}

    private static final Map<LengthAndSigma, ErrorProbabilities> CACHE =
            Collections.synchronizedMap(new LRUMap<>(CACHE_ENTRIES));

    private final double sigma;
    private final double[] logs;
    private final double[] scores;
    private final boolean estimate;
    private volatile int @Nullable [] order;
    private volatile double @Nullable [] sortedLogs;

    ErrorProbabilities(double sigma, double[] logs, double[] scores, boolean estimate) {
        this.sigma = sigma;
        this.logs = logs;
        this.scores = scores;
        this.estimate = estimate;
    }

    /**
     * Tal and Vardy's upper bounds. Recent results are cached.
     *
     * @throws java.util.concurrent.CancellationException if the thread is interrupted
     */
    public static ErrorProbabilities talVardy(int n, double sigma) {
        Limits.checkLength(n);
        Awgn.checkSigma(sigma);
        return cachedTalVardy(n, sigma).orElseGet(() -> {
            ErrorProbabilities computed = TalVardy.compute(n, sigma);
            CACHE.put(new LengthAndSigma(n, sigma), computed);
            return computed;
        });
    }

    /** What {@link #talVardy} would return, if that takes no work. */
    public static Optional<ErrorProbabilities> cachedTalVardy(int n, double sigma) {
        return Optional.ofNullable(CACHE.get(new LengthAndSigma(n, sigma)));
    }

    /** The Gaussian approximation: immediate, but not a bound. */
    public static ErrorProbabilities estimate(int n, double sigma) {
        Limits.checkLength(n);
        Awgn.checkSigma(sigma);
        return ofMeans(sigma, GaussianApproximation.logMeans(n, sigma));
    }

    /**
     * The same where each bit of the codeword is sent some number of times. Infinitely many stands for a shortened bit, whose
     * index can carry nothing: it ranks last, with a probability of 1.
     */
    @Internal
    public static ErrorProbabilities estimate(double sigma, double[] copies) {
        Awgn.checkSigma(sigma);
        ErrorProbabilities estimate = ofMeans(sigma, GaussianApproximation.logMeans(copies, sigma));
        for (int bit = 0; bit < copies.length; bit++) {
            if (Double.isInfinite(copies[bit])) {
                estimate.logs[bit] = 0;
                estimate.scores[bit] = Double.POSITIVE_INFINITY;
            }
        }
        return estimate;
    }

    /** Whether the bit is shortened, and so must stay frozen. */
    @Internal
    public boolean isBarred(int bit) {
        return logs[bit] == 0 && scores[bit] == Double.POSITIVE_INFINITY;
    }

    private static ErrorProbabilities ofMeans(double sigma, double[] logMeans) {
        return new ErrorProbabilities(
                sigma,
                Arrays.stream(logMeans)
                        .map(GaussianApproximation::logErrorProbability)
                        .toArray(),
                Arrays.stream(logMeans).map(logMean -> -logMean).toArray(),
                true);
    }

    /** Probabilities from elsewhere, as natural logarithms. The array is not copied. */
    @Internal
    public static ErrorProbabilities ofLogs(double sigma, double[] logs) {
        return new ErrorProbabilities(sigma, logs, logs, false);
    }

    public int n() {
        return logs.length;
    }

    public double sigma() {
        return sigma;
    }

    public boolean isEstimate() {
        return estimate;
    }

    public double log(int bit) {
        return logs[bit];
    }

    /** The bit indices, most reliable first. */
    public int[] order() {
        int[] known = order;
        if (known == null) {
            known = Ranking.bestFirst(scores);
            order = known;
        }
        return known.clone();
    }

    /** The logarithm of the sum over the chosen bits, or −∞ for none. */
    public double logSum(IntPredicate chosen) {
        return logSum(logs, chosen);
    }

    /** The logarithm of the lowest bound that any k bits have. */
    public double lowestLogBound(int k) {
        double[] known = sortedLogs;
        if (known == null) {
            known = logs.clone();
            Arrays.sort(known);
            sortedLogs = known;
        }
        return logSum(known, rank -> rank < k);
    }

    private static double logSum(double[] logs, IntPredicate chosen) {
        double largest = Double.NEGATIVE_INFINITY;
        for (int i = 0; i < logs.length; i++) {
            if (logs[i] > largest && chosen.test(i)) {
                largest = logs[i];
            }
        }
        double sum = 0;
        for (int i = 0; i < logs.length; i++) {
            // Terms below e⁻⁵⁰ of the largest cannot change a double.
            if (logs[i] - largest > -50 && chosen.test(i)) {
                sum += Math.exp(logs[i] - largest);
            }
        }
        return largest + Math.log(sum);
    }
}
