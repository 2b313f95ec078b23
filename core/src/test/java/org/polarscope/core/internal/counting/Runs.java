package org.polarscope.core.internal.counting;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import org.polarscope.core.code.PolarCode;
import org.polarscope.core.simulation.StopRule;
import org.polarscope.core.simulation.internal.engine.Job;
import org.polarscope.core.simulation.internal.engine.Workers;

/** Runs jobs to their end. */
final class Runs {
    private Runs() {}

    static void finish(List<? extends Job<?>> jobs, int threads) {
        try (Workers workers = new Workers(threads)) {
            assertThat(workers.start(jobs).await(Duration.ofMinutes(5))).isTrue();
        } catch (InterruptedException e) {
            throw new AssertionError(e);
        }
    }

    static Ledger ledger(PolarCode anchor, List<PolarCode> others, long seed, StopRule rule, double... sigmas) {
        Ledger ledger =
                new Ledger(anchor, others, sigmas, seed, new Ledger.Limits(rule, Optional.empty(), Ledger.MAX_BYTES));
        finish(ledger.jobs(), 2);
        return ledger;
    }
}
