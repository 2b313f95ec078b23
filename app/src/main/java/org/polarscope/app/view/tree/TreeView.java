package org.polarscope.app.view.tree;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import javafx.beans.property.BooleanProperty;
import javafx.geometry.Point2D;
import javafx.scene.Cursor;
import javafx.scene.control.Button;
import javafx.scene.control.ToggleButton;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseButton;
import javafx.scene.input.MouseEvent;
import org.kordamp.ikonli.feather.Feather;
import org.polarscope.app.figure.kinds.BitsKind;
import org.polarscope.app.figure.kinds.BlockOptions;
import org.polarscope.app.figure.kinds.TreeKind;
import org.polarscope.app.figure.print.BitsPrint;
import org.polarscope.app.figure.print.LeafBits;
import org.polarscope.app.figure.print.TreePrint;
import org.polarscope.app.figure.spec.ExportableFigure;
import org.polarscope.app.figure.spec.FigureSpec;
import org.polarscope.app.figure.tree.BitColumns;
import org.polarscope.app.figure.tree.PlacedNode;
import org.polarscope.app.figure.tree.TreeFigure;
import org.polarscope.app.figure.tree.TreeLayout;
import org.polarscope.app.model.tree.NodeText;
import org.polarscope.app.text.Decoders;
import org.polarscope.app.ui.Context;
import org.polarscope.app.ui.Controls;
import org.polarscope.app.ui.FigurePane;
import org.polarscope.app.ui.View;
import org.polarscope.app.workspace.Analysis;
import org.polarscope.app.workspace.Workspace;
import org.polarscope.core.code.Block;
import org.polarscope.core.io.Annotation;

/** The tree's mouse, keys, context menu and tools. */
public final class TreeView implements View {
    private static final double ZOOM_STEP = 1.5;

    private final Context context;
    private final Workspace workspace;
    private final TreeCanvas canvas;
    private final FigurePane pane;
    private final NodeMenu menu;
    private double dragX;

    public TreeView(Context context) {
        this.context = context;
        workspace = context.workspace();
        canvas = new TreeCanvas(context);
        pane = canvas.pane;
        menu = new NodeMenu(context, canvas);
        pane.setOnMouseMoved(event -> canvas.figure()
                .at(event.getX(), event.getY())
                .ifPresentOrElse(this::explain, () -> explainLegend(event.getX(), event.getY())));
        pane.setOnMouseExited(event -> leave());
        pane.setOnMousePressed(event -> {
            dragX = event.getX();
            menu.hide();
        });
        pane.setOnMouseDragged(event -> {
            leave();
            canvas.pan(event.getX() - dragX);
            dragX = event.getX();
        });
        pane.setOnMouseClicked(this::click);
        pane.setOnScroll(event -> {
            leave();
            canvas.pan(event.getDeltaX());
            canvas.zoom(Math.pow(1.2, event.getDeltaY() / 40), event.getX());
        });
        pane.setOnZoom(event -> canvas.zoom(event.getZoomFactor(), event.getX()));
        pane.setOnKeyPressed(this::key);
        pane.focusedProperty().addListener((unused, was, is) -> leave());
        pane.setOnContextMenuRequested(event -> (event.isKeyboardTrigger()
                        ? Optional.of(selected())
                        : canvas.figure().at(event.getX(), event.getY()))
                .ifPresent(this::offer));
    }

    @Override
    public javafx.scene.Node content() {
        return pane;
    }

    @Override
    public List<javafx.scene.Node> tools() {
        ToggleButton heat =
                toggle("tree-heat", "", "Shade and number each node by the time that it takes itself", canvas.cycles);
        heat.textProperty().bind(workspace.analysis().map(now -> Decoders.unitHeading(now.decoder())));
        return List.of(
                toggle("tree-labels", "Labels", "Name the nodes, where there is room", canvas.labels),
                heat,
                toggle(
                        "tree-errors",
                        "Errors",
                        "Shade and number each node by its share of first errors, near the target FER",
                        canvas.errors),
                toggle(
                        "tree-expand",
                        "Expand",
                        "Show the plain tree beneath every fused node. Double-click a node to expand it alone.",
                        canvas.expandAll),
                zooming(Controls.icon("zoom-out", Feather.ZOOM_OUT, "Zoom out (−)", () -> zoom(1 / ZOOM_STEP))),
                zooming(Controls.icon("zoom-in", Feather.ZOOM_IN, "Zoom in (+)", () -> zoom(ZOOM_STEP))),
                zooming(Controls.icon("zoom-fit", Feather.MAXIMIZE, "Fit the whole tree (0)", canvas::fit)));
    }

    @Override
    public void step(int direction) {
        workspace.stepHistory(direction);
    }

    /** A short code's tree stays over its bits. */
    private Button zooming(Button button) {
        button.visibleProperty().bind(workspace.analysis().map(now -> now.code().n() > BitColumns.LONGEST));
        button.managedProperty().bind(button.visibleProperty());
        return button;
    }

    /** The tree as it is on screen. */
    public TreeFigure figure() {
        return canvas.figure();
    }

    private static ToggleButton toggle(String id, String text, String name, BooleanProperty value) {
        ToggleButton toggle = Controls.toggle(id, text, name);
        toggle.selectedProperty().bindBidirectional(value);
        return toggle;
    }

    private void click(MouseEvent event) {
        if (event.getButton() != MouseButton.PRIMARY || !event.isStillSincePress()) {
            return;
        }
        Optional<PlacedNode> hit = canvas.figure().at(event.getX(), event.getY());
        workspace.selection().block().set(hit.map(PlacedNode::block));
        if (event.getClickCount() == 2) {
            leave();
            hit.ifPresentOrElse(canvas::toggleExpanded, canvas::fit);
        }
    }

