package org.polarscope.core.search;

import java.util.List;
import java.util.Optional;
import org.polarscope.core.alteration.FrontPoint;
import org.polarscope.core.alteration.SwapSearch;
import org.polarscope.core.code.Edit;
import org.polarscope.core.code.PolarCode;
import org.polarscope.core.link.Trial;
import org.polarscope.core.simulation.Failures;
import org.polarscope.core.simulation.Simulator;
import org.polarscope.core.simulation.StopRule;
import org.polarscope.core.simulation.internal.ledger.Ledger;

/**
 * Measures the swap search's codes on the same frames: as many as the starting code needs to meet a stop rule. It counts
 * them afresh, so that its answers depend on nothing that was simulated before.
 */
final class SimulatedMonitor implements SwapSearch.Monitor {
    private final Simulator simulator;
    private final Trial start;
    private final StopRule rule;
    private final Search.Observer observer;

    /** If the link allows a {@link Ledger}, one run of it measures every code. */
    private final Optional<Ledger> ledger;

    private long frames;
    private double fraction;
    private List<FrontPoint> soFar = List.of();
    private boolean stopped;

    /** @param unfrozen the bits that any code to be measured may have unfrozen */
    SimulatedMonitor(Simulator shared, Trial start, List<Integer> unfrozen, StopRule rule, Search.Observer observer) {
        simulator = shared.afresh();
        this.start = start;
        this.rule = rule;
        this.observer = observer;
        PolarCode code = start.link().code();
        ledger = !start.link().hasTies() && Ledger.couldServe(start.link())
                ? Optional.of(new Ledger(
                        start.link(),
                        List.of(code.apply(new Edit(List.of(), unfrozen))),
                        new double[] {start.noise()},
                        start.seed(),
                        new Ledger.Budget(rule, Optional.empty(), Ledger.MAX_BYTES)))
                : Optional.empty();
    }

    @Override
    public double fer(PolarCode code) {
        return failures(code).fer().value();
    }

    Failures failures(PolarCode code) {
        if (ledger.isPresent()) {
            finish(ledger.get().start(simulator));
            Failures own = ledger.get().failures(start.link().code(), 0);
            // A ledger has limits of its own, which a very demanding rule can pass.
            if (stopped || rule.isMet(own.asTally())) {
                return ledger.get().failures(code, 0);
            }
        }
        if (frames == 0) {
            finish(simulator.simulate(List.of(start), rule));
            frames = Math.max(1, simulator.counts(start).tally().frames());
        }
        Trial trial = start.link().withCode(code).at(start.level(), start.seed());
        finish(simulator.simulate(List.of(trial), new StopRule(Long.MAX_VALUE, frames)));
        return simulator.counts(trial).failures();
    }

    @Override
    public boolean progress(double done, List<FrontPoint> found) {
        fraction = done;
        soFar = found;
        stopped = stopped
                || !observer.progress(fraction, soFar)
                || Thread.currentThread().isInterrupted();
        return !stopped;
    }

    private void finish(Simulator.Run run) {
        if (stopped) {
            run.cancel();
            return;
        }
        try {
            run.follow(unused -> progress(fraction, soFar));
        } catch (InterruptedException e) {
            stopped = true;
            Thread.currentThread().interrupt();
        }
    }
}
