package org.polarscope.core.construction;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.polarscope.core.Limits;
import org.polarscope.core.internal.Internal;

/** The capacities of the bit channels as a code grows, in bits: by stage from the channel itself, then in natural order. */
public final class Capacities {
    /** Enough for three decimals. */
    private static final int PAIRS = 48;

    private static final double SETTLED = 1e-9;

    private Capacities() {}

    /** Exact: the two channels made from two erasure channels are erasure channels too. */
    @Internal
    public static double[][] ofErasure(int n, double erasure) {
        return IntStream.rangeClosed(0, Limits.checkLength(n))
                .mapToObj(stage -> PolarisationTree.unfold(
                        1 << stage,
                        1 - erasure,
                        capacity -> capacity * capacity,
                        capacity -> capacity * (2 - capacity)))
                .toArray(double[][]::new);
    }

    /** By Tal and Vardy's degrading merges, so each is a lower bound. */
    @Internal
    public static double[][] ofAwgn(int n, double sigma) {
        double[][] capacities = IntStream.rangeClosed(0, Limits.checkLength(n))
                .mapToObj(stage -> new double[1 << stage])
                .toArray(double[][]::new);
        evolve(BinaryChannel.awgn(sigma), 0, 0, capacities);
        return capacities;
    }

    private static void evolve(BinaryChannel channel, int stage, int index, double[][] capacities) {
        double capacity = Math.max(0, Math.min(1, channel.capacity()));
        capacities[stage][index] = capacity;
        if (capacity < SETTLED || capacity > 1 - SETTLED) {
            for (int later = stage + 1; later < capacities.length; later++) {
                Arrays.fill(capacities[later], index << (later - stage), (index + 1) << (later - stage), capacity);
            }
        } else if (stage + 1 < capacities.length) {
            BinaryChannel degraded = channel.degrade(PAIRS);
            evolve(degraded.minus(), stage + 1, 2 * index, capacities);
            evolve(degraded.plus(), stage + 1, 2 * index + 1, capacities);
        }
    }
}
