package org.polarscope.app.curves;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.BooleanSupplier;
import org.polarscope.core.alteration.FrontPoint;
import org.polarscope.core.alteration.SwapSearch;
import org.polarscope.core.code.Edit;
import org.polarscope.core.code.PolarCode;
import org.polarscope.core.internal.counting.Counts;
import org.polarscope.core.internal.counting.Failures;
import org.polarscope.core.internal.counting.Ledger;
import org.polarscope.core.link.Trial;
import org.polarscope.core.program.Arithmetic;
import org.polarscope.core.simulation.StopRule;
import org.polarscope.core.simulation.internal.engine.Job;
import org.polarscope.core.simulation.internal.engine.Workers;

/**
 * Measures the swap search's codes on the same frames: as many as the starting code needs to meet a stop rule. It counts
 * them afresh, so that its answers depend on nothing that was simulated before.
 */
public final class SimulatedMonitor implements SwapSearch.Monitor {
    public static final StopRule USUAL_RULE = new StopRule(200, 200_000);

    private final Workers workers;
    private final Trial start;
    private final StopRule rule;
    private final BiConsumer<Double, List<FrontPoint>> report;
    private final BooleanSupplier stopped;
    private final Counts counts = new Counts();

    /** In floating point one run measures every code. */
    private final Optional<Ledger> ledger;

    private long frames;

    /** @param unfrozen the bits that any code to be measured may have unfrozen */
    public SimulatedMonitor(
            Workers workers,
            Trial start,
            List<Integer> unfrozen,
            StopRule rule,
            BiConsumer<Double, List<FrontPoint>> report,
            BooleanSupplier stopped) {
        this.workers = workers;
        this.start = start;
        this.rule = rule;
        this.report = report;
        this.stopped = stopped;
        PolarCode code = start.link().code();
        ledger = start.link().arithmetic().equals(Arithmetic.FLOAT) && Levels.couldServe(start.link())
                ? Optional.of(new Ledger(
                        code,
                        List.of(code.apply(new Edit(List.of(), unfrozen))),
                        new double[] {start.noise()},
                        start.seed(),
                        new Ledger.Limits(rule, Optional.empty(), Ledger.MAX_BYTES)))
                : Optional.empty();
    }

    @Override
    public double fer(PolarCode code) {
        return failures(code).fer().value();
    }

    public Failures failures(PolarCode code) {
        if (ledger.isPresent()) {
            finish(ledger.get().jobs());
            Failures own = ledger.get().failures(start.link().code(), 0);
            // A ledger has limits of its own, which a very demanding rule can pass.
            if (isStopped() || own.errors() >= rule.frameErrors() || own.frames() >= rule.maxFrames()) {
                return ledger.get().failures(code, 0);
            }
        }
        if (frames == 0) {
            finish(counts.jobs(List.of(start), rule));
            frames = Math.max(1, counts.get(start).tally().frames());
        }
        Trial trial = start.link().withCode(code).at(start.level(), start.seed());
        finish(counts.jobs(List.of(trial), new StopRule(Long.MAX_VALUE, frames)));
        return counts.get(trial).failures();
    }

    @Override
    public boolean progress(double fraction, List<FrontPoint> soFar) {
        report.accept(fraction, soFar);
        return !isStopped();
    }

    private void finish(List<Job<?>> jobs) {
        Workers.Run run = workers.start(jobs);
        try {
            boolean done = false;
            while (!done && !isStopped()) {
                done = run.await(Duration.ofMillis(50));
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        } finally {
            run.cancel();
        }
    }

    private boolean isStopped() {
        return stopped.getAsBoolean() || Thread.currentThread().isInterrupted();
    }
}
