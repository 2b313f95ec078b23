package org.polarscope.core.simulation.internal.engine;

import java.lang.management.ManagementFactory;
import java.util.Arrays;
import java.util.List;
import org.polarscope.core.channel.Channel;
import org.polarscope.core.construction.Construction;
import org.polarscope.core.construction.ConstructionMethod;
import org.polarscope.core.convolution.Convolution;
import org.polarscope.core.framing.Framing;
import org.polarscope.core.link.Link;
import org.polarscope.core.program.Arithmetic;
import org.polarscope.core.tree.DecoderProfile;

/** Prints a PAC code's speed over the plain code's: the median of interleaved runs, in one thread's CPU time. */
public final class PacBenchmark {
    private static final int WARM_UP_ROUNDS = 15;
    private static final int ROUNDS = 11;

    private PacBenchmark() {}

    public static void main(String[] args) {
        Chain chain = VectorChain.create();
        Construction design = new Construction(ConstructionMethod.REED_MULLER, Channel.AWGN, 0.75);
        Link plain = Link.construct(128, 64, design, Framing.BARE);
        Framing pac = Framing.BARE.withConvolution(Convolution.parse("1011011"));
        for (DecoderProfile decoder : List.of(
                DecoderProfile.FAST_SSCL.withListSize(2),
                DecoderProfile.FAST_SSCL,
                DecoderProfile.FAST_SSCL.withListSize(32),
                DecoderProfile.FAST_SSCL.withListSize(128),
                DecoderProfile.SCL,
                DecoderProfile.SC)) {
            for (Arithmetic arithmetic : List.of(Arithmetic.FLOAT, Arithmetic.FIXED)) {
                Link link = plain.withDecoder(decoder).withArithmetic(arithmetic);
                for (double level : decoder.equals(DecoderProfile.SC) ? List.of(2.5, 4.0, 5.0) : List.of(2.5)) {
                    System.out.printf(
                            "%s, %s dB: %.2f%n", link, level, ratio(chain, link, link.withFraming(pac), level));
                }
            }
        }
    }

    private static double ratio(Chain chain, Link plain, Link pac, double level) {
        double[] ratios = new double[WARM_UP_ROUNDS + ROUNDS];
        Arrays.setAll(ratios, round -> nanoseconds(chain, plain, level) / nanoseconds(chain, pac, level));
        Arrays.sort(ratios, WARM_UP_ROUNDS, ratios.length);
        return ratios[WARM_UP_ROUNDS + ROUNDS / 2];
    }

    private static double nanoseconds(Chain chain, Link link, double level) {
        Plan plan = new Plan((link.decoder().isList() ? link : link.quickest()).at(level, 1));
        int[] errors = new int[8192 / link.decoder().paths()];
        long start = ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime();
        chain.run(plan, 0, errors.length, errors);
        return (double) (ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime() - start);
    }
}
