package org.polarscope.app.view.search;

import java.util.List;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.ToDoubleFunction;
import javafx.beans.binding.Bindings;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import javafx.scene.control.Button;
import javafx.scene.control.ChoiceBox;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.polarscope.app.model.search.FamilyLeavesModel;
import org.polarscope.app.model.search.SearchModel;
import org.polarscope.app.model.search.SearchQuery;
import org.polarscope.app.text.Numbers;
import org.polarscope.app.ui.Context;
import org.polarscope.app.ui.Controls;
import org.polarscope.app.workspace.Selection;

/** The search's settings, and the button that starts and stops it. */
final class QueryBar extends VBox {
    private final Context context;
    private final ObjectProperty<SearchQuery> query;

    QueryBar(Context context, SearchModel model, FamilyLeavesModel family) {
        this.context = context;
        query = model.query;
        ObjectProperty<SearchQuery.Algorithm> kind =
                new SimpleObjectProperty<>(query.get().method());
        kind.addListener((unused, was, is) ->
                query.set(query.get().with(is, query.get().level(), query.get().maxLoss())));
        query.addListener((unused, was, is) -> kind.set(is.method()));
        Button run = Controls.button("run-search", "Search", () -> {
            if (family.inUse().getValue()) {
                startOrStop(family.busy(), family::start, family::stop);
            } else {
                startOrStop(model.busy(), model::start, model::stop);
            }
        });
        run.getStyleClass().add("accent");
        run.textProperty()
                .bind(family.inUse()
                        .flatMap(used -> used ? family.busy() : model.busy())
                        .map(busy -> busy ? "Stop" : "Search"));
        Selection selection = context.workspace().selection();
        Button marks = Controls.button("clear-marks", "", () -> {
            selection.locked().set(Set.of());
            selection.candidates().set(Set.of());
        });
        marks.textProperty()
                .bind(Bindings.createStringBinding(
                        () -> "Clear " + selection.locked().get().size() + " locked, "
                                + selection.candidates().get().size() + " marked",
                        selection.locked(),
                        selection.candidates()));
        marks.visibleProperty()
                .bind(Bindings.createBooleanBinding(
                        () -> !selection.locked().get().isEmpty()
                                || !selection.candidates().get().isEmpty(),
                        selection.locked(),
                        selection.candidates()));
        marks.setMinWidth(0);
        HBox swaps = Controls.bar(
                Controls.label("Borderline bits", "muted"),
                field(
                        "search-borderline",
                        "Borderline bits on each side",
                        SearchQuery::borderline,
                        (now, text) -> now.with(Numbers.parseInt(text, "The count"), now.fromCriteria(), now.swaps())),
                Controls.label("From the criteria", "muted"),
                field(
                        "search-criteria",
                        "Bits on each side from the best criterion matches",
                        SearchQuery::fromCriteria,
                        (now, text) -> now.with(now.borderline(), Numbers.parseInt(text, "The count"), now.swaps())),
                Controls.label("Swaps", "muted"),
                field(
                        "search-swaps",
                        "The most swaps at once",
                        SearchQuery::swaps,
                        (now, text) ->
                                now.with(now.borderline(), now.fromCriteria(), Numbers.parseInt(text, "The count"))));
        swaps.visibleProperty().bind(kind.isEqualTo(SearchQuery.Algorithm.SWAPS));
        swaps.managedProperty().bind(swaps.visibleProperty());
        HBox leaves = leafFields();
        leaves.visibleProperty().bind(kind.isEqualTo(SearchQuery.Algorithm.LEAVES));
        leaves.managedProperty().bind(leaves.visibleProperty());
        Label levelName = Controls.label("", "muted");
        TextField level = field(
                "search-ebn0",
                "",
                SearchQuery::level,
                (now, text) ->
                        now.with(now.method(), Numbers.parse(text, now.channel().levelName()), now.maxLoss()));
        query.map(SearchQuery::channel).subscribe(channel -> {
            levelName.setText(channel.levelName());
            level.setPrefColumnCount(channel.isInDecibels() ? 3 : 4);
            Controls.named(level, channel.axisTitle() + " at which codes are compared");
        });
        Label lossName = Controls.label("Max loss ×", "muted");
        TextField loss = field(
                "search-loss",
                "The highest bound, as a multiple of the lowest that this N and k allow",
                SearchQuery::maxLoss,
                (now, text) -> now.with(now.method(), now.level(), Numbers.parse(text, "The loss")));
        // Leaves are ranked within the budget in dB, and a family's codes stay as they are.
        kind.subscribe(method -> List.of(levelName, level, lossName, loss)
                .forEach(one -> Controls.setShown(one, method != SearchQuery.Algorithm.LEAVES)));
        ChoiceBox<FamilyLeavesModel.Scope> scope = Controls.choice(
                "leaf-scope",
                "Choose leaves for this code, or for the worst or the mean cycles of the Compare tab's sweep",
                List.of(FamilyLeavesModel.Scope.values()),
                family.scope);
        kind.subscribe(method -> Controls.setShown(scope, method == SearchQuery.Algorithm.LEAVES));
        getChildren()
                .addAll(
                        Controls.bar(
                                Controls.choice(
                                        "search-kind", "Search method", List.of(SearchQuery.Algorithm.values()), kind),
                                scope,
                                levelName,
                                level,
                                lossName,
                                loss,
                                run,
                                Controls.spacer(),
                                marks),
                        swaps,
                        leaves);
    }

    private static void startOrStop(ObservableValue<Boolean> busy, Runnable start, Runnable stop) {
        (busy.getValue() ? stop : start).run();
    }

    private HBox leafFields() {
        return Controls.bar(
                Controls.label("Leaves to add", "muted"),
                field(
                        "leaf-count",
                        "The most leaves to add: 1, 2 or 3",
                        now -> now.leaves().count(),
                        (now, text) -> now.withLeaves(
                                Numbers.parseInt(text, "The count"),
                                now.leaves().maxLength(),
                                now.leaves().cycles())),
                Controls.label("Max length", "muted"),
                field(
                        "leaf-length",
                        "The longest leaf, in bits",
                        now -> now.leaves().maxLength(),
                        (now, text) -> now.withLeaves(
                                now.leaves().count(),
                                Numbers.parseInt(text, "The length"),
                                now.leaves().cycles())),
                Controls.label("Cycles each", "muted"),
                field(
                        "leaf-cycles",
                        "The cycles that each new leaf takes",
                        now -> now.leaves().cycles(),
                        (now, text) -> now.withLeaves(
                                now.leaves().count(),
                                now.leaves().maxLength(),
                                Numbers.parseInt(text, "A leaf's cycles"))));
    }

    private TextField field(
            String id,
            String name,
            ToDoubleFunction<SearchQuery> value,
            BiFunction<SearchQuery, String, SearchQuery> change) {
        TextField field =
                Controls.field(id, name, 3, context.hints(), text -> query.set(change.apply(query.get(), text)));
        Runnable show = () -> field.setText(Numbers.plain(value.applyAsDouble(query.get())));
        query.addListener((unused, was, is) -> show.run());
        show.run();
        return field;
    }
}
