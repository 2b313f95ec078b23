package org.polarscope.core.simulation.internal.engine;

import java.util.List;
import java.util.stream.IntStream;
import org.polarscope.core.framing.internal.Check;

/** Parity checks on a packed codeword, in which bit i is bit i mod 32 of word i / 32. */
final class PackedChecks {
    /** By check: the positions to add. */
    final int[][] taps;

    /** A bit for each check: what its taps must add up to. */
    final int sums;

    /** By check: the codeword to add if it fails. */
    final int[][] repairs;

    PackedChecks(List<Check> checks) {
        taps = checks.stream().map(check -> pack(check.taps())).toArray(int[][]::new);
        sums = IntStream.range(0, checks.size())
                .map(i -> checks.get(i).sum() << i)
                .sum();
        repairs = checks.stream().map(check -> pack(check.repair())).toArray(int[][]::new);
    }

    static int[] pack(byte[] bits) {
        return Plan.mask(
                bits.length,
                IntStream.range(0, bits.length).filter(i -> bits[i] == 1).toArray());
    }
}
