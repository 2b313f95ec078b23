package org.polarscope.app.view.suggestions;

import java.util.List;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.scene.control.Button;
import javafx.scene.control.ChoiceBox;
import javafx.scene.control.Label;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;
import org.polarscope.app.model.suggestions.Advice;
import org.polarscope.app.platform.Os;
import org.polarscope.app.ui.Context;
import org.polarscope.app.ui.Controls;
import org.polarscope.app.workspace.Workspace;

/** The ranked suggestions, under any notice about k or an unreliable bit. Hovering previews and a click applies. */
public final class SuggestionsView extends VBox {
    private final Workspace workspace;
    private final ObjectProperty<Advice.Category> mode = new SimpleObjectProperty<>(Advice.Category.SWAPS);
    private final Label heading = Controls.elastic("suggestions-heading", "heading");
    private final Label rateNotice = Controls.paragraph("rate-notice", "notice");
    private final Label warning = Controls.paragraph("unreliable-warning", "notice", "alarm");
    private final CardList list;
    private final HistoryList history;

    public SuggestionsView(Context context) {
        workspace = context.workspace();
        history = new HistoryList(workspace);
        list = new CardList(workspace);
        Button undo =
                Controls.icon("undo", Feather.CORNER_UP_LEFT, Os.current().keys("Undo (Ctrl+Z)"), workspace::undo);
        undo.disableProperty().bind(workspace.history().canUndo().not());
        Button redo = Controls.icon(
                "redo", Feather.CORNER_UP_RIGHT, Os.current().keys("Redo (Ctrl+Shift+Z)"), workspace::redo);
        redo.disableProperty().bind(workspace.history().canRedo().not());
        ChoiceBox<Advice.Category> modes = Controls.choice(
                "suggestion-mode",
                "Swaps keep k and single matches change it. Both are ranked by cycles saved for their loss at the target FER.",
                List.of(Advice.Category.values()),
                mode);
        getChildren()
                .addAll(
                        Controls.bar(
                                Controls.explained(heading, "Swap", "Criterion", "Borderline bit", "Loss"),
                                undo,
                                redo,
                                modes),
                        warning,
                        rateNotice,
                        Controls.growing(list),
                        Controls.growing(history));
        setMinHeight(0);
        workspace.analysis().addListener((unused, was, is) -> update());
        mode.addListener((unused, was, is) -> update());
        update();
    }

    public void showSuggestions() {
        if (mode.get() == Advice.Category.HISTORY) {
            mode.set(Advice.Category.SWAPS);
        }
        list.requestFocus();
    }

    public void showHistory() {
        mode.set(Advice.Category.HISTORY);
        history.requestFocus();
    }

    private void update() {
        Advice advice = Advice.of(workspace.now(), mode.get());
        heading.setText(advice.heading());
        rateNotice.setText(advice.rateNotice());
        Controls.setShown(rateNotice, !advice.rateNotice().isEmpty());
        warning.setText(advice.warning());
        Controls.setShown(warning, !advice.warning().isEmpty());
        list.show(advice.suggestions(), advice.whenEmpty());
        Controls.setShown(list, mode.get() != Advice.Category.HISTORY);
        Controls.setShown(history, mode.get() == Advice.Category.HISTORY);
    }
}
