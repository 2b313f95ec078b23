package org.polarscope.app.view.search;

import java.util.List;
import java.util.Optional;
import javafx.scene.control.ListCell;
import javafx.scene.control.ListView;
import javafx.scene.input.KeyCode;
import org.jspecify.annotations.Nullable;
import org.polarscope.app.figure.chart.LeafFronts;
import org.polarscope.app.model.search.FrontChoice;
import org.polarscope.app.model.search.SearchModel;
import org.polarscope.app.model.search.SearchResult;
import org.polarscope.app.text.ChannelWords;
import org.polarscope.app.text.Numbers;
import org.polarscope.app.workspace.Workspace;
import org.polarscope.core.alteration.FrontPoint;
import org.polarscope.core.search.LeafChoice;

/** The ranked sets of leaves. Hovering previews one with its fastest code, and selecting takes its front in hand. */
final class ChoiceList extends ListView<LeafChoice> {
    private final Workspace workspace;
    private final SearchModel model;
    private boolean following;

    ChoiceList(Workspace workspace, SearchModel model) {
        this.workspace = workspace;
        this.model = model;
        setId("leaf-choices");
        setAccessibleText("Leaves to add, best first. Enter applies them with their fastest code.");
        style(this);
        setCellFactory(unused -> new Cell());
        getSelectionModel().selectedIndexProperty().addListener((unused, was, index) -> {
            if (!following && index.intValue() >= 0) {
                model.choose(index.intValue());
                fastest(index.intValue()).ifPresent(pick -> pick.preview(workspace));
            }
        });
        setOnKeyPressed(event -> {
            if (event.getCode() == KeyCode.ENTER) {
                event.consume();
                applySelected();
            }
        });
        setOnMouseExited(event -> workspace.endPreview());
        focusedProperty().addListener((unused, was, is) -> {
            if (!is) {
                workspace.endPreview();
            }
        });
        model.found.addListener((unused, was, is) -> follow());
        follow();
    }

    /** The look of a list of leaves, whose rows have several lines. */
    static void style(ListView<?> list) {
        list.getStyleClass().add("rows");
        list.setStyle("-fx-pref-width: 13.5em; -fx-min-width: 13.5em; -fx-fixed-cell-size: -1;");
    }

    static void style(ListCell<?> cell) {
        cell.setPrefWidth(0);
        cell.setWrapText(true);
        cell.setStyle("-fx-cell-size: -1; -fx-font-size: 0.92em; -fx-padding: 0.25em 0.4em 0.25em 0.8em;");
    }

    void applySelected() {
        fastest(getSelectionModel().getSelectedIndex()).ifPresent(pick -> pick.apply(workspace));
    }

    void previewSelected() {
        fastest(getSelectionModel().getSelectedIndex()).ifPresent(pick -> pick.preview(workspace));
    }

    private Optional<FrontChoice> fastest(int index) {
        return model.found
                .get()
                .map(found -> found.choosing(index))
                .flatMap(found -> found.choice().map(choice -> new FrontChoice(found, choice.fastest())));
    }

    private String cost(FrontPoint point) {
        return model.loss(point).stream()
                .mapToObj(loss -> ChannelWords.loss(workspace.now().channel(), loss))
                .findAny()
                .orElse(Numbers.scientificOfLog(point.logBound()));
    }

    private void follow() {
        following = true;
        List<LeafChoice> choices = model.found.get().map(SearchResult::choices).orElse(List.of());
        if (!getItems().equals(choices)) {
            getItems().setAll(choices);
        }
        getSelectionModel()
                .select(model.found
                        .get()
                        .map(SearchResult::chosen)
                        .orElse(SearchResult.NO_LEAVES)
                        .intValue());
        following = false;
    }

    private final class Cell extends ListCell<LeafChoice> {
        Cell() {
            style(this);
            setOnMouseEntered(event ->
                    fastest(getIndex()).ifPresentOrElse(pick -> pick.preview(workspace), workspace::endPreview));
        }

        @Override
        protected void updateItem(@Nullable LeafChoice choice, boolean empty) {
            super.updateItem(choice, empty);
            setText(
                    choice == null
                            ? null
                            : (getIndex() + 1) + ". "
                                    + Numbers.count(choice.fastest().cycles(), "cycle") + ", "
                                    + cost(choice.fastest()) + "\n"
                                    + LeafFronts.patterns(choice, "\n+ "));
        }
    }
}
