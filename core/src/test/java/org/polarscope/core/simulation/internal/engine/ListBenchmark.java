package org.polarscope.core.simulation.internal.engine;

import java.util.List;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;
import org.polarscope.core.construction.Design;
import org.polarscope.core.construction.Method;
import org.polarscope.core.link.Link;

/** Frames a second through the whole chain, on one thread: the 5G sequence's (1024, 512) code with crc16, at 2 dB. */
@State(Scope.Thread)
@Fork(value = 1, jvmArgsAppend = "--add-modules=jdk.incubator.vector")
@Warmup(iterations = 5, time = 1)
@Measurement(iterations = 3, time = 1)
public class ListBenchmark {
    private static final int FRAMES = 256;

    @Param({"2", "8", "32", "adaptive 8"})
    public String list;

    private final Chain chain = Chain.fastest();
    private final int[][] bitErrors = new int[1][FRAMES];
    private List<Plan> plans;
    private long chunks;

    static Plan plan(String list) {
        Link link = ListChainTest.link(1024, 512, new Design(Method.FIVE_G, 1), "crc16");
        return new Plan(link.withDecoder(link.decoder().withListSize(Integer.parseInt(list.replace("adaptive ", ""))))
                .withListing(list.startsWith("adaptive") ? Link.ListUse.ADAPTIVE : Link.ListUse.PLAIN)
                .at(2, 1));
    }

    @Setup
    public void prepare() {
        plans = List.of(plan(list));
    }

    @Benchmark
    @OperationsPerInvocation(FRAMES)
    public int[][] frames() {
        chain.run(plans, FRAMES * chunks++, FRAMES, bitErrors);
        return bitErrors;
    }
}
