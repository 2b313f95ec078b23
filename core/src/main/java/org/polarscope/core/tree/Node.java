package org.polarscope.core.tree;

import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.polarscope.core.code.Block;
import org.polarscope.core.internal.Internal;
import org.polarscope.core.tree.internal.nodes.BasicNodes;
import org.polarscope.core.tree.internal.nodes.NodeKind;

/** A node of a decoder tree. A half that the node's own instruction decodes has no child. */
public final class Node {
    private final NodeKind kind;
    private final Block block;
    private final int ownCycles;
    private final int subtreeCycles;
    private final @Nullable Node left;
    private final @Nullable Node right;
    private final @Nullable CustomLeaf custom;

    Node(
            NodeKind kind,
            Block block,
            int ownCycles,
            @Nullable Node left,
            @Nullable Node right,
            @Nullable CustomLeaf custom) {
        this.custom = custom;
        this.kind = kind;
        this.block = block;
        this.ownCycles = ownCycles;
        this.left = left;
        this.right = right;
        subtreeCycles = ownCycles + (left == null ? 0 : left.subtreeCycles) + (right == null ? 0 : right.subtreeCycles);
    }

    public NodeType type() {
        return NodeType.of(kind);
    }

    /** Such as "RSPC", "Type-III", or a custom leaf's own. */
    public String name() {
        return kind.label();
    }

    @Internal
    public NodeKind kind() {
        return kind;
    }

    /** Whether it is a rate-0 or a rate-1 leaf. */
    @Internal
    public boolean isRate0OrRate1() {
        return kind.plain().equals(BasicNodes.RATE_0) || kind.plain().equals(BasicNodes.RATE_1);
    }

    /** Works across decoders, whose custom leaves are matched by name. */
    @Internal
    public boolean hasKindOf(Node other) {
        boolean bothCustom = custom != null && other.custom != null;
        return bothCustom ? name().equals(other.name()) : kind.plain().equals(other.kind.plain());
    }

    /** Present if it is one of the profile's custom leaves. */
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
