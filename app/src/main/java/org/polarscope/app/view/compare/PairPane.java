package org.polarscope.app.view.compare;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import javafx.beans.property.ObjectProperty;
import javafx.scene.control.Label;
import javafx.scene.control.ListCell;
import javafx.scene.control.ListView;
import javafx.scene.control.MenuButton;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import org.polarscope.app.draw.Box;
import org.polarscope.app.draw.Ink;
import org.polarscope.app.draw.Style;
import org.polarscope.app.draw.Surface;
import org.polarscope.app.figure.print.PairPrint;
import org.polarscope.app.figure.tree.Differences;
import org.polarscope.app.figure.tree.PlacedNode;
import org.polarscope.app.figure.tree.TreeFigure;
import org.polarscope.app.figure.variants.VariantRow;
import org.polarscope.app.model.compare.VariantsModel;
import org.polarscope.app.text.Distances;
import org.polarscope.app.text.Phrases;
import org.polarscope.app.ui.Context;
import org.polarscope.app.ui.Controls;
import org.polarscope.app.ui.FigurePane;
import org.polarscope.app.workspace.Analysis;
import org.polarscope.app.workspace.Workspace;
import org.polarscope.core.code.PolarCode;
import org.polarscope.core.io.Variant;

/** Two trees, one above the other, with the list of their differences and the pickers that choose them. */
final class PairPane extends VBox {
    final ListView<Differences.Divergence> swaps = new ListView<>();
    final Label distance = Controls.paragraph("distance", "small", "padded");
    private final Workspace workspace;
    private final VariantsModel model;
    private final FigurePane trees;
    private final MenuButton upper = Controls.named(Controls.menu("pair-upper", ""), "The upper tree");
    private final MenuButton lower = Controls.named(Controls.menu("pair-lower", ""), "The lower tree");
    private final HBox pickers = Controls.bar(upper, Controls.label("against", "muted"), lower);
    private Map<Differences.Divergence, String> badges = Map.of();
    private List<TreeFigure> drawn = List.of();

    PairPane(Context context, VariantsModel model) {
        workspace = context.workspace();
        this.model = model;
        trees = new FigurePane(
                "pair",
                "Two trees, with their differences circled",
                context.appearance(),
                (surface, box) -> drawn = model.pair().drawTrees(surface, box.grown(-8), false, false),
                this::paintSelection);
        trees.setOnMouseClicked(event -> workspace
                .selection()
                .block()
                .set(drawn.stream()
                        .flatMap(figure -> figure.at(event.getX(), event.getY()).stream())
                        .findFirst()
                        .map(PlacedNode::block)));
        swaps.setId("swaps");
        swaps.setAccessibleText("Differences between the two trees");
        swaps.getStyleClass().add("rows");
        swaps.setPlaceholder(Controls.label("The two codes are the same.", "muted"));
        swaps.setCellFactory(unused -> new ListCell<>() {
            @Override
            protected void updateItem(Differences.@Nullable Divergence place, boolean empty) {
                super.updateItem(place, empty);
                setPrefWidth(0);
                setText(
                        place == null
                                ? null
                                : badges.get(place) + ".  " + Phrases.capitalised(Phrases.edit(place.edit())) + ", in "
                                        + Phrases.range(place.top()));
            }
        });
        swaps.getSelectionModel()
                .selectedItemProperty()
                .addListener((unused, was, place) -> Optional.ofNullable(place).ifPresent(one -> {
                    workspace.selection().select(one.top());
                    workspace.selection().cursor().set(one.edit().bits()[0]);
                }));
        List.of(upper, lower).forEach(picker -> {
            picker.setMnemonicParsing(false);
            picker.setMinWidth(0);
        });
        getChildren().addAll(pickers, Controls.growing(trees));
        setMinSize(0, 0);
        workspace.selection().block().addListener((unused, was, is) -> trees.repaint(1));
        List.of(model.upper, model.lower).forEach(choice -> choice.addListener((unused, was, is) -> update()));
    }

    void update() {
        Analysis now = workspace.now();
        PairPrint pair = model.pair();
        trees.repaint();
        Controls.setShown(pickers, !now.document().variants().isEmpty());
        fill(upper, model.upper, VariantRow.BASELINE);
        fill(lower, model.lower, VariantRow.PRESENT);
        showDistances(pair);
        badges = pair.differences();
        swaps.getSelectionModel().clearSelection();
        swaps.getItems().setAll(badges.keySet());
    }

    void showDistances(PairPrint pair) {
        Analysis now = workspace.now();
        PolarCode before = pair.before().code();
        PolarCode after = pair.after().code();
        distance.setText(Distances.title(now.link()) + ": "
                + (before.equals(after)
                        ? Distances.of(now.distanceOf(after))
                        : Distances.change(now.distanceOf(before), now.distanceOf(after))));
    }

    private void fill(MenuButton picker, ObjectProperty<Optional<String>> choice, String unnamed) {
        List<String> names = workspace.now().document().variants().stream()
                .map(Variant::name)
                .toList();
        picker.setText(choice.get().filter(names::contains).orElse(unnamed));
        picker.getItems().setAll(Controls.item(unnamed, () -> choice.set(Optional.empty())));
        names.forEach(name -> picker.getItems().add(Controls.item(name, () -> choice.set(Optional.of(name)))));
    }

    private void paintSelection(Surface surface, Box box) {
        workspace
                .selection()
                .block()
                .get()
                .ifPresent(block -> drawn.forEach(figure -> surface.rect(
                        Style.line(Ink.CHANGED, 1.5),
                        figure.around(figure.layout().covering(block)),
                        6)));
    }
}
