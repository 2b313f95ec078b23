package org.polarscope.app.cli;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleFunction;
import org.polarscope.app.text.Numbers;
import org.polarscope.app.text.Phrases;
import org.polarscope.core.alteration.Suggestion;
import org.polarscope.core.code.PolarCode;
import org.polarscope.core.link.Trial;
import org.polarscope.core.simulation.CloseCalls;
import org.polarscope.core.simulation.Estimate;
import org.polarscope.core.simulation.MeasuredLoss;
import org.polarscope.core.simulation.Simulator;
import org.polarscope.core.simulation.StopRule;

/** Measures the first swaps of {@code suggest} from the close calls of the code that they edit. */
final class MeasuredSwaps {
    private final Map<Suggestion, MeasuredLoss> results = new LinkedHashMap<>();
    private final CloseCalls calls;
    private final LevelColumns columns;

    private MeasuredSwaps(CloseCalls calls) {
        this.calls = calls;
        columns = new LevelColumns(calls.baseline().link().channel());
    }

    /** Ctrl-C stops the baseline, or leaves the remaining swaps unmeasured. */
    static MeasuredSwaps run(
            CloseCalls calls, List<Suggestion> swaps, StopRule rule, Simulator simulator, Subcommand command)
            throws InterruptedException {
        MeasuredSwaps measured = new MeasuredSwaps(calls);
        try (Interruption interruption = new Interruption(command.out());
                Progress progress = new Progress("Measuring", command.err())) {
            calls.simulate(rule, simulator, fraction -> {
                progress.show(fraction / 2, "");
                return !interruption.isRequested();
            });
            for (int i = 0; i < swaps.size() && !interruption.isRequested(); i++) {
                PolarCode edited =
                        calls.baseline().link().code().apply(swaps.get(i).edit());
                measured.results.put(swaps.get(i), calls.measure(edited, simulator, unused -> {}));
                progress.show(0.5 + (i + 1.0) / swaps.size() / 2, "");
            }
            interruption.mention(command.err(), "Not every swap was measured.");
        }
        if (calls.errors() < rule.frameErrors()) {
            command.warn("The code had only " + Numbers.count(calls.errors(), "error") + " in " + calls.frames()
                    + " frames, so the intervals are wide.");
        }
        return measured;
    }

    void describe(ObjectNode result) {
        result.putObject("measured")
                .put(columns.key(), calls.baseline().level())
                .put("seed", calls.baseline().seed())
                .put("frames", calls.frames())
                .put("frameErrors", calls.errors());
    }

    /** The measured loss takes the place of a predicted one. */
    void describe(Suggestion swap, ObjectNode entry) {
        Optional.ofNullable(results.get(swap)).ifPresent(result -> {
            put(entry, "ratio", result.ratio());
            put(entry, columns.lossKey(), result.loss().orElse(new Estimate(Double.NaN, Double.NaN, Double.NaN)));
            entry.put("framesDecoded", result.decoded());
        });
    }

    private static void put(ObjectNode entry, String key, Estimate estimate) {
        Subcommand.put(entry, key, estimate.value());
        Subcommand.put(entry, key + "Lower", estimate.lower());
        Subcommand.put(entry, key + "Upper", estimate.upper());
    }

    void print(Subcommand command) {
        Trial baseline = calls.baseline();
        command.printf(
                "\nMeasured at %s %s, where the code has %d errors in %d frames. The least loss comes first, with 95%% intervals.\n",
                columns.heading(), Numbers.plain(baseline.level()), calls.errors(), calls.frames());
        command.printf(
                "%6s  %24s  %26s  %s\n",
                baseline.link().decoder().timeUnit() + "s", "FER ratio", columns.heading("loss"), "edit");
        results.entrySet().stream()
                .sorted(Comparator.comparingDouble(row -> row.getValue().ratio().value()))
                .forEach(row -> command.printf(
                        "%+6d  %24s  %26s  %s\n",
                        row.getKey().cycleDelta(),
                        interval(row.getValue().ratio(), value -> Numbers.fixed(value, 3)),
                        row.getValue()
                                .loss()
                                .map(loss -> interval(loss, columns::cell))
                                .orElse("-"),
                        Phrases.edit(row.getKey().edit())));
    }

    private static String interval(Estimate estimate, DoubleFunction<String> text) {
        return text.apply(estimate.value()) + " (" + text.apply(estimate.lower()) + " to "
                + text.apply(estimate.upper()) + ")";
    }
}
