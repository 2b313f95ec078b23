package org.polarscope.core.io.internal.waveforms;

import org.polarscope.core.program.Arithmetic;

/** Stored LLRs as hardware words: two's complement in fixed point, IEEE 754 single precision otherwise. */
final class LlrWords {
    private LlrWords() {}

    static int internalBits(Arithmetic arithmetic) {
        return arithmetic instanceof Arithmetic.Fixed fixed ? fixed.internalBits() : Float.SIZE;
    }

    static int channelBits(Arithmetic arithmetic) {
        return arithmetic instanceof Arithmetic.Fixed fixed ? fixed.channelBits() : Float.SIZE;
    }

    static long encode(float stored, int bits) {
        return (bits == Float.SIZE ? Float.floatToIntBits(stored) : (int) stored) & ((1L << bits) - 1);
    }

    /** The lowest digits of a value in base 2^bitsPerDigit. */
    static String digits(long value, int count, int bitsPerDigit) {
        String digits = Long.toString(value, 1 << bitsPerDigit);
        return "0".repeat(count - digits.length()) + digits;
    }
}
