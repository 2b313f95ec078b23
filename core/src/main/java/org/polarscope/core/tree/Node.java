package org.polarscope.core.tree;

import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.polarscope.core.code.Block;

/** A node of a decoder tree. A half that the node's own instruction decodes has no child. */
public final class Node {
    private final NodeType type;
    private final Block block;
    private final int ownCycles;
    private final int subtreeCycles;
    private final @Nullable Node left;
    private final @Nullable Node right;
    private final @Nullable CustomLeaf custom;

    Node(
            NodeType type,
            Block block,
            int ownCycles,
            @Nullable Node left,
            @Nullable Node right,
            @Nullable CustomLeaf custom) {
        this.custom = custom;
        this.type = type;
        this.block = block;
        this.ownCycles = ownCycles;
        this.left = left;
        this.right = right;
        subtreeCycles = ownCycles + (left == null ? 0 : left.subtreeCycles) + (right == null ? 0 : right.subtreeCycles);
    }

    public NodeType type() {
        return type;
    }

    /** Present if the type is {@link NodeType#CUSTOM}. */
    public Optional<CustomLeaf> custom() {
        return Optional.ofNullable(custom);
    }

    public Block block() {
        return block;
    }

    public int ownCycles() {
        return ownCycles;
    }

    public int subtreeCycles() {
        return subtreeCycles;
    }

    public @Nullable Node left() {
        return left;
    }

    public @Nullable Node right() {
        return right;
    }

    /** Visits this node and then its descendants, left before right. */
    public void visit(Consumer<Node> visitor) {
        visitor.accept(this);
        if (left != null) {
            left.visit(visitor);
        }
        if (right != null) {
            right.visit(visitor);
        }
    }
}
