package org.polarscope.core.search;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.polarscope.core.Reference;
import org.polarscope.core.code.Edit;
import org.polarscope.core.code.PolarCode;
import org.polarscope.core.link.Link;
import org.polarscope.core.link.Trial;
import org.polarscope.core.program.Arithmetic;
import org.polarscope.core.simulation.Experiment;
import org.polarscope.core.simulation.Simulator;
import org.polarscope.core.simulation.StopRule;
import org.polarscope.core.tree.DecoderProfile;

class SimulatedMonitorTest {
    private final PolarCode code = Reference.code("1024-512");
    private final PolarCode swapped = code.apply(new Edit(List.of(127), List.of(833)));

    @ParameterizedTest
    @ValueSource(strings = {"float", "6.5.1"})
    void everyCodeGetsTheStartingCodesFramesWhateverRanBefore(String format) throws InterruptedException {
        Arithmetic arithmetic = Arithmetic.parse(format);
        Trial start = Link.of(code)
                .withDecoder(DecoderProfile.LOW_RATE)
                .withArithmetic(arithmetic)
                .at(2.5, 1);
        Experiment same = new Experiment(code, DecoderProfile.LOW_RATE, arithmetic, 2.5, 1);
        Experiment direct = new Experiment(swapped, DecoderProfile.LOW_RATE, arithmetic, 2.5, 1);
        try (Simulator used = Simulator.sharingCounts(2);
                Simulator simulator = new Simulator(2)) {
            used.measure(direct.trial(), new StopRule(900, 99_999));
            SimulatedMonitor monitor =
                    new SimulatedMonitor(used, start, List.of(833), StopRule.DEFAULT, (fraction, found) -> true);
            simulator.start(List.of(same), StopRule.DEFAULT).await(Duration.ofMinutes(1));
            long frames = simulator.tally(same).frames();
            simulator
                    .start(List.of(direct), new StopRule(Long.MAX_VALUE, frames))
                    .await(Duration.ofMinutes(1));
            assertThat(monitor.failures(swapped).frames()).isEqualTo(frames);
            assertThat(monitor.fer(swapped))
                    .isEqualTo(simulator.tally(direct).fer().value());
        }
    }
}
