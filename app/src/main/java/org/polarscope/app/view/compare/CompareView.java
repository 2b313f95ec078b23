package org.polarscope.app.view.compare;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import javafx.scene.control.Label;
import javafx.scene.control.ListCell;
import javafx.scene.control.ListView;
import javafx.scene.control.MenuButton;
import javafx.scene.control.SeparatorMenuItem;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import org.polarscope.app.assets.Samples;
import org.polarscope.app.draw.Box;
import org.polarscope.app.draw.Ink;
import org.polarscope.app.draw.Style;
import org.polarscope.app.draw.Surface;
import org.polarscope.app.figure.kinds.PairKind;
import org.polarscope.app.figure.print.Latencies;
import org.polarscope.app.figure.print.PairPrint;
import org.polarscope.app.figure.spec.ExportableFigure;
import org.polarscope.app.figure.tree.Differences;
import org.polarscope.app.figure.tree.PlacedNode;
import org.polarscope.app.figure.tree.TreeFigure;
import org.polarscope.app.text.Distances;
import org.polarscope.app.text.Phrases;
import org.polarscope.app.ui.Context;
import org.polarscope.app.ui.Controls;
import org.polarscope.app.ui.FigurePane;
import org.polarscope.app.ui.View;
import org.polarscope.app.workspace.Analysis;
import org.polarscope.app.workspace.Workspace;
import org.polarscope.core.io.CodeDocument;
import org.polarscope.core.io.CodeImport;
import org.polarscope.core.io.ImportHints;
import org.polarscope.core.tree.DecoderProfile;

/** The baseline's tree over the edited one, the swaps between them, and codes against decoders. */
public final class CompareView implements View {
    private final Context context;
    private final Workspace workspace;
    private final FigurePane trees;
    private final ListView<Differences.Divergence> swaps = new ListView<>();
    private final Label distance = Controls.paragraph("distance", "small", "padded");
    private final TablePane table;
    private final List<Latencies.NamedCode> others = new ArrayList<>();
    private final HBox content;
    private List<TreeFigure> drawn = List.of();
    private boolean active;

    public CompareView(Context context) {
        this.context = context;
        workspace = context.workspace();
        trees = new FigurePane(
                "pair",
                "The baseline's tree and the edited tree, with their differences circled",
                context.appearance(),
                this::paintTrees,
                this::paintSelection);
        trees.setOnMouseClicked(event -> workspace
                .selection()
                .block()
                .set(drawn.stream()
                        .flatMap(figure -> figure.at(event.getX(), event.getY()).stream())
                        .findFirst()
                        .map(PlacedNode::block)));
        swaps.setId("swaps");
        swaps.setAccessibleText("Differences from the baseline");
        swaps.getStyleClass().add("rows");
        swaps.setPlaceholder(Controls.label("The code is its baseline. Edit it to compare.", "muted"));
        swaps.setCellFactory(unused -> new ListCell<>() {
            @Override
            protected void updateItem(Differences.@Nullable Divergence place, boolean empty) {
                super.updateItem(place, empty);
                setPrefWidth(0);
                setText(
                        place == null
                                ? null
                                : (getIndex() + 1) + ".  " + Phrases.capitalised(Phrases.edit(place.edit())) + ", in "
                                        + Phrases.range(place.top()));
            }
        });
        swaps.getSelectionModel()
                .selectedItemProperty()
                .addListener((unused, was, place) -> Optional.ofNullable(place).ifPresent(one -> {
                    workspace.selection().select(one.top());
                    workspace.selection().cursor().set(one.edit().bits()[0]);
                }));
        table = new TablePane(context, "latencies");
        table.getStyleClass().add("padded");
        table.setPrefHeight(150);
        VBox side = new VBox(
                Controls.bar(Controls.label("Swaps", "heading")),
                Controls.growing(swaps),
                distance,
                Controls.bar(
                        Controls.label("Codes and decoders", "heading"),
                        Controls.spacer(),
                        addMenu(),
                        table.exportMenu()),
                Controls.growing(table));
        side.getStyleClass().add("compare-side");
        content = new HBox(Controls.growing(trees), side);
        content.setMinSize(0, 0);
        workspace.analysis().addListener((unused, was, is) -> update());
        workspace.selection().block().addListener((unused, was, is) -> trees.repaint(1));
    }

    @Override
    public javafx.scene.Node content() {
        return content;
    }

    @Override
    public List<javafx.scene.Node> tools() {
        return List.of(
                Controls.button("show-paper-table", "The paper's table", () -> TablePane.showPaperTable(context)));
    }

    @Override
    public void setActive(boolean inSight) {
        active = inSight;
        update();
    }

    @Override
    public void step(int direction) {
        workspace.stepHistory(direction);
    }

    @Override
    public void focus() {
        swaps.requestFocus();
    }

    @Override
    public List<ExportableFigure> figures() {
        PairPrint pair = pair();
        return List.of(ExportableFigure.still("Before and after", () -> pair).withSpec(PairKind.KIND.spec()));
    }

    private PairPrint pair() {
        return new PairPrint(workspace.now().baselineTree(), workspace.now().tree());
    }

    private MenuButton addMenu() {
        MenuButton menu = Controls.menu("add-code", "Add");
        Consumer<CodeDocument> add = document -> {
            others.add(new Latencies.NamedCode(Phrases.title(document), document.link()));
            update();
        };
        Samples.names().stream()
                .map(Samples::open)
                .forEach(sample -> menu.getItems().add(Controls.item(sample.name(), () -> add.accept(sample))));
        menu.getItems()
                .addAll(
                        new SeparatorMenuItem(),
                        Controls.item(
                                "A file…",
                                () -> context.dialogs()
                                        .files()
                                        .open("Add a code")
                                        .ifPresent(file ->
                                                add.accept(CodeImport.read(file).settled(ImportHints.NONE)))),
                        Controls.item("Remove the added codes", () -> {
                            others.clear();
                            update();
                        }));
        return menu;
    }

    private void update() {
        if (!active) {
            return;
        }
        Analysis now = workspace.now();
        trees.repaint();
        distance.setText(Distances.title(now.link()) + ": "
                + (now.isEdited()
                        ? Distances.change(now.distanceOf(now.baseline()), now.distanceOf(now.code()))
                        : Distances.of(now.distanceOf(now.code()))));
        swaps.getSelectionModel().clearSelection();
        swaps.getItems()
                .setAll(Differences.between(now.baselineTree(), now.tree()).places());
        List<Latencies.NamedCode> codes =
                new ArrayList<>(List.of(new Latencies.NamedCode("Baseline " + now.baseline(), now.baselineLink())));
        if (now.isEdited()) {
            codes.add(new Latencies.NamedCode("Edited " + now.code(), now.link()));
        }
        codes.addAll(others);
        table.show(Latencies.of(
                codes,
                Stream.concat(
                                DecoderProfile.all().stream()
                                        .map(decoder -> decoder.replacing(now.decoder()))
                                        .filter(decoder -> codes.stream()
                                                .allMatch(one -> decoder.takesLength(
                                                        one.link().code().n()))),
                                Stream.of(now.decoder()))
                        .distinct()
                        .toList()));
    }

    private void paintTrees(Surface surface, Box box) {
        drawn = pair().drawTrees(surface, box.grown(-8), false, false);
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
