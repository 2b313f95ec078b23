package org.polarscope.core.code;

import java.util.Arrays;
import org.polarscope.core.BadInputException;
import org.polarscope.core.internal.Internal;

/** Encodes as x = u·F^⊗n, with no bit reversal. */
public final class Encoder {
    private Encoder() {}

    /** The codeword that holds the data at its information positions. Right for every frozen set. */
    public static byte[] systematic(PolarCode code, byte[] data) {
        byte[] word = spread(code, data);
        solve(code, word, 0, code.n());
        return word;
    }

    /** The codeword of the u that holds the data at its information positions. */
    public static byte[] nonSystematic(PolarCode code, byte[] data) {
        return transform(spread(code, data));
    }

    /** The bits at the information positions: the data, for a systematic codeword. */
    public static byte[] extract(PolarCode code, byte[] word) {
        int[] information = code.information();
        byte[] data = new byte[information.length];
        for (int i = 0; i < data.length; i++) {
            data[i] = word[information[i]];
        }
        return data;
    }

    /** Multiplies by F^⊗n, which is its own inverse: u gives x and x gives u. */
    public static byte[] transform(byte[] bits) {
        byte[] word = bits.clone();
        for (int half = 1; half < word.length; half *= 2) {
            for (int offset = 0; offset < word.length; offset += 2 * half) {
                addRightToLeft(word, offset, half);
            }
        }
        return word;
    }

    /**
     * x = (l ⊕ r, r) for the halves' codewords l and r. The right half's constraints fix r alone; then l must equal
     * x ⊕ r at the left half's information positions, which is the same problem again.
     */
    private static void solve(PolarCode code, byte[] word, int offset, int length) {
        int count = code.count(offset, length);
        if (count == 0) {
            Arrays.fill(word, offset, offset + length, (byte) 0);
        } else if (count < length) {
            int half = length / 2;
            solve(code, word, offset + half, half);
            addRightToLeft(word, offset, half);
            solve(code, word, offset, half);
            addRightToLeft(word, offset, half);
        }
    }

    private static void addRightToLeft(byte[] word, int offset, int half) {
        for (int i = offset; i < offset + half; i++) {
            word[i] ^= word[i + half];
        }
    }

    @Internal
    public static void checkLength(PolarCode code, byte[] data) {
        if (data.length != code.k()) {
            throw new BadInputException(
                    "The code carries k = " + code.k() + " data bits, but " + data.length + " were given.");
        }
    }

    /** The data at the information positions, and 0 elsewhere. */
    @Internal
    public static byte[] spread(PolarCode code, byte[] data) {
        code.checkNotConvolved();
        checkLength(code, data);
        int[] information = code.information();
        byte[] word = new byte[code.n()];
        for (int i = 0; i < data.length; i++) {
            if (data[i] != 0 && data[i] != 1) {
                throw new BadInputException("Data bit " + i + " is " + data[i] + ", not 0 or 1.");
            }
            word[information[i]] = data[i];
        }
        return word;
    }
}
