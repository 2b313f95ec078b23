package org.polarscope.core.prediction;

import java.util.List;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.polarscope.core.channel.Channel;
import org.polarscope.core.code.PolarCode;
import org.polarscope.core.construction.Construction;
import org.polarscope.core.construction.ConstructionMethod;
import org.polarscope.core.framing.Framing;
import org.polarscope.core.framing.RateMatching;
import org.polarscope.core.link.Link;
import org.polarscope.core.program.Arithmetic;

/** The time from nothing to a half-rate code's whole curve, and to the grid that serves every edit, in a fresh JVM. */
@State(Scope.Thread)
@BenchmarkMode(Mode.SingleShotTime)
@Fork(3)
public class PredictionBenchmark {
    @Param({"1024", "32768"})
    public int n;

    @Param({"float", "6.5.1"})
    public String arithmetic;

    @Param({"1", "0.7"})
    public double shareSent;

    private List<PolarCode> codes;
    private BitChannels bits;

    @Setup
    public void prepare() {
        int sent = (int) (shareSent * n);
        Framing framing =
                sent == n ? Framing.BARE : Framing.BARE.with(RateMatching.of(n, sent, RateMatching.Mode.SHORTENING));
        Link link = Link.construct(
                n,
                sent / 2,
                new Construction(
                        ConstructionMethod.GAUSSIAN,
                        Channel.AWGN,
                        Link.typicalNoise(Channel.AWGN, n, sent / 2, framing)),
                framing);
        codes = List.of(link.code());
        bits = BitChannels.of(link.withArithmetic(Arithmetic.parse(arithmetic)));
    }

    @Benchmark
    public BitCurves curve() {
        return new DensityGrid(bits).covering(codes, Predictor.HIGHEST_FER, Predictor.LOWEST_FER);
    }

    @Benchmark
    public BitCurves grid() {
        return new DensityGrid(bits).coveringEdits(codes);
    }
}
