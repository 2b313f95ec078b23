package org.polarscope.core.channel;

import org.polarscope.core.channel.internal.LlrDistribution;

/** Unit-energy BPSK, y = ±1 + σz. */
record AwgnChannel() implements Channel {
    @Override
    public String id() {
        return "awgn";
    }

    @Override
    public String levelName() {
        return "Eb/N0";
    }

    @Override
    public void checkLevel(double ebN0Db) {
        Rate.checkEbN0Db(ebN0Db);
    }

    @Override
    public double noise(double ebN0Db, Rate rate) {
        return rate.sigma(ebN0Db);
    }

    @Override
    public double level(double sigma, Rate rate) {
        return rate.ebN0DbAtSigma(sigma);
    }

    /** The LLR is 2y/σ², and the LLRs of copies add. */
    @Override
    public LlrDistribution llrs(double sigma, int copies) {
        return new LlrDistribution(
                copies * (float) (2 / (sigma * sigma)), (float) Math.sqrt(copies) * (float) (2 / sigma));
    }

    @Override
    public String toString() {
        return "AWGN";
    }
}
