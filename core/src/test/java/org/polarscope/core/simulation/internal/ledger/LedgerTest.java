package org.polarscope.core.simulation.internal.ledger;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.LongStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.polarscope.core.RandomCodes;
import org.polarscope.core.Reference;
import org.polarscope.core.channel.Channel;
import org.polarscope.core.code.Edit;
import org.polarscope.core.code.Encoder;
import org.polarscope.core.code.PolarCode;
import org.polarscope.core.construction.Construction;
import org.polarscope.core.construction.ConstructionMethod;
import org.polarscope.core.framing.Framing;
import org.polarscope.core.framing.NrBlock;
import org.polarscope.core.framing.NrChannel;
import org.polarscope.core.framing.RateMatching;
import org.polarscope.core.link.Link;
import org.polarscope.core.program.Arithmetic;
import org.polarscope.core.program.PlainDecoder;
import org.polarscope.core.program.Program;
import org.polarscope.core.simulation.Experiment;
import org.polarscope.core.simulation.Failures;
import org.polarscope.core.simulation.Frame;
import org.polarscope.core.simulation.Runs;
import org.polarscope.core.simulation.Simulator;
import org.polarscope.core.simulation.StopRule;
import org.polarscope.core.simulation.internal.engine.Chain;
import org.polarscope.core.simulation.internal.engine.Plan;
import org.polarscope.core.simulation.internal.engine.SpareBits;
import org.polarscope.core.tree.DecoderProfile;

class LedgerTest {
    private final PolarCode original = Reference.code("1024-512");
    private final PolarCode altered = Reference.code("1024-512-altered");

    @Property(tries = 150, seed = "51")
    void itsFailedFramesAreThoseOfDirectScOnTheSameSeed(@ForAll long seed) {
        Random random = new Random(seed);
        PolarCode anchor = RandomCodes.nextWithInformation(random, 9);
        PolarCode edited = anchor.apply(
                Edit.toggling(anchor, random.ints(3, 0, anchor.n()).distinct().toArray()));
        PolarCode code = edited.k() > 0 ? edited : anchor;
        Experiment direct = new Experiment(code, DecoderProfile.SC, Arithmetic.FLOAT, random.nextInt(12), seed);
        int frames = 1 + random.nextInt(1500);
        Ledger ledger =
                Runs.ledger(anchor, List.of(code), seed, new StopRule(Long.MAX_VALUE, frames), 0.9, direct.sigma());
        int[] bitErrors = new int[frames];
        Chain.fastest().run(new Plan(direct.trial()), 0, frames, bitErrors);
        assertThat(ledger.failures(code, 1).frames()).isEqualTo(frames);
        assertThat(ledger.failures(code, 1).failed())
                .isEqualTo(LongStream.range(0, frames)
                        .filter(frame -> bitErrors[(int) frame] > 0)
                        .toArray());
    }

    @Property(tries = 60, seed = "52")
    void withRateMatchingItsFailedFramesAreStillTheEngines(@ForAll long seed) throws InterruptedException {
        Random random = new Random(seed);
        Channel channel = Channel.named(List.of("awgn", "bec", "bsc").get(random.nextInt(3)));
        Link anchor = rateMatched(random).withChannel(channel).withDecoder(DecoderProfile.SC);
        int[] toggled = random.ints(2, 0, anchor.code().n())
                .distinct()
                .filter(bit -> !anchor.framing().isShortened(bit))
                .toArray();
        Link link = anchor.apply(Edit.toggling(anchor.code(), toggled));
        double noise = channel.noiseAtEsN0(10 * Math.log10(link.rate().value()) + 2);
        Ledger ledger = new Ledger(
                anchor,
                List.of(link.code()),
                new double[] {noise},
                seed,
                new Ledger.Budget(new StopRule(Long.MAX_VALUE, 500), Optional.empty(), Ledger.MAX_BYTES));
        try (Simulator simulator = Simulator.sharingCounts(1)) {
            ledger.start(simulator).follow(unused -> true);
        }
        int[] bitErrors = new int[500];
        Chain.fastest().run(new Plan(link, noise, seed), 0, bitErrors.length, bitErrors);
        assertThat(Ledger.isExactFor(link)).isTrue();
        assertThat(ledger.failures(link.code(), 0).failed())
                .isNotEmpty()
                .isEqualTo(LongStream.range(0, bitErrors.length)
                        .filter(frame -> bitErrors[(int) frame] > 0)
                        .toArray());
    }

    private static Link rateMatched(Random random) {
        if (random.nextBoolean()) {
            return Link.of(new NrBlock(NrChannel.UCI, 20 + random.nextInt(40), 90 + random.nextInt(400), 0));
        }
        RateMatching.Mode mode = random.nextBoolean() ? RateMatching.Mode.PUNCTURING : RateMatching.Mode.SHORTENING;
        return Link.construct(
                128,
                40,
                Construction.typical(ConstructionMethod.GAUSSIAN, Channel.AWGN, 128, 40),
                Framing.BARE.with(RateMatching.of(128, 70 + random.nextInt(58), mode)));
    }

