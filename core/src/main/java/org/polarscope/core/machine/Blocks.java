package org.polarscope.core.machine;

import java.util.Arrays;
import java.util.function.UnaryOperator;
import org.polarscope.core.code.Block;
import org.polarscope.core.program.Arithmetic;
import org.polarscope.core.program.MinSum;
import org.polarscope.core.tree.internal.nodes.Interpreter;
import org.polarscope.core.tree.internal.nodes.Move;
import org.polarscope.core.tree.internal.nodes.Unit;
import org.polarscope.core.tree.internal.nodes.WorkedMove;

/** The combinational blocks. An input of LLRs is a first half followed by its partners. */
final class Blocks {
    private final float limit;

    Blocks(Arithmetic arithmetic) {
        limit = arithmetic.internalLimit();
    }

    float[] f(float[] in) {
        float[] out = new float[in.length / 2];
        for (int i = 0; i < out.length; i++) {
            out[i] = MinSum.f(in[i], in[i + out.length]);
        }
        return out;
    }

    float[] g(float[] in, float[] bits) {
        float[] out = new float[bits.length];
        for (int i = 0; i < out.length; i++) {
            out[i] = MinSum.g(in[i], in[i + out.length], (int) bits[i], limit);
        }
        return out;
    }

    float[] sign(float[] in) {
        float[] out = new float[in.length];
        for (int i = 0; i < out.length; i++) {
            out[i] = MinSum.decide(in[i]);
        }
        return out;
    }

    float[] combine(float[] left, float[] right) {
        float[] out = concatenate(right, right);
        for (int i = 0; i < left.length; i++) {
            out[i] = Math.abs(left[i] - right[i]);
        }
        return out;
    }

    /** The published blocks are modelled wire by wire. Any other follows its rule. */
    float[] decide(Unit unit, float[] in, Activity activity) {
        if (unit.equals(Unit.REP)) {
            return rep(in, activity);
        }
        if (unit.equals(Unit.SPC)) {
            return spc(in);
        }
        if (unit.equals(Unit.ZERO_ONE)) {
            return zeroOne(in);
        }
        if (unit.equals(Unit.REP1) || unit.equals(Unit.REP_SPC)) {
            return speculate(in, unit.equals(Unit.REP1) ? this::sign : this::spc, activity);
        }
        Interpreter interpreter = new Interpreter(in, limit);
        unit.rule().moves(new Block(0, in.length)).forEach(move -> activity.worked(WorkedMove.of(move, interpreter)));
        float[] out = new float[in.length];
        for (int i = 0; i < out.length; i++) {
            out[i] = interpreter.bits()[i];
        }
        return out;
    }

    /** Shows the sums that a block with a rule forms before its last stage, in which it decides. */
    void prepare(Unit unit, float[] in, Activity activity) {
        Interpreter interpreter = new Interpreter(in, limit);
        unit.rule().moves(new Block(0, in.length)).stream()
                .takeWhile(move -> move.kind() == Move.MoveKind.FOLD || move.kind() == Move.MoveKind.F)
                .forEachOrdered(move -> activity.worked(WorkedMove.of(move, interpreter)));
    }

    private float[] rep(float[] in, Activity activity) {
        return filled(in.length, MinSum.decide(activity.drive(Wire.REP_SUM, MinSum.sum(in))[0]));
    }

    private float[] zeroOne(float[] in) {
        float[] zeros = new float[in.length / 2];
        return combine(zeros, sign(g(in, zeros)));
    }

    private float[] spc(float[] in) {
        float[] out = sign(in);
        int weakest = MinSum.leastReliable(in);
        out[weakest] = Math.abs(out[weakest] - parity(out));
        return out;
    }

    /** Shows the inside of the SPC block once its whole input has arrived. */
    void traceSpc(float[] in, Activity activity) {
        float[] magnitudes = new float[in.length];
        for (int i = 0; i < in.length; i++) {
            magnitudes[i] = Math.abs(in[i]);
        }
        activity.drive(Wire.SPC_MAGNITUDES, magnitudes);
        activity.drive(Wire.SPC_PARITY, parity(activity.drive(Wire.SPC_SIGNS, sign(in))));
        activity.drive(Wire.SPC_WEAKEST, (float) MinSum.leastReliable(in));
    }

    /** Rep1 and RepSPC: the right half is decoded for both values of the repeated bit, which then picks one. */
    private float[] speculate(float[] in, UnaryOperator<float[]> decodeRight, Activity activity) {
        int half = in.length / 2;
        float[] left = rep(activity.drive(Wire.INNER_F, f(activity.drive(Wire.INNER_IN, in))), activity);
        float[] if0 = activity.drive(
                Wire.INNER_BITS0, decodeRight.apply(activity.drive(Wire.INNER_G0, g(in, filled(half, 0)))));
        float[] if1 = activity.drive(
                Wire.INNER_BITS1, decodeRight.apply(activity.drive(Wire.INNER_G1, g(in, filled(half, 1)))));
        float[] right = activity.drive(Wire.INNER_REP, left[0])[0] == 0
                ? activity.select(Mux.INNER, Wire.INNER_BITS0, if0)
                : activity.select(Mux.INNER, Wire.INNER_BITS1, if1);
        return activity.drive(Wire.INNER_OUT, combine(left, right));
    }

    static float[] concatenate(float[] first, float[] second) {
        float[] out = Arrays.copyOf(first, first.length + second.length);
        System.arraycopy(second, 0, out, first.length, second.length);
        return out;
    }

    /** The first halves of both, and then their second halves. */
    static float[] joinHalves(float[] earlier, float[] later) {
        float[] out = new float[earlier.length + later.length];
        for (int half = 0; half < 2; half++) {
            System.arraycopy(earlier, half * earlier.length / 2, out, half * out.length / 2, earlier.length / 2);
            System.arraycopy(
                    later, half * later.length / 2, out, (half * out.length + earlier.length) / 2, later.length / 2);
        }
        return out;
    }

    private static float parity(float[] bits) {
        int parity = 0;
        for (float bit : bits) {
            parity ^= (int) bit;
        }
        return parity;
    }

    private static float[] filled(int length, float value) {
        float[] out = new float[length];
        Arrays.fill(out, value);
        return out;
    }
}
