package org.polarscope.core.simulation.internal.engine;

import java.lang.management.ManagementFactory;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.polarscope.core.link.Link;
import org.polarscope.core.program.Arithmetic;
import org.polarscope.core.tree.DecoderProfile;

/** SC-Flip's speed with T = 16 at 4.5 dB against single passes, as the median ratio of thread CPU time in interleaved rounds. */
public final class FlipBenchmark {
    private static final int WARM_UP = 15;
    private static final int ROUNDS = 15;
    private static final int CHUNKS = 40;

    private FlipBenchmark() {}

    public static void main(String[] args) {
        Chain chain = Chain.fastest();
        for (Arithmetic arithmetic : List.of(Arithmetic.FLOAT, Arithmetic.FIXED)) {
            Link link = FlipChainTest.published().withArithmetic(arithmetic);
            Plan flip = new Plan(
                    link.withDecoder(DecoderProfile.SC_FLIP.withFlips(16)).at(4.5, 1));
            for (DecoderProfile plain : List.of(DecoderProfile.SC, DecoderProfile.LOW_RATE)) {
                Plan single = new Plan(link.withDecoder(plain).at(4.5, 1));
                double[] ratios = IntStream.range(0, WARM_UP + ROUNDS)
                        .mapToDouble(round -> nanosPerFrame(chain, single, round) / nanosPerFrame(chain, flip, round))
                        .toArray();
                Arrays.sort(ratios, WARM_UP, ratios.length);
                System.out.printf("%s: %.2f times the speed of %s%n", arithmetic, ratios[WARM_UP + ROUNDS / 2], plain);
            }
        }
    }

    private static double nanosPerFrame(Chain chain, Plan plan, int round) {
        int[] errors = new int[Plan.chunk(plan.link)];
        long start = ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime();
        for (int chunk = 0; chunk < CHUNKS; chunk++) {
            chain.run(plan, ((long) round * CHUNKS + chunk) * errors.length, errors.length, errors);
        }
        return (double) (ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime() - start)
                / CHUNKS
                / errors.length;
    }
}
