package org.polarscope.core.construction;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Arrays;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import org.polarscope.core.Limits;
import org.polarscope.core.channel.Channel;
import org.polarscope.core.internal.Internal;

/** How a code's bits are ranked, and the channel and noise that it is designed for. The 5G and β orders ignore those two. */
public record Construction(ConstructionMethod method, Channel channel, double noise) {
    private static final double TYPICAL_LOG_BOUND = Math.log(1e-2);

    public Construction {
        channel.checkNoise(noise);
    }

    /** At the noise, to two digits, where the best (n, k) code has an estimated bound of 10⁻². */
    public static Construction typical(ConstructionMethod method, Channel channel, int n, int k) {
        Limits.checkDimension(n, k);
        return new Construction(
                method, channel, typicalNoise(channel, k, noise -> ErrorProbabilities.estimate(channel, n, noise)));
    }

    /** The same noise, given how to estimate the bits' error probabilities at any noise. */
    @Internal
    public static double typicalNoise(Channel channel, int k, DoubleFunction<ErrorProbabilities> estimate) {
        // The search is over σ, and another channel is set to the Z of that σ.
        DoubleUnaryOperator noise =
                sigma -> channel.isInDecibels() ? sigma : channel.noiseAtEsN0(-10 * Math.log10(2 * sigma * sigma));
        double low = 0.05;
        double high = 500;
        for (int i = 0; i < 14; i++) {
            double middle = Math.sqrt(low * high);
            if (estimate.apply(noise.applyAsDouble(middle)).lowestLogBound(Math.max(k, 1)) > TYPICAL_LOG_BOUND) {
                high = middle;
            } else {
                low = middle;
            }
        }
        // A probability is rounded down, so that it never becomes that of a useless channel.
        return BigDecimal.valueOf(noise.applyAsDouble(low))
                .round(new MathContext(2, channel.isInDecibels() ? RoundingMode.HALF_UP : RoundingMode.DOWN))
                .doubleValue();
    }

    /** The n bit indices, best first. Tal-Vardy takes seconds for the longest codes, and is cached. */
    public int[] order(int n) {
        return method.bestFirst(channel, n, noise);
    }

    /** The same as a released value, if it is for AWGN and its method is one of those released. */
    @Internal
    public Optional<Design> asDesign() {
        return Arrays.stream(Method.values())
                .filter(released ->
                        channel.equals(Channel.AWGN) && released.id().equals(method.id()))
                .findAny()
                .map(released -> new Design(released, noise));
    }
}
