package org.polarscope.core.simulation.internal.engine;

import static org.polarscope.core.simulation.internal.engine.Rows.WIDTH;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.polarscope.core.code.Encoder;
import org.polarscope.core.tree.DecoderProfile;

/**
 * SC-Flip and its oracle bound, on the frames that the first pass has not settled. There are few of those, so the lanes
 * are shared out among them and a frame tries several flips at once. Only the passes that a serial decoder would have made are counted.
 */
final class VectorFlipChain {
    /** A frame that is being retried. */
    private static final class Retry {
        /** Its lane in the first pass. */
        final int lane;

        final int[] candidates;
        int tried;
        boolean settled;

        Retry(int lane, int[] candidates) {
            this.lane = lane;
            this.candidates = candidates;
        }
    }

    final int n;
    private final VectorPasses passes;
    private final VectorChecks checks = new VectorChecks();
    private final int[] difference;

    /** By lane of the first pass: the frame, counted from the run's first. */
    private final int[] chosen = new int[WIDTH];

    VectorFlipChain(int n) {
        this.n = n;
        passes = new VectorPasses(n);
        difference = new int[VectorPaths.words(n)];
    }

    /** Replaces each {@link VectorListChain#PENDING} by that frame's bit errors, and returns the passes after the first. */
    long run(Plan plan, long firstFrame, int frames, int[] bitErrors) {
        long extraPasses = 0;
        int count = 0;
        for (int frame = 0; frame < frames; frame++) {
            if (bitErrors[frame] == VectorListChain.PENDING) {
                chosen[count++] = frame;
            }
            if (count == WIDTH || (count > 0 && frame == frames - 1)) {
                extraPasses += runChosen(plan, firstFrame, count, bitErrors);
                count = 0;
            }
        }
        return extraPasses;
    }

    private long runChosen(Plan plan, long firstFrame, int count, int[] bitErrors) {
        passes.first(plan, firstFrame, chosen);
        List<Retry> open = new ArrayList<>();
        for (int lane = 0; lane < count; lane++) {
            open.add(new Retry(lane, candidates(plan, lane)));
            bitErrors[chosen[lane]] = plan.errorsIn(difference(lane, lane));
        }
        long extraPasses = 0;
        while (!open.isEmpty()) {
            extraPasses += tryNextFlips(plan, open, bitErrors);
            open.removeIf(retry -> retry.settled);
        }
        return extraPasses;
    }

    /** Lane l works for open frame l mod their number, so each frame's flips lie in rising lanes. */
    private int tryNextFlips(Plan plan, List<Retry> open, int[] bitErrors) {
        int[] frames = new int[WIDTH];
        int[] bits = new int[WIDTH];
        for (int lane = 0; lane < WIDTH; lane++) {
            Retry retry = open.get(lane % open.size());
            int rank = retry.tried + lane / open.size();
            frames[lane] = retry.lane;
            bits[lane] = rank < retry.candidates.length ? retry.candidates[rank] : VectorPasses.NO_FLIP;
        }
        passes.again(plan, frames, bits);
        int[] syndromes = checks.syndromes(plan.checks, passes.decided(), 0);
        int counted = 0;
        for (int lane = 0; lane < WIDTH; lane++) {
            Retry retry = open.get(lane % open.size());
            if (!retry.settled) {
                counted++;
                retry.tried++;
                boolean accepted = syndromes[lane] == 0 || plan.link.decoder().hasGenie();
                if (accepted) {
                    bitErrors[chosen[retry.lane]] = plan.errorsIn(difference(lane, retry.lane));
                }
                retry.settled = accepted || retry.tried == retry.candidates.length;
            }
        }
        return counted;
    }

    private int[] candidates(Plan plan, int lane) {
        DecoderProfile decoder = plan.link.decoder();
        if (decoder.hasGenie()) {
            return new int[] {firstError(difference(lane, lane))};
        }
        int[] bits = new int[Math.min(decoder.maxPasses() - 1, plan.link.code().k())];
        passes.weakest(lane, bits);
        return bits;
    }

    /** The first wrong bit of u, from the sum of two packed codewords that differ. */
    private int firstError(int[] packed) {
        byte[] wrong = new byte[n];
        for (int bit = 0; bit < n; bit++) {
            wrong[bit] = (byte) ((packed[bit / Integer.SIZE] >>> bit) & 1);
        }
        return Arrays.mismatch(Encoder.transform(wrong), new byte[n]);
    }

    private int[] difference(int decodedLane, int sentLane) {
        for (int word = 0; word < difference.length; word++) {
            difference[word] = passes.decided()[word * WIDTH + decodedLane] ^ passes.sent()[word * WIDTH + sentLane];
        }
        return difference;
    }
}
