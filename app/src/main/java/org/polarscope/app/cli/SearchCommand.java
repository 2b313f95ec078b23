package org.polarscope.app.cli;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.polarscope.app.figure.chart.Fronts;
import org.polarscope.app.text.Numbers;
import org.polarscope.app.text.Phrases;
import org.polarscope.core.BadInputException;
import org.polarscope.core.alteration.ExactSearch;
import org.polarscope.core.alteration.FrontPoint;
import org.polarscope.core.alteration.SearchSpace;
import org.polarscope.core.alteration.SwapSearch;
import org.polarscope.core.code.PolarCode;
import org.polarscope.core.io.CodeDocument;
import org.polarscope.core.link.Trial;
import org.polarscope.core.search.Search;
import org.polarscope.core.simulation.CloseCalls;
import org.polarscope.core.simulation.Estimate;
import org.polarscope.core.simulation.Failures;
import org.polarscope.core.simulation.PairedErrors;
import org.polarscope.core.simulation.Simulator;
import org.polarscope.core.simulation.StopRule;
import org.polarscope.core.tree.DecoderProfile;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(description = "Find faster codes of the same N and k, fastest first.")
final class SearchCommand extends FrontCommand {
    @Option(
            names = "--method",
            paramLabel = "METHOD",
            description = "exact (default), or swaps for the paper's guided search.")
    private String method = "exact";

    @Option(names = "--candidates", split = ",", paramLabel = "BIT", description = "swaps: further bits to try.")
    private List<String> marked = new ArrayList<>();

    @Option(
            names = "--borderline",
            paramLabel = "COUNT",
            description = "swaps: borderline bits on each side. Default: 3.")
    private int borderline = SwapSearch.Candidates.USUAL_BORDERLINE;

    @Option(
            names = "--criteria",
            paramLabel = "COUNT",
            description = "swaps: bits from the criteria on each side. Default: 7.")
    private int fromCriteria = SwapSearch.Candidates.USUAL_FROM_CRITERIA;

    @Option(names = "--swaps", paramLabel = "COUNT", description = "swaps: the most at once. Default: 5.")
    private int swaps = SwapSearch.Candidates.USUAL_SWAPS;

    @Option(names = "--confirm", description = "Simulate every code of the front as well.")
    private boolean confirm;

    @Option(
            names = {"-o", "--output"},
            paramLabel = "OUT",
            description = "Write one code of the front as a document.")
    private @Nullable Path output;

    @Mixin
    private SimulationOptions options = new SimulationOptions(new StopRule(200, 200_000));

    @Override
    void run(CodeDocument document, DecoderProfile profile) throws InterruptedException {
        if (!method.equals("exact") && !method.equals("swaps")) {
            throw new BadInputException("Unknown search method '" + method + "'. Use exact or swaps.");
        }
        boolean measuring = budget().isPresent() && !profile.decidesAsSc();
        checkFlags(measuring);
        SearchReport report = prepare(
                document,
                profile,
                options.arithmetic(),
                options.seed,
                method.equals("exact")
                        ? ExactSearch::checkSize
                        : rough -> SwapSearch.checkSize(SwapSearch.Candidates.of(
                                rough, indices(marked, "--candidates"), borderline, 0, swaps)));
        Trial start = report.search().start();
        List<FrontPoint> exact = method.equals("exact") ? report.search().exactFront() : List.of();
        try (Simulator simulator = Simulator.sharingCounts(options.threads);
                Interruption interruption = new Interruption(out())) {
            Map<PolarCode, Failures> measured = new HashMap<>();
            List<FrontPoint> candidates =
                    method.equals("exact") ? exact : swapSearch(report.search(), simulator, interruption, measured);
            Optional<PricedFront> byMeasurement =
                    measuring ? Optional.of(measure(report, candidates, simulator, interruption)) : Optional.empty();
            List<FrontPoint> front = byMeasurement
                    .map(known -> known.within(budget().orElseThrow()))
                    .orElse(candidates);
            if (confirm) {
                List<Trial> trials = Stream.concat(
                                Stream.of(start.link().code()), front.stream().map(FrontPoint::code))
                        .map(code -> start.link().withCode(code).at(start.level(), start.seed()))
                        .toList();
                Progress.follow("Confirming", simulator.simulate(trials, options.rule()), interruption, err());
                trials.forEach(one -> measured.merge(
                        one.link().code(),
                        simulator.counts(one).failures(),
                        (a, b) -> a.frames() >= b.frames() ? a : b));
            }
            interruption.mention(err(), "These are the codes and the counts so far.");
            if (front.isEmpty()) {
                err().println("warning: no code within this loss fits the hardware and the locked bits.");
            } else if (method.equals("exact") && !measuring) {
                err().println("note: " + Fronts.CAVEAT + (confirm ? "" : " Add --confirm to simulate it."));
            }
            show(report, front, measured, byMeasurement);
            if (output != null) {
                emit(edited(document, chosen(front, report, document).code(), profile), output);
            }
        }
    }

