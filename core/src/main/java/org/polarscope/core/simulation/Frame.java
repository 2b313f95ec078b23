package org.polarscope.core.simulation;

import org.polarscope.core.BadInputException;
import org.polarscope.core.code.Encoder;
import org.polarscope.core.code.PolarCode;
import org.polarscope.core.internal.Internal;
import org.polarscope.core.link.Link;
import org.polarscope.core.link.Trial;
import org.polarscope.core.simulation.internal.engine.ScalarSource;

/**
 * A uniformly random codeword and its channel LLRs, exactly as the engine simulates it.
 *
 * <p>Noise is drawn relative to the sent symbol, y = ±(1 + σz). The channel's symmetry makes that the same
 * distribution, and it lets two codes share a frame: each position is pushed towards or away from error alike,
 * whatever their codewords.
 */
public final class Frame {
    private final ScalarSource source;

    private Frame(ScalarSource source) {
        this.source = source;
    }

    public static Frame of(Experiment experiment, long index) {
        return of(experiment.trial(), index);
    }

    public static Frame of(Trial trial, long index) {
        return of(trial.link(), trial.noise(), trial.seed(), index);
    }

    public static Frame of(PolarCode code, double sigma, long seed, long index) {
        Experiment.checkAwgn(code);
        return of(Link.of(code), sigma, seed, index);
    }

    @Internal
    public static Frame of(Link link, double noise, long seed, long index) {
        return new Frame(ScalarSource.draw(link, noise, seed, index));
    }

    /** The same noise on the systematic codeword of other data. */
    public Frame withData(PolarCode code, byte[] data) {
        if (code.n() != source.n()) {
            throw new BadInputException("The frame has " + source.n() + " bits, but the code has " + code.n() + ".");
        }
        return new Frame(source.sending(Encoder.systematic(code, data)));
    }

    /** The same noise on another codeword. */
    @Internal
    public Frame sending(byte[] codeword) {
        return new Frame(source.sending(codeword.clone()));
    }

    public byte[] sent() {
        return source.sent();
    }

    /** The N LLRs that the decoder starts from, after any rate recovery. On AWGN they are 2y/σ². */
    public double[] llrs() {
        return source.llrs();
    }
}
