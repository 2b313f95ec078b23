package org.polarscope.core.prediction;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.IntStream;
import org.apache.commons.statistics.distribution.NormalDistribution;
import org.polarscope.core.channel.internal.LlrDistribution;
import org.polarscope.core.program.Arithmetic;

/** The distributions of the N LLRs that a decoder starts from, after rate recovery and quantisation. All have the same step. */
final class ChannelDensities {
    /** A wrong LLR this large has a probability below density evolution's floor, so saturating here changes nothing. */
    private static final double LARGEST_LLR = 80;

    /** In deviations. The density is under the floor beyond it. */
    private static final int REACH = 13;

    private static final int LARGEST_EXACT_CHANNEL = 127;

    private final BitChannels bits;
    private final Arithmetic arithmetic;
    private final double noise;
    private final int stepsPerDeviation;

    /** On AWGN the step suits the noisiest bit that is sent: the one with this many copies. */
    private final int fewestCopies;

    ChannelDensities(BitChannels bits, double noise, int stepsPerDeviation) {
        this.bits = bits;
        this.noise = noise;
        this.stepsPerDeviation = stepsPerDeviation;
        arithmetic = bits.arithmetic();
        fewestCopies = bits.fewestCopies();
    }

    /** Positions with the same distribution share one instance. */
    Density[] byPosition() {
        Density shortened = shortened();
        Map<Integer, Density> byCopies = new HashMap<>(Map.of(0, Density.UNKNOWN));
        return IntStream.range(0, bits.n())
                .mapToObj(bit ->
                        bits.isShortened(bit) ? shortened : byCopies.computeIfAbsent(bits.copies(bit), this::sent))
                .toArray(Density[]::new);
    }

    /** In fixed point it is only the largest channel value, which a sum of wrong LLRs can outweigh. */
    private Density shortened() {
        if (!isFixed()) {
            return Density.CERTAIN;
        }
        return bits.channel().isInDecibels()
                ? new Density(channelSteps(), new double[] {1}, internalSteps())
                : new Density((int) arithmetic.channelLimit(), new double[] {1}, (int) arithmetic.internalLimit());
    }

    private Density sent(int copies) {
        if (bits.channel().llrs(noise, copies) instanceof LlrDistribution.Lattice lattice) {
            return discrete(lattice);
        }
        return isFixed() ? quantised(copies) : sampled(copies);
    }

    /** In floating point a step is the channel's own LLR. */
    private Density discrete(LlrDistribution.Lattice lattice) {
        int[] steps = Arrays.stream(lattice.multiples())
                .map(multiple -> isFixed()
                        ? (int) arithmetic.quantise(multiple * lattice.unit())
                        : multiple * (int) Math.signum(lattice.unit()))
                .toArray();
        double[] mass = new double[steps[steps.length - 1] - steps[0] + 1];
        IntStream.range(0, steps.length).forEach(i -> mass[steps[i] - steps[0]] += lattice.probabilities()[i]);
        return new Density(
                steps[0], mass, isFixed() ? (int) arithmetic.internalLimit() : floatingLimit(lattice.unit()));
    }

    /** The density at each step. Unlike rounding, that adds no noise of its own. */
    private Density sampled(int copies) {
        double ratio = (double) copies / fewestCopies;
        double deviation = stepsPerDeviation * Math.sqrt(ratio);
        double mean = ratio * stepsPerDeviation * Math.min(1 / sigma(), 2.0 * REACH);
        int reach = (int) Math.ceil(REACH * deviation);
        int lowest = (int) Math.floor(mean) - reach;
        double[] mass = new double[2 * reach + 2];
        Arrays.setAll(mass, i -> Math.exp(-Math.pow((lowest + i - mean) / deviation, 2) / 2));
        return new Density(lowest, mass, floatingLimit(2 / sigma() / stepsPerDeviation));
    }

    /** The copies are added before they are quantised. */
    private Density quantised(int copies) {
        int largest = channelSteps();
        NormalDistribution llr = NormalDistribution.of(
                copies * 2 / (noise * noise) / fixedStep(), Math.sqrt(copies) * 2 / noise / fixedStep());
        double[] mass = new double[2 * largest + 1];
        Arrays.setAll(
                mass,
                i -> llr.probability(
                        i == 0 ? Double.NEGATIVE_INFINITY : i - largest - 0.5,
                        i == 2 * largest ? Double.POSITIVE_INFINITY : i - largest + 0.5));
        return new Density(-largest, mass, internalSteps());
    }

    /** The largest channel value on AWGN. The alphabet is the real one, unless that is much finer than floating point needs. */
    private int channelSteps() {
        return (int) Math.min(
                arithmetic.channelLimit(),
                Math.max(LARGEST_EXACT_CHANNEL, Math.ceil(channelRange() * 2 * stepsPerDeviation / (2 / sigma()))));
    }

    private int internalSteps() {
        double range = Math.min(arithmetic.real(arithmetic.internalLimit()), Math.max(LARGEST_LLR, channelRange()));
        return (int) Math.round(range / fixedStep());
    }

    private double fixedStep() {
        return channelRange() / channelSteps();
    }

    private double channelRange() {
        return arithmetic.real(arithmetic.channelLimit());
    }

    /** The σ at which one copy is as good as the fewest copies are together. */
    private double sigma() {
        return noise / Math.sqrt(fewestCopies);
    }

    private boolean isFixed() {
        return arithmetic instanceof Arithmetic.Fixed;
    }

    private static int floatingLimit(double step) {
        return (int) Math.min(1 << 28, Math.ceil(LARGEST_LLR / step));
    }
}
