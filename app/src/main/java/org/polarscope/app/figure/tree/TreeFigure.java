package org.polarscope.app.figure.tree;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.StringJoiner;
import org.polarscope.app.draw.Box;
import org.polarscope.app.draw.Ink;
import org.polarscope.app.draw.Style;
import org.polarscope.app.draw.Surface;
import org.polarscope.core.code.Block;
import org.polarscope.core.tree.Node;

/** A layout mapped onto a box: levels share its height, and slots run across it at some zoom. */
public final class TreeFigure {
    /** What is drawn besides the nodes. */
    public record Decorations(boolean axis, boolean labels, NodeShading heat) {}

    /** Moves nodes during an animation. */
    public interface Motion {
        Motion NONE = (placed, x, y) -> new double[] {x, y};

        double[] place(PlacedNode placed, double x, double y);
    }

    /** A subtree narrower than this many hairlines is drawn as one stroke. */
    private static final double DETAIL = 2.5;

    /** In ems. */
    static final double MARGIN = 0.6;

    private final TreeLayout layout;
    private final Box box;
    private final Decorations look;
    private final double em;
    private final double slot;
    private final double origin;
    private final double level;
    private final double top;

    /**
     * Places a layout at a zoom.
     *
     * @param slot the width of a slot, or 0 to fit the box
     * @param centre the slot position in the middle of the box; it is kept within the tree
     */
    public TreeFigure(TreeLayout layout, Box box, Decorations look, double em, double slot, double centre) {
        this.layout = layout;
        this.box = box;
        this.look = look;
        this.em = em;
        this.slot = Math.max(slot, fittingSlot());
        double half = plotWidth() / 2 / this.slot;
        double middle = 2 * half >= layout.slots()
                ? layout.slots() / 2
                : Math.max(half, Math.min(layout.slots() - half, centre));
        origin = plotLeft() + (half - middle) * this.slot;
        double below = look.labels ? 2.6 * em : 1.3 * em;
        double above = look.labels ? 2 * em : 1.3 * em;
        level = Math.min(7 * em, Math.max(1, box.height() - above - below) / Math.max(1, layout.depth(layout.floor())));
        top = box.y() + above + (box.height() - above - below - level * layout.depth(layout.floor())) / 2;
    }

    public TreeLayout layout() {
        return layout;
    }

    public double slot() {
        return slot;
    }

    public double fittingSlot() {
        return Math.min(8 * em, plotWidth() / layout.slots());
    }

    /** The slot position in the middle of the box. */
    public double centre() {
        return slotAt(plotLeft() + plotWidth() / 2);
    }

    public double slotAt(double x) {
        return (x - origin) / slot;
    }

    public double plotWidth() {
        return Math.max(1, box.right() - 0.6 * em - plotLeft());
    }

    public double x(PlacedNode placed) {
        return origin + slot * placed.x;
    }

    public double y(PlacedNode placed) {
        return y(placed.block().stage());
    }

    /** As large as the node's span and the level spacing allow, so that no two nodes touch. */
    public double radius(PlacedNode placed) {
        // All nodes have one size, unless the leaves are tiny. The upper nodes are then drawn larger.
        double own = slot * Math.min(placed.x - placed.from, placed.to - placed.x);
        double room = Math.min(own, slot >= 0.5 * em ? slot / 2 : 0.4 * em);
        return Math.max(
                em / 20,
                Math.min(
                        Math.min(0.4 * pitch(placed.block().stage()), 0.88 * room),
                        Math.max(0.5 * em, Math.min(0.95 * em, 0.3 * Math.min(slot, level)))));
    }

    /** Around a node and everything beneath it. */
    public Box outline(PlacedNode placed) {
        double pad = Math.min(pitch(placed.block().stage()) / 2, radius(placed) + 0.45 * em);
        double inset = Math.max(0, slot / 2 - 2.2 * em);
        return Box.between(
                origin + slot * placed.from + inset,
                y(placed) - pad,
                origin + slot * placed.to - inset,
                y(placed.floor) + pad);
    }

    /** Around a block's subtree, or just around the node that it is fused into. */
    public Box outline(Block block) {
        PlacedNode placed = layout.covering(block);
        return placed.block().equals(block) ? outline(placed) : around(placed);
    }

    /** The node under a point, allowing for a little miss. */
    public Optional<PlacedNode> at(double x, double y) {
        List<PlacedNode> near = new ArrayList<>();
        layout.root().walk(placed -> {
            if (Math.hypot(x(placed) - x, y(placed) - y) <= Math.max(radius(placed) + 0.25 * em, 0.6 * em)) {
                near.add(placed);
            }
            return x > origin + slot * placed.from - em && x < origin + slot * placed.to + em;
        });
        return near.stream().min(Comparator.comparingDouble(placed -> Math.hypot(x(placed) - x, y(placed) - y)));
    }

    /** The level lines. Highlights go between these and {@link #drawNodes}. */
    public void drawGrid(Surface surface) {
        for (int stage = layout.floor();
                look.axis && stage <= layout.root().block().stage();
                stage++) {
            surface.line(
                    Style.line(Ink.GRID, surface.hairline()), plotLeft(), y(stage), box.right() - 0.6 * em, y(stage));
        }
    }

