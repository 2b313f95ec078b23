package org.polarscope.core.framing;

import java.util.Arrays;
import java.util.stream.IntStream;

/** The interleavers of 3GPP TS 38.212. Each gives, for every output position, the input position that it reads. */
final class NrTables {
    /** Table 5.4.1.1-1. */
    private static final int[] SUB_BLOCKS = {
        0, 1, 2, 4, 3, 5, 6, 7, 8, 16, 9, 17, 10, 18, 11, 19, 12, 20, 13, 21, 14, 22, 15, 23, 24, 25, 26, 28, 27, 29,
        30, 31
    };

    /** Table 5.3.1.1-1. */
    private static final int[] INPUT = {
        0, 2, 4, 7, 9, 14, 19, 20, 24, 25, 26, 28, 31, 34, 42, 45, 49, 50, 51, 53, 54, 56, 58, 59, 61, 62, 65, 66, 67,
        69, 70, 71, 72, 76, 77, 81, 82, 83, 87, 88, 89, 91, 93, 95, 98, 101, 104, 106, 108, 110, 111, 113, 115, 118,
        119, 120, 122, 123, 126, 127, 129, 132, 134, 138, 139, 140, 1, 3, 5, 8, 10, 15, 21, 27, 29, 32, 35, 43, 46, 52,
        55, 57, 60, 63, 68, 73, 78, 84, 90, 92, 94, 96, 99, 102, 105, 107, 109, 112, 114, 116, 121, 124, 128, 130, 133,
        135, 141, 6, 11, 16, 22, 30, 33, 36, 44, 47, 64, 74, 79, 85, 97, 100, 103, 117, 125, 131, 136, 142, 12, 17, 23,
        37, 48, 75, 80, 86, 137, 143, 13, 18, 38, 144, 39, 145, 40, 146, 41, 147, 148, 149, 150, 151, 152, 153, 154,
        155, 156, 157, 158, 159, 160, 161, 162, 163
    };

    static final int LONGEST_INPUT = INPUT.length;

    private NrTables() {}

    static int[] input(int length) {
        return Arrays.stream(INPUT)
                .map(entry -> entry - (LONGEST_INPUT - length))
                .filter(index -> index >= 0)
                .toArray();
    }

    static int[] subBlock(int n) {
        int size = n / SUB_BLOCKS.length;
        return IntStream.range(0, n)
                .map(i -> SUB_BLOCKS[i / size] * size + i % size)
                .toArray();
    }

    /** Written by rows into the smallest triangle that holds the bits, and read by columns. */
    static int[] triangle(int length) {
        int side = (int) Math.ceil((Math.sqrt(8.0 * length + 1) - 1) / 2);
        return IntStream.range(0, side)
                .flatMap(column ->
                        IntStream.range(0, side - column).map(row -> row * side - row * (row - 1) / 2 + column))
                .filter(index -> index < length)
                .toArray();
    }
}
