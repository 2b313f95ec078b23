package org.polarscope.app.view.tree;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import org.polarscope.app.curves.FirstErrors;
import org.polarscope.app.draw.Box;
import org.polarscope.app.draw.Ink;
import org.polarscope.app.draw.Style;
import org.polarscope.app.draw.Surface;
import org.polarscope.app.figure.tree.BitColumns;
import org.polarscope.app.figure.tree.CircledSubtree;
import org.polarscope.app.figure.tree.LabelPlacer;
import org.polarscope.app.figure.tree.Legend;
import org.polarscope.app.figure.tree.NodeShading;
import org.polarscope.app.figure.tree.PlacedNode;
import org.polarscope.app.figure.tree.TreeFigure;
import org.polarscope.app.figure.tree.TreeLayout;
import org.polarscope.app.model.tree.Viewport;
import org.polarscope.app.text.Phrases;
import org.polarscope.app.ui.Appearance;
import org.polarscope.app.ui.Context;
import org.polarscope.app.ui.FigurePane;
import org.polarscope.app.workspace.Analysis;
import org.polarscope.app.workspace.Workspace;
import org.polarscope.core.alteration.Match;
import org.polarscope.core.code.Block;
import org.polarscope.core.prediction.Predictor;
import org.polarscope.core.tree.DecoderTree;
import org.polarscope.core.tree.Node;

/** Draws the tree with the selection and the previewed edit behind it. */
final class TreeCanvas {
    private static final int BACKDROP = 0;
    private static final int NODES = 1;
    private static final int MAX_MARKS = 64;

    final FigurePane pane;
    final BooleanProperty labels = new SimpleBooleanProperty();
    final BooleanProperty cycles = new SimpleBooleanProperty();
    final BooleanProperty errors = new SimpleBooleanProperty();
    final BooleanProperty expandAll = new SimpleBooleanProperty();

    private final Workspace workspace;
    private final Appearance appearance;
    private final Viewport viewport = new Viewport();
    private final Set<Block> expanded = new HashSet<>();
    private final NodeTransition glide;
    private TreeLayout layout;
    private Legend legend;
    private double legendHeight;
    private Optional<FirstErrors> firstErrors = Optional.empty();

    TreeCanvas(Context context) {
        workspace = context.workspace();
        appearance = context.appearance();
        pane = new FigurePane("tree", "Decoder tree", appearance, this::paintBackdrop, this::paintNodes).focusable();
        glide = new NodeTransition(() -> pane.repaint(NODES));
        layout = arrange();
        legend = new Legend(layout);
        workspace.analysis().addListener((unused, was, is) -> {
            if (!is.tree().equals(was.tree()) || !is.baseline().equals(was.baseline())) {
                firstErrors = Optional.empty();
                relayout(is.code().n() == was.code().n());
            }
            findFirstErrors();
            pane.repaint();
        });
        workspace.openings().addListener((unused, was, is) -> {
            expanded.clear();
            viewport.fit();
            relayout(false);
        });
        workspace.selection().preview().addListener((unused, was, is) -> pane.repaint(BACKDROP));
        workspace.selection().block().addListener((unused, was, is) -> {
            is.ifPresent(block -> viewport.reveal(figure(), layout.covering(block)));
            pane.repaint();
        });
        labels.addListener((unused, was, is) -> pane.repaint());
        cycles.addListener((unused, was, is) -> {
            errors.set(errors.get() && !is);
            pane.repaint();
        });
        errors.addListener((unused, was, is) -> {
            cycles.set(cycles.get() && !is);
            findFirstErrors();
            pane.repaint();
        });
        workspace.measuredFirstErrors().addListener((unused, was, is) -> findFirstErrors());
        expandAll.addListener((unused, was, is) -> {
            expanded.clear();
            relayout(true);
        });
    }

    TreeFigure figure() {
        double height = Math.max(1, pane.getHeight() - legendHeight);
        NodeShading heat = cycles.get()
                ? NodeShading.CYCLES
                : firstErrors
                        .<NodeShading>map(found -> new NodeShading.Shares(found::share))
                        .orElse(NodeShading.NONE);
        double em = appearance.em();
        return columns()
                .map(columns -> new TreeFigure(
                        layout,
                        columns.treeBox(layout.root().block().length(), legendHeight, height, em),
                        new TreeFigure.Decorations(columns.axis(), labels.get(), heat),
                        em,
                        0,
                        0))
                .orElseGet(() -> viewport.figure(
                        layout,
                        new Box(0, 0, pane.getWidth(), height),
                        new TreeFigure.Decorations(true, labels.get(), heat),
                        em));
    }

    /**
     * The bit columns of a short code. If present, the legend goes on top, so that the strip directly follows the
     * leaves.
     */
    private Optional<BitColumns> columns() {
        return BitColumns.of(layout.root().block().length(), pane.getWidth(), appearance.em());
    }

    /** The compact layout, for an export. The one on screen also keeps nodes in place across edits. */
    TreeLayout tidy(DecoderTree tree) {
        return new TreeLayout(tree, tree.root(), this::isExpanded);
    }

