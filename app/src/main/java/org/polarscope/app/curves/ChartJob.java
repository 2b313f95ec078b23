package org.polarscope.app.curves;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.DoublePredicate;
import org.polarscope.app.figure.chart.ChartLimit;
import org.polarscope.app.figure.chart.Panels;
import org.polarscope.core.io.CodeDocument;
import org.polarscope.core.link.Link;
import org.polarscope.core.link.Trial;
import org.polarscope.core.prediction.PredictedCurve;
import org.polarscope.core.prediction.Predictor;
import org.polarscope.core.simulation.Simulator;

/** Simulates a chart for print, and draws it from the counts so far. It serves one thread at a time. */
public final class ChartJob {
    private final ResolvedChart chart;
    private final ChartDesign.Sampling sampling;
    private final boolean needsSumZ;
    private final Simulator simulator;
    private final Map<Link, List<Trial>> trials;
    private final Map<Link, Optional<PredictedCurve>> predictions = new HashMap<>();

    public ChartJob(ChartDesign design, CodeDocument document, Simulator simulator) {
        this.simulator = simulator;
        chart = new ResolvedChart(design, document, ResolvedChart.Medium.PRINT);
        sampling = design.sampling();
        needsSumZ = design.limits().contains(ChartLimit.SUM_Z);
        trials = chart.trials();
    }

    /** Simulates until the chart is complete, and returns true, or until the observer of the progress says to stop. */
    public boolean advance(DoublePredicate observer) throws InterruptedException {
        List<Trial> done = List.of();
        for (List<Trial> due = due(); !due.equals(done); due = due()) {
            if (!simulator.simulate(due, sampling.rule()).follow(observer)) {
                return false;
            }
            done = due;
        }
        return true;
    }

    public Panels panels() {
        return chart.panels(curve -> {
            Link link = Objects.requireNonNull(chart.links().get(curve));
            return chart.results(
                    curve,
                    trials.getOrDefault(link, List.of()),
                    simulator,
                    Optional.empty(),
                    predictions.computeIfAbsent(link, this::predict));
        });
    }

    /** The first two curves are taken to be compared, if their codes have one length. */
    private List<Trial> due() {
        List<Link> first = chart.links().values().stream().limit(2).toList();
        boolean compared = first.size() == 2
                && first.get(0).code().n() == first.get(1).code().n();
        return chart.due(trials, compared ? first : List.of(), simulator);
    }

    private Optional<PredictedCurve> predict(Link link) {
        OptionalDouble lowest = needsSumZ ? OptionalDouble.of(Predictor.LOWEST_FER) : sampling.predictTo();
        return lowest.isEmpty()
                ? Optional.empty()
                : Predictor.of(link).optional().map(predictor -> predictor.curve(lowest.getAsDouble()));
    }
}
