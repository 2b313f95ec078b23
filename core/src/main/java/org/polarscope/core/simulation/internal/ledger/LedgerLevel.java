package org.polarscope.core.simulation.internal.ledger;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Map;
import java.util.stream.IntStream;
import org.apache.commons.collections4.map.LRUMap;
import org.polarscope.core.code.PolarCode;
import org.polarscope.core.simulation.Failures;
import org.polarscope.core.simulation.internal.engine.BitErrors;

/** A ledger's record at one noise level: for each bit, the frames in which the genie's decoder got it wrong. */
final class LedgerLevel {
    private static final int ARRAY_HEADER = 16;
    private static final int[] EMPTY = {};
    private static final int REMEMBERED = 3;

    private final int[][] wrong;
    private final int[] sizes;

    /** For a few codes, so that a page that has stopped growing is not read again at every refresh. */
    private final Map<PolarCode, Failures> recent = new LRUMap<>(REMEMBERED);

    private int frames;
    private long anchorErrors;

    LedgerLevel(int n) {
        wrong = new int[n][];
        Arrays.fill(wrong, EMPTY);
        sizes = new int[n];
    }

    /** What a page takes apart from its entries. */
    static long overhead(int n) {
        return (long) n * (ARRAY_HEADER + Long.BYTES + Integer.BYTES);
    }

    int frames() {
        return frames;
    }

    long anchorErrors() {
        return anchorErrors;
    }

    /**
     * Adds the next frames, unless that takes more memory than is left.
     *
     * @return the bytes taken, or −1 with nothing added
     */
    long add(BitErrors errors, int count, PolarCode anchor, long bytesLeft) {
        long taken = 0;
        BitSet failed = new BitSet(count);
        for (int entry = 0; entry < errors.size(); entry++) {
            int bit = errors.bit(entry);
            if (sizes[bit] == wrong[bit].length) {
                int more = sizes[bit] / 4 + 4;
                taken += (long) more * Integer.BYTES;
                if (taken > bytesLeft) {
                    IntStream.range(0, entry).forEach(added -> sizes[errors.bit(added)]--);
                    return -1;
                }
                wrong[bit] = Arrays.copyOf(wrong[bit], sizes[bit] + more);
            }
            wrong[bit][sizes[bit]++] = frames + errors.frameInChunk(entry);
            if (anchor.isInformation(bit)) {
                failed.set(errors.frameInChunk(entry));
            }
        }
        frames += count;
        anchorErrors += failed.cardinality();
        recent.clear();
        return taken;
    }

    /** @param marks all zero, with a bit for every frame, and left so */
    Failures failures(PolarCode code, long[] marks) {
        Failures known = recent.get(code);
        if (known != null) {
            return known;
        }
        long[] failed = new long[Arrays.stream(mark(code, marks)).sum()];
        for (int word = 0, found = 0; found < failed.length; word++) {
            for (; marks[word] != 0; marks[word] &= marks[word] - 1) {
                failed[found++] = (long) word * Long.SIZE + Long.numberOfTrailingZeros(marks[word]);
            }
        }
        Failures failures = new Failures(frames, failed.length, frames, failed, failed.length);
        // A code that fails on most frames has a list as large as the page, which is not worth keeping.
        if (failed.length <= 1 << 16) {
            recent.put(code, failures);
        }
        return failures;
    }

    /** Marks the frames that a code fails on, and returns in how many of them each bit is the first to be wrong. */
    int[] mark(PolarCode code, long[] marks) {
        int[] first = new int[sizes.length];
        for (int bit : code.information()) {
            int[] list = wrong[bit];
            int fresh = 0;
            for (int i = 0; i < sizes[bit]; i++) {
                int frame = list[i];
                fresh += (int) (~marks[frame >> 6] >>> frame) & 1;
                marks[frame >> 6] |= 1L << frame;
            }
            first[bit] = fresh;
        }
        return first;
    }
}