    private TreeLayout arrange() {
        Analysis now = workspace.now();
        TreeLayout own = tidy(now.tree());
        return now.code().n() <= BitColumns.LONGEST
                ? own.overBits()
                : own.after(now.isEdited() ? tidy(now.baselineTree()) : own);
    }

    Legend legend() {
        return legend;
    }

    /** Empty unless their overlay is on. */
    Optional<FirstErrors> firstErrors() {
        return firstErrors;
    }

    private void findFirstErrors() {
        firstErrors = Optional.empty();
        if (errors.get()) {
            Analysis now = workspace.now();
            if (!Predictor.of(now.link()).isAvailable()) {
                workspace.notice().set("First errors are known only for a decoder with one path.");
            }
            firstErrors = workspace
                    .measuredFirstErrors()
                    .get()
                    .apply(now.code(), now.target().fer())
                    .or(() -> now.predictedLoss().flatMap(FirstErrors::predicted));
            pane.repaint();
        }
    }

    boolean isExpanded(Block block) {
        return expanded.contains(block) != (expandAll.get() && isFused(block));
    }

    void toggleExpanded(PlacedNode placed) {
        if (placed.hidesChildren() || isExpanded(placed.block())) {
            if (!expanded.remove(placed.block())) {
                expanded.add(placed.block());
            }
            relayout(true);
        }
    }

    void zoom(double factor, double x) {
        viewport.zoom(figure(), factor, x, appearance.em());
        settle();
    }

    void pan(double pixels) {
        viewport.pan(figure(), pixels);
        settle();
    }

    void fit() {
        viewport.fit();
        settle();
    }

    private void settle() {
        glide.finish();
        pane.repaint();
    }

    private boolean isFused(Block block) {
        Node node = workspace.now().tree().covering(block);
        return node.block().equals(block) && !node.isRate0OrRate1();
    }

    private void relayout(boolean animate) {
        TreeFigure before = figure();
        layout = arrange();
        legend = new Legend(layout);
        settle();
        if (animate) {
            if (!viewport.isFitted()) {
                viewport.follow(before, figure());
            }
            glide.from(before);
        }
    }

    private void paintBackdrop(Surface surface, Box box) {
        legendHeight = legend.height(surface, box.width() - 3 * surface.em()) + 0.5 * surface.em();
        TreeFigure figure = figure();
        double line = surface.hairline();
        boolean overBits = columns().isPresent();
        if (overBits) {
            figure.drawFunnels(surface, box.bottom());
        }
        workspace
                .selection()
                .block()
                .get()
                .ifPresent(block -> surface.rect(
                        Style.filled(Ink.SELECTED).outlined(Ink.ACCENT, line).dash(),
                        figure.outline(block),
                        0.6 * surface.em()));
        workspace
                .selection()
                .preview()
                .get()
                .ifPresent(preview -> Stream.concat(
                                preview.matches().stream().map(Match::footprint),
                                Arrays.stream(preview.balancing().bits()).mapToObj(bit -> new Block(bit, 1)))
                        .map(figure::outline)
                        .distinct()
                        .limit(MAX_MARKS)
                        .forEach(area -> surface.rect(
                                Style.filled(Ink.PREVIEW).outlined(Ink.CHANGED, 1.5 * line),
                                area,
                                0.6 * surface.em())));
        figure.drawGrid(surface);
        firstErrors.ifPresent(found -> surface.text(
                surface.type(Ink.MUTED).right(),
                "First errors, " + found.source(),
                box.right() - surface.em(),
                0.7 * surface.em() + (overBits ? legendHeight : 0)));
        legend.draw(
                surface,
                1.5 * surface.em(),
                overBits ? 0.3 * surface.em() : box.bottom() - legendHeight,
                box.width() - 3 * surface.em());
        pane.setAccessibleHelp(String.join(", ", legend.entries()));
    }

    private void paintNodes(Surface surface, Box box) {
        TreeFigure figure = figure();
        List<PlacedNode> placedNodes = figure.drawNodes(surface, glide.motion());
        if (glide.motion().equals(TreeFigure.Motion.NONE)) {
            LabelPlacer text = new LabelPlacer(
                    surface,
                    new Box(0, columns().isPresent() ? legendHeight : 0, box.width(), box.height() - legendHeight));
            placedNodes.forEach(placed -> text.reserve(figure.bounds(placed)));
            for (CircledSubtree circled :
                    CircledSubtree.of(workspace.now().document().annotations(), figure)) {
                if (circled.box().overlaps(box)) {
                    circled.drawOutline(surface);
                    circled.drawBadge(
                            text,
                            circled.badge()
                                    + (circled.caption().isEmpty()
                                            ? ""
                                            : ": " + Phrases.shortened(circled.caption(), 28)));
                }
            }
            placedNodes.forEach(placed -> figure.label(placed)
                    .ifPresent(label -> text.place(
                            label,
                            figure.bounds(placed),
                            placed.isLeaf() ? LabelPlacer.Side.BELOW : LabelPlacer.Side.RIGHT)));
        }
    }
}
