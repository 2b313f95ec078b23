package org.polarscope.app.view.learn;

import java.util.Optional;
import javafx.scene.control.Button;
import javafx.scene.control.ListView;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.TextField;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;
import org.polarscope.app.model.manual.ManualModel;
import org.polarscope.app.ui.Context;
import org.polarscope.app.ui.Controls;

/** The manual, beside the main window. It needs no network and no browser. */
public final class ManualWindow {
    private final ManualModel model = new ManualModel();
    private final VBox page = new VBox();
    private final ScrollPane scroll = new ScrollPane(page);
    private final TextField search = Controls.named(new TextField(), "Search the manual");
    private final HBox content;

    private ManualWindow() {
        ListView<ManualModel.ManualPlace> contents = new ListView<>();
        contents.setId("manual-contents");
        contents.setAccessibleText("Pages, or the sections that were found");
        contents.setPlaceholder(Controls.label("No paragraph has all of those words.", "muted", "small"));
        contents.getSelectionModel()
                .selectedItemProperty()
                .subscribe(place -> Optional.ofNullable(place).ifPresent(model::go));

        search.setId("manual-search");
        search.setPromptText("Search");
        search.textProperty().subscribe(query -> contents.getItems().setAll(model.contents(query)));
        search.setOnAction(event -> {
            contents.getSelectionModel().selectFirst();
            contents.requestFocus();
            event.consume();
        });
        Button back = Controls.icon("manual-back", Feather.ARROW_LEFT, "Back", model::back);
        back.disableProperty().bind(model.cannotGoBack());
        VBox side = new VBox(6, new HBox(4, back, Controls.growing(search)), Controls.growing(contents));
        side.getStyleClass().add("manual-side");
        page.setId("manual-page");
        scroll.setFitToWidth(true);
        scroll.setFocusTraversable(true);
        scroll.setHbarPolicy(ScrollPane.ScrollBarPolicy.NEVER);
        content = new HBox(12, side, Controls.growing(scroll));
        content.setPrefSize(960, 520);
        model.place().subscribe(place -> {
            if (!place.equals(contents.getSelectionModel().getSelectedItem())) {
                contents.getSelectionModel().clearSelection();
            }
            page.getChildren()
                    .setAll(new PageBlocks(model, place.page())
                            .within(place.page().content()));
            scrollTo(place.block());
        });
    }

    /** @param path of the page to begin with, or empty for the first */
    public static void show(Context context, Optional<String> path) {
        ManualWindow manual = new ManualWindow();
        path.flatMap(page -> manual.model.find(page, "")).ifPresent(manual.model::go);
        context.dialogs().showBeside("Manual", manual.content, () -> {});
        manual.search.requestFocus();
    }

    private void scrollTo(int block) {
        scroll.applyCss();
        scroll.layout();
        double hidden = page.getHeight() - scroll.getViewportBounds().getHeight();
        scroll.setVvalue(
                block == 0 || hidden <= 0
                        ? 0
                        : Math.min(1, page.getChildren().get(block).getLayoutY() / hidden));
    }
}