    @Test
    void itDoesNotServeWhereAWrongCheckBitMayLeaveThePayloadRight() {
        assertThat(List.of(
                        Link.of(new NrBlock(NrChannel.UCI, 13, 70, 0)),
                        Link.of(new NrBlock(NrChannel.DCI, 40, 216, 0)),
                        Link.of(original).withFraming(Framing.of(new NrBlock(NrChannel.UCI, 40, 216, 0).crc()))))
                .noneMatch(Ledger::couldServe);
    }

    @Test
    void firstErrorsAreWhereScFirstGoesWrong() {
        PolarCode code = Reference.code("32-16");
        Ledger ledger = Runs.ledger(code, List.of(), 5, new StopRule(Long.MAX_VALUE, 2000), 0.85);
        int[] expected = new int[32];
        PlainDecoder decoder = new PlainDecoder(Program.of(code, DecoderProfile.SC), Arithmetic.FLOAT);
        for (int index = 0; index < 2000; index++) {
            Frame frame = Frame.of(code, 0.85, 5, index);
            int first =
                    Arrays.mismatch(Encoder.transform(frame.sent()), Encoder.transform(decoder.decode(frame.llrs())));
            if (first >= 0) {
                expected[first]++;
            }
        }
        assertThat(ledger.firstErrors(code, 0)).isEqualTo(expected);
        assertThat(ledger.failures(code, 0).errors())
                .isEqualTo(Arrays.stream(expected).sum())
                .isGreaterThan(100);
    }

    @Test
    void spareBitsCoverThePapersAlterationButNotAUselessBit() {
        Ledger ledger =
                Runs.ledger(original, List.of(SpareBits.unfrozen(Link.of(original), 0.7)), 1, new StopRule(1, 64), 0.7);
        assertThat(ledger.tracks(altered)).isTrue();
        PolarCode ruined = original.apply(Edit.toggling(original, 0));
        assertThat(ledger.tracks(ruined)).isFalse();
        assertThat(ledger.tracks(Reference.code("32-16"))).isFalse();
        assertThatIllegalArgumentException().isThrownBy(() -> ledger.failures(ruined, 0));
    }

    @Test
    void itStopsAtItsMemoryCapWithWholeFrames() {
        StopRule endless = new StopRule(Long.MAX_VALUE, 1 << 22);
        Ledger capped = new Ledger(
                Link.of(original),
                List.of(),
                new double[] {0.9},
                1,
                new Ledger.Budget(endless, Optional.empty(), 4_000_000));
        Runs.finish(capped);
        Failures failures = capped.failures(original, 0);
        assertThat(capped.bytes()).isEqualTo(4_000_000);
        // About half of the cap is left for entries, of 4 bytes each and a few to a frame.
        assertThat(failures.frames()).isBetween(100_000L, 250_000L);
        assertThat(failures)
                .isEqualTo(Runs.ledger(original, List.of(), 1, new StopRule(Long.MAX_VALUE, failures.frames()), 0.9)
                        .failures(original, 0));
    }

    @Test
    void itIdlesOnceItsTimeIsSpent() {
        Ledger.Budget brief = new Ledger.Budget(
                new StopRule(Long.MAX_VALUE, Long.MAX_VALUE), Optional.of(Duration.ofNanos(1)), Ledger.MAX_BYTES);
        Ledger ledger = new Ledger(Link.of(original), List.of(), new double[] {0.7}, 1, brief);
        Runs.finish(ledger);
        Runs.finish(ledger);
        assertThat(ledger.failures(original, 0).frames()).isEqualTo(Plan.chunk(1024));
    }

    @Test
    void cancellingAndResumingLosesAndRepeatsNothing() throws InterruptedException {
        StopRule rule = new StopRule(3000, 60_000);
        Ledger ledger = new Ledger(
                Link.of(original),
                List.of(altered),
                new double[] {0.8, 0.74},
                3,
                new Ledger.Budget(rule, Optional.empty(), Ledger.MAX_BYTES));
        try (Simulator simulator = new Simulator(3)) {
            for (boolean done = false; !done; ) {
                Simulator.Run run = ledger.start(simulator);
                done = run.await(Duration.ofMillis(2));
                run.cancel();
            }
        }
        Ledger straight = Runs.ledger(original, List.of(altered), 3, rule, 0.8, 0.74);
        for (int level = 0; level < 2; level++) {
            assertThat(ledger.failures(altered, level)).isEqualTo(straight.failures(altered, level));
        }
    }
}
