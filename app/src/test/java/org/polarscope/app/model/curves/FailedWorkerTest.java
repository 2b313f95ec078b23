package org.polarscope.app.model.curves;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.polarscope.app.curves.CurveSettings;
import org.polarscope.app.workspace.Background;
import org.polarscope.app.workspace.Models;
import org.polarscope.core.program.Arithmetic;
import org.polarscope.core.simulation.Simulator;
import org.polarscope.core.simulation.StopRule;
import org.polarscope.core.simulation.internal.engine.Job;
import org.polarscope.core.simulation.internal.engine.WorkerDecoders;

class FailedWorkerTest {
    private final Models models = new Models("32-16");
    private final Simulator simulator = models.workspace.simulator();
    private final List<Throwable> messages = new ArrayList<>();
    private final Background background = new Background(models.ui, messages::add);

    @AfterEach
    void close() {
        background.close();
        models.close();
    }

    @Test
    void theUserIsToldOnceAndResumingFinishesTheCurve() {
        AtomicBoolean failing = new AtomicBoolean(true);
        CurveModel curves = new CurveModel(
                models.workspace,
                background,
                (trials, rule) -> failing.get() ? failingRun() : simulator.simulate(trials, rule));
        curves.bitErrors().set(true);
        curves.settings().set(new CurveSettings(List.of(1.0, 2.0), new StopRule(50, 5000), Arithmetic.FLOAT, false, 1));
        models.until(() -> background.running().isEmpty());

        assertThat(messages).singleElement().asString().contains("The simulation failed", "no room for the LLRs");
        assertThat(curves.paused().get()).isTrue();

        failing.set(false);
        curves.paused().set(false);
        models.until(() -> curves.progress().get() == 1);

        assertThat(messages).hasSize(1);
        assertThat(curves.entries().get().get(0).results().curve().points())
                .containsOnlyKeys(1.0, 2.0)
                .allSatisfy((level, tally) -> assertThat(tally.frameErrors()).isGreaterThanOrEqualTo(50));
    }

    @Test
    void aRunThatFailedBeforeTheFirstLookIsNotTakenToBeDone() {
        Simulator.Run run = failingRun();
        models.until(run::isDone);
        List<String> calls = new ArrayList<>();

        background.slot().follow(() -> List.of(run), done -> calls.add("look"), () -> calls.add("failed"));

        assertThat(calls).containsExactly("failed");
        assertThat(messages).singleElement().asString().contains("no room for the LLRs");
    }

    private Simulator.Run failingRun() {
        return simulator.run(List.of(new Job<Integer>(32, 0, 1) {
            @Override
            protected boolean isDone() {
                return false;
            }

            @Override
            protected double progress() {
                return 0;
            }

            @Override
            protected Object noise() {
                return this;
            }

            @Override
            protected List<Integer> run(WorkerDecoders unused, List<Job<Integer>> jobs, long firstFrame, int frames) {
                throw new OutOfMemoryError("no room for the LLRs");
            }

            @Override
            protected void count(Integer result, int frames) {}
        }));
    }
}
