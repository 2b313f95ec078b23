package org.polarscope.core.tree.internal.nodes;

import java.util.List;
import java.util.stream.IntStream;

/** One move of a block's rule with its real numbers, for someone who steps through it. The lists are never changed. */
public record WorkedMove(Move move, List<Float> in, List<Float> llrsOut, List<Byte> bitsOut) {
    /** Runs a move, and notes what it read and what it wrote. */
    public static WorkedMove of(Move move, Interpreter interpreter) {
        int length = move.block().length();
        List<Float> in = boxed(interpreter.llrs(length));
        interpreter.run(move);
        int written = switch (move.kind()) {
            case F, G, G_0R -> length / 2;
            case FOLD -> move.classes();
            default -> 0;
        };
        byte[] bits = interpreter.bits();
        return written > 0
                ? new WorkedMove(move, in, boxed(interpreter.llrs(written)), List.of())
                : new WorkedMove(
                        move,
                        in,
                        List.of(),
                        IntStream.range(move.block().offset(), move.block().end())
                                .mapToObj(i -> bits[i])
                                .toList());
    }

    private static List<Float> boxed(float[] values) {
        return IntStream.range(0, values.length).mapToObj(i -> values[i]).toList();
    }
}
