package org.polarscope.core.program;

import java.util.List;
import java.util.function.Predicate;
import org.polarscope.core.convolution.Convolution;
import org.polarscope.core.tree.DecoderTree;
import org.polarscope.core.tree.internal.flips.FlipDecoder;
import org.polarscope.core.tree.internal.lists.ListDecoder;
import org.polarscope.core.tree.internal.lists.Survivor;
import org.polarscope.core.tree.internal.nodes.Interpreter;
import org.polarscope.core.tree.internal.nodes.Move;

/** Decodes one frame at a time, as simply as possible. An instance serves one thread. */
public final class PlainDecoder {
    private final List<Move> moves;
    private final Arithmetic arithmetic;
    private final DecoderTree tree;

    public PlainDecoder(Program program, Arithmetic arithmetic) {
        program.code().checkNotConvolved();
        moves = program.moves();
        this.arithmetic = arithmetic;
        tree = program.tree();
    }

    /** The estimated codeword for N real channel LLRs, where positive means 0. A list decoder gives its best path, or if the code is from a document with a CRC, the best that passes. */
    public byte[] decode(double[] llrs) {
        float[] channel = MinSum.load(llrs, tree.code().n(), arithmetic);
        if (tree.profile().isList()) {
            List<byte[]> words = new ListDecoder(tree, Convolution.NONE, arithmetic.internalLimit())
                    .decode(channel, decision -> {}).stream()
                            .map(Survivor::codeword)
                            .toList();
            return tree.code()
                    .context()
                    .flatMap(context -> words.stream()
                            .filter(word -> context.passesCrc(tree.code().information(), word))
                            .findFirst())
                    .orElse(words.get(0));
        }
        if (tree.profile().maxPasses() > 1) {
            Predicate<byte[]> passesCrc = word -> tree.code()
                    .context()
                    .map(context -> context.passesCrc(tree.code().information(), word))
                    .orElse(true);
            return FlipDecoder.result(
                    new FlipDecoder(tree.code(), moves, channel, arithmetic.internalLimit())
                            .decode(tree.profile().maxPasses() - 1, passesCrc),
                    passesCrc);
        }
        Interpreter interpreter = new Interpreter(channel, arithmetic.internalLimit());
        moves.forEach(interpreter::run);
        return interpreter.bits();
    }
}
