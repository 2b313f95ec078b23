package org.polarscope.app.model.search;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.time.Duration;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.concurrent.Executor;
import java.util.function.DoubleConsumer;
import java.util.function.Function;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.DoubleProperty;
import javafx.beans.property.IntegerProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleDoubleProperty;
import javafx.beans.property.SimpleIntegerProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.beans.value.ObservableValue;
import org.polarscope.app.figure.chart.Fronts;
import org.polarscope.app.figure.chart.LeafFronts;
import org.polarscope.app.text.ChannelWords;
import org.polarscope.app.text.Phrases;
import org.polarscope.app.workspace.Background;
import org.polarscope.app.workspace.MeasuredEdits;
import org.polarscope.app.workspace.Workspace;
import org.polarscope.core.BadInputException;
import org.polarscope.core.alteration.FrontPoint;
import org.polarscope.core.alteration.SearchSpace;
import org.polarscope.core.channel.Channel;
import org.polarscope.core.code.Edit;
import org.polarscope.core.code.PolarCode;
import org.polarscope.core.search.LeafRanking;
import org.polarscope.core.search.Search;
import org.polarscope.core.simulation.Estimate;
import org.polarscope.core.simulation.Failures;
import org.polarscope.core.simulation.Simulator;
import org.polarscope.core.simulation.StopRule;
import org.polarscope.core.simulation.internal.ledger.Ledger;
import org.polarscope.core.tree.DecoderProfile;

/** Runs the searches, confirms their fronts by simulation, and drops a front that no longer applies. */
public final class SearchModel {
    /** Up to here, the exact search starts by itself. */
    private static final int QUICK_LENGTH = 4096;

    /** The highest maximum loss that is tried unasked. */
    private static final double WIDEST = 1e12;

    private static final Ledger.Budget CONFIRMATION = new Ledger.Budget(
            new StopRule(5000, Long.MAX_VALUE), Optional.of(Duration.ofMinutes(1)), Ledger.MAX_BYTES / 4);

    /** The frames on which the swap search's codes are told apart. */
    private static final StopRule CHOOSING = new StopRule(500, 4_000_000);

    public final ObjectProperty<SearchQuery> query;
    public final ObjectProperty<Optional<SearchResult>> found = new SimpleObjectProperty<>(Optional.empty());
    public final StringProperty status = new SimpleStringProperty("");

    public final StringProperty remarkOnK = new SimpleStringProperty("");
    /** The loss within which the fastest code is wanted, in the unit of the channel's level. */
    public final DoubleProperty withinLoss = new SimpleDoubleProperty();

    /** Whether the front ends within that loss, so that a faster answer may lie beyond it. */
    public final BooleanProperty cutShort = new SimpleBooleanProperty();

    /** Rises whenever more frames have been simulated. */
    public final IntegerProperty measurements = new SimpleIntegerProperty();

    private final Workspace workspace;

    private final Executor ui;
    private final Background.Slot searching;
    private final Background.Slot counting;
    private final Background.Slot watching;
    /** Every code that has been on the present front. */
    private final Set<PolarCode> offered = new HashSet<>();

    private Optional<SearchRequest> request = Optional.empty();
    private Optional<Simulator.Run> confirming = Optional.empty();
    private Optional<Ledger> ledger = Optional.empty();
    private boolean active;
    private long generation;

    /** While the query has this maximum loss, the user has typed none. */
    private double untypedLoss = Search.USUAL_MAX_LOSS;

