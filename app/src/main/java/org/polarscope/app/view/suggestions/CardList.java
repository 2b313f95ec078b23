package org.polarscope.app.view.suggestions;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import javafx.beans.value.ObservableValue;
import javafx.css.PseudoClass;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.VBox;
import org.polarscope.app.model.suggestions.MeasuredSuggestions;
import org.polarscope.app.ui.Controls;
import org.polarscope.app.workspace.Workspace;
import org.polarscope.core.alteration.Suggestion;
import org.polarscope.core.code.PolarCode;

/**
 * The suggestions as cards, filled a screenful at a time as they are scrolled to. A ListView would restyle its cells
 * after every edit, which took longer than all the rest of a click.
 */
final class CardList extends ScrollPane {
    private static final double LEAST_CARD_HEIGHT = 48;
    private static final PseudoClass CURRENT = PseudoClass.getPseudoClass("current");

    private final Workspace workspace;
    private final VBox column = new VBox();
    private final Label placeholder = Controls.paragraph("no-suggestions", "muted", "placeholder");
    private final List<SuggestionCard> cards = new ArrayList<>();
    private List<Suggestion> suggestions = List.of();
    private final MeasuredSuggestions measured;
    private int filled;
    private int current = -1;

    /** The code that the suggestions would edit. A measurement may arrive before those of a newer code. */
    private Optional<PolarCode> isFor = Optional.empty();

    CardList(Workspace workspace) {
        this.workspace = workspace;
        measured = new MeasuredSuggestions(workspace);
        setId("suggestions");
        setAccessibleText("Suggested alterations, most cycles saved per loss first");
        column.getStyleClass().add("cards");
        column.getChildren().add(placeholder);
        setContent(column);
        setFitToWidth(true);
        setHbarPolicy(ScrollBarPolicy.NEVER);
        setFocusTraversable(true);
        setMinHeight(0);
        setPrefHeight(0);
        heightProperty().addListener((unused, was, is) -> fillTo(screenful()));
        vvalueProperty().addListener((unused, was, is) -> {
            if (is.doubleValue() > 0.8 && filled < suggestions.size()) {
                double offset = is.doubleValue() * hiddenHeight();
                fillTo(filled + 2 * screenful());
                scrollToOffset(offset);
            }
        });
        focusedProperty().addListener((unused, was, is) -> moveTo(-1));
        List.<ObservableValue<?>>of(workspace.measuredEdits().updates(), hoverProperty(), focusedProperty())
                .forEach(source -> source.addListener((unused, was, is) -> showMeasurements()));
        addEventFilter(KeyEvent.KEY_PRESSED, this::key);
        workspace.selection().block().addListener((unused, was, is) -> cards.forEach(SuggestionCard::showSelection));
    }

    void show(List<Suggestion> next, String whenEmpty) {
        suggestions = measured.ranked(next, screenful());
        isFor = Optional.of(workspace.now().code());
        placeholder.setText(whenEmpty);
        Controls.setShown(placeholder, next.isEmpty());
        moveTo(-1);
        filled = 0;
        setVvalue(0);
        fillTo(screenful());
        cards.subList(filled, cards.size()).forEach(card -> card.show(Optional.empty()));
    }

    /** The cards keep their places while the pointer or the keyboard's cursor is on the list. */
    private void showMeasurements() {
        if (!measured.apply() || !isFor.equals(Optional.of(workspace.now().code()))) {
            return;
        }
        if (!isHover() && current < 0) {
            suggestions = measured.ranked(suggestions, filled);
        }
        IntStream.range(0, filled).forEach(i -> cards.get(i).show(Optional.of(suggestions.get(i))));
    }

    private int screenful() {
        return 1 + (int) Math.ceil(getHeight() / LEAST_CARD_HEIGHT);
    }

    private void fillTo(int count) {
        for (; filled < Math.min(count, suggestions.size()); filled++) {
            if (filled == cards.size()) {
                cards.add(new SuggestionCard(workspace));
                column.getChildren().add(cards.get(filled));
            }
            cards.get(filled).show(Optional.of(suggestions.get(filled)));
        }
        measured.ask(suggestions.subList(0, filled));
    }

    private void key(KeyEvent event) {
        if ((event.getCode() == KeyCode.ENTER || event.getCode() == KeyCode.SPACE) && current >= 0) {
            event.consume();
            workspace.apply(suggestions.get(current).edit());
        } else if ((event.getCode() == KeyCode.DOWN || event.getCode() == KeyCode.UP) && !suggestions.isEmpty()) {
            event.consume();
            moveTo(Math.max(0, Math.min(suggestions.size() - 1, current + (event.getCode() == KeyCode.DOWN ? 1 : -1))));
        }
    }

    private void moveTo(int index) {
        if (current >= 0) {
            cards.get(current).pseudoClassStateChanged(CURRENT, false);
            workspace.endPreview();
        }
        current = index;
        if (index >= 0) {
            fillTo(index + 2);
            SuggestionCard card = cards.get(index);
            card.pseudoClassStateChanged(CURRENT, true);
            workspace.selection().preview().set(Optional.of(suggestions.get(index)));
            scrollToOffset(card.getLayoutY() - Math.max(0, getHeight() - card.getHeight()) / 2);
        }
    }

    private void scrollToOffset(double pixels) {
        applyCss();
        layout();
        setVvalue(Math.max(0, Math.min(1, pixels / hiddenHeight())));
    }

    private double hiddenHeight() {
        return Math.max(1, column.getHeight() - getViewportBounds().getHeight());
    }
}
