package org.polarscope.core.simulation;

import org.apache.commons.statistics.distribution.GammaDistribution;
import org.apache.commons.statistics.interval.BinomialConfidenceInterval;
import org.apache.commons.statistics.interval.Interval;
import org.polarscope.core.BadInputException;
import org.polarscope.core.channel.Rate;
import org.polarscope.core.internal.Internal;
import org.polarscope.core.simulation.internal.engine.Batch;

/**
 * The counts over an experiment's first frames. Bit errors are counted at the information positions of the codeword.
 *
 * @param squaredBitErrors the sum over frames of the squared number of bit errors, for the BER's interval
 */
public record Tally(long frames, long frameErrors, long bitErrors, long squaredBitErrors) {
    public static final Tally EMPTY = new Tally(0, 0, 0, 0);

    /** With fewer erroneous frames, their spread says too little. */
    private static final int ENOUGH_FOR_SPREAD = 10;

    public Tally {
        if (frameErrors < 0
                || frameErrors > frames
                || bitErrors < frameErrors
                || squaredBitErrors < bitErrors
                || (frameErrors == 0 && bitErrors > 0)) {
            throw new BadInputException("Impossible counts: " + frameErrors + " frame errors and " + bitErrors
                    + " bit errors in " + frames + " frames.");
        }
    }

    @Internal
    public Tally plus(Batch batch, int batchFrames) {
        return new Tally(
                frames + batchFrames,
                frameErrors + batch.failed().length,
                bitErrors + batch.bitErrors(),
                squaredBitErrors + batch.squaredBitErrors());
    }

    double frameErrorRate() {
        return frames == 0 ? 0 : (double) frameErrors / frames;
    }

    /** With the Clopper–Pearson interval. With no errors, only its upper end means anything. */
    public Estimate fer() {
        if (frames == 0) {
            return new Estimate(0, 0, 1);
        }
        double value = frameErrorRate();
        if (frames > Integer.MAX_VALUE) {
            // The binomial's Poisson limit, which is never narrower.
            double lower = frameErrors == 0
                    ? 0
                    : GammaDistribution.of((double) frameErrors, 1).inverseCumulativeProbability(0.025);
            double upper = GammaDistribution.of(frameErrors + 1.0, 1).inverseCumulativeProbability(0.975);
            return new Estimate(value, lower / frames, Math.min(1, upper / frames));
        }
        Interval interval =
                BinomialConfidenceInterval.CLOPPER_PEARSON.fromErrorRate((int) frames, (int) frameErrors, 0.05);
        return new Estimate(value, interval.getLowerBound(), interval.getUpperBound());
    }

    /** Over the payload. */
    @Internal
    public Estimate ber(Rate rate) {
        return ber(rate.payloadBits());
    }

    /**
     * Bit errors come in bursts, so a binomial interval would be far too narrow. BER is FER times the mean burst over
     * k, and the two factors' relative uncertainties add in quadrature. With few bursts, their size is only known to
     * lie between 1 and k.
     */
    public Estimate ber(int k) {
        Estimate fer = fer();
        double value = frames == 0 ? 0 : (double) bitErrors / frames / k;
        if (frameErrors < ENOUGH_FOR_SPREAD) {
            return new Estimate(value, fer.lower() / k, fer.upper());
        }
        double burst = (double) bitErrors / frameErrors;
        double variance = Math.max(0, (squaredBitErrors - burst * bitErrors) / (frameErrors - 1));
        double spread = Estimate.Z * Math.sqrt(variance / frameErrors) / burst;
        return new Estimate(
                value,
                value * Math.exp(-Math.hypot(Math.log(fer.value() / fer.lower()), spread)),
                Math.min(fer.upper(), value * Math.exp(Math.hypot(Math.log(fer.upper() / fer.value()), spread))));
    }
}
