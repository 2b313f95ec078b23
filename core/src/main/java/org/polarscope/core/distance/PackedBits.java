package org.polarscope.core.distance;

/** Words held 64 bits to a long, with bit 0 lowest. */
final class PackedBits {
    /** By the binary logarithm of a node's half length: the bits of a long that are in left halves. */
    static final long[] LEFT_HALVES = {
        0x5555555555555555L,
        0x3333333333333333L,
        0x0f0f0f0f0f0f0f0fL,
        0x00ff00ff00ff00ffL,
        0x0000ffff0000ffffL,
        0x00000000ffffffffL
    };

    private PackedBits() {}

    static int longsFor(int length) {
        return Math.max(1, length / Long.SIZE);
    }

    static long[] of(byte[] bits) {
        long[] packed = new long[longsFor(bits.length)];
        for (int bit = 0; bit < bits.length; bit++) {
            packed[bit / Long.SIZE] |= (long) bits[bit] << bit;
        }
        return packed;
    }

    static int get(long[] word, int bit) {
        return (int) (word[bit >> 6] >>> bit) & 1;
    }

    /** The place of the first 1, or −1 if there is none. */
    static int firstOne(long[] word) {
        for (int i = 0; i < word.length; i++) {
            if (word[i] != 0) {
                return i * Long.SIZE + Long.numberOfTrailingZeros(word[i]);
            }
        }
        return -1;
    }

    static void add(long[] sum, long[] term) {
        for (int i = 0; i < sum.length; i++) {
            sum[i] ^= term[i];
        }
    }

    /** The long at an index within a node's bits. A node shorter than 64 bits is moved to the low end. */
    static long ofNode(long[] word, int offset, int length, int index) {
        long whole = word[(offset >> 6) + index];
        return length >= Long.SIZE ? whole : (whole >>> offset) & ((1L << length) - 1);
    }

    /** Multiplies the first {@code length} bits by F^⊗n in place, which turns u into x and x into u. */
    static void transform(long[] word, int length) {
        int longs = longsFor(length);
        int levels = Math.min(LEFT_HALVES.length, Integer.numberOfTrailingZeros(length));
        for (int i = 0; i < longs; i++) {
            for (int level = 0; level < levels; level++) {
                word[i] ^= (word[i] >>> (1 << level)) & LEFT_HALVES[level];
            }
        }
        for (int half = 1; half < longs; half *= 2) {
            for (int i = 0; i < longs; i++) {
                word[i] ^= (i & half) == 0 ? word[i + half] : 0;
            }
        }
    }
}
