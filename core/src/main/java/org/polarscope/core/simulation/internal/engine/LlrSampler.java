package org.polarscope.core.simulation.internal.engine;

import java.util.HashMap;
import java.util.Map;
import java.util.stream.IntStream;
import org.polarscope.core.channel.internal.LlrDistribution;
import org.polarscope.core.framing.Framing;
import org.polarscope.core.link.Link;

/** How the engine turns random numbers into the LLR of a sent 0, at one position of the codeword. */
sealed interface LlrSampler {
    /** From a normal variate. A pair of random words gives two of those. */
    record ScaledNormal(float mean, float deviation) implements LlrSampler {}

    /** From one random word: the value is the first whose threshold is above the word's top 31 bits, or else the last. */
    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    record Table(int[] thresholds, float[] values) implements LlrSampler {
        float draw(int word) {
            int index = 0;
            // A threshold of 2³¹ wraps round, and the difference is still negative.
            while (index < thresholds.length && (word >>> 1) - thresholds[index] >= 0) {
                index++;
            }
            return values[index];
        }
    }

    /** For a bit that is sent some number of times. */
    static LlrSampler of(Link link, double noise, int copies) {
        LlrDistribution llrs = link.channel().llrs(noise, copies);
        if (llrs instanceof LlrDistribution.Normal normal) {
            return new ScaledNormal(normal.mean(), normal.deviation());
        }
        LlrDistribution.Lattice lattice = (LlrDistribution.Lattice) llrs;
        float[] values = new float[lattice.multiples().length];
        int[] thresholds = new int[values.length - 1];
        double unit = link.unitLlr(noise);
        double below = 0;
        for (int i = 0; i < values.length; i++) {
            values[i] = (float) (lattice.multiples()[i] * unit) + 0f;
        }
        for (int i = 0; i < thresholds.length; i++) {
            below += lattice.probabilities()[i];
            thresholds[i] = (int) Math.round(Math.min(1, below) * 0x1p31);
        }
        return new Table(thresholds, values);
    }

    /** {@link #byPosition} with rate matching, and otherwise empty, since one sampler then serves every position. */
    static LlrSampler[] ifMatched(Link link, double noise) {
        return link.framing().matching().isPresent() ? byPosition(link, noise) : new LlrSampler[0];
    }

    /** By position of the codeword, after rate recovery. */
    static LlrSampler[] byPosition(Link link, double noise) {
        Map<Integer, LlrSampler> byCopies = new HashMap<>();
        LlrSampler certain = of(link, noise, 1) instanceof Table
                ? new Table(new int[0], new float[] {Framing.CERTAIN})
                : new ScaledNormal(Framing.CERTAIN, 0);
        Framing framing = link.framing();
        return IntStream.range(0, link.code().n())
                .mapToObj(bit -> framing.isShortened(bit)
                        ? certain
                        : byCopies.computeIfAbsent(
                                framing.matching().map(sent -> sent.copies(bit)).orElse(1),
                                copies -> of(link, noise, copies)))
                .toArray(LlrSampler[]::new);
    }
}
