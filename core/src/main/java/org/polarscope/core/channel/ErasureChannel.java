package org.polarscope.core.channel;

import org.polarscope.core.channel.internal.LlrDistribution;

/** The binary erasure channel. */
record ErasureChannel() implements DiscreteChannel {
    @Override
    public String id() {
        return "bec";
    }

    @Override
    public String label() {
        return "Erasure";
    }

    @Override
    public String noiseName() {
        return "ε";
    }

    @Override
    public String axisTitle() {
        return "Erasure probability ε";
    }

    @Override
    public double uselessNoise() {
        return 1;
    }

    @Override
    public double capacity(double erasure) {
        return 1 - erasure;
    }

    @Override
    public double dispersion(double erasure) {
        return erasure * (1 - erasure);
    }

    @Override
    public double bitErrorRate(double erasure) {
        return erasure / 2;
    }

    /** A bit is known unless every copy is erased. */
    @Override
    public LlrDistribution llrs(double erasure, int copies) {
        double lost = StrictMath.pow(erasure, copies);
        return new LlrDistribution.Lattice(Double.POSITIVE_INFINITY, new int[] {0, 1}, new double[] {lost, 1 - lost});
    }

    @Override
    public boolean onlyErases() {
        return true;
    }

    @Override
    public double logBhattacharyya(double erasure) {
        return StrictMath.log(erasure);
    }

    @Override
    public double noiseAtBhattacharyya(double z) {
        return z;
    }

    @Override
    public String toString() {
        return "the erasure channel";
    }
}
