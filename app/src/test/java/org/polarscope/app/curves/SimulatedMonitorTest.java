package org.polarscope.app.curves;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.polarscope.app.assets.Samples;
import org.polarscope.core.code.Edit;
import org.polarscope.core.code.PolarCode;
import org.polarscope.core.internal.counting.Counts;
import org.polarscope.core.link.Link;
import org.polarscope.core.link.Trial;
import org.polarscope.core.program.Arithmetic;
import org.polarscope.core.simulation.Experiment;
import org.polarscope.core.simulation.Simulator;
import org.polarscope.core.simulation.StopRule;
import org.polarscope.core.simulation.internal.engine.Workers;
import org.polarscope.core.tree.DecoderProfile;

class SimulatedMonitorTest {
    private final PolarCode code = Samples.open("1024-512").code();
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
        try (Workers workers = new Workers(2);
                Simulator simulator = new Simulator(2)) {
            workers.start(new Counts().jobs(List.of(direct.trial()), new StopRule(900, 99_999)))
                    .await(Duration.ofMinutes(1));
            SimulatedMonitor monitor = new SimulatedMonitor(
                    workers, start, List.of(833), StopRule.DEFAULT, (fraction, found) -> {}, () -> false);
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
