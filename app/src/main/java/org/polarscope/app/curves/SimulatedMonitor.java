package org.polarscope.app.curves;

import java.time.Duration;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.BooleanSupplier;
import org.polarscope.core.alteration.FrontPoint;
import org.polarscope.core.alteration.SwapSearch;
import org.polarscope.core.code.PolarCode;
import org.polarscope.core.simulation.Experiment;
import org.polarscope.core.simulation.Simulator;
import org.polarscope.core.simulation.StopRule;
import org.polarscope.core.simulation.Tally;

/** Measures the swap search's codes on the same frames: as many as the starting code needs to meet a stop rule. */
public final class SimulatedMonitor implements SwapSearch.Monitor {
    public static final StopRule USUAL_RULE = new StopRule(200, 200_000);

    private final Simulator simulator;
    private final Experiment start;
    private final StopRule rule;
    private final BiConsumer<Double, List<FrontPoint>> report;
    private final BooleanSupplier stopped;
    private long frames;

    public SimulatedMonitor(
            Simulator simulator,
            Experiment start,
            StopRule rule,
            BiConsumer<Double, List<FrontPoint>> report,
            BooleanSupplier stopped) {
        this.simulator = simulator;
        this.start = start;
        this.rule = rule;
        this.report = report;
        this.stopped = stopped;
    }

    @Override
    public double fer(PolarCode code) {
        if (frames == 0) {
            frames = Math.max(1, measure(start, rule).frames());
        }
        return measure(
                        new Experiment(code, start.decoder(), start.arithmetic(), start.ebN0Db(), start.seed()),
                        new StopRule(Long.MAX_VALUE, frames))
                .fer()
                .value();
    }

    @Override
    public boolean progress(double fraction, List<FrontPoint> soFar) {
        report.accept(fraction, soFar);
        return !isStopped();
    }

    private Tally measure(Experiment experiment, StopRule until) {
        Simulator.Run run = simulator.start(List.of(experiment), until);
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
        return simulator.tally(experiment);
    }

    private boolean isStopped() {
        return stopped.getAsBoolean() || Thread.currentThread().isInterrupted();
    }
}
