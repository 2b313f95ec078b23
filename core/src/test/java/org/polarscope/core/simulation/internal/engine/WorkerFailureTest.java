package org.polarscope.core.simulation.internal.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.polarscope.core.code.PolarCode;
import org.polarscope.core.link.Link;
import org.polarscope.core.link.Trial;
import org.polarscope.core.simulation.Simulator;
import org.polarscope.core.simulation.StopRule;

class WorkerFailureTest {
    @Test
    void anErrorFailsItsRunAndTheWorkerTakesTheNext() throws InterruptedException {
        Trial trial = Link.of(PolarCode.ofPattern("00010111")).at(1, 1);
        Point failing = new Point(List.of(trial), 0, 1000) {
            @Override
            protected List<Plan> plan() {
                throw new StackOverflowError();
            }

            @Override
            protected boolean isDone() {
                return false;
            }

            @Override
            protected double progress() {
                return 0;
            }

            @Override
            protected void count(List<Batch> batches, int frames) {}
        };
        try (Simulator simulator = new Simulator(1)) {
            Simulator.Run run = simulator.run(List.of(failing));
            assertThatThrownBy(() -> run.await(Duration.ofMinutes(2)))
                    .isInstanceOf(IllegalStateException.class)
                    .hasCauseInstanceOf(StackOverflowError.class);
            assertThat(simulator.measure(trial, StopRule.DEFAULT).frameErrors()).isGreaterThanOrEqualTo(100);
        }
    }
}
