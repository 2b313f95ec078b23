package org.polarscope.app.view.learn;

import java.util.Map;
import javafx.scene.control.Label;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.VBox;
import org.polarscope.app.figure.tree.Glyph;
import org.polarscope.app.figure.tree.NodeGlyphs;
import org.polarscope.app.text.Phrases;
import org.polarscope.app.ui.Context;
import org.polarscope.app.ui.Controls;
import org.polarscope.app.ui.FigurePane;
import org.polarscope.core.tree.internal.nodes.BasicNodes;
import org.polarscope.core.tree.internal.nodes.Catalogue;
import org.polarscope.core.tree.internal.nodes.NodeKind;

/** Every node type, with its symbol, pattern and cost. */
public final class Glossary {
    private static final Map<NodeKind, String> DAGGERS =
            Map.of(BasicNodes.R0, " †", BasicNodes.RATE_1, " †", BasicNodes.REP, " († at length 2)");

    private Glossary() {}

    public static void show(Context context) {
        GridPane grid = new GridPane();
        grid.setId("glossary");
        grid.getStyleClass().add("form");
        grid.addRow(
                0,
                new Label(),
                Controls.label("Node", "heading"),
                Controls.label("Pattern", "heading"),
                Controls.label("Own cycles", "heading"),
                Controls.label("How it is decoded", "heading"));
        for (NodeKind kind : Catalogue.ALL) {
            Glyph glyph = NodeGlyphs.of(kind);
            FigurePane symbol = new FigurePane(
                    "",
                    kind.label(),
                    context.appearance().snapshot(),
                    (surface, box) -> glyph.draw(surface, box.centreX(), box.centreY(), 7));
            symbol.setMinSize(20, 20);
            grid.addRow(
                    grid.getRowCount(),
                    symbol,
                    Controls.label(kind.label(), "strong"),
                    new Label(kind.patternText() + DAGGERS.getOrDefault(kind, "")),
                    new Label(kind.costText()),
                    new Label(kind.how()));
        }
        Label key = Controls.label(
                "Patterns start at bit 0, with 1 for information. For n bits, w = ⌈n / P⌉, and s is the SPC pipeline's depth.\n"
                        + "A class mod m is the positions that agree mod m. To fold to m is to add each class, and repeat the m bits decided.\n"
                        + "† is " + Phrases.OUTSIDE_HARDWARE
                        + ". A custom leaf from the decoder editor is decoded as SC would, in the cycles that you give it.",
                "muted",
                "small");

        grid.setStyle("-fx-vgap: 1");
        context.dialogs().show("Node glossary", new VBox(10, grid, key));
    }
}
