package org.polarscope.core.search;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.DoubleConsumer;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.polarscope.core.BadInputException;
import org.polarscope.core.alteration.ExactSearch;
import org.polarscope.core.alteration.FrontPoint;
import org.polarscope.core.alteration.SearchSpace;
import org.polarscope.core.alteration.SwapSearch;
import org.polarscope.core.code.Edit;
import org.polarscope.core.code.PolarCode;
import org.polarscope.core.construction.ErrorProbabilities;
import org.polarscope.core.internal.Internal;
import org.polarscope.core.link.Link;
import org.polarscope.core.link.Trial;
import org.polarscope.core.prediction.PredictedLoss;
import org.polarscope.core.prediction.Predictor;
import org.polarscope.core.simulation.Failures;
import org.polarscope.core.simulation.Simulator;
import org.polarscope.core.simulation.StopRule;
import org.polarscope.core.tree.DecoderProfile;

/**
 * A search for faster codes with a link's length and payload, near one point of its curve. Its calls block. Interrupting
 * the thread ends them with a {@link java.util.concurrent.CancellationException}.
 */
public final class Search {
    /** The highest bound that a search allows unless it is told another, as a multiple of the lowest. */
    public static final double USUAL_MAX_LOSS = 2;

    /** Is told how a swap search is going, and returns whether to go on. */
    public interface Observer {
        boolean progress(double fraction, List<FrontPoint> soFar);
    }

    /** A swap search's codes, fastest first, and how they and the starting code fared on the same frames. */
    public record MeasuredFront(List<FrontPoint> front, Map<PolarCode, Failures> failures) {}

    /** Shorter codes get their bounds within a second or two. */
    private static final int LONG = 16384;

    /** More than min-sum loses against the Gaussian approximation. A search is smaller where there is less noise. */
    private static final double MARGIN_DB = 0.25;

    private static final int MAX_BUDGET = 10;

    private final Trial start;
    private final double maxLoss;
    private final Set<Integer> locked;
    private volatile @Nullable SearchSpace space;

    /**
     * Parity checks and shortened bits stay where they are.
     *
     * @param maxLoss the highest bound allowed, as a multiple of the lowest that this N and k can have
     * @param locked bits that must stay as they are in the starting code
     */
    public Search(Trial start, double maxLoss, Set<Integer> locked) {
        SearchSpace.checkLoss(maxLoss);
        this.start = start;
        this.maxLoss = maxLoss;
        this.locked = Stream.concat(locked.stream(), start.link().framing().parityChecks().stream())
                .collect(Collectors.toSet());
    }

    public Search(Trial start) {
        this(start, USUAL_MAX_LOSS, Set.of());
    }

    /**
     * A search among the codes whose predicted loss against a reference is within a budget, at a FER. Those are the codes
     * that have that FER or less at the reference's level plus the budget, so it searches there. For a list the losses are
     * SC's. This call predicts, and so can take seconds.
     *
     * @param budget in dB, ε or p
     */
    public static Search within(
            Link start, PolarCode reference, double budget, double fer, long seed, Set<Integer> locked) {
        if (!(Math.abs(budget) <= MAX_BUDGET)) {
            throw new BadInputException(
                    "The budget must be from -" + MAX_BUDGET + " to " + MAX_BUDGET + ", but is " + budget + ".");
        }
        PredictedLoss predicted = Predictor.ofSc(start).get().lossAgainst(reference, fer);
        double needed = predicted
                .baseline()
                .levelAt(fer)
                .orElseThrow(() ->
                        new BadInputException("The predicted FER of this code never passes through " + fer + "."));
        double level = start.channel().isInDecibels() ? needed + budget : needed - budget;
        if (predicted.code().fer(level).isEmpty()) {
            throw new BadInputException("A budget of " + budget + " lies beyond the predicted curve.");
        }
        ErrorProbabilities probabilities = predicted.code().probabilitiesAtLevel(level);
        double ratio = fer / Math.exp(probabilities.lowestLogBound(start.code().k()));
        if (ratio < 1) {
            throw new BadInputException(
                    "No code of this length and rate is within a budget of " + budget + ". Allow a larger loss.");
        }
        Search search = new Search(start.at(level, seed), Math.min(1e100, ratio), locked);
        search.space = new SearchSpace(start.tree(), probabilities, search.maxLoss, search.locked);
        return search;
    }

    public Trial start() {
        return start;
    }

    /** The first call can take seconds for a long code. */
    public SearchSpace space() {
        SearchSpace known = space;
        if (known == null) {
            known = new SearchSpace(
                    start.link().tree(), start.link().errorProbabilities(start.noise()), maxLoss, locked);
            space = known;
        }
        return known;
    }

