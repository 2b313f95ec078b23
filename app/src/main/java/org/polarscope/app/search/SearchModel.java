package org.polarscope.app.search;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.Executor;
import java.util.stream.Collectors;
import javafx.beans.property.IntegerProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.beans.property.SimpleIntegerProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.beans.value.ObservableValue;
import org.polarscope.app.curves.SimulatedMonitor;
import org.polarscope.app.figure.chart.Fronts;
import org.polarscope.app.text.Phrases;
import org.polarscope.app.workspace.Background;
import org.polarscope.app.workspace.Workspace;
import org.polarscope.core.BadInputException;
import org.polarscope.core.alteration.ExactSearch;
import org.polarscope.core.alteration.FrontPoint;
import org.polarscope.core.alteration.SearchSpace;
import org.polarscope.core.alteration.SwapSearch;
import org.polarscope.core.code.PolarCode;
import org.polarscope.core.construction.Awgn;
import org.polarscope.core.construction.ErrorProbabilities;
import org.polarscope.core.program.Arithmetic;
import org.polarscope.core.simulation.Experiment;
import org.polarscope.core.simulation.Simulator;
import org.polarscope.core.simulation.StopRule;
import org.polarscope.core.simulation.Tally;
import org.polarscope.core.tree.DecoderProfile;
import org.polarscope.core.tree.DecoderTree;

/** Runs the searches, confirms their fronts by simulation, and drops a front that no longer applies. */
final class SearchModel {
    /** Up to here, the exact search starts by itself. */
    private static final int QUICK_LENGTH = 4096;

    private static final StopRule CONFIRMATION = new StopRule(400, 400_000);

    record Found(SearchSpace space, List<FrontPoint> front, double ebN0Db) {
        Experiment experiment(PolarCode code) {
            return new Experiment(code, space.start().profile(), Arithmetic.FLOAT, ebN0Db, 1);
        }
    }

    /** What a front depends on. It stays valid through edits that keep these, such as applying one of its codes. */
    private record Premise(int n, int k, DecoderProfile decoder, Map<Integer, Boolean> locked, Query query) {}

    final ObjectProperty<Query> query;
    final ObjectProperty<Optional<Found>> found = new SimpleObjectProperty<>(Optional.empty());
    final StringProperty status = new SimpleStringProperty("");

    /** Rises whenever more frames have been simulated. */
    final IntegerProperty measurements = new SimpleIntegerProperty();

    private final Workspace workspace;
    private final Simulator simulator;
    private final Executor ui;
    private final Background.Slot searching;
    private final Background.Slot counting;
    private final Background.Slot watching;
    private Optional<Premise> premise = Optional.empty();
    private Optional<Simulator.Run> confirming = Optional.empty();
    private boolean active;
    private long generation;

    SearchModel(Workspace workspace, Background background, Simulator simulator, Executor ui) {
        this.workspace = workspace;
        this.simulator = simulator;
        this.ui = ui;
        searching = background.slot();
        counting = background.slot();
        watching = background.slot();
        query = new SimpleObjectProperty<>(Query.initial(workspace.now(), Query.Kind.EXACT));
        List.<ObservableValue<?>>of(
                        workspace.analysis(),
                        workspace.selection().locked(),
                        workspace.selection().candidates(),
                        query)
                .forEach(source -> source.addListener((unused, was, is) -> review()));
        workspace
                .openings()
                .addListener((unused, was, is) ->
                        query.set(Query.initial(workspace.now(), query.get().kind())));
    }

    ReadOnlyBooleanProperty busy() {
        return searching.busy();
    }

    void setActive(boolean inSight) {
        active = inSight;
        review();
        confirm();
    }

    Tally tally(Found in, PolarCode code) {
        return simulator.tally(in.experiment(code));
    }

    /** What the swap search has found so far stays. */
    void stop() {
        searching.cancel();
        generation++;
        status.set("Stopped." + (found.get().isPresent() ? " These are the codes found so far." : ""));
        confirm();
    }

