package org.polarscope.core.program;

import org.polarscope.core.code.Block;
import org.polarscope.core.tree.Op;

/** An operation on the node that covers a block. Its name is the operation's, or a custom leaf's own. */
public record Instruction(Op op, String name, Block block, int cycles) {
    /** Whether this instruction turns LLRs into the decision on a bit of u. */
    public boolean decides(int bit) {
        return switch (op) {
            case F, G, G_0R, COMBINE, COMBINE_0R -> false;
            case R1, RSPC -> block.right().contains(bit);
            default -> block.contains(bit);
        };
    }

    /** Such as {@code RepSPC@16+8}. */
    @Override
    public String toString() {
        return name + "@" + block.offset() + "+" + block.length();
    }
}
