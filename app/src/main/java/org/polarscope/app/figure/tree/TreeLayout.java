package org.polarscope.app.figure.tree;

import java.util.Optional;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.polarscope.core.code.Block;
import org.polarscope.core.tree.DecoderTree;
import org.polarscope.core.tree.Node;

/** Places a tree's nodes so that every subtree has a box of its own, which can be circled without catching others. */
public final class TreeLayout {
    private static final double SHALLOW = 0.55;

    private final DecoderTree tree;
    private final Predicate<Block> expanded;
    private final Node top;
    private final PlacedNode root;

    /** The deepest stage that has a row, and the deepest that has a full one. */
    private final int floor;

    private final int firmFloor;

    public TreeLayout(DecoderTree tree, Node top, Predicate<Block> expanded) {
        this.tree = tree;
        this.expanded = expanded;
        this.top = top;
        root = place(top.block(), top, 0);
        floor = root.floor;
        firmFloor = floor;
    }

    private TreeLayout(TreeLayout tidy, PlacedNode root, int floor, int firmFloor) {
        tree = tidy.tree;
        expanded = tidy.expanded;
        top = tidy.top;
        this.root = root;
        this.floor = floor;
        this.firmFloor = firmFloor;
    }

    /** With a slot for each bit, so that the bits can go beneath. No edit moves a node. */
    public TreeLayout overBits() {
        return new TreeLayout(this, Placement.overBits(root, root.block().offset()), 0, 0);
    }

    /** A layout that moves nodes as little as possible from an earlier one, with half-height rows for deeper nodes. */
    public TreeLayout after(TreeLayout anchor) {
        return new TreeLayout(
                this, Placement.after(root, Optional.of(anchor.root), 0, anchor.slots()), 0, anchor.floor);
    }

    /** With room for another layout's nodes too. Two that are laid beside each other have each block in one place. */
    public TreeLayout beside(TreeLayout other) {
        PlacedNode frame = union(root, Optional.of(other.root), 0);
        return new TreeLayout(this, Placement.within(root, frame), frame.floor, frame.floor);
    }

    private static PlacedNode union(PlacedNode one, Optional<PlacedNode> other, double from) {
        PlacedNode left = unionAt(one.block().length() > 1 ? one.block().left() : null, one, other, from);
        PlacedNode right = unionAt(
                one.block().length() > 1 ? one.block().right() : null, one, other, left == null ? from : left.to);
        return new PlacedNode(one.block(), one.glyph(), null, left, right, from);
    }

    private static @Nullable PlacedNode unionAt(
            @Nullable Block half, PlacedNode one, Optional<PlacedNode> other, double from) {
        if (half == null) {
            return null;
        }
        Optional<PlacedNode> others = other.flatMap(placed -> placed.childAt(half));
        return one.childAt(half)
                .map(own -> union(own, others, from))
                .or(() -> others.map(placed -> union(placed, Optional.empty(), from)))
                .orElse(null);
    }

    int floor() {
        return floor;
    }

    /** How many full rows a stage lies below the root. */
    double depth(int stage) {
        return root.block().stage() - Math.max(stage, firmFloor) + SHALLOW * Math.max(0, firmFloor - stage);
    }

    public TreeLayout(DecoderTree tree) {
        this(tree, tree.root(), block -> false);
    }

    public DecoderTree tree() {
        return tree;
    }

    public Node top() {
        return top;
    }

    public PlacedNode root() {
        return root;
    }

    public double slots() {
        return root.to;
    }

    public int levels() {
        return root.block().stage() - floor + 1;
    }

    /** The smallest node that covers a block, or the root. */
    public PlacedNode covering(Block block) {
        PlacedNode placed = root;
        while (true) {
            PlacedNode child = placed.left != null && placed.left.block().contains(block) ? placed.left : placed.right;
            if (child == null || !child.block().contains(block)) {
                return placed;
            }
            placed = child;
        }
    }

    private PlacedNode place(Block block, @Nullable Node node, double from) {
        int information = node == null ? tree.code().count(block.offset(), block.length()) : 0;
        Glyph glyph = node == null ? NodeGlyphs.plain(information, block.length()) : NodeGlyphs.of(node);
        boolean plainAndMixed = information > 0 && information < block.length();
        boolean open = block.length() > 1 && (plainAndMixed || expanded.test(block));
        Node leftNode = node == null ? null : node.left();
        Node rightNode = node == null ? null : node.right();
        PlacedNode left = leftNode != null || open ? place(block.left(), leftNode, from) : null;
        PlacedNode right =
                rightNode != null || open ? place(block.right(), rightNode, left == null ? from : left.to) : null;
        return new PlacedNode(block, glyph, node, left, right, from);
    }
}
