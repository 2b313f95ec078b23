package org.polarscope.core.channel;

import java.util.stream.IntStream;
import org.apache.commons.statistics.distribution.BinomialDistribution;
import org.polarscope.core.channel.internal.LlrDistribution;

/** The binary symmetric channel. */
record SymmetricChannel() implements DiscreteChannel {
    @Override
    public String id() {
        return "bsc";
    }

    @Override
    public String label() {
        return "Symmetric";
    }

    @Override
    public String noiseName() {
        return "p";
    }

    @Override
    public String axisTitle() {
        return "Crossover probability p";
    }

    @Override
    public double uselessNoise() {
        return 0.5;
    }

    @Override
    public double capacity(double p) {
        return p == 0 ? 1 : 1 + (p * Math.log(p) + (1 - p) * Math.log1p(-p)) / Math.log(2);
    }

    @Override
    public double dispersion(double p) {
        return p == 0 ? 0 : p * (1 - p) * Math.pow(llr(p) / Math.log(2), 2);
    }

    @Override
    public double bitErrorRate(double p) {
        return p;
    }

    /** Each copy adds ±ln((1 − p)/p). */
    @Override
    public LlrDistribution llrs(double p, int copies) {
        BinomialDistribution inverted = BinomialDistribution.of(copies, p);
        return new LlrDistribution.Lattice(
                llr(p),
                IntStream.rangeClosed(0, copies)
                        .map(right -> 2 * right - copies)
                        .toArray(),
                IntStream.rangeClosed(0, copies)
                        .mapToDouble(right -> inverted.probability(copies - right))
                        .toArray());
    }

    @Override
    public boolean onlyErases() {
        return false;
    }

    /** Z = 2√(p(1 − p)). */
    @Override
    public double logBhattacharyya(double p) {
        return StrictMath.log(4 * p * (1 - p)) / 2;
    }

    @Override
    public double noiseAtBhattacharyya(double z) {
        return z * z / (2 + 2 * Math.sqrt(1 - z * z));
    }

    @Override
    public String toString() {
        return "the symmetric channel";
    }

    private static double llr(double p) {
        return StrictMath.log1p(-p) - StrictMath.log(p);
    }
}
