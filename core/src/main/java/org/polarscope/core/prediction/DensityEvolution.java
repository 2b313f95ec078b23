package org.polarscope.core.prediction;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.function.BinaryOperator;
import java.util.stream.IntStream;
import org.polarscope.core.code.PolarCode;
import org.polarscope.core.construction.ErrorProbabilities;
import org.polarscope.core.framing.Framing;
import org.polarscope.core.link.Link;

/**
 * Each bit's error probability under min-sum SC, given correct earlier bits, on the decoder's own alphabet.
 */
final class DensityEvolution {
    /** Smaller probabilities are given as this. */
    static final double FLOOR = 1e-30;

    /** Min-sum ignores scale, so floating point is a lattice with this many steps in the channel's deviation. */
    private static final int STEPS_PER_DEVIATION = 16;

    private DensityEvolution() {}

    /** The sum over the information bits , at most 1: a bound on SC's FER that is tight where that is low. */
    static double fer(Link link, double level) {
        PolarCode code = summed(link);
        double noise = link.noise(level);
        if (noise == 0) {
            return 0;
        }
        double[] wrong = errorProbabilities(BitChannels.of(link), noise);
        return Math.min(
                1,
                Arrays.stream(code.information()).mapToDouble(bit -> wrong[bit]).sum());
    }

    /**
     * The information bits that can be wrong. An erased bit is guessed to be 0, so on the erasure channel those that are
     * always 0 are left out: padding, and parity checks with nothing to add.
     */
    static PolarCode summed(Link link) {
        PolarCode code = link.code();
        Framing framing = link.framing();
        if (!link.channel().onlyErases()
                || framing.nr().isEmpty()
                || framing.refusal(code).isPresent()) {
            return code;
        }
        return PolarCode.of(
                code.n(),
                Arrays.stream(code.information())
                        .filter(bit -> !link.layout().isAlwaysZero(bit))
                        .toArray());
    }

    /** A shortened bit can carry nothing, and is given ½. Ends with a {@link CancellationException} if the thread is interrupted. */
    static double[] errorProbabilities(BitChannels bits, double noise) {
        return errorProbabilities(bits, noise, STEPS_PER_DEVIATION);
    }

    static double[] errorProbabilities(BitChannels bits, double noise, int stepsPerDeviation) {
        double[] wrong = new double[bits.n()];
        if (bits.channel().onlyErases()) {
            // No LLR has the wrong sign and none is rounded to 0, so the arithmetic makes no difference.
            ErrorProbabilities exact = bits.estimate(noise);
            Arrays.setAll(wrong, bit -> Math.max(FLOOR, Math.exp(exact.log(bit))));
        } else {
            evolve(new ChannelDensities(bits, noise, stepsPerDeviation).byPosition(), 0, wrong);
        }
        IntStream.range(0, bits.n()).filter(bits::isShortened).forEach(bit -> wrong[bit] = 0.5);
        return wrong;
    }

    private static void evolve(Density[] inputs, int offset, double[] wrong) {
        // A bit can only be wrong if one of its node's inputs is not positive.
        if (2 * expectedWrong(inputs) < FLOOR) {
            Arrays.fill(wrong, offset, offset + inputs.length, FLOOR);
        } else if (inputs.length == 2) {
            double first = inputs[0].wrong();
            double second = inputs[1].wrong();
            wrong[offset] = Math.max(FLOOR, first * (1 - second) + second * (1 - first));
            wrong[offset + 1] = Math.max(FLOOR, inputs[0].wrongAfterG(inputs[1]));
        } else if (Thread.currentThread().isInterrupted()) {
            throw new CancellationException();
        } else {
            evolve(combined(inputs, Density::f), offset, wrong);
            evolve(combined(inputs, Density::g), offset + inputs.length / 2, wrong);
        }
    }

    private static double expectedWrong(Density[] inputs) {
        double sum = 0;
        for (Density input : inputs) {
            sum += input.wrong();
        }
        return sum;
    }

    /** A child's inputs. A node has few distinct pairs, and only one without rate matching, so each is computed once. */
    private static Density[] combined(Density[] inputs, BinaryOperator<Density> operation) {
        Map<List<Density>, Density> known = new HashMap<>();
        Density[] outputs = new Density[inputs.length / 2];
        Arrays.setAll(
                outputs,
                i -> known.computeIfAbsent(
                        List.of(inputs[i], inputs[i + outputs.length]),
                        pair -> operation.apply(pair.get(0), pair.get(1))));
        return outputs;
    }
}
