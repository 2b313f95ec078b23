package org.polarscope.core;

/** The sizes that every part of the library accepts. */
public final class Limits {
    public static final int MAX_LENGTH = 65536;

    private Limits() {}

    /** Returns log2(n) if n is a valid code length. */
    public static int checkLength(int n) {
        if (n < 2 || n > MAX_LENGTH || Integer.bitCount(n) != 1) {
            throw new BadInputException("N must be a power of two from 2 to " + MAX_LENGTH + ", but is " + n + ".");
        }
        return Integer.numberOfTrailingZeros(n);
    }

    public static void checkDimension(int n, int k) {
        checkLength(n);
        if (k < 0 || k > n) {
            throw new BadInputException("k must be from 0 to N = " + n + ", but is " + k + ".");
        }
    }
}
