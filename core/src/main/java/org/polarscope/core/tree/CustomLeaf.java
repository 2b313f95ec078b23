package org.polarscope.core.tree;

import org.polarscope.core.BadInputException;
import org.polarscope.core.code.Bits;

/**
 * A what-if node that decodes one pattern in a set number of cycles, with the result that SC gives.
 *
 * @param rgb its colour, as 0xRRGGBB
 */
public record CustomLeaf(String name, String pattern, int rgb, int cycles) {
    public static final int MAX_LENGTH = 64;
    private static final int MAX_NAME = 24;
    private static final int MAX_CYCLES = 1000;

    public CustomLeaf {
        pattern = Bits.format(Bits.parse(pattern));
        if (name.isBlank() || name.length() > MAX_NAME || name.chars().anyMatch(Character::isISOControl)) {
            throw new BadInputException("A custom leaf needs a name of 1 to " + MAX_NAME + " characters on one line.");
        }
        if (pattern.length() < 2 || pattern.length() > MAX_LENGTH || Integer.bitCount(pattern.length()) != 1) {
            throw new BadInputException(
                    "A custom leaf's pattern must have 2, 4, 8, 16, 32 or 64 bits, but has " + pattern.length() + ".");
        }
        if (!pattern.contains("1")) {
            throw new BadInputException("A pattern with no information bit is already free, and needs no leaf.");
        }
        if (cycles < 1 || cycles > MAX_CYCLES) {
            throw new BadInputException("A custom leaf takes from 1 to " + MAX_CYCLES + " cycles, not " + cycles + ".");
        }
        rgb &= 0xffffff;
    }
}