    public SearchModel(Workspace workspace, Background background, Executor ui) {
        this.workspace = workspace;
        this.ui = ui;
        searching = background.slot();
        counting = background.slot();
        watching = background.slot();
        searching.setOnCancel(this::stopped);
        counting.setOnCancel(() -> status.set("Stopped counting the combinations. Press Search to try them anyway."));
        query = new SimpleObjectProperty<>(SearchQuery.initial(workspace.now(), SearchQuery.Algorithm.EXACT));
        withinLoss.set(usualLoss(workspace.now().channel()));
        // The level follows the target until the user types another.
        workspace.analysis().addListener((unused, was, is) -> {
            SearchQuery now = query.get();
            if (!is.channel().equals(now.channel())) {
                untypedLoss = Search.USUAL_MAX_LOSS;
                query.set(SearchQuery.initial(is, now.method()));
                withinLoss.set(usualLoss(is.channel()));
            } else if (now.level() == SearchQuery.usualLevel(was)
                    && is.baseline().equals(was.baseline())) {
                double loss = now.maxLoss();
                if (loss == untypedLoss && now.level() != SearchQuery.usualLevel(is)) {
                    loss = Search.USUAL_MAX_LOSS;
                    untypedLoss = loss;
                }
                query.set(now.with(now.method(), SearchQuery.usualLevel(is), loss));
            }
            if (ledger.filter(counted -> !counted.tracks(is.baseline())).isPresent()) {
                ledger = Optional.empty();
                confirm();
            }
        });
        found.addListener((unused, was, is) -> {
            ledger = Optional.empty();
            is.ifPresent(result -> result.front().forEach(point -> offered.add(point.code())));
        });
        List.<ObservableValue<?>>of(
                        workspace.analysis(),
                        workspace.selection().locked(),
                        workspace.selection().candidates(),
                        withinLoss,
                        query)
                .forEach(source -> source.addListener((unused, was, is) -> review()));
        workspace.openings().addListener((unused, was, is) -> {
            // A document is a new start, even if its code was on the last front.
            offered.clear();
            untypedLoss = Search.USUAL_MAX_LOSS;
            query.set(SearchQuery.initial(workspace.now(), query.get().method()));
            review();
        });
        workspace.measuredEdits().updates().addListener((unused, was, is) -> {
            if (isMeasuring()) {
                measurements.set(measurements.get() + 1);
                status.set(measuringStatus());
                widenIfCutShort();
            }
        });
        workspace.restorableState().include(this::saveState);
        review();
    }

    /** 0.05 dB, or about as much in ε or p. */
    private static double usualLoss(Channel channel) {
        return 50 / Math.pow(10, ChannelWords.decimals(channel));
    }

    public ReadOnlyBooleanProperty busy() {
        return searching.busy();
    }

    public void setActive(boolean inSight) {
        active = inSight;
        review();
        confirm();
    }

    /** The failures so far of the front's codes and the baseline, in floating point and on the same frames. */
    public Function<PolarCode, Failures> measured() {
        return ledger.map(counted -> counted.together(0)).orElse(code -> Failures.NONE);
    }

    /** The fastest code of a front whose loss is within a budget. */
    public Optional<FrontPoint> fastestWithin(SearchResult result, double budget) {
        // A search by budget may admit a code that rounding puts a hair beyond it.
        double allowed = budget + usualLoss(workspace.now().channel()) / 500;
        return result.front().stream()
                .filter(point -> loss(point).orElse(Double.NaN) <= allowed)
                .findFirst();
    }

    /** Against the baseline: predicted at the target FER, or measured where the decoder has no prediction. */
    public OptionalDouble loss(FrontPoint point) {
        if (MeasuredEdits.appliesTo(workspace.now().link())) {
            return workspace.measuredEdits().lossOf(point.code()).stream()
                    .mapToDouble(Estimate::value)
                    .findAny();
        }
        PolarCode code = workspace.now().code();
        return workspace
                .now()
                .predictedLoss()
                .filter(known -> code.n() == point.code().n())
                .map(known -> known.after(Edit.between(code, point.code())).loss())
                .orElse(OptionalDouble.empty());
    }

    /** Makes another of the ranked sets of leaves the one whose front is walked and asked about. */
    public void choose(int index) {
        found.set(found.get().map(result -> result.choosing(index)));
    }

    /** What the swap search has found so far stays. */
    public void stop() {
        searching.cancel();
    }

    private void stopped() {
        generation++;
        status.set(stoppedStatus());
        confirm();
    }

    private String stoppedStatus() {
        return "Stopped." + (found.get().isPresent() ? " These are the codes found so far." : "");
    }

    /** Saves the query and the front, which can have taken minutes, and returns what restores them. */
    private Runnable saveState() {
        SearchQuery asked = query.get();
        Optional<SearchRequest> held = request;
        Optional<SearchResult> front = found.get();
        Set<PolarCode> codes = Set.copyOf(offered);
        String said = searching.busy().get() ? stoppedStatus() : status.get();
        return () -> {
            query.set(asked);
            if (front.isPresent()) {
                discard();
                request = held;
                offered.addAll(codes);
                found.set(front);
                status.set(said);
                confirm();
            }
        };
    }

