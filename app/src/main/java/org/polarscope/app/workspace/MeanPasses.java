package org.polarscope.app.workspace;

import java.util.Comparator;
import java.util.Optional;
import java.util.OptionalDouble;
import org.polarscope.core.link.Link;
import org.polarscope.core.simulation.MeasuredCurve;
import org.polarscope.core.simulation.Simulator;
import org.polarscope.core.simulation.Tally;

/**
 * How many passes the open code takes on average, at one of the chart's points.
 *
 * @param baseline the baseline's at the same level, if that has been measured
 */
public record MeanPasses(double level, double mean, OptionalDouble baseline) {
    /** At the point whose FER is nearest the target. Points with few errors come last. Empty until a point has been run. */
    public static Optional<MeanPasses> of(Workspace workspace) {
        Analysis now = workspace.now();
        if (now.decoder().maxPasses() == 1) {
            return Optional.empty();
        }
        Simulator simulator = workspace.simulator();
        Link link = now.link().withArithmetic(now.target().arithmetic());
        return workspace.counts().points().stream()
                .filter(trial -> trial.link().sharesCountsWith(link))
                .filter(trial -> simulator.counts(trial).passes().mean().isPresent())
                .min(Comparator.comparingDouble(trial ->
                        distance(simulator.counts(trial).tally(), now.target().fer())))
                .map(trial -> new MeanPasses(
                        trial.level(),
                        simulator.counts(trial).passes().mean().orElseThrow(),
                        now.baselineLink().rate().hasPayload()
                                ? simulator
                                        .counts(link.withCode(now.baseline()).at(trial.level(), trial.seed()))
                                        .passes()
                                        .mean()
                                : OptionalDouble.empty()));
    }

    private static double distance(Tally tally, double fer) {
        return tally.frameErrors() < MeasuredCurve.FIRM
                ? Double.MAX_VALUE
                : Math.abs(Math.log((double) tally.frameErrors() / tally.frames() / fer));
    }
}
