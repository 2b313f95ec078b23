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
import org.polarscope.core.construction.Design;
import org.polarscope.core.construction.Method;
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

    private List<PolarCode> codes;

    @Setup
    public void prepare() {
        codes = List.of(PolarCode.construct(n, n / 2, Design.typical(Method.GAUSSIAN, n, n / 2)));
    }

    @Benchmark
    public BitCurves curve() {
        return new DensityGrid(Channel.AWGN, n, Arithmetic.parse(arithmetic))
                .covering(codes, Predictor.HIGHEST_FER, Predictor.LOWEST_FER);
    }

    @Benchmark
    public BitCurves grid() {
        return new DensityGrid(Channel.AWGN, n, Arithmetic.parse(arithmetic)).coveringEdits(codes);
    }
}
