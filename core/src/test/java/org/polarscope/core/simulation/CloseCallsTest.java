package org.polarscope.core.simulation;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.polarscope.core.channel.Channel;
import org.polarscope.core.code.Edit;
import org.polarscope.core.code.PolarCode;
import org.polarscope.core.framing.Crc;
import org.polarscope.core.framing.Framing;
import org.polarscope.core.link.Link;
import org.polarscope.core.program.Arithmetic;
import org.polarscope.core.tree.DecoderProfile;

class CloseCallsTest {
    private static final Link LIST = CloseCallsCoverage.link(128, 8, Framing.of(Crc.CRC6));

    /** A true 95% interval misses more than 18 of 160 about once in 2000 runs. */
    @ParameterizedTest
    @CsvSource({"2,none", "8,none", "8,crc6", "32,crc11"})
    void theIntervalsHoldAgainstFullPairedSimulation(int listSize, String crc) throws InterruptedException {
        Link link =
                CloseCallsCoverage.link(64, listSize, crc.equals("none") ? Framing.BARE : Framing.of(Crc.parse(crc)));
        CloseCallsCoverage.Misses misses = CloseCallsCoverage.count(link, 2e-2, 40, 100);
        assertThat(misses.intervals()).isEqualTo(160);
        assertThat(misses.ratios()).isLessThanOrEqualTo(18);
        assertThat(misses.losses()).isLessThanOrEqualTo(18);
    }

    @Test
    void aSmallEditDecodesFewFramesAndAHopelessOneDecodesThemAll() throws InterruptedException {
        try (Simulator simulator = new Simulator(2)) {
            CloseCalls calls = CloseCalls.of(LIST.at(3, 1));
            calls.simulate(new StopRule(100, Long.MAX_VALUE), simulator, progress -> true);
            calls.simulate(new StopRule(300, Long.MAX_VALUE), simulator, progress -> true);
            Tally baseline = simulator.measure(LIST.at(3, 1), new StopRule(Long.MAX_VALUE, calls.frames()));
            assertThat(calls.errors()).isEqualTo(baseline.frameErrors());
            assertThat(calls.measure(LIST.code(), simulator, unused -> {})
                            .ratio()
                            .value())
                    .isEqualTo(1);

            MeasuredLoss small =
                    calls.measure(CloseCallsCoverage.edits(LIST.code()).get(0), simulator, unused -> {});
            assertThat(small.decoded()).isLessThan(small.frames() / 10);

            Link ruined = LIST.apply(new Edit(List.of(123, 125, 126, 127), List.of(0, 1, 2, 4)));
            MeasuredLoss large = calls.measure(ruined.code(), simulator, unused -> {});
            Tally all = simulator.measure(ruined.at(3, 1), new StopRule(Long.MAX_VALUE, calls.frames()));
            assertThat(large.decoded()).isEqualTo(calls.frames());
            assertThat(large.ratio().value()).isEqualTo((double) all.frameErrors() / baseline.frameErrors());
        }
    }

    /** For SC in floating point the close calls are all the frames that can change, so the result is exact. */
    @Test
    void onePathGivesTheCountsOfFullSimulation() throws InterruptedException {
        Link link = LIST.withFraming(Framing.BARE).withDecoder(DecoderProfile.LOW_RATE);
        PolarCode edited = CloseCallsCoverage.edits(link.code()).get(0);
        try (Simulator simulator = new Simulator(2)) {
            CloseCalls calls = CloseCalls.of(link.at(3, 1));
            calls.simulate(new StopRule(500, Long.MAX_VALUE), simulator, progress -> true);
            Tally all = simulator.measure(link.withCode(edited).at(3, 1), new StopRule(Long.MAX_VALUE, calls.frames()));
            assertThat(calls.estimate(edited, simulator).ratio().value())
                    .isEqualTo((double) all.frameErrors() / calls.errors());
        }
    }

    @Test
    void theResultDoesNotDependOnTheThreads() throws InterruptedException {
        Set<MeasuredLoss> results = new HashSet<>();
        for (int threads : new int[] {1, 3}) {
            try (Simulator simulator = new Simulator(threads)) {
                CloseCalls calls = CloseCalls.of(LIST.withChannel(Channel.SYMMETRIC)
                        .withArithmetic(Arithmetic.FIXED)
                        .at(0.05, 1));
                calls.simulate(new StopRule(100, Long.MAX_VALUE), simulator, progress -> true);
                results.add(calls.estimate(CloseCallsCoverage.edits(LIST.code()).get(2), simulator));
            }
        }
        assertThat(results).singleElement().matches(result -> result.loss().isPresent());
    }
}
