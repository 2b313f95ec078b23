package org.polarscope.core.program;

import java.util.List;
import org.polarscope.core.tree.DecoderTree;
import org.polarscope.core.tree.internal.lists.ListDecoder;
import org.polarscope.core.tree.internal.nodes.Interpreter;
import org.polarscope.core.tree.internal.nodes.Move;

/** Decodes one frame at a time, as simply as possible. An instance serves one thread. */
public final class PlainDecoder {
    private final List<Move> moves;
    private final Arithmetic arithmetic;
    private final DecoderTree tree;

    public PlainDecoder(Program program, Arithmetic arithmetic) {
        moves = program.moves();
        this.arithmetic = arithmetic;
        tree = program.tree();
    }

    /** The estimated codeword for N real channel LLRs, where positive means 0. A list decoder gives its best path. */
    public byte[] decode(double[] llrs) {
        float[] channel = MinSum.load(llrs, tree.code().n(), arithmetic);
        if (tree.profile().isList()) {
            return new ListDecoder(tree, arithmetic.internalLimit())
                    .decode(channel, decision -> {})
                    .get(0)
                    .codeword();
        }
        Interpreter interpreter = new Interpreter(channel, arithmetic.internalLimit());
        moves.forEach(interpreter::run);
        return interpreter.bits();
    }
}