    void start() {
        discard();
        premise = Optional.of(premise());
        Query asked = query.get();
        DecoderTree tree = workspace.now().tree();
        Set<Integer> locked = workspace.selection().locked().get();
        Set<Integer> marked = workspace.selection().candidates().get();
        long mine = generation;
        status.set("Searching…");
        searching.start(
                "Searching",
                progress -> {
                    SearchSpace space = space(tree, asked, locked);
                    if (asked.kind() == Query.Kind.EXACT) {
                        return new Found(space, ExactSearch.front(space), asked.ebN0Db());
                    }
                    Found empty = new Found(space, List.of(), asked.ebN0Db());
                    SimulatedMonitor monitor = new SimulatedMonitor(
                            simulator,
                            empty.experiment(tree.code()),
                            SimulatedMonitor.USUAL_RULE,
                            (fraction, soFar) -> {
                                progress.accept(fraction);
                                ui.execute(() -> {
                                    if (mine == generation) {
                                        found.set(Optional.of(new Found(space, soFar, asked.ebN0Db())));
                                    }
                                });
                            },
                            () -> false);
                    return new Found(
                            space, SwapSearch.run(space, candidates(space, asked, marked), monitor), asked.ebN0Db());
                },
                result -> {
                    generation++;
                    found.set(Optional.of(result));
                    status.set(
                            result.front.isEmpty()
                                    ? "No code within this loss fits the hardware and the locked bits."
                                    : asked.kind() == Query.Kind.EXACT
                                            ? Fronts.CAVEAT
                                                    + " Squares are that FER, where it is high enough to measure."
                                            : "Each latency's code was chosen by simulated FER.");
                    confirm();
                },
                this::explain);
    }

    private void review() {
        if (premise.filter(premise()::equals).isEmpty()) {
            discard();
        }
        if (!active) {
            return;
        }
        if (query.get().kind() == Query.Kind.SWAPS
                && !searching.busy().get()
                && found.get().isEmpty()) {
            countCombinations();
        } else if (premise.isEmpty() && workspace.now().code().n() <= QUICK_LENGTH) {
            start();
        } else if (premise.isEmpty()) {
            status.set("Press Search. At this length it may take a while, and a smaller loss is quicker.");
        }
    }

    private void countCombinations() {
        Query asked = query.get();
        DecoderTree tree = workspace.now().tree();
        Set<Integer> locked = workspace.selection().locked().get();
        Set<Integer> marked = workspace.selection().candidates().get();
        status.set("Counting the combinations…");
        counting.start(
                "Choosing candidate bits",
                unused -> candidates(space(tree, asked, locked), asked, marked),
                candidates -> status.set(Phrases.candidates(candidates)
                        + " Right-click a node or a bit to add more, then press Search."),
                this::explain);
    }

    private void discard() {
        generation++;
        searching.cancel();
        counting.cancel();
        premise = Optional.empty();
        found.set(Optional.empty());
        confirm();
    }

    /** Simulates the front for as long as the tab is in sight. */
    private void confirm() {
        confirming.ifPresent(Simulator.Run::cancel);
        watching.cancel();
        confirming = found.get()
                .filter(unused -> active && !searching.busy().get())
                .map(result -> simulator.start(
                        result.front.stream()
                                .map(point -> result.experiment(point.code()))
                                .toList(),
                        CONFIRMATION));
        confirming.ifPresent(this::watch);
    }

    private void watch(Simulator.Run run) {
        watching.start("", unused -> run.await(Duration.ofMillis(600)), done -> {
            measurements.set(measurements.get() + 1);
            if (!done) {
                watch(run);
            }
        });
    }

    private void explain(Throwable failure) {
        if (failure instanceof OutOfMemoryError) {
            status.set("The search ran out of memory. Try a smaller loss.");
        } else if (failure instanceof BadInputException) {
            status.set(failure.getMessage());
        } else {
            throw new IllegalStateException(failure);
        }
    }

    private Premise premise() {
        PolarCode code = workspace.now().code();
        Map<Integer, Boolean> locked = workspace.selection().locked().get().stream()
                .collect(Collectors.toMap(bit -> bit, code::isInformation));
        return new Premise(code.n(), code.k(), workspace.now().decoder(), locked, query.get());
    }

    private static SearchSpace space(DecoderTree tree, Query query, Set<Integer> locked) {
        int n = tree.code().n();
        return new SearchSpace(
                tree,
                ErrorProbabilities.talVardy(
                        n, Awgn.sigma(query.ebN0Db(), n, tree.code().k())),
                query.maxLoss(),
                locked);
    }

    private static SwapSearch.Candidates candidates(SearchSpace space, Query query, Set<Integer> marked) {
        return SwapSearch.Candidates.of(space, marked, query.borderline(), query.fromCriteria(), query.swaps());
    }
}
