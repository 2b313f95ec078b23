package org.polarscope.app.cli;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;
import org.polarscope.app.curves.Target;
import org.polarscope.app.text.Decoders;
import org.polarscope.app.text.EditWords;
import org.polarscope.app.text.LossWords;
import org.polarscope.app.text.NoSavingReason;
import org.polarscope.app.text.Numbers;
import org.polarscope.app.text.Phrases;
import org.polarscope.core.BadInputException;
import org.polarscope.core.alteration.Advisor;
import org.polarscope.core.alteration.Suggestion;
import org.polarscope.core.code.PolarCode;
import org.polarscope.core.construction.ErrorProbabilities;
import org.polarscope.core.io.CodeDocument;
import org.polarscope.core.link.Link;
import org.polarscope.core.prediction.PredictedLoss;
import org.polarscope.core.prediction.Predictor;
import org.polarscope.core.simulation.CloseCalls;
import org.polarscope.core.simulation.Simulator;
import org.polarscope.core.simulation.StopRule;
import org.polarscope.core.tree.DecoderProfile;
import org.polarscope.core.tree.DecoderTree;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(description = "List and price the small edits that make the decoder faster, and combinations that keep k.")
final class SuggestCommand extends CodeCommand {
    private static final String ROW = "%-9s  %6s  %3s  %9s  %s\n";

    @Option(
            names = "--at-fer",
            paramLabel = "FER",
            description =
                    "Rank by the predicted loss in dB, ε or p at this FER, rather than by the bound at --ebn0, --noise or the design's noise.")
    private @Nullable String atFer;

    @Mixin
    private ChannelOptions channelOptions = new ChannelOptions();

    @Option(
            names = "--measure",
            paramLabel = "M",
            description =
                    "Measure the first M combinations on the decoder itself, at --ebn0 or --noise, or near --at-fer. --errors counts FILE's errors.")
    private @Nullable Integer measure;

    @Mixin
    private SimulationOptions simulation = new SimulationOptions(new StopRule(1000, StopRule.DEFAULT.maxFrames()));

    private Optional<PredictedLoss> predictedLoss = Optional.empty();

    @Override
    ChannelOptions channelOptions() {
        return channelOptions;
    }

    @Override
    void run(CodeDocument document, DecoderProfile profile) throws InterruptedException {
        Link link = document.link();
        LevelColumns columns = new LevelColumns(link.channel());
        OptionalDouble level = channelOptions.level(link.channel());
        unused().when(atFer != null, "--at-fer chooses the noise", "--ebn0", "--noise");
        unused().always("edits are priced in cycles, and not in seconds", "--clock");
        DecoderTree tree = DecoderTree.of(document.code(), profile);
        checkMeasuring(level);
        predictedLoss = Optional.ofNullable(atFer)
                .map(fer -> new Target(Numbers.parse(fer, "--at-fer"), simulation.arithmetic()))
                .map(target -> Predictor.ofSc(document.link().withArithmetic(target.arithmetic()))
                        .get()
                        .lossAgainst(document.code(), target.fer()));
        ErrorProbabilities probabilities = predictedLoss
                .map(known ->
                        known.code().probabilitiesAt(known.fer()).orElseThrow(() -> LossWords.unreachable(known.fer())))
                .orElseGet(() ->
                        link.errorProbabilities(level.isPresent() ? link.noise(level.getAsDouble()) : noise(document)));
        if (measure == null) {
            noteIfList(profile);
        }
        Advisor advisor = Advisor.of(document.link().withDecoder(profile), probabilities);
        List<Suggestion> combinations = ranked(advisor.swaps());
        Optional<MeasuredCodes> measured = measured(simulation.link(document, profile), level, combinations);
        if (json) {
            ObjectNode result =
                    columns.result().put("cycles", tree.cycles()).put(columns.noiseKey(), probabilities.noise());
            predictedLoss.ifPresent(known -> result.put("fer", known.fer()));
            measured.ifPresent(known -> known.describe(result));
            ArrayNode singles = result.putArray("suggestions");
            ranked(advisor.singles())
                    .forEach(single -> describe(
                            tree,
                            columns,
                            single,
                            singles.addObject()
                                    .put("criterion", criteria(single).get(0))));
            ArrayNode leafEdits = result.putArray("leafEdits");
            ranked(advisor.blockEdits()).stream()
                    .filter(one -> one.matches().isEmpty())
                    .forEach(one -> describe(tree, columns, one, leafEdits.addObject()));
            ArrayNode swaps = result.putArray("swaps");
            for (Suggestion swap : combinations) {
                ObjectNode entry = swaps.addObject();
                criteria(swap).forEach(entry.putArray("criteria")::add);
                describe(tree, columns, swap, entry);
                measured.ifPresent(known -> known.describe(document.code().apply(swap.edit()), entry));
            }
            print(result);
            return;
        }
        printf(
                "%s on %s: %s. %s%s; the best edits come first.\n",
                document.code(),
                profile.id(),
                Decoders.time(tree),
                predictedLoss
                        .map(known -> "Losses are predicted at a FER of " + atFer)
                        .orElse("Bounds are at " + columns.noise(probabilities.noise())),
                profile.decidesAsSc() ? "" : ", for SC and not the " + profile.kindName());
        table(tree, columns, "Single matches", ranked(advisor.blockEdits()));
        table(tree, columns, "Combinations that keep k", combinations);
        measured.ifPresent(known -> known.print(combinations, this));
    }

