package org.polarscope.app.view.datapath;

import java.util.stream.IntStream;
import org.polarscope.app.draw.Box;
import org.polarscope.app.draw.Ink;
import org.polarscope.app.draw.Style;
import org.polarscope.app.draw.Surface;
import org.polarscope.app.draw.TextStyle;
import org.polarscope.app.figure.datapath.MachineState;
import org.polarscope.app.figure.tree.NodeShading;
import org.polarscope.app.figure.tree.PlacedNode;
import org.polarscope.app.figure.tree.TreeFigure;
import org.polarscope.app.figure.tree.TreeLayout;
import org.polarscope.app.model.frame.Player;
import org.polarscope.app.ui.Context;
import org.polarscope.app.ui.FigurePane;
import org.polarscope.core.code.Block;
import org.polarscope.core.machine.Bank;
import org.polarscope.core.machine.Signal;
import org.polarscope.core.machine.Wire;

/** Where the decoder is: the path from the root, with α going down or β coming up, and the leaves that have guessed. */
final class SmallTree {
    private static final int MARKER = 2;

    /** The longest node whose values are written beside it. */
    private static final int LONGEST_WRITTEN = 16;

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
        if (player.decoding().get().tracer.machine().isAvailable()) {
            paintFrame(surface, figure, player.moment().get());
        }
    }

    /** Rings the leaves that have guessed. Values that are 0, 1 or ? are short enough to be written along the path. */
    private void paintFrame(Surface surface, TreeFigure figure, MachineState moment) {
        player.single().get().outcome().guesses().bits().stream()
                .filter(bit -> bit < moment.decidedBits())
                .map(bit -> layout.covering(new Block(bit, 1)))
                .distinct()
                .forEach(leaf -> surface.circle(
                        Style.line(Ink.DANGER, 1.5).dash(), figure.x(leaf), figure.y(leaf), figure.radius(leaf) + 5));
        if (!moment.values().areCertain()) {
            return;
        }
        Block root = layout.root().block();
        Block block = moment.activity()
                .instruction()
                .map(now -> now.child().orElse(now.block()))
                .orElse(root);
        for (; block.length() <= LONGEST_WRITTEN; block = block.parent()) {
            Signal cells = moment.memories()
                    .get(new Bank(block.equals(root) ? Bank.Memory.CHANNEL : Bank.Memory.ALPHA, block.stage()));
            if (cells != null && IntStream.range(0, cells.size()).noneMatch(i -> Float.isNaN(cells.get(i)))) {
                writeBeside(
                        surface,
                        figure,
                        layout.covering(block),
                        moment.values().vector(Wire.ALPHA, cells, LONGEST_WRITTEN));
            }
            if (block.equals(root)) {
                return;
            }
        }
    }

    /** On the side that has more room. */
    private void writeBeside(Surface surface, TreeFigure figure, PlacedNode node, String text) {
        TextStyle type = TextStyle.of(0.85 * surface.em(), Ink.TEXT).strong().centred();
        double width = surface.width(type, text) + 4;
        double gap = figure.radius(node) + 6;
        double x = figure.x(node) + gap + width <= pane.getWidth() || figure.x(node) < pane.getWidth() / 2
                ? figure.x(node) + gap
                : figure.x(node) - gap - width;
        Box label = new Box(x, figure.y(node) - 0.5 * surface.em(), width, surface.em());
        surface.rect(Style.filled(Ink.PAPER).outlined(Ink.FAINT, 1), label, 3);
        surface.text(type, text, label.centreX(), label.centreY());
    }
}
