package org.polarscope.app.model.curves;

import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.polarscope.app.curves.CurveLedger;
import org.polarscope.core.link.Trial;
import org.polarscope.core.simulation.Simulator;
import org.polarscope.core.simulation.StopRule;

/** Keeps the ledger and the engine at work on the chart's curves, and leaves to the engine only what the ledger lacks. */
final class CurveRuns {
    private final Simulator simulator;
    private final BiFunction<List<Trial>, StopRule, Simulator.Run> simulate;
    private Optional<CurveLedger> ledger = Optional.empty();
    private Optional<Simulator.Run> refining = Optional.empty();
    private Optional<Simulator.Run> counting = Optional.empty();
    private List<Trial> counted = List.of();

    CurveRuns(Simulator simulator, BiFunction<List<Trial>, StopRule, Simulator.Run> simulate) {
        this.simulate = simulate;
        this.simulator = simulator;
    }

    Optional<CurveLedger> ledger() {
        return ledger;
    }

    void use(Optional<CurveLedger> next) {
        if (!next.equals(ledger)) {
            stopRefining();
            ledger = next;
        }
    }

    /** Starts what is needed and is not running yet, and stops the rest. */
    void run(List<Trial> trials, StopRule rule, boolean bitErrors) {
        Optional<CurveLedger> serving =
                ledger.filter(one -> trials.stream().map(Trial::link).anyMatch(one::measures));
        if (serving.isEmpty()) {
            stopRefining();
        } else if (refining.isEmpty()) {
            refining = Optional.of(serving.get().start(simulator));
        }
        List<Trial> needed = trials.stream()
                .filter(trial ->
                        bitErrors || serving.filter(one -> one.covers(trial)).isEmpty())
                .toList();
        if (counting.isEmpty() || !needed.equals(counted)) {
            stopCounting();
            counted = needed;
            counting = Optional.of(simulate.apply(needed, rule));
        }
    }

    void stopCounting() {
        counting.ifPresent(Simulator.Run::cancel);
        counting = Optional.empty();
    }

    void stopRefining() {
        refining.ifPresent(Simulator.Run::cancel);
        refining = Optional.empty();
    }

    /** The engine's first, since the user is waiting for it. */
    List<Simulator.Run> all() {
        return Stream.concat(counting.stream(), refining.stream()).toList();
    }
}
