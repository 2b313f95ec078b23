package org.polarscope.core.simulation;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.polarscope.core.RandomCodes;
import org.polarscope.core.Reference;
import org.polarscope.core.code.PolarCode;
import org.polarscope.core.link.CountsKey;
import org.polarscope.core.link.Link;
import org.polarscope.core.link.Trial;
import org.polarscope.core.program.Arithmetic;
import org.polarscope.core.simulation.internal.engine.Chain;
import org.polarscope.core.simulation.internal.engine.Plan;
import org.polarscope.core.tree.DecoderProfile;

class CountStoreTest {
    private final PolarCode code = Reference.code("1024-512");
    private final Trial small = Link.of(Reference.code("32-16"))
            .withDecoder(DecoderProfile.LOW_RATE)
            .withArithmetic(Arithmetic.FIXED)
            .at(4, 1);

    @Test
    void onlyWhatAffectsDecisionsSplitsCounts() {
        DecoderProfile retimed =
                DecoderProfile.LOW_RATE.withOverhead(4).withParallelism(8).withSpcDepths(Map.of(4, 2));
        Link floating = Link.of(code).withDecoder(retimed);
        Link fixed = floating.withArithmetic(Arithmetic.FIXED);
        assertThat(fixed.withDecoder(DecoderProfile.LOW_RATE).countsKey()).isEqualTo(fixed.countsKey());
        assertThat(floating.withDecoder(DecoderProfile.SC).countsKey()).isEqualTo(floating.countsKey());
        assertThat(fixed.withDecoder(DecoderProfile.SC).countsKey()).isNotEqualTo(fixed.countsKey());
    }

    @Property(tries = 300, seed = "52")
    void linksThatShareCountsDecideEveryFrameAlike(@ForAll long seed) {
        Random random = new Random(seed);
        PolarCode any = RandomCodes.nextWithInformation(random, 6);
        Arithmetic arithmetic = Arithmetic.parse("4.3.0");
        Map<CountsKey, int[]> seen = new HashMap<>();
        for (int i = 0; i < 8; i++) {
            DecoderProfile decoder = RandomCodes.decoder(random);
            int[] errors = new int[128];
            Chain.fastest()
                    .run(new Plan(new Experiment(any, decoder, arithmetic, 1, seed).trial()), 0, errors.length, errors);
            assertThat(seen.computeIfAbsent(
                            Link.of(any)
                                    .withDecoder(decoder)
                                    .withArithmetic(arithmetic)
                                    .countsKey(),
                            key -> errors))
                    .isEqualTo(errors);
        }
    }

    @Test
    void countsAreTheSimulatorsAndResumeWithTheirList() throws InterruptedException {
        CountStore counts = new CountStore(true);
        Runs.finish(counts.jobs(List.of(small), new StopRule(9999, 777)), 2);
        Runs.finish(counts.jobs(List.of(small), new StopRule(9999, 5001)), 3);
        PointCount count = counts.get(small);
        assertThat(count.tally()).isEqualTo(SimulatorTest.simulate(experiment(small), new StopRule(9999, 5001), 1));
        int[] errors = new int[5001];
        Chain.fastest().run(new Plan(experiment(small).trial()), 0, errors.length, errors);
        assertThat(count.failures().failed())
                .isEqualTo(LongStream.range(0, 5001)
                        .filter(frame -> errors[(int) frame] > 0)
                        .toArray());
    }

    @Test
    void countsFromAFileGrowButKeepOnlyTheListThatIsKnown() throws InterruptedException {
        CountStore counts = new CountStore(true);
        Runs.finish(counts.jobs(List.of(small), new StopRule(9999, 1024)), 2);
        counts.keep(small, PointCount.of(SimulatorTest.simulate(experiment(small), new StopRule(9999, 3000), 1)));
        Runs.finish(counts.jobs(List.of(small), new StopRule(9999, 5001)), 2);
        assertThat(counts.get(small).tally())
                .isEqualTo(SimulatorTest.simulate(experiment(small), new StopRule(9999, 5001), 1));
        assertThat(counts.get(small).failures().knownFrames()).isEqualTo(1024);
    }

    @Test
    void countsFromAFileOutlastAnyNumberOfOthers() {
        CountStore counts = new CountStore(true);
        counts.keep(small, PointCount.of(new Tally(10, 1, 1, 1)));
        List<Trial> others = IntStream.range(2, 4200)
                .mapToObj(seed -> small.link().at(4, seed))
                .toList();
        Runs.finish(counts.jobs(others, new StopRule(1, 1)), 2);
        assertThat(counts.get(small).tally().frames()).isEqualTo(10);
        assertThat(others).anyMatch(trial -> counts.get(trial).equals(PointCount.EMPTY));
    }

    @Test
    void aPairedPointCountsWhatTheTwoListsShow() {
        Experiment baseline = new Experiment(code, DecoderProfile.LOW_RATE, Arithmetic.FIXED, 2.5, 1);
        Experiment edited =
                new Experiment(Reference.code("1024-512-altered"), DecoderProfile.LOW_RATE, Arithmetic.FIXED, 2.5, 1);
        PairedPoint point = new PairedPoint(edited.trial(), baseline.trial(), StopRule.DEFAULT);
        Runs.finish(List.of(point), 2);
        CountStore counts = new CountStore(true);
        Runs.finish(
                counts.jobs(
                        List.of(edited.trial(), baseline.trial()),
                        new StopRule(9999, point.pair().frames())),
                2);
        assertThat(point.pair())
                .isEqualTo(PairedErrors.of(
                        counts.get(edited.trial()).failures(),
                        counts.get(baseline.trial()).failures()));
        assertThat(point.pair().baselineErrors()).isBetween(100L, 115L);
        assertThat(point.pair().shared()).isGreaterThan(80);
    }

    private static Experiment experiment(Trial trial) {
        Link link = trial.link();
        return new Experiment(link.code(), link.decoder(), link.arithmetic(), trial.level(), trial.seed());
    }
}
