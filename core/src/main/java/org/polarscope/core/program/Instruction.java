package org.polarscope.core.program;

import java.util.Optional;
import org.polarscope.core.code.Block;
import org.polarscope.core.internal.Internal;
import org.polarscope.core.tree.Op;
import org.polarscope.core.tree.internal.nodes.Operation;
import org.polarscope.core.tree.internal.nodes.Timing;

/** An operation on the node that covers a block. Its name is the operation's, or a custom leaf's own. */
public record Instruction(Op op, String name, Block block, int cycles) {
    static Instruction of(Operation operation, Block block, Timing timing) {
        return new Instruction(
                Op.of(operation), operation.name(), block, operation.cost().cycles(block.length(), timing));
    }

    /** Whether this instruction turns LLRs into the decision on a bit of u. */
    public boolean decides(int bit) {
        return switch (op) {
            case F, G, G_0R, COMBINE, COMBINE_0R -> false;
            case R1, RSPC -> block.right().contains(bit);
            default -> block.contains(bit);
        };
    }

    /** The child whose LLRs it computes. Empty if it gives its own node's bits instead. */
    @Internal
    public Optional<Block> child() {
        return op.descends() ? Optional.of(op == Op.F ? block.left() : block.right()) : Optional.empty();
    }

    /** Whether it only joins the bits of two halves that are already decided. */
    @Internal
    public boolean combines() {
        return op == Op.COMBINE || op == Op.COMBINE_0R;
    }

    @Internal
    public boolean runs(Operation operation) {
        return op == Op.of(operation) && name.equals(operation.name());
    }

    /** Such as {@code RepSPC@16+8}. */
    @Override
    public String toString() {
        return name + "@" + block.offset() + "+" + block.length();
    }
}
