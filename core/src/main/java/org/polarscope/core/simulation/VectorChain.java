package org.polarscope.core.simulation;

import org.jspecify.annotations.Nullable;

/** The whole chain with one frame in each lane. It allocates only when N changes. */
final class VectorChain implements Chain {
    private @Nullable VectorDecoder floats;
    private @Nullable VectorDecoder bytes;
    private int[] batchErrors = new int[0];

    private VectorChain() {}

    /** Declared as a {@link Chain} so that verifying a caller does not load the Vector API. */
    static Chain create() {
        return new VectorChain();
    }

    @Override
    public void run(Plan plan, long firstFrame, int frames, int[] bitErrors) {
        VectorDecoder decoder = decoderFor(plan);
        if (batchErrors.length < decoder.batch()) {
            batchErrors = new int[decoder.batch()];
        }
        for (int done = 0; done < frames; done += decoder.batch()) {
            decoder.run(plan, firstFrame + done, batchErrors);
            System.arraycopy(batchErrors, 0, bitErrors, done, Math.min(decoder.batch(), frames - done));
        }
    }

    private VectorDecoder decoderFor(Plan plan) {
        if (ByteDecoder.fits(plan.experiment.arithmetic())) {
            if (bytes == null || bytes.n != plan.n) {
                bytes = new ByteDecoder(plan.n);
            }
            return bytes;
        }
        if (floats == null || floats.n != plan.n) {
            floats = new FloatDecoder(plan.n);
        }
        return floats;
    }
}
