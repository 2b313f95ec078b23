package org.polarscope.core.simulation;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import org.polarscope.core.code.PolarCode;
import org.polarscope.core.link.Link;
import org.polarscope.core.link.Trial;
import org.polarscope.core.simulation.internal.engine.Job;
import org.polarscope.core.simulation.internal.ledger.Ledger;

/** Runs jobs to their end. */
public final class Runs {
    private Runs() {}

    static void finish(List<? extends Job<?>> jobs, int threads) {
        try (Simulator simulator = new Simulator(threads)) {
            finish(simulator.run(jobs));
        }
    }

    public static void finish(Ledger ledger) {
        try (Simulator simulator = new Simulator(2)) {
            finish(ledger.start(simulator));
        }
    }

    private static void finish(Simulator.Run run) {
        try {
            assertThat(run.await(Duration.ofMinutes(5))).isTrue();
        } catch (InterruptedException e) {
            throw new AssertionError(e);
        }
    }

    public static Ledger ledger(PolarCode anchor, List<PolarCode> others, long seed, StopRule rule, double... sigmas) {
        Ledger ledger = new Ledger(
                Link.of(anchor), others, sigmas, seed, new Ledger.Budget(rule, Optional.empty(), Ledger.MAX_BYTES));
        finish(ledger);
        return ledger;
    }

    /** For tests of the engine, which cannot see the job's class. */
    public static Job<?> paired(Trial trial, Trial baseline, StopRule rule) {
        return new PairedPoint(trial, baseline, rule);
    }

    public static PairedErrors errors(Job<?> paired) {
        return ((PairedPoint) paired).pair();
    }
}