    public void start() {
        discard();
        SearchRequest given = request();
        request = Optional.of(given);
        SearchQuery asked = given.query();
        long mine = generation;
        status.set("Searching…");
        searching.start(
                "Searching",
                progress -> {
                    Search search = given.search();
                    return switch (asked.method()) {
                        case EXACT -> SearchResult.exact(search);
                        case LEAVES -> {
                            LeafRanking ranking = search.leaves(asked.leaves(), progress);
                            yield SearchResult.ofLeaves(search.space(), ranking, 0);
                        }
                        case SWAPS -> swaps(search, given, progress, mine);
                    };
                },
                result -> {
                    generation++;
                    found.set(Optional.of(result));
                    status.set(summary(asked.method(), result));
                    confirm();
                    widenIfCutShort();
                },
                this::explain);
    }

    /** Shows the codes as they are found, unless another search has begun since. */
    private SearchResult swaps(Search search, SearchRequest given, DoubleConsumer progress, long owner) {
        SearchSpace space = search.space();
        Search.Observer observer = (fraction, soFar) -> {
            progress.accept(fraction);
            ui.execute(() -> {
                if (owner == generation
                        && !found.get()
                                .map(SearchResult::front)
                                .orElse(List.of())
                                .equals(soFar)) {
                    found.set(Optional.of(new SearchResult(space, soFar)));
                }
            });
            return true;
        };
        return new SearchResult(
                space,
                search.swaps(given.candidates(space), workspace.simulator(), CHOOSING, observer)
                        .front());
    }

    private String summary(SearchQuery.Algorithm method, SearchResult result) {
        if (result.leaves().isPresent()) {
            LeafRanking ranking = result.leaves().get();
            return LeafFronts.certainty(ranking) + " "
                    + (ranking.choices().isEmpty() ? LeafFronts.NONE : LeafFronts.CRITERION);
        }
        if (result.front().isEmpty()) {
            return "No code within this loss fits the hardware and the locked bits.";
        }
        if (isMeasuring()) {
            return measuringStatus();
        }
        if (method == SearchQuery.Algorithm.EXACT
                && !Ledger.couldServe(workspace.now().link())) {
            return Fronts.CAVEAT + " Apply a code to measure its curve.";
        }
        return method == SearchQuery.Algorithm.EXACT
                ? Fronts.CAVEAT + " Squares are " + (workspace.now().channel().isInDecibels() ? "that FER" : "SC's FER")
                        + " in floating point, where it is high enough to measure."
                : "Each latency's code was chosen by simulated FER.";
    }

    private boolean isMeasuring() {
        return MeasuredEdits.appliesTo(workspace.now().link())
                && !searching.busy().get()
                && !toMeasure().isEmpty();
    }

    /** The codes near the baseline come first, since they are the likeliest to be within the budget. */
    private List<PolarCode> toMeasure() {
        int baseline = workspace.now().baselineTree().cycles();
        return found.get().map(SearchResult::front).orElse(List.of()).stream()
                .sorted(Comparator.<FrontPoint, Boolean>comparing(point -> point.cycles() >= baseline)
                        .thenComparingInt(point -> Math.abs(baseline - point.cycles())))
                .map(FrontPoint::code)
                .toList();
    }

    private String measuringStatus() {
        MeasuredEdits edits = workspace.measuredEdits();
        List<PolarCode> codes = toMeasure();
        long done = codes.stream().filter(edits::isSettled).count();
        return "The bounds are SC's. Fastest within uses each code's loss with the "
                + workspace.now().decoder().kindName()
                + ", measured at a FER of " + Phrases.fer(edits.fer())
                + (done == codes.size() ? "." : ": " + done + " of " + codes.size() + " so far.");
    }

