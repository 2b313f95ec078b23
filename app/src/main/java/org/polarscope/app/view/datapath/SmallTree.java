package org.polarscope.app.view.datapath;

import org.polarscope.app.draw.Box;
import org.polarscope.app.draw.Ink;
import org.polarscope.app.draw.Style;
import org.polarscope.app.draw.Surface;
import org.polarscope.app.figure.tree.NodeShading;
import org.polarscope.app.figure.tree.PlacedNode;
import org.polarscope.app.figure.tree.TreeFigure;
import org.polarscope.app.figure.tree.TreeLayout;
import org.polarscope.app.model.frame.Player;
import org.polarscope.app.ui.Context;
import org.polarscope.app.ui.FigurePane;
import org.polarscope.core.code.Block;

/** Where the decoder is: the path from the root, with α going down or β coming up. */
final class SmallTree {
    private static final int MARKER = 2;

    final FigurePane pane;

    private final Context context;
    private final Player player;
    private TreeLayout layout;

    SmallTree(Context context, Player player) {
        this.context = context;
        this.player = player;
        layout = new TreeLayout(player.decoding().get().program.tree());
        pane = new FigurePane(
                "small-tree",
                "Where the decoder is in its tree",
                context.appearance(),
                this::paintSelection,
                (surface, box) -> figure().drawNodes(surface, TreeFigure.Motion.NONE),
                this::paintMarker);
        player.decoding().addListener((unused, was, is) -> {
            layout = new TreeLayout(is.program.tree());
            pane.repaint();
        });
        player.step().addListener((unused, was, is) -> pane.repaint(MARKER));
        context.workspace().selection().block().addListener((unused, was, is) -> pane.repaint(0));
        pane.setOnMouseClicked(event -> context.workspace()
                .selection()
                .block()
                .set(figure().at(event.getX(), event.getY()).map(PlacedNode::block)));
    }

    private TreeFigure figure() {
        return new TreeFigure(
                layout,
                pane.box().grown(-3),
                new TreeFigure.Decorations(false, false, NodeShading.NONE),
                0.6 * context.appearance().em(),
                0,
                0);
    }

    private void paintSelection(Surface surface, Box box) {
        context.workspace()
                .selection()
                .block()
                .get()
                .ifPresent(block -> surface.rect(Style.filled(Ink.SELECTED), figure().outline(block), 4));
    }

    private void paintMarker(Surface surface, Box box) {
        TreeFigure figure = figure();
        player.instruction().ifPresent(instruction -> {
            Block node = instruction.block();
            int n = layout.root().block().length();
            for (Block block = node; block.length() < n; block = block.parent()) {
                PlacedNode child = layout.covering(block);
                PlacedNode parent = layout.covering(block.parent());
                surface.line(
                        Style.line(Ink.TEXT, 1.6),
                        figure.x(parent),
                        figure.y(parent),
                        figure.x(child),
                        figure.y(child));
            }
            boolean down = instruction.child().isPresent();
            Ink ink = down ? Ink.ACCENT : Ink.LILAC;
            PlacedNode from = layout.covering(node);
            PlacedNode to =
                    layout.covering(instruction.child().orElseGet(() -> node.length() < n ? node.parent() : node));
            surface.line(Style.line(ink, 3.5), figure.x(from), figure.y(from), figure.x(to), figure.y(to));
            surface.circle(Style.line(ink, 2.5), figure.x(from), figure.y(from), figure.radius(from) + 3);
            surface.text(surface.type(ink).strong(), down ? "α ↓" : "β ↑", 0.8 * surface.em(), 1.2 * surface.em());
        });
    }
}
