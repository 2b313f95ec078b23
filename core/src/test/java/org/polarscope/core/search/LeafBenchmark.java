package org.polarscope.core.search;

import java.util.Arrays;
import java.util.Set;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.polarscope.core.alteration.SearchSpace;
import org.polarscope.core.code.PolarCode;
import org.polarscope.core.construction.ErrorProbabilities;
import org.polarscope.core.tree.DecoderProfile;
import org.polarscope.core.tree.DecoderTree;

/** The time to rank leaves of up to 16 bits for a (1024, 512) code on Fast-SSC, in a fresh JVM. */
@State(Scope.Thread)
@BenchmarkMode(Mode.SingleShotTime)
@Fork(3)
public class LeafBenchmark {
    @Param({"1", "2", "3"})
    public int count;

    private SearchSpace space;

    @Setup
    public void prepare() {
        ErrorProbabilities probabilities = ErrorProbabilities.talVardy(1024, 0.75);
        PolarCode code = PolarCode.of(1024, Arrays.copyOf(probabilities.order(), 512));
        space = new SearchSpace(DecoderTree.of(code, DecoderProfile.FAST_SSC), probabilities, 2, Set.of());
    }

    @Benchmark
    public LeafRanking rank() {
        return LeafSearch.rank(space, new LeafRequest(count, 16, 1), fraction -> {});
    }
}
