package org.polarscope.core.simulation;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntToLongFunction;
import java.util.function.LongToIntFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.polarscope.core.simulation.internal.engine.Job;
import org.polarscope.core.simulation.internal.engine.Plan;
import org.polarscope.core.simulation.internal.engine.WorkerDecoders;

/**
 * Decodes chosen frames with an edited code, and estimates how it would fare on all of them. It counts its frames by
 * their place among the chosen, so it gets the workers ahead of a curve's points.
 */
final class Redecoding extends Job<long[]> {
    static final byte CLOSE = 0;
    static final byte HARD = 1;
    static final byte EASY = 2;
    private static final int[] WEIGHTS = {1, KeptFrames.HARD_WEIGHT, KeptFrames.EASY_WEIGHT};
    private static final int CHUNK = 256;

    /** Added to the hard frames' count in its variance. Otherwise a sample that has found nothing would seem certain. */
    private static final double UNSEEN = 1.5;

    /**
     * The outcome over the first frames.
     *
     * @param errors the edited code's, with each sampled error standing for all that its sample leaves out
     * @param sampled how many of those errors come from the samples
     * @param samplingVariance what sampling adds to their variance
     * @param unseenVariance likewise for errors that the sample may have missed, which can only add to them
     */
    record Recount(PairedErrors errors, long decoded, long sampled, double samplingVariance, double unseenVariance) {}

    private final Supplier<Plan> planner;
    private final long[] baselineFailed;
    private final long frames;
    private final int chosen;
    private final IntToLongFunction frameAt;
    private final LongToIntFunction kindOf;
    private final boolean sampling;
    private final long[] gained = new long[WEIGHTS.length];
    private volatile @Nullable Plan plan;
    private long shared;
    private int decoded;

    Redecoding(Supplier<Plan> planner, long[] baselineFailed, long frames, int[] order, byte[] kinds) {
        this(
                planner,
                baselineFailed,
                frames,
                order.length,
                i -> order[i],
                frame -> kinds[Arrays.binarySearch(order, (int) frame)]);
    }

    /** For every frame. */
    Redecoding(Supplier<Plan> planner, long[] baselineFailed, long frames) {
        this(planner, baselineFailed, frames, (int) frames, i -> i, frame -> CLOSE);
    }

    private Redecoding(
            Supplier<Plan> planner,
            long[] baselineFailed,
            long frames,
            int chosen,
            IntToLongFunction frameAt,
            LongToIntFunction kindOf) {
        super(CHUNK, 1, 0, chosen);
        this.planner = planner;
        this.baselineFailed = baselineFailed;
        this.frames = frames;
        this.chosen = chosen;
        this.frameAt = frameAt;
        this.kindOf = kindOf;
        sampling = chosen < frames;
    }

    /** Over the frames that it has got through so far. */
    synchronized Recount soFar() {
        long covered = decoded == chosen ? frames : frameAt.applyAsLong(decoded);
        int found = Arrays.binarySearch(baselineFailed, covered);
        long sampled = 0;
        double variance = 0;
        for (int kind = HARD; kind <= EASY; kind++) {
            sampled += WEIGHTS[kind] * gained[kind];
            variance += excess(kind) * gained[kind];
        }
        long errors = Math.min(covered, shared + gained[CLOSE] + sampled);
        return new Recount(
                new PairedErrors(covered, errors, found >= 0 ? found : -found - 1, shared),
                decoded,
                sampled,
                variance,
                sampling ? UNSEEN * excess(HARD) : 0);
    }

    /** An error of weight w has the variance w², of which a paired count already allows for w. */
    private static double excess(int kind) {
        return WEIGHTS[kind] * (WEIGHTS[kind] - 1.0);
    }

    @Override
    protected synchronized boolean isDone() {
        return decoded == chosen;
    }

    @Override
    protected synchronized double progress() {
        return chosen == 0 ? 1 : (double) decoded / chosen;
    }

    @Override
    protected Object noise() {
        return this;
    }

    @Override
    protected List<long[]> run(WorkerDecoders bench, List<Job<long[]>> jobs, long first, int count) {
        Plan known = plan;
        if (known == null) {
            known = planner.get();
            plan = known;
        }
        return List.of(bench.failures(
                known,
                IntStream.range((int) first, (int) first + count)
                        .mapToLong(frameAt)
                        .toArray()));
    }

    @Override
    protected synchronized void count(long[] failed, int count) {
        for (long frame : failed) {
            if (Arrays.binarySearch(baselineFailed, frame) >= 0) {
                shared++;
            } else {
                gained[kindOf.applyAsInt(frame)]++;
            }
        }
        decoded += count;
    }
}
