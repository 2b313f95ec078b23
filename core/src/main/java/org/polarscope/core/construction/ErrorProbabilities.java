package org.polarscope.core.construction;

import java.util.Arrays;
import java.util.Collections;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntPredicate;
import org.apache.commons.collections4.map.LRUMap;
import org.jspecify.annotations.Nullable;
import org.polarscope.core.Limits;
import org.polarscope.core.channel.Channel;
import org.polarscope.core.channel.Rate;
import org.polarscope.core.internal.Internal;

/**
 * Each bit channel's error probability under SC decoding, given correct earlier bits, at one noise level. They are
 * held as natural logarithms because the best channels of a long code underflow a double.
 */
public final class ErrorProbabilities {
    private static final int CACHE_ENTRIES = 64;

    /** The range of equivalent Es/N0, in dB, in which a discrete channel's bits can be told apart. */
    private static final double WORST_DB = -80;

    private static final double BEST_DB = 18;

    private record NoisyLength(Channel channel, int n, double noise) {}

    private static final Map<NoisyLength, ErrorProbabilities> CACHE =
            Collections.synchronizedMap(new LRUMap<>(CACHE_ENTRIES));

    private final Channel channel;
    private final double noise;
    private final double[] logs;
    private final double[] scores;
    private final boolean estimate;
    private volatile int @Nullable [] order;
    private volatile double @Nullable [] sortedLogs;

    ErrorProbabilities(Channel channel, double noise, double[] logs, double[] scores, boolean estimate) {
        this.channel = channel;
        this.noise = noise;
        this.logs = logs;
        this.scores = scores;
        this.estimate = estimate;
    }

    /**
     * Exact on the erasure channel, and otherwise Tal and Vardy's upper bounds. Recent results are cached. On a perfect or a
     * useless channel the bits keep the order that they have just short of it.
     *
     * @throws java.util.concurrent.CancellationException if the thread is interrupted
     */
    public static ErrorProbabilities of(Channel channel, int n, double noise) {
        Limits.checkLength(n);
        channel.checkNoise(noise);
        return ifAtHand(channel, n, noise).orElseGet(() -> {
            ErrorProbabilities computed = TalVardy.compute(channel, n, noise);
            CACHE.put(new NoisyLength(channel, n, noise), computed);
            return computed;
        });
    }

    /** What {@link #of} would return, if that takes no time. */
    @Internal
    public static Optional<ErrorProbabilities> ifAtHand(Channel channel, int n, double noise) {
        return channel.onlyErases()
                ? Optional.of(estimate(channel, n, noise))
                : Optional.ofNullable(CACHE.get(new NoisyLength(channel, n, noise)));
    }

    /** As {@link #of}, on AWGN. */
    public static ErrorProbabilities talVardy(int n, double sigma) {
        return of(Channel.AWGN, n, sigma);
    }

    /** What {@link #talVardy} would return, if that takes no work. */
    public static Optional<ErrorProbabilities> cachedTalVardy(int n, double sigma) {
        return ifAtHand(Channel.AWGN, n, sigma);
    }

    /** The Gaussian approximation on AWGN: immediate, but not a bound. */
    public static ErrorProbabilities estimate(int n, double sigma) {
        return estimate(Channel.AWGN, n, sigma);
    }

    /** Immediate: exact on the erasure channel, and otherwise the Gaussian approximation at the same Z. */
    public static ErrorProbabilities estimate(Channel channel, int n, double noise) {
        Limits.checkLength(n);
        channel.checkNoise(noise);
        return channel.onlyErases()
                ? ofOdds(
                        channel,
                        noise,
                        Bhattacharyya.logOdds(n, channel.logBhattacharyya(withinLimits(channel, noise))))
                : gaussian(channel, n, noise);
    }

    static ErrorProbabilities gaussian(Channel channel, int n, double noise) {
        return ofMeans(channel, noise, GaussianApproximation.logMeans(n, sigmaOfEqualZ(channel, noise)));
    }

    /** The noise, or one just short of it if a discrete channel is perfect or useless there. */
    static double withinLimits(Channel channel, double noise) {
        return channel.isInDecibels()
                ? noise
                : Math.max(channel.noiseAtEsN0(BEST_DB), Math.min(channel.noiseAtEsN0(WORST_DB), noise));
    }

    /** A good bit channel's error probability falls as a power of Z, so equal Z estimates it far better than equal capacity. */
    private static double sigmaOfEqualZ(Channel channel, double noise) {
        return channel.isInDecibels()
                ? noise
                : Channel.AWGN.noiseAtEsN0(channel.esN0Db(withinLimits(channel, noise), Rate.UNCODED));
    }

    /**
     * The same where each bit of the codeword is sent some number of times. Infinitely many stands for a shortened bit, whose
     * index can carry nothing: it ranks last, with a probability of 1.
     */
    @Internal
    public static ErrorProbabilities estimate(Channel channel, double[] copies, double noise) {
        channel.checkNoise(noise);
        ErrorProbabilities estimate = channel.onlyErases()
                ? ofOdds(
                        channel,
                        noise,
                        Bhattacharyya.logOdds(copies, channel.logBhattacharyya(withinLimits(channel, noise))))
                : ofMeans(channel, noise, GaussianApproximation.logMeans(copies, sigmaOfEqualZ(channel, noise)));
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

    private static ErrorProbabilities ofOdds(Channel channel, double noise, double[] logOdds) {
        return new ErrorProbabilities(
                channel,
                noise,
                Arrays.stream(logOdds).map(Bhattacharyya::logErrorProbability).toArray(),
                logOdds,
                false);
    }

    private static ErrorProbabilities ofMeans(Channel channel, double noise, double[] logMeans) {
        return new ErrorProbabilities(
                channel,
                noise,
                Arrays.stream(logMeans)
                        .map(GaussianApproximation::logErrorProbability)
                        .toArray(),
                Arrays.stream(logMeans).map(logMean -> -logMean).toArray(),
                true);
    }

    /** Probabilities from elsewhere, as natural logarithms. The array is not copied. A probability of 1 {@linkplain #isBarred bars} its bit. */
    @Internal
    public static ErrorProbabilities ofLogs(Channel channel, double noise, double[] logs) {
        double[] scores = Arrays.stream(logs)
                .map(log -> log == 0 ? Double.POSITIVE_INFINITY : log)
                .toArray();
        return new ErrorProbabilities(channel, noise, logs, scores, false);
    }

    public int n() {
        return logs.length;
    }

    public Channel channel() {
        return channel;
    }

    public double noise() {
        return noise;
    }

    /** The {@link #noise}, under the name that it has on AWGN. */
    public double sigma() {
        return noise;
    }

    public boolean isEstimate() {
        return estimate;
    }

    public double log(int bit) {
        return logs[bit];
    }

    /** A bit's or a sum's logarithm as it is to be shown. The bits of a perfect channel have tiny ones only so that they can be ranked. */
    @Internal
    public double shown(double log) {
        return noise == 0 ? Double.NEGATIVE_INFINITY : log;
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