    /**
     * For a long code, the space by Gaussian approximation. It is as large as the real one, and so tells whether a search is
     * too large long before the bounds are ready.
     */
    @Internal
    public Optional<SearchSpace> roughSpace() {
        Link link = start.link();
        return link.code().n() < LONG
                ? Optional.empty()
                : Optional.of(
                        new SearchSpace(link.tree(), link.estimatedErrorProbabilities(start.noise()), maxLoss, locked));
    }

    /** For a long code, a level a little beyond that at which it has a FER in floating point, found with no prediction. */
    @Internal
    public static OptionalDouble roughLevelAt(Link link, double fer) {
        if (link.code().n() < LONG) {
            return OptionalDouble.empty();
        }
        DoubleUnaryOperator level = db -> link.channel().isInDecibels()
                ? db
                : link.channel().levelAtEsN0(link.rate().esN0Db(db), link.rate());
        double enough = 30;
        for (double step = 16; step > 0.1; step /= 2) {
            if (link.code().logBound(link.estimatedErrorProbabilities(link.noise(level.applyAsDouble(enough - step))))
                    <= Math.log(fer)) {
                enough -= step;
            }
        }
        return OptionalDouble.of(level.applyAsDouble(enough + MARGIN_DB));
    }

    /** For every latency, the code with the lowest bound. See {@link ExactSearch}. */
    public List<FrontPoint> exactFront() {
        roughSpace().ifPresent(ExactSearch::checkSize);
        return ExactSearch.front(space());
    }

    /** The paper's search, with its finalists simulated on as many frames as the starting code needs. See {@link SwapSearch}. */
    public MeasuredFront swaps(
            SwapSearch.Candidates candidates, Simulator simulator, StopRule rule, Observer observer) {
        SimulatedMonitor monitor = new SimulatedMonitor(simulator, start, candidates.unfreeze(), rule, observer);
        List<FrontPoint> front = SwapSearch.run(space(), candidates, monitor);
        Map<PolarCode, Failures> failures = new HashMap<>();
        Stream.concat(Stream.of(start.link().code()), front.stream().map(FrontPoint::code))
                .forEach(code -> failures.put(code, monitor.failures(code)));
        return new MeasuredFront(front, failures);
    }

    /** Which leaves to add to the decoder, when the code may change to suit them. It is refused for a textbook decoder. */
    public LeafRanking leaves(LeafRequest request, DoubleConsumer progress) {
        roughSpace().ifPresent(ExactSearch::checkSize);
        return LeafSearch.rank(space(), request, progress);
    }

    /** Why {@link #leaves} would refuse a decoder, if it would. */
    @Internal
    public static Optional<String> whyNoLeaves(DecoderProfile decoder) {
        return LeafSearch.refusal(decoder);
    }

    /** The k at which a link's code has the baseline's payload. It is the code's own if the baseline has none. */
    @Internal
    public static int kWithPayloadOf(Link link, PolarCode baseline) {
        return link.code().k() + (baseline.k() == 0 ? 0 : link.payloadChange(Edit.between(link.code(), baseline)));
    }

    /** Completes a swap that is half made: it takes back unlocked edits first, and then moves the bits that are borderline at a noise. */
    @Internal
    public static Link withPayloadOf(Link link, PolarCode baseline, double noise, Set<Integer> locked) {
        PolarCode code = link.code();
        int wanted = kWithPayloadOf(link, baseline);
        int surplus = code.k() - wanted;
        if (surplus == 0) {
            return link;
        }
        boolean freezing = surplus > 0;
        ErrorProbabilities probabilities = link.estimatedErrorProbabilities(noise);
        int[] bits = IntStream.range(0, code.n())
                .filter(bit -> code.isInformation(bit) == freezing && !locked.contains(bit))
                .filter(bit -> !link.framing().parityChecks().contains(bit) && !probabilities.isBarred(bit))
                .boxed()
                .sorted(Comparator.<Integer, Boolean>comparing(bit -> baseline.isInformation(bit) == freezing)
                        .thenComparingDouble(bit -> (freezing ? -1 : 1) * probabilities.log(bit)))
                .limit(Math.abs(surplus))
                .mapToInt(Integer::intValue)
                .toArray();
        if (bits.length < Math.abs(surplus)) {
            throw new BadInputException("The locked bits allow no code with the baseline's k = " + wanted + ".");
        }
        return link.withCode(code.apply(Edit.toggling(code, bits)));
    }
}
