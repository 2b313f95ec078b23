package org.polarscope.app.cli;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleFunction;
import org.polarscope.app.text.ChannelWords;
import org.polarscope.app.text.Numbers;
import org.polarscope.app.text.Phrases;
import org.polarscope.core.BadInputException;
import org.polarscope.core.alteration.Suggestion;
import org.polarscope.core.code.PolarCode;
import org.polarscope.core.link.Link;
import org.polarscope.core.link.Trial;
import org.polarscope.core.simulation.CloseCalls;
import org.polarscope.core.simulation.Estimate;
import org.polarscope.core.simulation.MeasuredLoss;
import org.polarscope.core.simulation.Simulator;
import org.polarscope.core.simulation.StopRule;

/** Codes that a command has measured from the close calls of FILE's code, and how it reports them. */
final class MeasuredCodes {
    private final Map<PolarCode, MeasuredLoss> results = new HashMap<>();
    private final CloseCalls calls;
    private final LevelColumns columns;

    private MeasuredCodes(CloseCalls calls) {
        this.calls = calls;
        columns = new LevelColumns(calls.baseline().link().channel());
    }

    /** Refuses a FER that the rule's frames cannot reach. */
    static CloseCalls near(Link link, double fer, long seed, StopRule rule, Simulator simulator)
            throws InterruptedException {
        if (100 / fer > (double) rule.maxFrames()) {
            throw new BadInputException(
                    "Measuring at a FER of " + Numbers.typed(fer) + " takes more frames than --max-frames allows.");
        }
        return CloseCalls.near(link, fer, seed, simulator)
                .orElseThrow(() -> new BadInputException(
                        "The measured FER of this code never passes through " + Phrases.fer(fer) + "."));
    }

    /**
     * Ctrl-C stops the baseline, or leaves the remaining codes unmeasured.
     *
     * @param thorough whether a large edit is simulated on every frame
     */
    static MeasuredCodes run(
            CloseCalls calls,
            List<PolarCode> codes,
            boolean thorough,
            StopRule rule,
            Simulator simulator,
            Interruption interruption,
            Subcommand command)
            throws InterruptedException {
        MeasuredCodes measured = new MeasuredCodes(calls);
        try (Progress progress = new Progress("Measuring", command.err())) {
            calls.simulate(rule, simulator, fraction -> {
                progress.show(fraction / 2, "");
                return !interruption.isRequested();
            });
            for (int i = 0; i < codes.size() && !interruption.isRequested(); i++) {
                PolarCode code = codes.get(i);
                measured.results.put(
                        code,
                        thorough ? calls.measure(code, simulator, unused -> {}) : calls.estimate(code, simulator));
                progress.show(0.5 + (i + 1.0) / codes.size() / 2, "");
            }
        }
        if (calls.errors() < rule.frameErrors()) {
            command.warn("The code had only " + Numbers.count(calls.errors(), "error") + " in " + calls.frames()
                    + " frames, so the intervals are wide.");
        }
        return measured;
    }

    /** NaN if it is not known. */
    double lossOf(PolarCode code) {
        return Optional.ofNullable(results.get(code))
                .flatMap(MeasuredLoss::loss)
                .map(Estimate::value)
                .orElse(Double.NaN);
    }

    void describe(ObjectNode result) {
        result.putObject("measured")
                .put(columns.key(), calls.baseline().level())
                .put("seed", calls.baseline().seed())
                .put("frames", calls.frames())
                .put("frameErrors", calls.errors());
    }

    /** The measured loss takes the place of a predicted one. */
    void describe(PolarCode code, ObjectNode entry) {
        Optional.ofNullable(results.get(code)).ifPresent(result -> {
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

    String where() {
        Trial baseline = calls.baseline();
        return "Losses are measured at " + ChannelWords.level(baseline.link().channel(), baseline.level())
                + ", where the code has " + calls.errors() + " errors in " + calls.frames() + " frames.";
    }

    /** A table of those of the edits that were measured, with the least loss first. */
    void print(List<Suggestion> edits, Subcommand command) {
        Link link = calls.baseline().link();
        Map<Suggestion, MeasuredLoss> rows = new LinkedHashMap<>();
        edits.forEach(edit -> Optional.ofNullable(results.get(link.code().apply(edit.edit())))
                .ifPresent(result -> rows.put(edit, result)));
        command.printf("\n%s The intervals are 95%%.\n", where());
        command.printf(
                "%6s  %24s  %26s  %s\n", link.decoder().timeUnit() + "s", "FER ratio", columns.heading("loss"), "edit");
        rows.entrySet().stream()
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
