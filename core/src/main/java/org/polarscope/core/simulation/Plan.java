package org.polarscope.core.simulation;

import java.util.List;
import java.util.stream.Stream;
import org.polarscope.core.program.Primitive;
import org.polarscope.core.program.Program;

/** An experiment laid out for the inner loops. Threads share it. */
final class Plan {
    final Experiment experiment;
    final Program program;
    final int n;
    final double sigma;

    /** Bit i of the code is bit i mod 32 of word i / 32. */
    final int[] informationMask;

    /** Each step's kind, by ordinal. */
    final int[] kinds;

    final int[] offsets;
    final int[] lengths;

    /** Whether some step reads the bits of a frozen subtree, which no step writes. */
    final boolean readsFrozenBits;

    Plan(Experiment experiment) {
        this.experiment = experiment;
        program = Program.of(experiment.code(), experiment.decoder());
        n = experiment.code().n();
        sigma = experiment.sigma();
        informationMask = new int[Math.max(1, n / Integer.SIZE)];
        for (int bit : experiment.code().information()) {
            informationMask[bit / Integer.SIZE] |= 1 << bit;
        }
        List<Primitive> primitives = program.primitives();
        kinds = primitives.stream().map(Primitive::kind).mapToInt(Enum::ordinal).toArray();
        offsets = primitives.stream().mapToInt(step -> step.block().offset()).toArray();
        lengths = primitives.stream().mapToInt(step -> step.block().length()).toArray();
        readsFrozenBits = primitives.stream()
                .filter(step -> step.kind() == Primitive.Kind.COMBINE)
                .flatMap(step -> Stream.of(step.block().left(), step.block().right()))
                .anyMatch(half -> experiment.code().count(half.offset(), half.length()) == 0);
    }

    /** The frames in one unit of work: about a millisecond's worth, and a whole number of batches at any width. */
    static int chunk(int n) {
        return Math.max(64, Math.min(1024, (1 << 18) / n));
    }
}