    /** A loss of a few hundredths of a dB takes more errors than a search's usual rule gives. */
    private PricedFront measure(
            SearchReport report, List<FrontPoint> candidates, Simulator simulator, Interruption interruption)
            throws InterruptedException {
        StopRule rule = new StopRule(
                unused().isGiven("--errors") ? options.rule().frameErrors() : 1000,
                unused().isGiven("--max-frames") ? options.rule().maxFrames() : StopRule.DEFAULT.maxFrames());
        Trial start = report.search().start();
        CloseCalls calls = MeasuredCodes.near(
                start.link(), report.predictedLoss().orElseThrow().fer(), start.seed(), rule, simulator);
        // The code itself is within any budget that is not negative, so a slower one is not worth measuring.
        int slowest = budget().orElseThrow() < 0
                ? Integer.MAX_VALUE
                : start.link().tree().cycles();
        List<PolarCode> codes = candidates.stream()
                .filter(point -> point.cycles() <= slowest)
                .map(FrontPoint::code)
                .toList();
        return new PricedFront(candidates, MeasuredCodes.run(calls, codes, false, rule, simulator, interruption, this));
    }

    /** A front, and what each of its codes was measured to lose. */
    private record PricedFront(List<FrontPoint> candidates, MeasuredCodes losses) {
        List<FrontPoint> within(double budget) {
            return candidates.stream()
                    .filter(point -> losses.lossOf(point.code()) <= budget)
                    .toList();
        }
    }

    private void checkFlags(boolean measuring) {
        boolean exact = method.equals("exact");
        String unsimulated = "the exact search simulates only with --confirm";
        unused().always(
                        "a search simulates the plain decoder. Use simulate or compare on its result",
                        "--adaptive",
                        "--ml-bound");
        unused().when(exact, "it is for --method swaps", "--candidates", "--borderline", "--criteria", "--swaps");
        unused().when(measuring, "a list's codes are measured already", "--confirm");
        unused().when(exact && !confirm && !measuring, unsimulated, "--errors", "--max-frames", "--seed", "--threads");
        unused().when(
                        exact && !confirm && !unused().isGiven("--at-fer"),
                        unsimulated + ", and predicts only with --at-fer",
                        "--quantization");
        unused().when(output == null, WITHOUT_OUTPUT, "--pick", "--clock");
    }

    private List<FrontPoint> swapSearch(
            Search search, Simulator simulator, Interruption interruption, Map<PolarCode, Failures> measured) {
        SwapSearch.Candidates candidates = SwapSearch.Candidates.of(
                search.space(), indices(marked, "--candidates"), borderline, fromCriteria, swaps);
        err().println(Phrases.candidates(candidates));
        try (Progress progress = new Progress("Searching", err())) {
            Search.MeasuredFront found = search.swaps(candidates, simulator, options.rule(), (fraction, soFar) -> {
                progress.show(fraction, soFar.size() + " found");
                return !interruption.isRequested();
            });
            measured.putAll(found.failures());
            return found.front();
        }
    }

    private void show(
            SearchReport report,
            List<FrontPoint> front,
            Map<PolarCode, Failures> measured,
            Optional<PricedFront> byMeasurement) {
        SearchSpace space = report.space();
        ObjectNode result = report.toJson();
        byMeasurement.ifPresent(known -> known.losses.describe(result));
        if (!json) {
            byMeasurement.ifPresent(known -> printf("%s\n", known.losses.where()));
        }
        ArrayNode points = result.putArray("front");
        String row = "%6s  %10s  %7s" + (report.predictedLoss().isPresent() ? "  %7s" : "%.0s") + "  %10s  %s\n";
        if (!json) {
            printf(row, "cycles", "bound", "loss", report.columns().heading("loss"), "simulated", "edit");
        }
        for (FrontPoint point : front) {
            Failures failures = measured.getOrDefault(point.code(), Failures.NONE);
            if (!json) {
                printf(
                        row,
                        point.cycles(),
                        String.format(Locale.ROOT, "%.3e", Math.exp(point.logBound())),
                        Numbers.fixed(report.loss(point), 3),
                        report.columns()
                                .cell(byMeasurement
                                        .map(known -> known.losses.lossOf(point.code()))
                                        .orElseGet(() -> report.predictedLossOf(point))),
                        failures.frames() == 0 ? "" : SimulateCommand.rate(failures.fer()),
                        Phrases.edit(report.edit(point)));
                continue;
            }
            ObjectNode entry = report.describe(point, points.addObject());
            if (failures.frames() > 0) {
                entry.put("frames", failures.frames())
                        .put("frameErrors", failures.errors())
                        .put("fer", failures.fer().value());
                Estimate ratio = PairedErrors.of(
                                failures, measured.getOrDefault(space.start().code(), Failures.NONE))
                        .ratio();
                put(entry, "ratio", ratio.value());
                put(entry, "ratioLower", ratio.lower());
                put(entry, "ratioUpper", ratio.upper());
            }
            byMeasurement.ifPresent(known -> known.losses.describe(point.code(), entry));
        }
        if (json) {
            print(result);
        }
    }
}
