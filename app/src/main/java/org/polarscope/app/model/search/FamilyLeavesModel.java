package org.polarscope.app.model.search;

import java.util.List;
import java.util.Optional;
import javafx.beans.property.IntegerProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.beans.property.SimpleIntegerProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.beans.value.ObservableValue;
import org.polarscope.app.curves.NamedLink;
import org.polarscope.app.figure.chart.Chart;
import org.polarscope.app.figure.chart.FamilyCycles;
import org.polarscope.app.figure.chart.LeafFronts;
import org.polarscope.app.sweep.FamilyLeaves;
import org.polarscope.app.sweep.SweepCode;
import org.polarscope.app.text.Numbers;
import org.polarscope.app.workspace.Background;
import org.polarscope.app.workspace.Workspace;
import org.polarscope.core.BadInputException;
import org.polarscope.core.search.FamilyRanking;
import org.polarscope.core.search.LeafRequest;
import org.polarscope.core.tree.DecoderProfile;

/** Ranks new leaves for the sweep's codes on the open decoder, and drops a ranking that no longer applies. */
public final class FamilyLeavesModel {
    /** The codes that new leaves are chosen for. */
    public enum Scope {
        CODE("This code"),
        WORST("Sweep's worst"),
        MEAN("Sweep's mean");

        private final String label;

        Scope(String label) {
            this.label = label;
        }

        @Override
        public String toString() {
            return label;
        }
    }

    private record Request(List<SweepCode> codes, DecoderProfile decoder, LeafRequest leaves, Scope scope) {}

    public final ObjectProperty<Scope> scope = new SimpleObjectProperty<>(Scope.CODE);
    public final ObjectProperty<Optional<FamilyLeaves>> found = new SimpleObjectProperty<>(Optional.empty());
    public final StringProperty status = new SimpleStringProperty("");

    /** The index of the selected choice. */
    public final IntegerProperty chosen = new SimpleIntegerProperty();

    private final Workspace workspace;
    private final ObservableValue<SearchQuery> query;
    private final ObservableValue<List<SweepCode>> codes;
    private final Background.Slot searching;
    private final ObservableValue<Boolean> inUse;
    private Optional<Request> request = Optional.empty();

    /** @param codes those of the last sweep, or none */
    public FamilyLeavesModel(
            Workspace workspace,
            Background background,
            ObservableValue<SearchQuery> query,
            ObservableValue<List<SweepCode>> codes) {
        this.workspace = workspace;
        this.query = query;
        this.codes = codes;
        inUse = query.flatMap(
                now -> scope.map(one -> now.method() == SearchQuery.Algorithm.LEAVES && one != Scope.CODE));
        searching = background.slot();
        searching.setOnCancel(() -> status.set("Stopped."));
        List.<ObservableValue<?>>of(workspace.analysis(), query, codes, scope)
                .forEach(source -> source.addListener((unused, was, is) -> review()));
        review();
    }

    /** Whether the Search tab asks about the sweep, and not about the open code. */
    public ObservableValue<Boolean> inUse() {
        return inUse;
    }

    public ReadOnlyBooleanProperty busy() {
        return searching.busy();
    }

    public void start() {
        discard();
        Request given = request();
        if (obstacle(given).isPresent()) {
            return;
        }
        request = Optional.of(given);
        FamilyRanking.Objective objective =
                given.scope == Scope.MEAN ? FamilyRanking.Objective.MEAN : FamilyRanking.Objective.WORST;
        status.set("Searching…");
        searching.start(
                "Choosing leaves",
                progress ->
                        FamilyLeaves.of(given.codes, given.decoder, given.leaves, objective, skipped -> {}, progress),
                result -> {
                    chosen.set(0);
                    found.set(Optional.of(result));
                    status.set(choices().isEmpty() ? FamilyLeaves.NONE : result.certainty() + " " + result.criterion());
                },
                failure -> {
                    if (!(failure instanceof BadInputException)) {
                        status.set("The search failed.");
                        throw new IllegalStateException(failure);
                    }
                    status.set(failure.getMessage());
                });
    }

    public void stop() {
        searching.cancel();
    }

    /** Best first. */
    public List<FamilyRanking.Choice> choices() {
        return found.get().map(result -> result.ranking().choices()).orElse(List.of());
    }

    public Optional<FamilyRanking.Choice> choice() {
        return choices().stream().skip(chosen.get()).findFirst();
    }

    /** Each code's cycles without new leaves, and with the selected ones. */
    public Optional<Chart> chart() {
        return found.get()
                .map(result -> FamilyCycles.chart(
                        result.members().stream().map(NamedLink::name).toList(),
                        result.members().stream()
                                .map(member -> member.link().rate())
                                .toList(),
                        result.ranking().present(),
                        choice()));
    }

    /** Adds the selected leaves to the open decoder, as one step of the history. */
    public void apply() {
        choice().ifPresent(choice -> workspace.change(
                LeafFronts.adding(choice.patterns()), workspace.now().document().withDecoder(choice.decoder())));
    }

    /** A ranking stays while its own choices are applied and undone. */
    private void review() {
        Request now = request();
        boolean applied = choices().stream().anyMatch(choice -> choice.decoder().equals(now.decoder));
        if (request.filter(held -> held.equals(
                        new Request(now.codes, applied ? held.decoder : now.decoder, now.leaves, now.scope)))
                .isEmpty()) {
            discard();
        }
    }

    private void discard() {
        request = Optional.empty();
        searching.abandon();
        found.set(Optional.empty());
        Request now = request();
        status.set(obstacle(now)
                .orElse("Press Search to find which leaves to add to this decoder for the last sweep's "
                        + Numbers.count(now.codes.size(), "code") + ". The codes stay as they are."));
    }

    private static Optional<String> obstacle(Request request) {
        return request.codes.isEmpty()
                ? Optional.of("Run a sweep in the Compare tab first. Its codes are the family.")
                : FamilyLeaves.whyNot(request.codes.size(), request.decoder);
    }

    private Request request() {
        return new Request(
                codes.getValue(), workspace.now().decoder(), query.getValue().leaves(), scope.get());
    }
}
