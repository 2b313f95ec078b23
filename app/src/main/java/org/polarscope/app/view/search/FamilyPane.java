package org.polarscope.app.view.search;

import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.ListCell;
import javafx.scene.control.ListView;
import javafx.scene.input.KeyCode;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import org.polarscope.app.figure.chart.LeafFronts;
import org.polarscope.app.model.search.FamilyLeavesModel;
import org.polarscope.app.text.Numbers;
import org.polarscope.app.text.Phrases;
import org.polarscope.app.ui.ChartPane;
import org.polarscope.app.ui.Context;
import org.polarscope.app.ui.Controls;
import org.polarscope.core.search.FamilyRanking;

/** The leaves that were ranked for the sweep's codes, beside each code's cycles with the selected ones. */
final class FamilyPane extends VBox {
    private final FamilyLeavesModel model;
    private final ChartPane chart;
    private final ListView<FamilyRanking.Choice> list = new ListView<>();
    private final Label present = Controls.paragraph("family-present", "muted", "small", "padded");

    FamilyPane(Context context, FamilyLeavesModel model) {
        this.model = model;
        chart = new ChartPane(
                "family-cycles", "Each code's latency against its rate, with and without the new leaves.", context);
        Label status = Controls.paragraph("family-status", "muted", "small", "padded");
        status.textProperty().bind(model.status);
        list.setId("family-choices");
        list.setAccessibleText("Leaves to add for the sweep's codes, best first. Enter adds them to the decoder.");
        ChoiceList.style(list);
        list.setCellFactory(unused -> new FamilyChoiceCell());
        list.getSelectionModel()
                .selectedIndexProperty()
                .subscribe(index -> model.chosen.set(Math.max(0, index.intValue())));
        list.setOnKeyPressed(event -> {
            if (event.getCode() == KeyCode.ENTER) {
                event.consume();
                model.apply();
            }
        });
        Button apply = Controls.button("apply-family-leaves", "Add leaves", model::apply);
        Controls.named(apply, "Add the selected leaves to the open decoder. The code stays as it is");
        VBox ranking = new VBox(Controls.growing(list), present, Controls.bar(apply));
        ranking.setStyle("-fx-pref-width: 13.5em; -fx-min-width: 13.5em;");
        HBox results = new HBox(Controls.growing(chart), ranking);
        results.setMinSize(0, 0);
        getChildren().addAll(status, Controls.growing(results));
        setMinSize(0, 0);
        model.found.subscribe(found -> {
            list.getItems().setAll(model.choices());
            list.getSelectionModel().selectFirst();
            Controls.setShown(ranking, !model.choices().isEmpty());
            present.setText(found.map(result ->
                            "Without new leaves:\n" + cycles(result.ranking().present()))
                    .orElse(""));
            redraw();
        });
        model.chosen.subscribe(unused -> redraw());
    }

    void focusChoices() {
        list.requestFocus();
    }

    private void redraw() {
        model.chart().ifPresentOrElse(shown -> chart.show(() -> shown), chart::clear);
    }

    private static String cycles(FamilyRanking.Choice choice) {
        return "worst " + choice.worstCycles() + ", mean " + Numbers.fixed(choice.meanCycles(), 2);
    }

    private static final class FamilyChoiceCell extends ListCell<FamilyRanking.Choice> {
        FamilyChoiceCell() {
            ChoiceList.style(this);
        }

        @Override
        protected void updateItem(FamilyRanking.@Nullable Choice choice, boolean empty) {
            super.updateItem(choice, empty);
            setText(
                    choice == null
                            ? null
                            : (getIndex() + 1) + ". " + Phrases.capitalised(cycles(choice)) + "\n"
                                    + LeafFronts.patterns(choice.patterns(), "\n+ "));
        }
    }
}
