package org.polarscope.app.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.polarscope.app.text.LossWords;
import org.polarscope.app.text.Numbers;
import org.polarscope.app.text.Phrases;
import org.polarscope.core.BadInputException;
import org.polarscope.core.alteration.FrontPoint;
import org.polarscope.core.alteration.SearchSpace;
import org.polarscope.core.code.Edit;
import org.polarscope.core.code.PolarCode;
import org.polarscope.core.io.CodeDocument;
import org.polarscope.core.link.Link;
import org.polarscope.core.prediction.PredictedLoss;
import org.polarscope.core.prediction.Predictor;
import org.polarscope.core.program.Arithmetic;
import org.polarscope.core.search.Search;
import org.polarscope.core.tree.DecoderProfile;
import org.polarscope.core.tree.DecoderTree;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** A command that searches the codes within a loss: where it searches, and which code of a front it writes. */
abstract class FrontCommand extends CodeCommand {
    static final String WITHOUT_OUTPUT = "it is for the document that -o writes";
    private static final double LIST_ALLOWANCE_DB = 0.1;

    @Mixin
    private ChannelOptions channelOptions = new ChannelOptions();

    @Option(
            names = "--at-fer",
            paramLabel = "FER",
            description =
                    "Give each code's predicted loss in dB, ε or p at this FER. Without --ebn0 or --noise, also search where the code has it.")
    private @Nullable String atFer;

    @Option(
            names = "--max-loss",
            paramLabel = "X",
            description = "The highest bound, as a multiple of the lowest possible. Default: 2.")
    private double maxLoss = Search.USUAL_MAX_LOSS;

    @Option(
            names = "--max-loss-db",
            paramLabel = "DB",
            description =
                    "With --at-fer, in place of --max-loss: the most that a code may lose against FILE's, in dB, ε or p. A list's codes are measured.")
    private @Nullable String budget;

    @Option(names = "--lock", split = ",", paramLabel = "BIT", description = "Bits that must stay as they are.")
    private List<String> locked = new ArrayList<>();

    @Option(names = "--baseline-k", description = "Search at the baseline's k, where the code's differs.")
    private boolean atBaselineK;

    @Option(
            names = "--pick",
            paramLabel = "CYCLES",
            description = "With -o: take the best code within this many cycles. Default: the fastest.")
    private @Nullable Integer pick;

    @Override
    final ChannelOptions channelOptions() {
        return channelOptions;
    }

    /** @param checkSize refuses a search that is too large, from its {@linkplain Search#roughSpace rough space} */
    final SearchReport prepare(
            CodeDocument document,
            DecoderProfile profile,
            Arithmetic arithmetic,
            long seed,
            Consumer<SearchSpace> checkSize) {
        Set<Integer> fixed = Set.copyOf(indices(locked, "--lock"));
        PolarCode code = start(document, fixed);
        SearchSpace.checkLoss(maxLoss);
        Link link = document.link().withCode(code).withDecoder(profile);
        if (budget != null) {
            return withinBudget(link.withArithmetic(arithmetic), seed, fixed);
        }
        noteIfList(profile);
        OptionalDouble given = channelOptions.level(link.channel());
        (given.isPresent() ? given : roughLevel(link, arithmetic))
                .ifPresent(rough -> new Search(link.at(rough, seed), maxLoss, fixed)
                        .roughSpace()
                        .ifPresent(checkSize));
        Optional<PredictedLoss> predictedLoss = Optional.ofNullable(atFer)
                .map(fer -> Predictor.ofSc(link.withArithmetic(arithmetic))
                        .get()
                        .lossAgainst(code, Numbers.parse(fer, "--at-fer")));
        double level = given.isPresent()
                ? given.getAsDouble()
                : predictedLoss
                        .map(known ->
                                known.code().levelAt(known.fer()).orElseThrow(() -> LossWords.unreachable(known.fer())))
                        .orElseThrow(() -> new BadInputException(
                                "Say where to search, with " + ChannelOptions.flag(link.channel()) + " or --at-fer."));
        return new SearchReport(
                new Search(link.withArithmetic(arithmetic).at(level, seed), maxLoss, fixed), predictedLoss);
    }

    /** Empty unless {@code --max-loss-db} was given. */
    final OptionalDouble budget() {
        return budget == null ? OptionalDouble.empty() : OptionalDouble.of(Numbers.parse(budget, "--max-loss-db"));
    }

    /** A list may lose less than SC does, so its candidates come from a wider budget. */
    private SearchReport withinBudget(Link link, long seed, Set<Integer> fixed) {
        if (atFer == null) {
            throw new BadInputException("--max-loss-db needs --at-fer, the FER at which the loss is taken.");
        }
        unused().always("--max-loss-db sets the limit", "--max-loss");
        unused().always("--max-loss-db and --at-fer say where to search", "--ebn0", "--noise");
        double fer = Numbers.parse(atFer, "--at-fer");
        PredictedLoss predicted = Predictor.ofSc(link).get().lossAgainst(link.code(), fer);
        double allowed =
                budget().orElseThrow() + (link.decoder().decidesAsSc() ? 0 : predicted.lossOf(LIST_ALLOWANCE_DB));
        return new SearchReport(Search.within(link, link.code(), allowed, fer, seed, fixed), Optional.of(predicted));
    }

    /** The code to write, with a warning if it is slower than the document's. */
    final FrontPoint chosen(List<FrontPoint> front, SearchReport report, CodeDocument document) {
        FrontPoint chosen = front.stream()
                .filter(point -> point.cycles() <= (pick == null ? front.get(0).cycles() : pick))
                .reduce((faster, better) -> better)
                .orElseThrow(() -> new BadInputException("No code of the front is fast enough to write."));
        DecoderTree given =
                DecoderTree.of(document.code(), report.space().start().profile());
        if (chosen.cycles() > given.cycles()) {
            warn("the code to be written is slower than the one given: " + chosen.cycles() + " "
                    + given.profile().timeUnit() + "s against " + given.cycles() + ". "
                    + (front.get(0).cycles() <= given.cycles()
                            ? "A lower --pick takes a faster one."
                            : !given.outsideHardware().isEmpty()
                                    ? "The given code has nodes " + Phrases.OUTSIDE_HARDWARE + "."
                                    : "The search found none as fast within this loss."));
        }
        return chosen;
    }

    private OptionalDouble roughLevel(Link link, Arithmetic arithmetic) {

        return atFer != null && arithmetic.equals(Arithmetic.FLOAT)
                ? Search.roughLevelAt(link, Predictor.checkFer(Numbers.parse(atFer, "--at-fer")))
                : OptionalDouble.empty();
    }

    private PolarCode start(CodeDocument document, Set<Integer> fixed) {
        PolarCode own = document.code();
        PolarCode start = atBaselineK
                ? Search.withPayloadOf(document.link(), document.baseline(), document.noise(), fixed)
                        .code()
                : own;
        int baselineK = Search.kWithPayloadOf(document.link(), document.baseline());
        if (start.k() != own.k()) {
            err().println("note: searching at the baseline's k = " + start.k()
                    + ". Edits are listed from the code after this one: " + Phrases.edit(Edit.between(own, start))
                    + ".");
        } else if (own.k() != baselineK) {
            err().println("note: searching at the code's k = " + own.k() + ". Its baseline has k = " + baselineK
                    + ": add --baseline-k to search there.");
        }
        return start;
    }
}