    /** Joins each leaf to its bits, for a layout that is over them. */
    public void drawFunnels(Surface surface, double bottom) {
        layout.root().walk(placed -> {
            double half = placed.width() / 2;
            boolean leftOpen = placed.left == null;
            boolean rightOpen = placed.right == null;
            if (leftOpen || rightOpen) {
                double from = origin + slot * (leftOpen ? placed.from : placed.from + half) + 1;
                double to = origin + slot * (rightOpen ? placed.to : placed.to - half) - 1;
                surface.path(
                        Style.filled(Ink.PANEL),
                        true,
                        x(placed),
                        y(placed),
                        to,
                        Math.max(y(placed), y(Math.max(0, placed.block().stage() - 1))),
                        to,
                        bottom,
                        from,
                        bottom,
                        from,
                        Math.max(y(placed), y(Math.max(0, placed.block().stage() - 1))));
            }
            return true;
        });
    }

    /** Draws the edges, the nodes and the axis, and returns the nodes that are in view, for labelling. */
    public List<PlacedNode> drawNodes(Surface surface, Motion motion) {
        List<PlacedNode> visible = new ArrayList<>();
        layout.root().walk(placed -> {
            if (!isInView(placed)) {
                return false;
            }
            visible.add(placed);
            return drawEdges(surface, placed, motion);
        });
        double hottest = visible.stream().mapToDouble(look.heat::of).max().orElse(1);
        for (PlacedNode placed : visible) {
            double[] at = motion.place(placed, x(placed), y(placed));
            double radius = radius(placed);
            if (look.heat.of(placed) > 0) {
                double share = Math.sqrt(look.heat.of(placed) / hottest);
                surface.circle(
                        Style.filled(Ink.NEGATIVE.tint(0.9 * share * share + 0.1)),
                        at[0],
                        at[1],
                        radius * (1.2 + 0.6 * share));
            }
            placed.glyph().draw(surface, at[0], at[1], placed.node() == null ? 0.7 * radius : radius);
        }
        drawAxis(surface);
        return visible;
    }

    private boolean drawEdges(Surface surface, PlacedNode placed, Motion motion) {
        double[] from = motion.place(placed, x(placed), y(placed));
        double thin = Math.min(1, 0.4 + slot / (2 * em)) * surface.hairline();
        if (slot * (placed.to - placed.from) < DETAIL * surface.hairline()) {
            surface.line(Style.line(Ink.MUTED, thin), from[0], from[1], from[0], y(placed.floor));
            return false;
        }
        double share = (double) placed.block().stage() / layout.root().block().stage();
        for (PlacedNode child : new PlacedNode[] {placed.left, placed.right}) {
            if (child != null) {
                double[] to = motion.place(child, x(child), y(child));
                Style style = child.node() == null
                        ? Style.line(Ink.FAINT, thin).dash()
                        : Style.line(Ink.MUTED, thin * (share > 0.75 ? 1.6 : share > 0.5 ? 1.3 : 1));
                surface.line(style, from[0], from[1], to[0], to[1]);
            }
        }
        return true;
    }

    /** What to write beside a node, if it is large enough to be told from its neighbours. */
    public Optional<String> label(PlacedNode placed) {
        Node node = placed.node();
        double heat = look.heat.of(placed);
        if ((node == null && heat == 0) || radius(placed) < em / 6) {
            return Optional.empty();
        }
        StringJoiner text = new StringJoiner(" ");
        if (look.labels) {
            text.add(placed.glyph().label());
        }
        if (node != null && layout.tree().isOutsideHardware(node)) {
            text.add("†");
        }
        if (heat > 0) {
            text.add(look.labels ? "(" + look.heat.text(heat) + ")" : look.heat.text(heat));
        }
        return Optional.of(text.toString()).filter(label -> !label.isEmpty());
    }

    /** The area that a node's symbol covers. */
    public Box bounds(PlacedNode placed) {
        return new Box(x(placed), y(placed), 0, 0).grown(radius(placed) * (look.heat.of(placed) > 0 ? 1.4 : 1));
    }

    /** Around one node, with a margin that stays clear of its neighbours. */
    public Box around(PlacedNode placed) {
        return new Box(x(placed), y(placed), 0, 0).grown(radius(placed) + Math.min(0.45 * em, 0.3 * slot));
    }

    /** Covers whatever has been panned beneath it. */
    private void drawAxis(Surface surface) {
        if (!look.axis) {
            return;
        }
        if (origin < plotLeft() - 1) {
            surface.rect(
                    Style.filled(Ink.PAPER),
                    new Box(box.x(), box.y(), plotLeft() - box.x() - 0.3 * em, box.height()),
                    0);
        }
        for (int stage = layout.root().block().stage();
                stage >= layout.floor();
                stage -= (int) Math.ceil(1.05 * em / pitch(stage - 1))) {
            surface.text(surface.type(Ink.MUTED).right(), String.valueOf(1 << stage), plotLeft() - 0.6 * em, y(stage));
        }
    }

    private boolean isInView(PlacedNode placed) {
        return origin + slot * placed.to >= box.x() && origin + slot * placed.from <= box.right();
    }

    private double plotLeft() {
        return box.x() + (look.axis ? axisWidth(layout.root().block().length(), em) : MARGIN * em);
    }

    static double axisWidth(int length, double em) {
        return (1.3 + 0.64 * String.valueOf(length).length()) * em;
    }

    /** From a stage's row up to its parent's. */
    private double pitch(int stage) {
        return y(stage) - y(stage + 1);
    }

    public double y(int stage) {
        return top + level * layout.depth(stage);
    }
}
