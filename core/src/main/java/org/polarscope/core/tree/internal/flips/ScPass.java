package org.polarscope.core.tree.internal.flips;

import java.util.Arrays;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.polarscope.core.code.Encoder;

/**
 * One run of SC over a frame.
 *
 * @param flipped the bit of u whose decision was inverted, if any
 * @param llrs what each bit of u was decided from. It is 0 at a frozen bit
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
public record ScPass(OptionalInt flipped, byte[] codeword, float[] llrs) {
    /** The first bit of u that differs from the sent word's. */
    public OptionalInt firstError(byte[] sent) {
        return IntStream.of(Arrays.mismatch(Encoder.transform(codeword), Encoder.transform(sent)))
                .filter(bit -> bit >= 0)
                .findFirst();
    }
}
