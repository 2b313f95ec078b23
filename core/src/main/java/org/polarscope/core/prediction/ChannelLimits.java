package org.polarscope.core.prediction;

import java.util.Optional;
import java.util.OptionalDouble;
import org.apache.commons.numbers.gamma.Erfc;
import org.polarscope.core.channel.Channel;
import org.polarscope.core.channel.Rate;
import org.polarscope.core.internal.Bisection;
import org.polarscope.core.link.Availability;
import org.polarscope.core.link.Link;

/** What any code could do with a link's payload and transmitted bits on its channel, and what no code at all does. */
public final class ChannelLimits {
    /** The range that is searched, as {@linkplain Channel#noiseAtEsN0 Es/N0} in dB. */
    private static final double WORST_DB = -70;

    private static final double BEST_DB = 25;

    private final Channel channel;
    private final Rate rate;

    private ChannelLimits(Link link) {
        channel = link.channel();
        rate = link.rate();
    }

    public static Availability<ChannelLimits> of(Link link) {
        return Availability.unless(
                link.rate().hasPayload()
                        ? Optional.empty()
                        : Optional.of("A code with no payload has no limit to be measured against."),
                () -> new ChannelLimits(link));
    }

    /** The level at which the capacity equals the rate. No length of code works beyond it. Empty on AWGN at rate 1. */
    public OptionalDouble capacityLevel() {
        if (rate.value() >= 1) {
            return channel.isInDecibels() || rate.value() > 1 ? OptionalDouble.empty() : OptionalDouble.of(0);
        }
        return OptionalDouble.of(channel.levelAtEsN0(
                Bisection.firstWhere(
                        db -> channel.capacity(channel.noiseAtEsN0(db)) >= rate.value(), WORST_DB, BEST_DB),
                rate));
    }

    /**
     * The normal approximation of the least FER, from Polyanskiy, Poor and Verdú, "Channel Coding Rate in the Finite
     * Blocklength Regime". It is an estimate, and no bound.
     */
    public double normalApproximation(double level) {
        return approximation(channel.noise(level, rate));
    }

    /** The level at which the normal approximation is a FER, if there is one. */
    public OptionalDouble levelAt(double fer) {
        Predictor.checkFer(fer);
        // For a few payload bits the approximation falls again on a useless channel, so the search comes from the good
        // end.
        for (double db = BEST_DB; db > WORST_DB && approximation(channel.noiseAtEsN0(db)) < fer; db -= 1) {
            if (approximation(channel.noiseAtEsN0(db - 1)) >= fer) {
                return OptionalDouble.of(channel.levelAtEsN0(
                        Bisection.firstWhere(between -> approximation(channel.noiseAtEsN0(between)) < fer, db - 1, db),
                        rate));
            }
        }
        return OptionalDouble.empty();
    }

    /** Of the payload sent as it is. On AWGN each bit then has all of its Eb. */
    public double uncodedBer(double level) {
        return channel.bitErrorRate(channel.noise(level, Rate.UNCODED));
    }

    public double uncodedFer(double level) {
        return -Math.expm1(rate.payloadBits() * Math.log1p(-uncodedBer(level)));
    }

    /** Q((nC − k + ½·log₂n) / √(nV)). The erasure channel has no ½·log₂n. */
    private double approximation(double noise) {
        int n = rate.transmittedBits();
        double spare = n * channel.capacity(noise) - rate.payloadBits();
        double variance = n * channel.dispersion(noise);
        if (variance == 0) {
            return spare >= 0 ? 0 : 1;
        }
        return Erfc.value((spare + (channel.onlyErases() ? 0 : Math.log(n) / Math.log(4))) / Math.sqrt(2 * variance))
                / 2;
    }
}
