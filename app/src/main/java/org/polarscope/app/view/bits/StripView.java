package org.polarscope.app.view.bits;

import java.util.List;
import java.util.function.Function;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.css.PseudoClass;
import javafx.geometry.Pos;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;
import org.polarscope.app.figure.bits.BitStrip;
import org.polarscope.app.figure.bits.RoleMarks;
import org.polarscope.app.figure.tree.BitColumns;
import org.polarscope.app.figure.tree.NodeGlyphs;
import org.polarscope.app.platform.Os;
import org.polarscope.app.text.Decoders;
import org.polarscope.app.text.Numbers;
import org.polarscope.app.text.Phrases;
import org.polarscope.app.ui.Context;
import org.polarscope.app.ui.Controls;
import org.polarscope.app.workspace.Analysis;
import org.polarscope.app.workspace.Selection;
import org.polarscope.app.workspace.Workspace;
import org.polarscope.core.alteration.Suggestion;
import org.polarscope.core.code.Block;
import org.polarscope.core.code.Edit;
import org.polarscope.core.tree.Node;

/** The bit strip under its heading, which turns into actions while bits are selected. */
public final class StripView extends VBox {
    private final Workspace workspace;
    private final StripCanvas canvas;
    private final Label title = Controls.label("", "heading");
    private final Label detail = Controls.elastic("strip-detail", "muted");
    private final HBox actions;
    private final TextField goTo;

    public StripView(Context context) {
        workspace = context.workspace();
        Selection selection = workspace.selection();
        canvas = new StripCanvas(context);
        StripInput.attach(workspace, canvas);
        Controls.explained(title, "Information bit", "Frozen bit").setId("strip-title");
        actions = new HBox(
                4,
                action("freeze-selected", "Freeze", bits -> new Edit(bits, List.of())),
                action("unfreeze-selected", "Unfreeze", bits -> new Edit(List.of(), bits)),
                Controls.icon(
                        "deselect",
                        Feather.X,
                        "Deselect the bits (Esc)",
                        () -> selection.bits().set(List.of())));
        actions.setAlignment(Pos.CENTER);
        goTo = Controls.field("go-to-bit", Os.current().keys("Go to bit (Ctrl+G)"), 5, context.hints(), this::goTo);
        goTo.setPromptText("Go to bit");
        HBox heading = Controls.bar(title, detail, actions, goTo);
        getChildren().addAll(heading, canvas.pane, canvas.scroll);
        workspace.analysis().map(now -> now.code().n() <= BitColumns.LONGEST).subscribe(underLeaves -> {
            pseudoClassStateChanged(PseudoClass.getPseudoClass("joined"), underLeaves);
            canvas.scroll
                    .managedProperty()
                    .bind(canvas.scroll.visibleProperty().or(new SimpleBooleanProperty(!underLeaves)));
            getChildren().remove(heading);
            getChildren().add(underLeaves ? 2 : 0, heading);
        });
        selection.running().addListener((unused, was, is) -> update());
        getStyleClass().add("strip-view");
        setMinHeight(Region.USE_PREF_SIZE);
        workspace.analysis().addListener((unused, was, is) -> update());
        selection.block().addListener((unused, was, is) -> update());
        selection.bits().addListener((unused, was, is) -> update());
        update();
    }

    public void focusGoTo() {
        goTo.requestFocus();
    }

    /** The cells as they are on screen. */
    public BitStrip strip() {
        return canvas.strip();
    }

    private void goTo(String text) {
        int bit = Numbers.parseInt(text, "The bit index");
        workspace.selection().goTo(bit, workspace.now().code().n());
        goTo.clear();
        canvas.pane.requestFocus();
        canvas.preview(bit);
    }

    private Button action(String id, String text, Function<List<Integer>, Edit> edit) {
        ObjectProperty<List<Integer>> bits = workspace.selection().bits();
        Button button = Controls.button(id, text, () -> {
            workspace.apply(edit.apply(bits.get()));
            bits.set(List.of());
            canvas.pane.requestFocus();
        });
        button.setOnMouseEntered(event -> workspace.preview(edit.apply(bits.get())));
        button.setOnMouseExited(event -> workspace.endPreview());
        return button;
    }

    private void update() {
        Analysis now = workspace.now();
        Block block = workspace
                .selection()
                .running()
                .get()
                .filter(now.code().block()::contains)
                .or(workspace.selection().block()::get)
                .orElse(now.code().block());
        List<Integer> bits = workspace.selection().bits().get();
        title.setText(Phrases.capitalised(Phrases.range(block)));
        Controls.setShown(actions, !bits.isEmpty());
        if (bits.isEmpty()) {
            Node node = now.tree().covering(block);
            String cost = node.block().equals(block)
                    ? Decoders.time(now.decoder(), node.subtreeCycles())
                    : "inside one " + NodeGlyphs.of(node).label() + " node";
            int overhead = block.length() == now.code().n() ? now.decoder().overhead() : 0;
            detail.setText(Numbers.count(now.code().count(block.offset(), block.length()), "information bit") + " · "
                    + cost + (overhead > 0 ? " + " + overhead + " of overhead" : "")
                    + RoleMarks.stripKey(now.link(), block) + " · click a bit to freeze or unfreeze it");
        } else {
            detail.setText(Numbers.count(bits.size(), "bit") + " selected · freeze: " + brief(new Edit(bits, List.of()))
                    + " · unfreeze: " + brief(new Edit(List.of(), bits)));
        }
    }

    private String brief(Edit edit) {
        Suggestion price = workspace.now().advisor().price(edit);
        return Phrases.price(workspace.now().decoder(), price);
    }
}
