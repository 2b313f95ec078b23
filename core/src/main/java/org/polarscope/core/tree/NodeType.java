package org.polarscope.core.tree;

import java.util.Arrays;
import java.util.EnumSet;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.polarscope.core.tree.internal.nodes.BasicNodes;
import org.polarscope.core.tree.internal.nodes.Catalogue;
import org.polarscope.core.tree.internal.nodes.FusedNodes;
import org.polarscope.core.tree.internal.nodes.NodeKind;

/**
 * The nodes of the published decoders, with the instructions that run before the left child, before the right child, and
 * last. Any other is {@link #CUSTOM}, and is known by {@link Node#name}.
 */
@SuppressWarnings("ImmutableEnumChecker") // A kind is immutable.
public enum NodeType {
    RATE_R(BasicNodes.RATE_R),
    /** A rate-R node whose right half is frozen. */
    R0(BasicNodes.R0),
    ZERO_R(BasicNodes.ZERO_R),
    R1(FusedNodes.R1),
    RSPC(FusedNodes.RSPC),
    ZERO_R1(FusedNodes.ZERO_R1),
    ZERO_SPC(FusedNodes.ZERO_SPC),
    REP(BasicNodes.REP),
    REP_SPC(FusedNodes.REP_SPC),
    ZERO_ONE(FusedNodes.ZERO_ONE),
    REP1(FusedNodes.REP1),
    ZERO_REP_SPC(FusedNodes.ZERO_REP_SPC),
    ZERO_ZERO_ONE(FusedNodes.ZERO_ZERO_ONE),
    /** Any other leaf: a {@link CustomLeaf}, a whole SPC, or one of Types I to V. */
    CUSTOM(BasicNodes.custom("custom", "01", 1)),
    RATE_0(BasicNodes.RATE_0),
    RATE_1(BasicNodes.RATE_1);

    final NodeKind kind;

    NodeType(NodeKind kind) {
        this.kind = kind;
    }

    /** The types that a Fast-SSC decoder can do without. */
    public static Set<NodeType> optional() {
        return Arrays.stream(values())
                .filter(type -> Catalogue.OPTIONAL.contains(type.kind))
                .collect(Collectors.toCollection(() -> EnumSet.noneOf(NodeType.class)));
    }

    static NodeType of(NodeKind kind) {
        for (NodeType type : values()) {
            if (type.kind.equals(kind.plain())) {
                return type;
            }
        }
        return CUSTOM;
    }

    public String label() {
        return kind.label();
    }

    public Optional<Op> beforeLeft() {
        return kind.toLeft().map(Op::of);
    }

    public Optional<Op> beforeRight() {
        return kind.toRight().map(Op::of);
    }

    public Optional<Op> last() {
        return kind.last().map(Op::of);
    }
}
