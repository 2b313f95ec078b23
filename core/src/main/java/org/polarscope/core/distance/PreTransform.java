package org.polarscope.core.distance;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Random;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.polarscope.core.code.PolarCode;
import org.polarscope.core.link.Link;

/**
 * The words u that a code can have, as a generator matrix in echelon form. A bit of u at which a row begins is free, and
 * every other bit follows from the bits before it. A CRC, parity checks, padding and a convolution all take this form.
 */
final class PreTransform {
    private static final int PROBES = 64;

    private final int n;
    /** By the bit at which a row begins. A bare code's rows have no other 1, and are not stored. */
    private final long[] @Nullable [] rows;
    /** By bit, from 0 to N: the number of free bits before it. */
    private final int[] freeBefore;

    private PreTransform(long[] @Nullable [] rows, int[] free) {
        n = rows.length;
        this.rows = rows;
        freeBefore = new int[n + 1];
        Arrays.stream(free).forEach(bit -> freeBefore[bit + 1] = 1);
        Arrays.parallelPrefix(freeBefore, Integer::sum);
    }

    static PreTransform bare(PolarCode code) {
        return new PreTransform(new long[code.n()][], code.information());
    }

    /** Encodes each payload bit alone. The word of the zero payload, which for DCI is not zero, changes no distance. */
    static PreTransform of(Link link) {
        int payload = link.rate().payloadBits();
        long[] constant = u(link, new byte[payload]);
        long[] @Nullable [] rows = new long[link.code().n()][];
        for (int bit = payload - 1; bit >= 0; bit--) {
            Steps.stopIfInterrupted();
            byte[] single = new byte[payload];
            single[bit] = 1;
            long[] row = u(link, single);
            PackedBits.add(row, constant);
            int first = PackedBits.firstOne(row);
            while (rows[first] != null) {
                PackedBits.add(row, Objects.requireNonNull(rows[first]));
                first = PackedBits.firstOne(row);
            }
            rows[first] = row;
        }
        return new PreTransform(
                rows,
                IntStream.range(0, rows.length).filter(bit -> rows[bit] != null).toArray());
    }

    /** About the steps that {@link #of} takes: an encoding for each payload bit, and the elimination. */
    static long steps(Link link) {
        long payload = link.rate().payloadBits();
        int n = link.code().n();
        return payload * (4L * n * Integer.numberOfTrailingZeros(n) + payload * PackedBits.longsFor(n) / 8);
    }

    /**
     * Whether the link sends just the words of its frozen set. Any other code of that dimension has a 1 at a frozen bit
     * in at least half of its words, so the payloads that are tried, which are always the same, miss it once in 2⁶⁴.
     */
    static boolean isBare(Link link) {
        PolarCode code = link.code();
        if (link.rate().payloadBits() != code.k()) {
            return false;
        }
        Random random = new Random(0);
        long[] used = new long[PackedBits.longsFor(code.n())];
        byte[] payload = new byte[code.k()];
        for (int probe = 0; probe < PROBES; probe++) {
            for (int bit = 0; bit < payload.length; bit++) {
                payload[bit] = (byte) random.nextInt(2);
            }
            long[] u = u(link, payload);
            Arrays.setAll(used, i -> used[i] | u[i]);
        }
        return IntStream.range(0, code.n()).allMatch(bit -> code.isInformation(bit) || PackedBits.get(used, bit) == 0);
    }

    int n() {
        return n;
    }

    int freeBits(int offset, int length) {
        return freeBefore[offset + length] - freeBefore[offset];
    }

    boolean isFree(int bit) {
        return freeBits(bit, 1) == 1;
    }

    /** Whether no u has a 1 at a row lighter than the lightest free one. The code is then in that row's Reed–Muller code. */
    boolean isWithinReedMuller() {
        int fewestOnes = IntStream.range(0, n)
                .filter(this::isFree)
                .map(Integer::bitCount)
                .min()
                .orElse(0);
        long[] used = new long[PackedBits.longsFor(n)];
        Arrays.stream(rows).filter(Objects::nonNull).forEach(row -> Arrays.setAll(used, i -> used[i] | row[i]));
        return IntStream.range(0, n)
                .allMatch(bit -> Integer.bitCount(bit) >= fewestOnes || PackedBits.get(used, bit) == 0);
    }

    /** Inverts a free bit of u, and the later bits that follow from it. */
    void invert(long[] u, int bit) {
        long[] row = rows[bit];
        if (row == null) {
            u[bit >> 6] ^= 1L << bit;
            return;
        }
        for (int i = bit >> 6; i < u.length; i++) {
            u[i] ^= row[i];
        }
    }

    /** The rows as codewords. */
    List<long[]> codewords() {
        return IntStream.range(0, n)
                .filter(this::isFree)
                .mapToObj(bit -> {
                    long[] word = new long[PackedBits.longsFor(n)];
                    invert(word, bit);
                    PackedBits.transform(word, n);
                    return word;
                })
                .toList();
    }

    private static long[] u(Link link, byte[] payload) {
        long[] word = PackedBits.of(link.codeword(payload));
        PackedBits.transform(word, link.code().n());
        return word;
    }
}