    private void key(KeyEvent event) {
        if (event.isShortcutDown() || event.isAltDown()) {
            return;
        }
        PlacedNode placed = selected();
        Block block = placed.block();
        switch (event.getCode()) {
            case UP -> go(block.length() < workspace.now().code().n() ? block.parent() : block);
            case DOWN -> go(workspace.selection().block().get().isEmpty() ? block : firstChild(placed));
            case LEFT -> go(neighbour(block, -1));
            case RIGHT -> go(neighbour(block, 1));
            case ENTER, SPACE -> canvas.toggleExpanded(placed);
            case PLUS, EQUALS, ADD -> zoom(ZOOM_STEP);
            case MINUS, SUBTRACT -> zoom(1 / ZOOM_STEP);
            case DIGIT0, NUMPAD0 -> canvas.fit();
            case M -> offer(placed);
            case A -> menu.annotate(block);
            case ESCAPE -> {
                workspace.selection().clear();
                leave();
            }
            default -> {
                return;
            }
        }
        event.consume();
    }

    private Block firstChild(PlacedNode placed) {
        return atStage(placed.block().stage() - 1).stream()
                .filter(placed.block()::contains)
                .findFirst()
                .orElse(placed.block());
    }

    private Block neighbour(Block block, int direction) {
        List<Block> row = atStage(block.stage());
        return row.get(Math.max(0, Math.min(row.size() - 1, row.indexOf(block) + direction)));
    }

    private List<Block> atStage(int stage) {
        List<Block> row = new ArrayList<>();
        canvas.figure().layout().root().walk(placed -> {
            if (placed.block().stage() == stage) {
                row.add(placed.block());
            }
            return placed.block().stage() > stage;
        });
        return row;
    }

    private void go(Block block) {
        workspace.selection().select(block);
        explain(selected());
    }

    private PlacedNode selected() {
        return canvas.figure()
                .layout()
                .covering(workspace
                        .selection()
                        .block()
                        .get()
                        .orElse(workspace.now().code().block()));
    }

    private void zoom(double factor) {
        leave();
        canvas.zoom(
                factor, Math.max(0, Math.min(pane.getWidth(), canvas.figure().x(selected()))));
    }

    private void explain(PlacedNode placed) {
        TreeFigure figure = canvas.figure();
        String text = NodeText.describe(workspace.now(), placed)
                + canvas.firstErrors()
                        .map(found -> "\n" + NodeText.firstErrors(found, placed))
                        .orElse("");
        pane.setCursor(Cursor.HAND);
        pane.setAccessibleText("Decoder tree. " + text);
        context.hints().show(pane, figure.x(placed) + figure.radius(placed), figure.y(placed), text);
    }

    private void explainLegend(double x, double y) {
        leave();
        canvas.legend().at(x, y).ifPresent(glyph -> context.hints().show(pane, x, y, NodeText.explain(glyph)));
    }

    private void leave() {
        pane.setCursor(Cursor.DEFAULT);
        context.hints().hide();
    }

    private void offer(PlacedNode placed) {
        leave();
        workspace.selection().select(placed.block());
        menu.fill(placed);
        TreeFigure figure = canvas.figure();
        Point2D at = pane.localToScreen(figure.x(placed) + 6, figure.y(placed) + 6);
        menu.show(pane, at.getX(), at.getY());
    }

    @Override
    public List<ExportableFigure> figures() {
        Analysis now = workspace.now();

        TreeLayout whole = canvas.tidy(now.tree());
        List<PlacedNode> placedNodes = new ArrayList<>();
        whole.root().walk(placedNodes::add);
        List<Block> expanded = placedNodes.stream()
                .map(PlacedNode::block)
                .filter(canvas::isExpanded)
                .toList();
        FigureSpec tree =
                expanded.isEmpty() ? TreeKind.KIND.spec() : TreeKind.KIND.spec().with(BlockOptions.EXPAND, expanded);
        FigureSpec bits = BitsKind.KIND.spec();
        List<ExportableFigure> figures = new ArrayList<>(treeFigures("Tree", whole, tree));
        figures.add(ExportableFigure.still(
                        "Bits and reliabilities",
                        () -> new BitsPrint(
                                now.link(),
                                now.baseline(),
                                now.probabilities(),
                                now.code().block()))
                .withSpec(bits));
        workspace
                .selection()
                .block()
                .get()
                .filter(block -> block.length() < now.code().n())
                .ifPresent(block -> {
                    TreeLayout part = new TreeLayout(now.tree(), now.tree().covering(block), canvas::isExpanded);
                    figures.addAll(
                            figures.size() - 1,
                            treeFigures("Selected subtree", part, tree.with(BlockOptions.SUBTREE, block)));
                    figures.add(ExportableFigure.still(
                                    "Selected bits and reliabilities",
                                    () -> new BitsPrint(now.link(), now.baseline(), now.probabilities(), block))
                            .withSpec(bits.with(BlockOptions.SUBTREE, block)));
                });
        return figures;
    }

    /** A small tree has its bits, and is also offered without them. */
    private List<ExportableFigure> treeFigures(String name, TreeLayout layout, FigureSpec spec) {
        Analysis now = workspace.now();
        List<Annotation> annotations = now.document().annotations();
        Optional<LeafBits> bits = LeafBits.under(layout.root().block(), now.link(), now.baseline());
        ExportableFigure usual = ExportableFigure.still(name, () -> new TreePrint(layout, annotations, bits))
                .withSpec(spec);
        return bits.isEmpty()
                ? List.of(usual)
                : List.of(
                        usual,
                        ExportableFigure.still(name + " without its bits", () -> new TreePrint(layout, annotations))
                                .withSpec(spec.with(TreeKind.NO_BITS, true)));
    }
}
