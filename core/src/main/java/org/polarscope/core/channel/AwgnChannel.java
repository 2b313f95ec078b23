package org.polarscope.core.channel;

import java.util.function.DoubleUnaryOperator;
import org.apache.commons.numbers.gamma.Erfc;
import org.polarscope.core.BadInputException;
import org.polarscope.core.channel.internal.LlrDistribution;

/** Unit-energy BPSK, y = ±1 + σz. */
record AwgnChannel() implements Channel {
    private static final double MIN_SIGMA = 1e-9;
    private static final double MAX_SIGMA = 1e9;

    /** The trapezoid rule's step and reach in z. It converges geometrically for so smooth an integrand. */
    private static final double STEP = 1.0 / 32;

    private static final int STEPS = 384;

    @Override
    public String id() {
        return "awgn";
    }

    @Override
    public String label() {
        return "AWGN";
    }

    @Override
    public String levelName() {
        return "Eb/N0";
    }

    @Override
    public String noiseName() {
        return "σ";
    }

    @Override
    public String axisTitle() {
        return "Eb/N0 (dB)";
    }

    @Override
    public boolean isInDecibels() {
        return true;
    }

    @Override
    public void checkLevel(double ebN0Db) {
        Rate.checkEbN0Db(ebN0Db);
    }

    @Override
    public void checkNoise(double sigma) {
        if (!(sigma >= MIN_SIGMA && sigma <= MAX_SIGMA)) {
            throw new BadInputException("The noise level sigma must be from 1e-9 to 1e9, but is " + sigma + ".");
        }
    }

    @Override
    public double noise(double ebN0Db, Rate rate) {
        return rate.sigma(ebN0Db);
    }

    @Override
    public double level(double sigma, Rate rate) {
        return rate.ebN0DbAtSigma(sigma);
    }

    @Override
    public double capacity(double sigma) {
        return meanOverInformation(sigma, bits -> bits);
    }

    @Override
    public double dispersion(double sigma) {
        double capacity = capacity(sigma);
        return meanOverInformation(sigma, bits -> (bits - capacity) * (bits - capacity));
    }

    @Override
    public double bitErrorRate(double sigma) {
        return Erfc.value(1 / (sigma * Math.sqrt(2))) / 2;
    }

    /** The LLR is 2y/σ², and the LLRs of copies add. */
    @Override
    public LlrDistribution llrs(double sigma, int copies) {
        return new LlrDistribution.Normal(
                copies * (float) (2 / (sigma * sigma)), (float) Math.sqrt(copies) * (float) (2 / sigma));
    }

    @Override
    public boolean onlyErases() {
        return false;
    }

    @Override
    public double logBhattacharyya(double sigma) {
        return -1 / (2 * sigma * sigma);
    }

    @Override
    public double noiseAtEsN0(double esN0Db) {
        return Rate.sigmaAtEsN0(esN0Db);
    }

    @Override
    public double levelAtEsN0(double esN0Db, Rate rate) {
        return rate.ebN0DbAtEsN0(esN0Db);
    }

    @Override
    public double esN0Db(double ebN0Db, Rate rate) {
        return rate.esN0Db(ebN0Db);
    }

    @Override
    public String toString() {
        return label();
    }

    /** One use carries 1 − log₂(1 + e^−LLR) bits, given that 0 was sent. */
    private static double meanOverInformation(double sigma, DoubleUnaryOperator function) {
        double sum = 0;
        for (int i = -STEPS; i <= STEPS; i++) {
            double z = i * STEP;
            double llr = 2 * (1 + sigma * z) / (sigma * sigma);
            double nats = Math.max(0, -llr) + Math.log1p(Math.exp(-Math.abs(llr)));
            sum += function.applyAsDouble(1 - nats / Math.log(2)) * Math.exp(-z * z / 2);
        }
        return sum * STEP / Math.sqrt(2 * Math.PI);
    }
}
