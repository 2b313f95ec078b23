package org.polarscope.app.cli;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.polarscope.app.curves.SimulatedMonitor;
import org.polarscope.app.figure.chart.Fronts;
import org.polarscope.app.text.Numbers;
import org.polarscope.app.text.Phrases;
import org.polarscope.core.BadInputException;
import org.polarscope.core.alteration.ExactSearch;
import org.polarscope.core.alteration.FrontPoint;
import org.polarscope.core.alteration.SearchSpace;
import org.polarscope.core.alteration.SwapSearch;
import org.polarscope.core.code.Edit;
import org.polarscope.core.code.PolarCode;
import org.polarscope.core.construction.Awgn;
import org.polarscope.core.construction.ErrorProbabilities;
import org.polarscope.core.io.CodeDocument;
import org.polarscope.core.simulation.Experiment;
import org.polarscope.core.simulation.Simulator;
import org.polarscope.core.simulation.Tally;
import org.polarscope.core.tree.DecoderProfile;
import org.polarscope.core.tree.DecoderTree;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(description = "Find faster codes of the same N and k, fastest first.")
final class SearchCommand extends CodeCommand {
    @Option(names = "--ebn0", required = true, paramLabel = "DB", description = "The Eb/N0 of interest.")
    private double ebN0Db;

    @Option(
            names = "--max-loss",
            paramLabel = "X",
            description = "The highest bound, as a multiple of the lowest possible. Default: 2.")
    private double maxLoss = 2;

    @Option(
            names = "--method",
            paramLabel = "METHOD",
            description = "exact (default), or swaps for the paper's guided search.")
    private String method = "exact";

    @Option(names = "--lock", split = ",", paramLabel = "BIT", description = "Bits that must stay as they are.")
    private List<String> locked = new ArrayList<>();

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
            names = "--pick",
            paramLabel = "CYCLES",
            description = "With -o: take the best code within this many cycles. Default: the fastest.")
    private @Nullable Integer pick;

    @Option(
            names = {"-o", "--output"},
            paramLabel = "OUT",
            description = "Write one code of the front as a document.")
    private @Nullable Path output;

    @Mixin
    private SimulationOptions options = new SimulationOptions(SimulatedMonitor.USUAL_RULE);

    @Override
    void run(CodeDocument document, DecoderProfile profile) throws InterruptedException {
        if (!method.equals("exact") && !method.equals("swaps")) {
            throw new BadInputException("Unknown search method '" + method + "'. Use exact or swaps.");
        }
        PolarCode code = document.code();
        SearchSpace.checkLoss(maxLoss);
        double sigma = Awgn.sigma(ebN0Db, code.n(), code.k());
        SearchSpace space = new SearchSpace(
                DecoderTree.of(code, profile),
                ErrorProbabilities.talVardy(code.n(), sigma),
                maxLoss,
                Set.copyOf(indices(locked, "--lock")));
        Function<PolarCode, Experiment> experiment =
                one -> new Experiment(one, profile, options.arithmetic(), ebN0Db, options.seed);
        List<FrontPoint> exact = method.equals("exact") ? ExactSearch.front(space) : List.of();
        try (Simulator simulator = new Simulator(options.threads);
                Interruption interruption = new Interruption(out())) {
            List<FrontPoint> front =
                    method.equals("exact") ? exact : swapSearch(space, simulator, experiment.apply(code), interruption);
            if (confirm) {
                Progress.follow(
                        "Confirming",
                        simulator.start(
                                front.stream()
                                        .map(FrontPoint::code)
                                        .map(experiment)
                                        .toList(),
                                options.rule()),
                        interruption,
                        err());
            }
            if (front.isEmpty()) {
                err().println("warning: no code within this loss fits the hardware and the locked bits.");
            } else if (method.equals("exact")) {
                err().println("note: " + Fronts.CAVEAT + (confirm ? "" : " Add --confirm to simulate it."));
            }
            report(space, front, point -> simulator.tally(experiment.apply(point.code())));
            if (output != null) {
                emit(edited(document, chosen(front).code()), output);
            }
        }
    }

    private List<FrontPoint> swapSearch(
            SearchSpace space, Simulator simulator, Experiment start, Interruption interruption) {
        SwapSearch.Candidates candidates =
                SwapSearch.Candidates.of(space, indices(marked, "--candidates"), borderline, fromCriteria, swaps);
        err().println(Phrases.candidates(candidates));
        try (Progress progress = new Progress("Searching", err())) {
            return SwapSearch.run(
                    space,
                    candidates,
                    new SimulatedMonitor(
                            simulator,
                            start,
                            options.rule(),
                            (fraction, soFar) -> progress.show(fraction, soFar.size() + " found"),
                            interruption::isRequested));
        }
    }

    private FrontPoint chosen(List<FrontPoint> front) {
        return front.stream()
                .filter(point -> point.cycles() <= (pick == null ? front.get(0).cycles() : pick))
                .reduce((faster, better) -> better)
                .orElseThrow(() -> new BadInputException("No code of the front is fast enough to write."));
    }

    private void report(SearchSpace space, List<FrontPoint> front, Function<FrontPoint, Tally> counts) {
        double lowest = space.lowestLogBound();
        ObjectNode result = object().put("sigma", space.probabilities().sigma()).put("lowestBound", Math.exp(lowest));
        ArrayNode points = result.putArray("front");
        String row = "%6s  %10s  %7s  %10s  %s\n";
        if (!json) {
            printf(row, "cycles", "bound", "loss", "simulated", "edit");
        }
        for (FrontPoint point : front) {
            Tally tally = counts.apply(point);
            Edit edit = Edit.between(space.start().code(), point.code());
            double loss = Math.exp(point.logBound() - lowest);
            if (!json) {
                printf(
                        row,
                        point.cycles(),
                        String.format(Locale.ROOT, "%.3e", Math.exp(point.logBound())),
                        Numbers.fixed(loss, 3),
                        tally.frames() == 0 ? "" : SimulateCommand.rate(tally.fer()),
                        Phrases.edit(edit));
                continue;
            }
            ObjectNode entry = points.addObject()
                    .put("cycles", point.cycles())
                    .put("bound", Math.exp(point.logBound()))
                    .put("loss", loss);
            if (tally.frames() > 0) {
                entry.put("frames", tally.frames())
                        .put("frameErrors", tally.frameErrors())
                        .put("fer", tally.fer().value());
            }
            edit.freeze().forEach(entry.putArray("freeze")::add);
            edit.unfreeze().forEach(entry.putArray("unfreeze")::add);
            Arrays.stream(point.code().information()).forEach(entry.putArray("information")::add);
        }
        if (json) {
            print(result);
        }
    }
}
