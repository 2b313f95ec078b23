package org.polarscope.app.view.errorrate;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.polarscope.app.curves.Levels;
import org.polarscope.core.internal.counting.Counts;
import org.polarscope.core.link.Trial;
import org.polarscope.core.simulation.StopRule;
import org.polarscope.core.simulation.internal.engine.Workers;

/** Keeps the ledger and the engine at work on a plan's curves, and leaves to the engine only what the ledger lacks. */
final class CurveRuns {
    private final Workers workers;
    private final Counts counts;
    private Optional<Levels> levels = Optional.empty();
    private Optional<Workers.Run> refining = Optional.empty();
    private Optional<Workers.Run> counting = Optional.empty();
    private List<Trial> counted = List.of();

    CurveRuns(Workers workers, Counts counts) {
        this.workers = workers;
        this.counts = counts;
    }

    Optional<Levels> levels() {
        return levels;
    }

    void use(Optional<Levels> next) {
        if (!next.equals(levels)) {
            stopRefining();
            levels = next;
        }
    }

    /** Starts what is needed and is not running yet, and stops the rest. */
    void run(List<Trial> trials, StopRule rule, boolean bitErrors) {
        Optional<Levels> serving =
                levels.filter(ledger -> trials.stream().map(Trial::link).anyMatch(ledger::serves));
        if (serving.isEmpty()) {
            stopRefining();
        } else if (refining.isEmpty()) {
            refining = Optional.of(workers.start(serving.get().jobs()));
        }
        List<Trial> needed = trials.stream()
                .filter(trial -> bitErrors
                        || serving.filter(ledger -> ledger.covers(trial)).isEmpty())
                .toList();
        if (counting.isEmpty() || !needed.equals(counted)) {
            stopCounting();
            counted = needed;
            counting = Optional.of(workers.start(counts.jobs(needed, rule)));
        }
    }

    void stopCounting() {
        counting.ifPresent(Workers.Run::cancel);
        counting = Optional.empty();
    }

    void stopRefining() {
        refining.ifPresent(Workers.Run::cancel);
        refining = Optional.empty();
    }

    /** The engine's first, since the user is waiting for it. */
    List<Workers.Run> all() {
        return Stream.concat(counting.stream(), refining.stream()).toList();
    }
}
