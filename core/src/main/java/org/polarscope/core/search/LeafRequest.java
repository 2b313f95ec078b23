package org.polarscope.core.search;

import org.polarscope.core.BadInputException;
import org.polarscope.core.tree.CustomLeaf;

/**
 * Which leaves may be added.
 *
 * @param count the most to add
 * @param cycles what each takes, before the further words of a leaf that is longer than P
 */
public record LeafRequest(int count, int maxLength, int cycles) {
    public static final LeafRequest USUAL = new LeafRequest(1, 16, 1);

    private static final int MAX_COUNT = 3;
    private static final int MAX_CYCLES = 1000;

    public LeafRequest {
        if (count < 1 || count > MAX_COUNT) {
            throw new BadInputException("The number of leaves to add must be 1, 2 or 3, but is " + count + ".");
        }
        if (maxLength < 2 || maxLength > CustomLeaf.MAX_LENGTH || Integer.bitCount(maxLength) != 1) {
            throw new BadInputException(
                    "The length limit of a leaf must be 2, 4, 8, 16, 32 or 64, but is " + maxLength + ".");
        }
        if (cycles < 1 || cycles > MAX_CYCLES) {
            throw new BadInputException("A leaf must take from 1 to " + MAX_CYCLES + " cycles, not " + cycles + ".");
        }
    }
}
