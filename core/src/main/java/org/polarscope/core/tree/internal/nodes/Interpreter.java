package org.polarscope.core.tree.internal.nodes;

import java.util.Arrays;

/** Runs moves on one frame, as simply as possible. It defines what each move does. */
public final class Interpreter {
    /** The LLRs of the block being decoded at each stage. */
    private final float[][] alpha;

    /** Built in place, so that a frozen block is right without any move. */
    private final byte[] beta;

    private final float limit;

    /** @param limit the magnitude at which G saturates */
    public Interpreter(float[] llrs, float limit) {
        this.limit = limit;
        alpha = new float[Integer.numberOfTrailingZeros(llrs.length) + 1][];
        Arrays.setAll(alpha, stage -> 1 << stage == llrs.length ? llrs : new float[1 << stage]);
        beta = new byte[llrs.length];
    }

    /** Not copied. */
    public byte[] bits() {
        return beta;
    }

    /** Those that the stage of this length holds now. */
    public float[] llrs(int length) {
        return alpha[Integer.numberOfTrailingZeros(length)].clone();
    }

    public void run(Move move) {
        int offset = move.block().offset();
        int stage = move.block().stage();
        float[] in = alpha[stage];
        int half = in.length / 2;
        switch (move.kind()) {
            case F -> {
                for (int i = 0; i < half; i++) {
                    alpha[stage - 1][i] = Llrs.f(in[i], in[i + half]);
                }
            }
            case G, G_0R -> {
                for (int i = 0; i < half; i++) {
                    alpha[stage - 1][i] = Llrs.g(in[i], in[i + half], beta[offset + i], limit);
                }
            }
            case COMBINE, COMBINE_0R -> {
                for (int i = offset; i < offset + half; i++) {
                    beta[i] ^= beta[i + half];
                }
            }
            case FOLD -> {
                for (int first = 0; first < move.classes(); first++) {
                    alpha[Integer.numberOfTrailingZeros(move.classes())][first] =
                            Llrs.clamp(Llrs.sum(in, first, move.classes()), limit);
                }
            }
            case REP -> Arrays.fill(beta, offset, offset + in.length, Llrs.decide(Llrs.sum(in, 0, 1)));
            case SIGN -> signs(in, offset, 0, 1);
            case SPC, CLASS_SPC, CLASS_SPC_TO_BIT -> {
                int wanted = move.kind() == Move.MoveKind.CLASS_SPC_TO_BIT ? beta[offset] : 0;
                for (int first = 0; first < move.classes(); first++) {
                    int parity = signs(in, offset, first, move.classes());
                    beta[offset + Llrs.leastReliable(in, first, move.classes())] ^= (byte) (parity ^ wanted);
                }
            }
        }
    }

    /** Decides one class, and returns its parity. */
    private int signs(float[] in, int offset, int first, int stride) {
        int parity = 0;
        for (int i = first; i < in.length; i += stride) {
            beta[offset + i] = Llrs.decide(in[i]);
            parity ^= beta[offset + i];
        }
        return parity;
    }
}