    private void review() {
        SearchRequest now = request();
        remarkOnK.set(now.remarkOnK());
        List<DecoderProfile> decoders = found.get().map(SearchResult::decoders).orElse(List.of());
        if (request.filter(held -> held.holdsIn(now, offered, decoders)).isEmpty()) {
            discard();
        }
        if (!active) {
            return;
        }
        if (query.get().method() == SearchQuery.Algorithm.SWAPS
                && !searching.busy().get()
                && found.get().isEmpty()) {
            countCombinations();
        } else if (request.isEmpty() && query.get().method() == SearchQuery.Algorithm.LEAVES) {
            status.set(
                    Search.whyNoLeaves(now.decoder())
                            .orElse(
                                    "Press Search to find which leaves to add, when the code may change to suit them within the loss below."));
        } else if (request.isEmpty() && workspace.now().code().n() <= QUICK_LENGTH) {
            start();
        } else if (request.isEmpty()) {
            status.set("Press Search. At this length it may take a while, and a smaller loss is quicker.");
        } else {
            widenIfCutShort();
        }
    }

    /** The maximum loss counts from the best code and the wanted loss from the baseline, which may be far worse. */
    private void widenIfCutShort() {
        SearchQuery asked = query.get();
        Optional<SearchSpace> space = found.get()
                .filter(result -> asked.method() != SearchQuery.Algorithm.LEAVES
                        && !result.front().isEmpty())
                .filter(result -> loss(result.front().get(0)).orElse(Double.NaN) < withinLoss.get())
                .map(SearchResult::space)
                .filter(one -> one.lowestLogBound() + Math.log(one.maxLoss()) < 0 && one.maxLoss() < WIDEST);
        cutShort.set(space.isPresent());
        if (active
                && space.isPresent()
                && asked.method() == SearchQuery.Algorithm.EXACT
                && asked.maxLoss() == untypedLoss
                && workspace.now().code().n() <= QUICK_LENGTH) {
            double baseline =
                    Math.exp(workspace.now().baseline().logBound(space.get().probabilities())
                            - space.get().lowestLogBound());
            untypedLoss = new BigDecimal(Math.min(WIDEST, 2 * Math.max(asked.maxLoss(), baseline)))
                    .round(new MathContext(1, RoundingMode.UP))
                    .doubleValue();
            query.set(asked.with(asked.method(), asked.level(), untypedLoss));
        }
    }

    private void countCombinations() {
        SearchRequest given = request();
        status.set("Counting the combinations…");
        counting.start(
                "Choosing candidate bits",
                unused -> given.candidates(given.search().space()),
                candidates -> status.set(Phrases.candidates(candidates)
                        + " Right-click a node or a bit to add more, then press Search."),
                this::explain);
    }

    private void discard() {
        generation++;
        request = Optional.empty();
        found.set(Optional.empty());
        cutShort.set(false);
        offered.clear();
        searching.cancel();
        counting.cancel();
        status.set("");
        confirm();
    }

    /** Simulates the front for as long as the tab is in sight. */
    private void confirm() {
        confirming.ifPresent(Simulator.Run::cancel);
        confirming = Optional.empty();
        watching.cancel();
        workspace.measuredEdits().ask(MeasuredEdits.Asker.SEARCH, active && isMeasuring() ? toMeasure() : List.of());
        PolarCode baseline = workspace.now().baseline();
        Optional<SearchResult> result = found.get()
                .filter(one ->
                        one.leaves().isEmpty() && one.space().start().code().n() == baseline.n());
        if (active
                && !searching.busy().get()
                && result.isPresent()
                && Ledger.couldServe(workspace.now().link())) {
            Ledger counted = ledger.orElseGet(() -> new Ledger(
                    workspace.now().baselineLink(),
                    result.get().front().stream().map(FrontPoint::code).toList(),
                    new double[] {result.get().space().probabilities().noise()},
                    1,
                    CONFIRMATION));
            ledger = Optional.of(counted);
            Simulator.Run run = counted.start(workspace.simulator());
            confirming = Optional.of(run);
            // A failed ledger has lost frames and cannot go on, so the next confirmation starts a new one.
            watching.follow(
                    () -> List.of(run),
                    done -> measurements.set(measurements.get() + 1),
                    () -> ledger = Optional.empty());
        }
    }

    private void explain(Throwable failure) {
        if (failure instanceof OutOfMemoryError) {
            status.set("The search ran out of memory. Try a smaller loss.");
        } else if (failure instanceof BadInputException) {
            status.set(failure.getMessage());
        } else {
            status.set("The search failed.");
            throw new IllegalStateException(failure);
        }
    }

    private SearchRequest request() {
        return SearchRequest.of(workspace, query.get(), withinLoss.get());
    }
}
