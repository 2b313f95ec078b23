package org.polarscope.core.simulation.internal.engine;

import org.apache.commons.rng.core.source32.XoShiRo128PlusPlus;
import org.polarscope.core.code.Encoder;
import org.polarscope.core.code.PolarCode;
import org.polarscope.core.link.Link;

/**
 * The definition of a frame: a uniformly random codeword, and noise relative to it.
 *
 * <p>The data is drawn first and takes the same random words for every code of a length, so the noise does not depend on
 * the code.
 */
public final class ScalarSource {
    private final byte[] sent;

    /** The LLRs that the all-zero codeword would have had. */
    final float[] aligned;

    private ScalarSource(byte[] sent, float[] aligned) {
        this.sent = sent;
        this.aligned = aligned;
    }

    /**
     * With a CRC, the codeword keeps the payload that was drawn. With rate matching, a position's one variate stands for the
     * sum of all its copies, which has the same distribution.
     */
    public static ScalarSource draw(Link link, double noise, long seed, long index) {
        return draw(link, LlrSampler.byPosition(link, noise), seed, index);
    }

    static ScalarSource draw(Link link, LlrSampler[] samplers, long seed, long index) {
        PolarCode code = link.code();
        XoShiRo128PlusPlus random = new XoShiRo128PlusPlus(
                FrameSeed.word(seed, index, 0),
                FrameSeed.word(seed, index, 1),
                FrameSeed.word(seed, index, 2),
                FrameSeed.word(seed, index, 3));
        byte[] u = new byte[code.n()];
        int word = 0;
        for (int i = 0; i < u.length; i++) {
            word = i % Integer.SIZE == 0 ? random.nextInt() : word >>> 1;
            u[i] = (byte) (code.isInformation(i) ? word & 1 : 0);
        }
        float[] aligned = new float[u.length];
        for (int i = 0; i < aligned.length; i += 2) {
            int first = random.nextInt();
            int second = random.nextInt();
            if (samplers[i] instanceof LlrSampler.ScaledNormal even
                    && samplers[i + 1] instanceof LlrSampler.ScaledNormal odd) {
                float radius = BoxMuller.radius(first, second);
                aligned[i] = BoxMuller.cos(second) * radius * even.deviation() + even.mean();
                aligned[i + 1] = BoxMuller.sin(second) * radius * odd.deviation() + odd.mean();
            } else {
                aligned[i] = ((LlrSampler.Table) samplers[i]).draw(first);
                aligned[i + 1] = ((LlrSampler.Table) samplers[i + 1]).draw(second);
            }
        }
        return new ScalarSource(
                link.layout()
                        .mended(Encoder.transform(link.framing().convolution().apply(u))),
                aligned);
    }

    /** The same noise on another codeword. */
    public ScalarSource sending(byte[] codeword) {
        return new ScalarSource(codeword, aligned);
    }

    public int n() {
        return sent.length;
    }

    public byte[] sent() {
        return sent.clone();
    }

    public double[] llrs() {
        double[] llrs = new double[sent.length];
        for (int i = 0; i < llrs.length; i++) {
            // Adding 0 turns an erasure's −0 into 0.
            llrs[i] = (1 - 2 * sent[i]) * aligned[i] + 0.0;
        }
        return llrs;
    }
}
