package org.polarscope.core.tree.internal.flips;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.Predicate;
import org.polarscope.core.code.PolarCode;
import org.polarscope.core.tree.internal.nodes.Interpreter;
import org.polarscope.core.tree.internal.nodes.Move;

/** SC-Flip on one frame, as simply as possible. It defines what the vector engine must count. */
public final class FlipDecoder {
    private final PolarCode code;
    private final List<Move> moves;
    private final float[] channel;
    private final float limit;

    /**
     * @param moves SC's, which decide one bit at a time
     * @param limit the magnitude at which G saturates
     */
    public FlipDecoder(PolarCode code, List<Move> moves, float[] channel, float limit) {
        this.code = code;
        this.moves = moves;
        this.channel = channel;
        this.limit = limit;
    }

    /** The passes that run: the first, and then one for each of the weakest bits until the CRC holds. */
    public List<ScPass> decode(int flips, Predicate<byte[]> passesCrc) {
        List<ScPass> passes = new ArrayList<>(List.of(pass(OptionalInt.empty())));
        List<Integer> ranked = weakestFirst(passes.get(0));
        for (int bit : ranked.subList(0, Math.min(flips, ranked.size()))) {
            if (passesCrc.test(passes.get(passes.size() - 1).codeword())) {
                break;
            }
            passes.add(pass(OptionalInt.of(bit)));
        }
        return passes;
    }

    /** The codeword of the pass that meets the CRC, or else of the first. */
    public static byte[] result(List<ScPass> passes, Predicate<byte[]> passesCrc) {
        byte[] last = passes.get(passes.size() - 1).codeword();
        return passesCrc.test(last) ? last : passes.get(0).codeword();
    }

    /** The information bits by the magnitude of their LLRs. On a tie the earlier bit comes first. */
    public List<Integer> weakestFirst(ScPass pass) {
        return Arrays.stream(code.information())
                .boxed()
                .sorted(Comparator.comparingDouble(bit -> Math.abs(pass.llrs()[bit])))
                .toList();
    }

    public ScPass pass(OptionalInt flipped) {
        Interpreter interpreter = new Interpreter(channel, limit);
        float[] llrs = new float[code.n()];
        for (Move move : moves) {
            interpreter.run(move);
            if (move.kind() == Move.MoveKind.SIGN) {
                int bit = move.block().offset();
                llrs[bit] = interpreter.llrs(1)[0];
                if (flipped.equals(OptionalInt.of(bit))) {
                    interpreter.bits()[bit] ^= 1;
                }
            }
        }
        return new ScPass(flipped, interpreter.bits(), llrs);
    }
}
