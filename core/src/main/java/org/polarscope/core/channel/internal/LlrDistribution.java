package org.polarscope.core.channel.internal;

/** The distribution of a channel's LLR, given that 0 was sent. */
public sealed interface LlrDistribution {
    /** It is in floats, as the engine draws it. */
    record Normal(float mean, float deviation) implements LlrDistribution {}

    /**
     * Whole multiples of one LLR, in ascending order, with their probabilities.
     *
     * @param unit infinite if a bit that arrives is certain
     */
    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    record Lattice(double unit, int[] multiples, double[] probabilities) implements LlrDistribution {}
}
