package org.polarscope.core.construction;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.polarscope.core.Limits;
import org.polarscope.core.channel.Channel;
import org.polarscope.core.internal.Internal;

/** The capacities of the bit channels as a code grows, in bits: by stage from the channel itself, then in natural order. */
public final class Capacities {
    /** Enough for three decimals. */
    private static final int PAIRS = 48;

    private static final double SETTLED = 1e-9;

    private Capacities() {}

    /** Exact on the erasure channel. On others they come from Tal and Vardy's degrading merges, so each is a lower bound. */
    @Internal
    public static double[][] of(Channel channel, int n, double noise) {
        channel.checkNoise(noise);
        IntStream stages = IntStream.rangeClosed(0, Limits.checkLength(n));
        if (channel.onlyErases()) {
            return stages.mapToObj(stage -> PolarisationTree.unfold(
                            1 << stage,
                            channel.capacity(noise),
                            capacity -> capacity * capacity,
                            capacity -> capacity * (2 - capacity)))
                    .toArray(double[][]::new);
        }
        double[][] capacities = stages.mapToObj(stage -> new double[1 << stage]).toArray(double[][]::new);
        evolve(BinaryChannel.of(channel, noise), 0, 0, capacities);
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