    private void checkMeasuring(OptionalDouble level) {
        unused().when(
                        measure == null,
                        "only --measure simulates",
                        "--errors",
                        "--max-frames",
                        "--seed",
                        "--threads",
                        "--adaptive",
                        "--ml-bound");
        unused().always("edits are measured on the plain list", "--adaptive", "--ml-bound");
        if (measure == null && atFer == null && unused().isGiven("--quantization")) {
            throw new BadInputException(
                    "--quantization needs --at-fer or --measure: the bound knows nothing of fixed point.");
        }
        if (measure != null && measure < 1) {
            throw new BadInputException("--measure must be at least 1, but is " + measure + ".");
        }
        if (measure != null && atFer == null && level.isEmpty()) {
            throw new BadInputException("--measure needs to know where: give --ebn0 or --noise, or --at-fer.");
        }
    }

    private Optional<MeasuredCodes> measured(Link link, OptionalDouble level, List<Suggestion> swaps)
            throws InterruptedException {
        if (measure == null) {
            return Optional.empty();
        }
        if (swaps.isEmpty()) {
            warn("--measure is left out: no combination keeps k and saves time.");
            return Optional.empty();
        }
        StopRule rule = simulation.rule();
        List<PolarCode> codes = swaps.stream()
                .limit(measure)
                .map(swap -> link.code().apply(swap.edit()))
                .toList();
        try (Simulator simulator = Simulator.sharingCounts(simulation.threads)) {
            CloseCalls calls = atFer == null
                    ? CloseCalls.of(link.at(level.orElseThrow(), simulation.seed))
                    : MeasuredCodes.near(link, Numbers.parse(atFer, "--at-fer"), simulation.seed, rule, simulator);
            try (Interruption interruption = new Interruption(out())) {
                MeasuredCodes measured = MeasuredCodes.run(calls, codes, true, rule, simulator, interruption, this);
                interruption.mention(err(), "Not every swap was measured.");
                return Optional.of(measured);
            }
        }
    }

    private List<Suggestion> ranked(List<Suggestion> suggestions) {
        return predictedLoss.map(known -> known.ranked(suggestions)).orElse(suggestions);
    }

    private Optional<Double> loss(Suggestion suggestion) {
        return predictedLoss.map(known -> known.of(suggestion.edit()).loss().orElse(Double.NaN));
    }

    private void table(DecoderTree tree, LevelColumns columns, String title, List<Suggestion> suggestions) {
        printf("\n%s%s\n", title, suggestions.isEmpty() ? ": none" : "");
        if (!suggestions.isEmpty()) {
            printf(
                    ROW,
                    "criterion",
                    tree.profile().timeUnit() + "s",
                    "k",
                    predictedLoss.isPresent() ? columns.heading("loss") : "bound",
                    "edit");
        }
        for (Suggestion row : suggestions) {
            EditWords words = EditWords.of(tree, row);
            printf(
                    "%-9s  %+6d  %+3d  %9s  %s\n",
                    words.criteria().isEmpty()
                            ? "-"
                            : Phrases.join(
                                    words.criteria().stream()
                                            .map(match -> match.criterion().number())
                                            .toList(),
                                    "+"),
                    row.cycleDelta(),
                    row.edit().deltaK(),
                    loss(row).map(columns::cell).orElse(String.format(Locale.ROOT, "x%.4g", row.boundRatio())),
                    Phrases.edit(row.edit()));
            words.changes().forEach(change -> printf("%11s%s\n", "", change.sentence()));
            NoSavingReason.why(tree, row).ifPresent(why -> printf("%11sNo saving. %s\n", "", why));
        }
    }

    private static List<Integer> criteria(Suggestion suggestion) {
        return suggestion.matches().stream()
                .map(match -> match.criterion().number())
                .toList();
    }

    private void describe(DecoderTree tree, LevelColumns columns, Suggestion suggestion, ObjectNode entry) {
        suggestion.edit().freeze().forEach(entry.putArray("freeze")::add);
        suggestion.edit().unfreeze().forEach(entry.putArray("unfreeze")::add);
        entry.put("cycleDelta", suggestion.cycleDelta())
                .put("deltaK", suggestion.edit().deltaK());
        entry.put("boundRatio", Math.min(suggestion.boundRatio(), Double.MAX_VALUE));
        loss(suggestion).ifPresent(loss -> put(entry, columns.lossKey(), loss));
        NoSavingReason.why(tree, suggestion).ifPresent(why -> entry.put("noSaving", why));
    }
}
