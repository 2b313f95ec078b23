package org.polarscope.core.simulation.internal.engine;

import static jdk.incubator.vector.VectorOperators.ASHR;
import static jdk.incubator.vector.VectorOperators.LSHL;
import static jdk.incubator.vector.VectorOperators.LSHR;
import static jdk.incubator.vector.VectorOperators.XOR;
import static org.polarscope.core.simulation.internal.engine.Rows.INTS;
import static org.polarscope.core.simulation.internal.engine.Rows.WIDTH;

import jdk.incubator.vector.IntVector;

/** {@link LlrSampler.Table} for rows of random words. The LLRs are written as rows of floats, in units of a scale. */
final class VectorTables {
    /** For a table of two values, which is all that a bit sent once has. It gives the LLRs the signs of the sent word. */
    void choose(
            LlrSampler.Table table,
            float scale,
            int[] random,
            int from,
            int[] sent,
            int word,
            int positions,
            int[] out,
            int at) {
        int threshold = table.thresholds()[0];
        int above = Float.floatToRawIntBits(table.values()[1] * scale);
        int change = above ^ Float.floatToRawIntBits(table.values()[0] * scale);
        IntVector bits = IntVector.fromArray(INTS, sent, word * WIDTH);
        for (int i = 0; i < positions * WIDTH; i += WIDTH) {
            isBelow(random, from + i, threshold)
                    .and(change)
                    .lanewise(XOR, above)
                    .lanewise(XOR, bits.lanewise(LSHL, 31))
                    .intoArray(out, at + i);
            bits = bits.lanewise(LSHR, 1);
        }
    }

    /** For positions that each have a table of their own, from a first one. The LLRs are those of a sent 0. */
    void lookUp(LlrSampler[] tables, int first, int positions, float scale, int[] random, int from, int[] out, int at) {
        for (int row = 0; row < positions; row++) {
            LlrSampler.Table table = (LlrSampler.Table) tables[first + row];
            float[] values = table.values();
            int above = Float.floatToRawIntBits(values[values.length - 1] * scale);
            IntVector.broadcast(INTS, above).intoArray(out, at + row * WIDTH);
            for (int i = values.length - 2; i >= 0; i--) {
                int value = Float.floatToRawIntBits(values[i] * scale);
                isBelow(random, from + row * WIDTH, table.thresholds()[i])
                        .and(above ^ value)
                        .lanewise(XOR, IntVector.fromArray(INTS, out, at + row * WIDTH))
                        .intoArray(out, at + row * WIDTH);
                above = value;
            }
        }
    }

    /** Inverts the LLRs where the sent word has a 1. */
    void modulate(int[] sent, int word, int positions, int[] out, int at) {
        IntVector bits = IntVector.fromArray(INTS, sent, word * WIDTH);
        for (int i = at; i < at + positions * WIDTH; i += WIDTH) {
            IntVector.fromArray(INTS, out, i)
                    .lanewise(XOR, bits.lanewise(LSHL, 31))
                    .intoArray(out, i);
            bits = bits.lanewise(LSHR, 1);
        }
    }

    /** All ones in the lanes whose word is below the threshold. */
    private static IntVector isBelow(int[] random, int at, int threshold) {
        return IntVector.fromArray(INTS, random, at)
                .lanewise(LSHR, 1)
                .sub(threshold)
                .lanewise(ASHR, 31);
    }
}
