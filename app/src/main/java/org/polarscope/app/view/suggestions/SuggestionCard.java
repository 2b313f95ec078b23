package org.polarscope.app.view.suggestions;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.StringJoiner;
import javafx.css.PseudoClass;
import javafx.geometry.Pos;
import javafx.scene.AccessibleRole;
import javafx.scene.control.Label;
import javafx.scene.input.MouseButton;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.polarscope.app.model.suggestions.MeasuredSuggestions;
import org.polarscope.app.text.Decoders;
import org.polarscope.app.text.EditWords;
import org.polarscope.app.text.LossWords;
import org.polarscope.app.text.NoSavingReason;
import org.polarscope.app.text.Numbers;
import org.polarscope.app.text.Phrases;
import org.polarscope.app.ui.Controls;
import org.polarscope.app.workspace.Workspace;
import org.polarscope.core.alteration.Suggestion;
import org.polarscope.core.prediction.PredictedLoss;

/** Each part of a suggestion with its pattern before and after, and the price of the whole. */
final class SuggestionCard extends HBox {
    private static final int MAX_MATCHES = 4;

    private final Workspace workspace;
    private final VBox lines = new VBox();
    private final Label noSaving = Controls.label("", "muted", "small");
    private final Label cycles = Controls.label("", "change", "strong");
    private final Label loss = Controls.label("", "muted", "small");
    private final Label method = Controls.label("", "muted", "small");
    private final Label furtherDown = Controls.label("", "change", "small");
    private final Label deltaK = Controls.label("", "muted", "small");
    private Optional<Suggestion> shown = Optional.empty();

    SuggestionCard(Workspace workspace) {
        super(6);
        this.workspace = workspace;
        VBox price = new VBox(cycles, loss, method, furtherDown, deltaK);
        Controls.setTone(furtherDown, -1);
        price.setAlignment(Pos.TOP_RIGHT);
        price.setMinWidth(Region.USE_PREF_SIZE);
        noSaving.setWrapText(true);
        VBox words = new VBox(lines, noSaving);
        words.setMinWidth(0);
        getChildren().addAll(Controls.growing(words), price);
        getStyleClass().add("suggestion");
        setAccessibleRole(AccessibleRole.BUTTON);
        setOnMouseMoved(event -> workspace.selection().preview().set(shown));
        setOnMouseExited(event -> workspace.endPreview());
        setOnMouseClicked(event -> {
            // The list changes under the pointer, so a double click must not apply a second, unseen edit.
            if (event.getButton() == MouseButton.PRIMARY && event.getClickCount() == 1) {
                shown.ifPresent(suggestion -> workspace.apply(suggestion.edit()));
            }
        });
    }

    void show(Optional<Suggestion> suggestion) {
        shown = suggestion;
        Controls.setShown(this, suggestion.isPresent());
        suggestion.ifPresent(this::fill);
    }

    /** Lights the card if it edits the selected node. */
    void showSelection() {
        boolean within = shown.flatMap(suggestion -> workspace
                        .selection()
                        .block()
                        .get()
                        .filter(block -> Arrays.stream(suggestion.edit().bits()).anyMatch(block::contains)))
                .isPresent();
        pseudoClassStateChanged(PseudoClass.getPseudoClass("within"), within);
    }

    private void fill(Suggestion suggestion) {
        EditWords words = EditWords.of(workspace.now().tree(), suggestion);
        List<EditWords.Part> matches = words.parts();
        int used = 0;
        for (EditWords.Part part : matches.subList(0, Math.min(matches.size(), MAX_MATCHES))) {
            line(used++, part.title());
            line(used++, part.patterns());
        }
        StringJoiner rest = new StringJoiner(". ");
        if (matches.size() > MAX_MATCHES) {
            rest.add((matches.size() - MAX_MATCHES) + " more matches");
        }
        if (!words.rest().isEmpty()) {
            rest.add(words.balancing());
        }
        if (rest.length() > 0) {
            line(used++, rest.toString());
        }
        for (int i = 0; i < lines.getChildren().size(); i++) {
            Controls.setShown(lines.getChildren().get(i), i < used);
        }
        noSaving.setText(NoSavingReason.why(workspace.now().tree(), suggestion).orElse(""));
        Controls.setShown(noSaving, !noSaving.getText().isEmpty());
        cycles.setText(Decoders.change(workspace.now().decoder(), suggestion.cycleDelta()));
        Controls.setTone(cycles, -suggestion.cycleDelta());
        Optional<PredictedLoss> predictedLoss =
                workspace.now().predictedLoss().map(known -> known.of(suggestion.edit()));
        MeasuredSuggestions measured = new MeasuredSuggestions(workspace);
        OptionalDouble measuredLoss = measured.loss(suggestion);
        loss.setText(predictedLoss
                .map(PredictedLoss::loss)
                .or(() -> Optional.of(measuredLoss))
                .filter(OptionalDouble::isPresent)
                .map(db -> LossWords.change(workspace.now().link().channel(), db.getAsDouble()))
                .orElse((workspace.now().decoder().decidesAsSc() ? "bound " : "SC's bound ")
                        + Numbers.ratio(suggestion.boundRatio())));
        // The line is there from the start, so that a card keeps its height when its measurement arrives.
        method.setText(
                measuredLoss.isPresent()
                        ? "measured at " + Phrases.fer(workspace.measuredEdits().fer())
                        : "not measured yet");
        Controls.setShown(method, measured.apply());
        furtherDown.setText(predictedLoss.flatMap(LossWords::furtherDown).orElse(""));
        Controls.setShown(furtherDown, !furtherDown.getText().isEmpty());
        deltaK.setText(Phrases.deltaK(suggestion.edit().deltaK()));
        Controls.setShown(deltaK, suggestion.edit().deltaK() != 0);
        setAccessibleText(Phrases.edit(suggestion.edit()) + ": "
                + workspace.now().price(suggestion)
                + measured.sentence(suggestion).map(cost -> ", " + cost).orElse("") + ". " + noSaving.getText());
        showSelection();
    }

    /** Labels are kept and reused: titles and patterns alternate. */
    private void line(int index, String text) {
        if (index == lines.getChildren().size()) {
            Label label = Controls.label("", index % 2 == 0 ? "edit" : "pattern");
            label.setWrapText(true);
            lines.getChildren().add(label);
        }
        ((Label) lines.getChildren().get(index)).setText(text);
    }
}
