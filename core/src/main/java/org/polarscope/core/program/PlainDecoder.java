package org.polarscope.core.program;

import java.util.Arrays;
import java.util.List;

/** Decodes one frame at a time, as simply as possible. An instance serves one thread. */
public final class PlainDecoder {
    private final List<Primitive> primitives;
    private final Arithmetic arithmetic;
    private final int n;

    /** The LLRs of the node being decoded at each stage. */
    private final float[][] alpha;

    public PlainDecoder(Program program, Arithmetic arithmetic) {
        primitives = program.primitives();
        this.arithmetic = arithmetic;
        n = program.code().n();
        alpha = new float[program.code().block().stage() + 1][];
        Arrays.setAll(alpha, stage -> new float[1 << stage]);
    }

    /** The estimated codeword for N real channel LLRs, where positive means 0. */
    public byte[] decode(double[] llrs) {
        alpha[alpha.length - 1] = MinSum.load(llrs, n, arithmetic);
        // Each node's bits are built in place, so a frozen subtree is right without any instruction.
        byte[] beta = new byte[n];
        for (Primitive primitive : primitives) {
            run(primitive, beta);
        }
        return beta;
    }

    private void run(Primitive primitive, byte[] beta) {
        int offset = primitive.block().offset();
        int stage = primitive.block().stage();
        float[] in = alpha[stage];
        int half = in.length / 2;
        switch (primitive.kind()) {
            case F -> {
                for (int i = 0; i < half; i++) {
                    alpha[stage - 1][i] = MinSum.f(in[i], in[i + half]);
                }
            }
            case G, G_0R -> {
                float limit = arithmetic.internalLimit();
                for (int i = 0; i < half; i++) {
                    alpha[stage - 1][i] = MinSum.g(in[i], in[i + half], beta[offset + i], limit);
                }
            }
            case COMBINE, COMBINE_0R -> {
                for (int i = offset; i < offset + half; i++) {
                    beta[i] ^= beta[i + half];
                }
            }
            case REP -> Arrays.fill(beta, offset, offset + in.length, MinSum.decide(MinSum.sum(in)));
            case SIGN, SPC -> {
                byte parity = 0;
                for (int i = 0; i < in.length; i++) {
                    beta[offset + i] = MinSum.decide(in[i]);
                    parity ^= beta[offset + i];
                }
                if (primitive.kind() == Primitive.Kind.SPC) {
                    beta[offset + MinSum.leastReliable(in)] ^= parity;
                }
            }
        }
    }
}
