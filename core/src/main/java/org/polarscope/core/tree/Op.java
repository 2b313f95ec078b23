package org.polarscope.core.tree;

import java.util.Arrays;
import java.util.IdentityHashMap;
import org.polarscope.core.internal.Internal;
import org.polarscope.core.tree.internal.nodes.BasicNodes;
import org.polarscope.core.tree.internal.nodes.FusedNodes;
import org.polarscope.core.tree.internal.nodes.NodeKind;
import org.polarscope.core.tree.internal.nodes.Operation;

/** The instructions of the published decoders. Any other is {@link #CUSTOM}, and is known by its instruction's name. */
@SuppressWarnings("ImmutableEnumChecker") // An operation is immutable.
public enum Op {
    F(Operation.F),
    G(Operation.G),
    G_0R(Operation.G_0R),
    COMBINE(Operation.COMBINE),
    COMBINE_0R(Operation.COMBINE_0R),
    SIGN(BasicNodes.RATE_1),
    R1(FusedNodes.R1),
    ZERO_R1(FusedNodes.ZERO_R1),
    RSPC(FusedNodes.RSPC),
    ZERO_SPC(FusedNodes.ZERO_SPC),
    REP(BasicNodes.REP),
    ZERO_ONE(FusedNodes.ZERO_ONE),
    REP_SPC(FusedNodes.REP_SPC),
    REP1(FusedNodes.REP1),
    ZERO_ZERO_ONE(FusedNodes.ZERO_ZERO_ONE),
    ZERO_REP_SPC(FusedNodes.ZERO_REP_SPC),
    /** Any other leaf: a {@link CustomLeaf}, a whole SPC, or one of Types I to V. */
    CUSTOM(BasicNodes.custom("custom", "01", 1));

    private static final IdentityHashMap<Operation, Op> BY_OPERATION = new IdentityHashMap<>();

    static {
        Arrays.stream(values()).forEach(op -> BY_OPERATION.put(op.operation, op));
    }

    final Operation operation;

    Op(Operation operation) {
        this.operation = operation;
    }

    Op(NodeKind kind) {
        this(kind.last().orElseThrow());
    }

    @Internal
    public static Op of(Operation operation) {
        return BY_OPERATION.getOrDefault(operation, CUSTOM);
    }

    /** The paper's name for it. */
    public String label() {
        return operation.name();
    }

    /** Whether it computes LLRs for a child, as opposed to its own node's bits. */
    public boolean descends() {
        return operation.descends();
    }
}
