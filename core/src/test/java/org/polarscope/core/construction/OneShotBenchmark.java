package org.polarscope.core.construction;

import java.util.List;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;
import org.polarscope.core.Reference;
import org.polarscope.core.alteration.ExactSearch;
import org.polarscope.core.alteration.FrontPoint;
import org.polarscope.core.alteration.SearchSpace;
import org.polarscope.core.channel.Channel;
import org.polarscope.core.tree.DecoderProfile;
import org.polarscope.core.tree.DecoderTree;

/** Work that a user waits for once, so it is timed once in each of several cold JVMs. */
@BenchmarkMode(Mode.SingleShotTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Fork(5)
@Warmup(iterations = 0)
@Measurement(iterations = 1)
public class OneShotBenchmark {
    @State(Scope.Benchmark)
    public static class Search {
        SearchSpace space;

        @Setup
        public void prepare() {
            space = new SearchSpace(
                    DecoderTree.of(Reference.code("2048-1024"), DecoderProfile.LOW_RATE),
                    ErrorProbabilities.talVardy(2048, 0.75),
                    2,
                    Set.of());
        }
    }

    @Benchmark
    public ErrorProbabilities talVardy1024() {
        return TalVardy.compute(Channel.AWGN, 1024, 0.75);
    }

    @Benchmark
    public List<FrontPoint> exactFront2048(Search search) {
        return ExactSearch.front(search.space);
    }
}
