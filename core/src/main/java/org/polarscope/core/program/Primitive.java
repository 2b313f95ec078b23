package org.polarscope.core.program;

import java.util.List;
import org.polarscope.core.code.Block;
import org.polarscope.core.tree.Op;

/** One of the elementary steps that every instruction is a sequence of. */
public record Primitive(Kind kind, Block block) {
    public enum Kind {
        F,
        G,
        G_0R,
        COMBINE,
        COMBINE_0R,
        SIGN,
        REP,
        SPC
    }

    static void expand(Op op, Block block, List<Primitive> out) {
        switch (op) {
            case F -> out.add(new Primitive(Kind.F, block));
            case G -> out.add(new Primitive(Kind.G, block));
            case G_0R -> out.add(new Primitive(Kind.G_0R, block));
            case COMBINE -> out.add(new Primitive(Kind.COMBINE, block));
            case COMBINE_0R -> out.add(new Primitive(Kind.COMBINE_0R, block));
            case SIGN -> out.add(new Primitive(Kind.SIGN, block));
            case REP -> out.add(new Primitive(Kind.REP, block));
            case CUSTOM -> throw new IllegalArgumentException("A custom leaf expands by its pattern.");
            case R1, RSPC -> {
                expand(Op.G, block, out);
                out.add(new Primitive(op == Op.R1 ? Kind.SIGN : Kind.SPC, block.right()));
                expand(Op.COMBINE, block, out);
            }
            case REP1, REP_SPC -> {
                expand(Op.F, block, out);
                expand(Op.REP, block.left(), out);
                expand(op == Op.REP1 ? Op.R1 : Op.RSPC, block, out);
            }
            case ZERO_R1, ZERO_ONE, ZERO_SPC -> {
                expand(Op.G_0R, block, out);
                out.add(new Primitive(op == Op.ZERO_SPC ? Kind.SPC : Kind.SIGN, block.right()));
                expand(Op.COMBINE_0R, block, out);
            }
            case ZERO_ZERO_ONE, ZERO_REP_SPC -> {
                expand(Op.G_0R, block, out);
                expand(op == Op.ZERO_ZERO_ONE ? Op.ZERO_ONE : Op.REP_SPC, block.right(), out);
                expand(Op.COMBINE_0R, block, out);
            }
        }
    }
}
