package org.polarscope.app.window;

import java.util.List;
import javafx.geometry.Pos;
import javafx.scene.control.MenuButton;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.polarscope.app.metrics.MetricsView;
import org.polarscope.app.text.Phrases;
import org.polarscope.app.ui.Controls;
import org.polarscope.app.workspace.Analysis;
import org.polarscope.app.workspace.Workspace;
import org.polarscope.core.io.CodeDocument;

/** The code and decoder pickers, beside the headline numbers. */
final class Header extends HBox {
    private final Workspace workspace;
    private final MenuButton code = new MenuButton();
    private final MenuButton decoder = new MenuButton();

    Header(Workspace workspace, FileActions files, CodeDialogs dialogs) {
        this.workspace = workspace;
        code.setId("code-picker");
        code.setMnemonicParsing(false);
        code.getItems().addAll(Controls.item("New code…", dialogs::newCode), Controls.item("Open…", files::open));
        Menus.fillLazily(code.showingProperty(), code.getItems(), () -> Menus.samples(files, true));
        decoder.setId("decoder-picker");
        decoder.setMnemonicParsing(false);
        decoder.getItems().addAll(Menus.decoders(workspace, dialogs));
        for (MenuButton picker : List.of(code, decoder)) {
            picker.getStyleClass().addAll("compact", "picker");
        }
        VBox pickers = new VBox(4, code, decoder);
        pickers.setAlignment(Pos.CENTER_LEFT);
        getChildren().addAll(pickers, Controls.growing(new MetricsView(workspace)));
        getStyleClass().add("header");
        workspace.analysis().addListener((unused, was, is) -> update());
        update();
    }

    private void update() {
        Analysis now = workspace.now();
        CodeDocument document = now.document();
        String text = Phrases.title(document) + " · " + Phrases.design(now.design());
        if (!text.equals(code.getText())) {
            code.setText(text);
            Controls.named(code, (text + "\n" + document.description()).strip());
        }
        decoder.setText(now.decoder().label() + " · P = " + now.decoder().parallelism());
        decoder.setAccessibleText("Decoder: " + decoder.getText());
    }
}
