package org.polarscope.core.code;

import java.util.Arrays;
import org.polarscope.core.BadInputException;

/** Bit vectors, one 0 or 1 a byte, to and from text. */
public final class Bits {
    private Bits() {}

    /** White space and underscores may group the digits. */
    public static byte[] parse(String text) {
        byte[] bits = new byte[text.length()];
        int count = 0;
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if (c == '0' || c == '1') {
                bits[count++] = (byte) (c - '0');
            } else if (!Character.isWhitespace(c) && c != '_') {
                throw new BadInputException("Bits must be 0 or 1, but character " + (i + 1) + " is '"
                        + Character.toString(text.codePointAt(i)) + "'.");
            }
        }
        return Arrays.copyOf(bits, count);
    }

    public static String format(byte[] bits) {
        StringBuilder text = new StringBuilder(bits.length);
        for (byte bit : bits) {
            text.append(bit == 0 ? '0' : '1');
        }
        return text.toString();
    }
}
