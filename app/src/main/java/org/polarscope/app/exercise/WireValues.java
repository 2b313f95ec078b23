package org.polarscope.app.exercise;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntFunction;
import org.polarscope.core.code.Bits;
import org.polarscope.core.code.Encoder;
import org.polarscope.core.program.Arithmetic;
import org.polarscope.core.program.MinSum;

/** The bit on every wire of the graph for one codeword, and the LLRs that SC meets on its way to that word. */
final class WireValues {
    private final int stages;
    /** By stage from u, and then by row. */
    private final byte[][] bits;

    private final float[][] llrs;

    WireValues(byte[] codeword, double[] channel) {
        int n = codeword.length;
        stages = Integer.numberOfTrailingZeros(n);
        bits = new byte[stages + 1][n];
        llrs = new float[stages + 1][n];
        bits[stages] = codeword;
        llrs[stages] = MinSum.load(channel, n, Arithmetic.FLOAT);
        for (int stage = stages - 1; stage >= 0; stage--) {
            int half = 1 << stage;
            for (int upper = 0; upper < n; upper++) {
                if ((upper & half) == 0) {
                    int lower = upper + half;
                    float a = llrs[stage + 1][upper];
                    float b = llrs[stage + 1][lower];
                    bits[stage][upper] = (byte) (bits[stage + 1][upper] ^ bits[stage + 1][lower]);
                    bits[stage][lower] = bits[stage + 1][lower];
                    llrs[stage][upper] = MinSum.f(a, b);
                    llrs[stage][lower] = MinSum.g(a, b, bits[stage][upper], Float.MAX_VALUE);
                }
            }
        }
    }

    int stages() {
        return stages;
    }

    int bit(int stage, int row) {
        return bits[stage][row];
    }

    String bits(int stage) {
        return Bits.format(bits[stage]);
    }

    /** Exercises have whole LLRs. */
    int llr(int stage, int row) {
        return (int) llrs[stage][row];
    }

    /** With a proper minus sign. */
    static String number(double whole) {
        return String.valueOf((int) whole).replace('-', '−');
    }

    /** The last step of a decoding. */
    ExerciseStep codewordStep() {
        return ExerciseStep.of(
                "Codeword x",
                ExerciseStep.Notation.BITS,
                bits[0].length,
                row -> new ExerciseStep.WorkedValue(
                        String.valueOf(bit(stages, row)),
                        "The decisions are u = " + bits(0) + ", and encoding them gives x = " + bits(stages) + "."));
    }

    /** Every word comes from one u, so a wrong word shows which decision was the first to go wrong. */
    Function<List<String>, Optional<String>> firstWrongDecision(IntFunction<String> explanation) {
        return typed -> {
            byte[] u = Encoder.transform(Bits.parse(String.join("", typed)));
            int bit = Arrays.mismatch(u, bits[0]);
            return Optional.of("Your word is the encoding of u = " + Bits.format(u) + ", whose first wrong bit is u"
                    + bit + ". " + explanation.apply(bit));
        };
    }
}
