package org.polarscope.core.prediction;

import java.util.Arrays;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import org.apache.commons.statistics.distribution.NormalDistribution;
import org.polarscope.core.channel.Channel;
import org.polarscope.core.channel.internal.LlrDistribution;
import org.polarscope.core.code.PolarCode;
import org.polarscope.core.construction.ErrorProbabilities;
import org.polarscope.core.link.Link;
import org.polarscope.core.program.Arithmetic;

/**
 * Each bit's error probability under min-sum SC, given correct earlier bits, on the decoder's own alphabet.
 */
final class DensityEvolution {
    /** Smaller probabilities are given as this. */
    static final double FLOOR = 1e-30;

    /** Min-sum ignores scale, so floating point is a lattice with this many steps in the channel's deviation. */
    private static final int STEPS_PER_DEVIATION = 16;

    /** A wrong LLR this large has a probability below the floor, so saturating here changes nothing. */
    private static final double LARGEST_LLR = 80;

    /** In deviations. The density is under the floor beyond it. */
    private static final int REACH = 13;

    private static final int LARGEST_EXACT_CHANNEL = 127;

    private DensityEvolution() {}

    /** The sum over the information bits, at most 1: a bound on SC's FER that is tight where that is low. */
    static double fer(Link link, double level) {
        PolarCode code = link.code();
        double noise = link.noise(level);
        if (noise == 0) {
            return 0;
        }
        double[] wrong = errorProbabilities(link.channel(), code.n(), noise, link.arithmetic());
        return Math.min(
                1,
                Arrays.stream(code.information()).mapToDouble(bit -> wrong[bit]).sum());
    }

    /** Ends with a {@link CancellationException} if the thread is interrupted. */
    static double[] errorProbabilities(Channel channel, int n, double noise, Arithmetic arithmetic) {
        if (channel.onlyErases()) {
            // No LLR has the wrong sign and none is rounded to 0, so the arithmetic makes no difference.
            ErrorProbabilities exact = ErrorProbabilities.estimate(channel, n, noise);
            return IntStream.range(0, n)
                    .mapToDouble(bit -> Math.max(FLOOR, Math.exp(exact.log(bit))))
                    .toArray();
        }
        if (!(channel.llrs(noise, 1) instanceof LlrDistribution.Lattice lattice)) {
            return errorProbabilities(n, noise, arithmetic, STEPS_PER_DEVIATION);
        }
        double[] wrong = new double[n];
        evolve(discrete(lattice, arithmetic), 0, n, wrong);
        return wrong;
    }

    /** In floating point a step is the channel's own LLR. */
    private static Density discrete(LlrDistribution.Lattice lattice, Arithmetic arithmetic) {
        boolean fixed = arithmetic instanceof Arithmetic.Fixed;
        int[] steps = Arrays.stream(lattice.multiples())
                .map(multiple -> fixed
                        ? (int) arithmetic.quantise(multiple * lattice.unit())
                        : multiple * (int) Math.signum(lattice.unit()))
                .toArray();
        double[] mass = new double[steps[steps.length - 1] - steps[0] + 1];
        IntStream.range(0, steps.length).forEach(i -> mass[steps[i] - steps[0]] += lattice.probabilities()[i]);
        return new Density(steps[0], mass, (int)
                (fixed ? arithmetic.internalLimit() : Math.min(1 << 28, Math.ceil(LARGEST_LLR / lattice.unit()))));
    }

    static double[] errorProbabilities(int n, double sigma, Arithmetic arithmetic, int stepsPerDeviation) {
        double[] wrong = new double[n];
        Density channel = arithmetic instanceof Arithmetic.Fixed
                ? quantised(sigma, arithmetic, stepsPerDeviation)
                : sampled(sigma, stepsPerDeviation);
        evolve(channel, 0, n, wrong);
        return wrong;
    }

    private static void evolve(Density input, int offset, int length, double[] wrong) {
        double own = input.wrong();
        // A bit can only be wrong if one of its node's inputs is not positive.
        if (2 * own * length < FLOOR) {
            Arrays.fill(wrong, offset, offset + length, FLOOR);
        } else if (length == 2) {
            wrong[offset] = Math.max(FLOOR, 2 * own * (1 - own));
            wrong[offset + 1] = Math.max(FLOOR, input.wrongAfterG());
        } else if (Thread.currentThread().isInterrupted()) {
            throw new CancellationException();
        } else {
            evolve(input.f(), offset, length / 2, wrong);
            evolve(input.g(), offset + length / 2, length / 2, wrong);
        }
    }

    /** The density at each step. Unlike rounding, that adds no noise of its own. */
    private static Density sampled(double sigma, int deviation) {
        double step = 2 / sigma / deviation;
        double mean = Math.min(deviation / sigma, 2.0 * REACH * deviation);
        int lowest = (int) Math.floor(mean) - REACH * deviation;
        double[] mass = new double[2 * REACH * deviation + 2];
        Arrays.setAll(mass, i -> Math.exp(-Math.pow((lowest + i - mean) / deviation, 2) / 2));
        return new Density(lowest, mass, (int) Math.min(1 << 28, Math.ceil(LARGEST_LLR / step)));
    }

    /** The real alphabet, unless it is much finer than floating point needs. */
    private static Density quantised(double sigma, Arithmetic arithmetic, int stepsPerDeviation) {
        double channelRange = arithmetic.real(arithmetic.channelLimit());
        int channelLimit = (int) Math.min(
                arithmetic.channelLimit(),
                Math.max(LARGEST_EXACT_CHANNEL, Math.ceil(channelRange * 2 * stepsPerDeviation / (2 / sigma))));
        double step = channelRange / channelLimit;
        NormalDistribution llr = NormalDistribution.of(2 / (sigma * sigma) / step, 2 / sigma / step);
        double[] mass = new double[2 * channelLimit + 1];
        Arrays.setAll(
                mass,
                i -> llr.probability(
                        i == 0 ? Double.NEGATIVE_INFINITY : i - channelLimit - 0.5,
                        i == 2 * channelLimit ? Double.POSITIVE_INFINITY : i - channelLimit + 0.5));
        double range = Math.min(arithmetic.real(arithmetic.internalLimit()), Math.max(LARGEST_LLR, channelRange));
        return new Density(-channelLimit, mass, (int) Math.round(range / step));
    }
}
