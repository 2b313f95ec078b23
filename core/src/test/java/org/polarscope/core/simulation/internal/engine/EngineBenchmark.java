package org.polarscope.core.simulation.internal.engine;

import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;
import org.polarscope.core.code.PolarCode;
import org.polarscope.core.construction.Design;
import org.polarscope.core.construction.Method;
import org.polarscope.core.program.Arithmetic;
import org.polarscope.core.simulation.Experiment;
import org.polarscope.core.tree.DecoderProfile;

/** Frames a second through the whole chain, on one thread, at half rate and 2.5 dB. */
@State(Scope.Thread)
@Fork(value = 1, jvmArgsAppend = "--add-modules=jdk.incubator.vector")
@Warmup(iterations = 4, time = 1)
@Measurement(iterations = 4, time = 1)
public class EngineBenchmark {
    private static final int FRAMES = 64;

    @Param({"1024", "2048", "8192", "32768"})
    public int n;

    @Param({"float", "6.5.1"})
    public String arithmetic;

    @Param("vector")
    public String path;

    private final int[] bitErrors = new int[FRAMES];
    private Chain chain;
    private Plan plan;
    private long frame;

    @Setup
    public void prepare() {
        chain = path.equals("vector") ? Chain.fastest() : new ScalarChain();
        PolarCode code = PolarCode.construct(n, n / 2, new Design(Method.GAUSSIAN, 0.75));
        plan = new Plan(new Experiment(code, DecoderProfile.LOW_RATE, Arithmetic.parse(arithmetic), 2.5, 1).trial());
    }

    @Benchmark
    @OperationsPerInvocation(FRAMES)
    public int[] frames() {
        chain.run(plan, frame, FRAMES, bitErrors);
        frame += FRAMES;
        return bitErrors;
    }
}
