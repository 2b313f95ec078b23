package org.polarscope.core.simulation.internal.engine;

import static org.polarscope.core.simulation.internal.engine.Rows.INTS;
import static org.polarscope.core.simulation.internal.engine.Rows.SIGN;
import static org.polarscope.core.simulation.internal.engine.Rows.WIDTH;

import jdk.incubator.vector.IntVector;

/** A source's channel LLRs as rows of floats, one frame a lane, in the units of the plan's arithmetic. */
final class VectorChannel {
    private VectorChannel() {}

    /** Unquantised. The source must have encoded. */
    static void receive(Plan plan, VectorSource source, int[] rows, int at) {
        int positions = Math.min(plan.n, Integer.SIZE);
        for (int word = 0; word < plan.informationMask.length; word++) {
            source.llrs(plan, word, rows, at + word * positions * WIDTH);
        }
    }

    /** For fixed point. The two places may be the same. */
    static void quantise(Plan plan, int[] in, int from, int[] out, int to) {
        clamp(in, from, out, to, plan.n * WIDTH, plan.arithmetic.channelLimit());
        for (int i = to; i < to + plan.n * WIDTH; i += WIDTH) {
            IntVector.fromArray(INTS, out, i)
                    .reinterpretAsFloats()
                    .add(FloatDecoder.ROUNDER)
                    .sub(FloatDecoder.ROUNDER)
                    .reinterpretAsInts()
                    .intoArray(out, i);
        }
    }

    static void clamp(int[] in, int from, int[] out, int to, int size, float magnitude) {
        int largest = Float.floatToRawIntBits(magnitude);
        for (int i = 0; i < size; i += WIDTH) {
            IntVector llr = IntVector.fromArray(INTS, in, from + i);
            llr.and(~SIGN).min(largest).or(llr.and(SIGN)).intoArray(out, to + i);
        }
    }
}
