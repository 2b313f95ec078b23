package org.polarscope.app.window;

import java.util.List;
import javafx.geometry.Pos;
import javafx.scene.control.MenuButton;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.polarscope.app.text.ChannelWords;
import org.polarscope.app.text.Phrases;
import org.polarscope.app.ui.Appearance;
import org.polarscope.app.ui.Controls;
import org.polarscope.app.view.metrics.MetricsView;
import org.polarscope.app.workspace.Analysis;
import org.polarscope.app.workspace.Workspace;
import org.polarscope.core.io.CodeDocument;

/** The code and decoder pickers, beside the headline numbers. A presentation has them in a row above the numbers. */
final class HeaderBar extends VBox {
    /** The characters that the code picker can show. */
    private static final int ROOM = 44;

    private final Workspace workspace;
    private final Appearance appearance;
    private final MenuButton code = new MenuButton();
    private final MenuButton decoder = new MenuButton();

    HeaderBar(MainWindow window, Presentation presentation) {
        workspace = window.context().workspace();
        appearance = window.context().appearance();
        appearance.onChange(this::update);
        FileActions files = window.files();
        Controls.explained(code, "Polar code", "Construction", "Noise level");
        Controls.explained(decoder, "SC", "Fast-SSC", "P");
        code.setId("code-picker");
        code.setMnemonicParsing(false);
        code.getItems()
                .addAll(
                        Controls.item("New code…", window.codeDialogs()::newCode),
                        Controls.item("Open or import…", files::open));
        Menus.fillLazily(code.showingProperty(), code.getItems(), () -> Menus.samples(files, true));
        decoder.setId("decoder-picker");
        decoder.setMnemonicParsing(false);
        decoder.getItems().addAll(Menus.decoders(window));
        for (MenuButton picker : List.of(code, decoder)) {
            picker.getStyleClass().addAll("compact", "picker");
        }
        MetricsView metrics = Controls.growing(new MetricsView(workspace, appearance.presentation()));
        metrics.visibleProperty().bind(presentation.showsDatapath().not());
        metrics.managedProperty().bind(metrics.visibleProperty());
        List<javafx.scene.Node> buttons = presentation.buttons();
        appearance.presentation().subscribe(presenting -> {
            // A code's name may be of any length, so in a presentation it wraps.
            code.setWrapText(presenting);
            if (presenting) {
                HBox row = Controls.bar(presentation.viewPicker(), code, decoder, Controls.spacer());
                row.getChildren().addAll(buttons);
                getChildren().setAll(row, metrics);
            } else {
                VBox pickers = new VBox(4, code, decoder);
                pickers.setAlignment(Pos.CENTER_LEFT);
                HBox row = new HBox(pickers, metrics);
                row.getStyleClass().add("header-row");
                getChildren().setAll(row);
            }
        });
        getStyleClass().add("header");
        workspace.analysis().addListener((unused, was, is) -> update());
        update();
    }

    private void update() {
        Analysis now = workspace.now();
        CodeDocument document = now.document();
        String title = Phrases.title(document)
                + (now.channel().equals(now.construction().channel()) ? "" : ", on " + now.channel());
        String text = title + " · " + ChannelWords.construction(now.construction());
        String whole = (text + "\n" + document.description()).strip();
        code.setText(text.length() <= ROOM && !appearance.presentation().get() ? text : title);
        if (!whole.equals(code.getAccessibleText())) {
            Controls.named(code, whole);
        }
        decoder.setText(now.decoder().label() + " · P = " + now.decoder().parallelism());
        decoder.setAccessibleText("Decoder: " + decoder.getText());
    }
}
