package org.polarscope.core.simulation;

import org.apache.commons.rng.core.source32.XoShiRo128PlusPlus;
import org.polarscope.core.BadInputException;
import org.polarscope.core.code.Encoder;
import org.polarscope.core.code.PolarCode;

/**
 * A uniformly random codeword and its channel LLRs, exactly as the engine simulates it.
 *
 * <p>Noise is drawn relative to the sent symbol, y = ±(1 + σz). The channel's symmetry makes that the same
 * distribution, and it lets two codes share a frame: each position is pushed towards or away from error alike,
 * whatever their codewords.
 */
public final class Frame {
    private final byte[] sent;

    /** The LLRs that the all-zero codeword would have had. */
    private final float[] aligned;

    private Frame(byte[] sent, float[] aligned) {
        this.sent = sent;
        this.aligned = aligned;
    }

    public static Frame of(Experiment experiment, long index) {
        return of(experiment.code(), experiment.sigma(), experiment.seed(), index);
    }

    public static Frame of(PolarCode code, double sigma, long seed, long index) {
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
        float mean = llrMean(sigma);
        float deviation = llrDeviation(sigma);
        float[] aligned = new float[u.length];
        for (int i = 0; i < aligned.length; i += 2) {
            int first = random.nextInt();
            int second = random.nextInt();
            float radius = BoxMuller.radius(first, second);
            aligned[i] = BoxMuller.cos(second) * radius * deviation + mean;
            aligned[i + 1] = BoxMuller.sin(second) * radius * deviation + mean;
        }
        return new Frame(Encoder.transform(u), aligned);
    }

    /** The same noise on the systematic codeword of other data. */
    public Frame withData(PolarCode code, byte[] data) {
        if (code.n() != sent.length) {
            throw new BadInputException("The frame has " + sent.length + " bits, but the code has " + code.n() + ".");
        }
        return new Frame(Encoder.systematic(code, data), aligned);
    }

    public byte[] sent() {
        return sent.clone();
    }

    /** 2y/σ². */
    public double[] llrs() {
        double[] llrs = new double[sent.length];
        for (int i = 0; i < llrs.length; i++) {
            llrs[i] = (1 - 2 * sent[i]) * aligned[i];
        }
        return llrs;
    }

    static float llrMean(double sigma) {
        return (float) (2 / (sigma * sigma));
    }

    static float llrDeviation(double sigma) {
        return (float) (2 / sigma);
    }
}
