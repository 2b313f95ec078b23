package org.polarscope.core.simulation.internal.engine;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The whole chain, with one frame in each lane for a single path. It allocates only for a new N or L. */
final class VectorChain implements Chain {
    private @Nullable VectorDecoder floats;
    private @Nullable VectorDecoder bytes;
    private @Nullable VectorListChain lists;
    private @Nullable VectorFlipChain flips;
    private int[] batchErrors = new int[0];

    private VectorChain() {}

    /** Declared as a {@link Chain} so that verifying a caller does not load the Vector API. */
    static Chain create() {
        return new VectorChain();
    }

    @Override
    public long[] run(List<Plan> plans, long firstFrame, int frames, int[][] bitErrors) {
        int singles = 0;
        for (int i = 0; i < plans.size(); i++) {
            if (plans.get(i).startsWithOnePath()) {
                singles++;
            } else {
                Arrays.fill(bitErrors[i], 0, frames, VectorListChain.PENDING);
            }
        }
        if (singles > 0) {
            runSingles(plans, singles > 1, firstFrame, frames, bitErrors);
        }
        long[] extraPasses = new long[plans.size()];
        for (int i = 0; i < plans.size(); i++) {
            extraPasses[i] = finishPending(plans.get(i), firstFrame, frames, bitErrors[i]);
        }
        return extraPasses;
    }

    /** Decodes the frames that a single pass has not settled, and returns the passes that they took after the first. */
    private long finishPending(Plan plan, long firstFrame, int frames, int[] bitErrors) {
        if (plan.link.decoder().maxPasses() > 1) {
            if (flips == null || flips.n != plan.n) {
                flips = new VectorFlipChain(plan.n);
            }
            return flips.run(plan, firstFrame, frames, bitErrors);
        }
        if (plan.listSteps.length > 0) {
            listsFor(plan).run(plan, firstFrame, frames, bitErrors);
        }
        return 0;
    }

    @Override
    public long[] failures(Plan plan, long[] frames) {
        if (frames.length == 0) {
            return frames;
        }
        long first = frames[0];
        int[] offsets =
                Arrays.stream(frames).mapToInt(frame -> (int) (frame - first)).toArray();
        int[] bitErrors = new int[offsets[offsets.length - 1] + 1];
        if (plan.startsWithOnePath()) {
            runScattered(plan, first, offsets, bitErrors);
        } else {
            Arrays.stream(offsets).forEach(offset -> bitErrors[offset] = VectorListChain.PENDING);
        }
        finishPending(plan, first, bitErrors.length, bitErrors);
        return Arrays.stream(frames)
                .filter(frame -> bitErrors[(int) (frame - first)] > 0)
                .toArray();
    }

    private void runScattered(Plan plan, long firstFrame, int[] offsets, int[] bitErrors) {
        VectorDecoder decoder = decoderFor(plan);
        int[] errors = new int[decoder.batch()];
        decoder.align();
        for (int done = 0; done < offsets.length; done += errors.length) {
            decoder.seed(plan.seed, firstFrame, Arrays.copyOfRange(offsets, done, done + errors.length));
            decoder.run(plan, errors);
            for (int lane = 0; lane < Math.min(errors.length, offsets.length - done); lane++) {
                bitErrors[offsets[done + lane]] = errors[lane];
            }
        }
    }

    private VectorListChain listsFor(Plan plan) {
        if (lists == null || lists.n != plan.n) {
            lists = new VectorListChain(plan.n);
        }
        return lists;
    }

    private void runSingles(List<Plan> plans, boolean shared, long firstFrame, int frames, int[][] bitErrors) {
        VectorDecoder decoder = decoderFor(plans.get(0));
        if (batchErrors.length < decoder.batch()) {
            batchErrors = new int[decoder.batch()];
        }
        decoder.align();
        for (int done = 0; done < frames; done += decoder.batch()) {
            decoder.seed(plans.get(0).seed, firstFrame + done, shared);
            for (int i = 0; i < plans.size(); i++) {
                if (plans.get(i).startsWithOnePath()) {
                    decoder.run(plans.get(i), batchErrors);
                    System.arraycopy(batchErrors, 0, bitErrors[i], done, Math.min(decoder.batch(), frames - done));
                }
            }
        }
    }

    private VectorDecoder decoderFor(Plan plan) {
        if (ByteDecoder.fits(plan.arithmetic)) {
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
