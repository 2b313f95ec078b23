package org.polarscope.core.simulation;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.polarscope.core.code.Edit;
import org.polarscope.core.code.PolarCode;
import org.polarscope.core.link.Link;
import org.polarscope.core.link.Trial;
import org.polarscope.core.program.Arithmetic;
import org.polarscope.core.simulation.internal.engine.BitErrors;
import org.polarscope.core.simulation.internal.engine.Job;
import org.polarscope.core.simulation.internal.engine.Plan;
import org.polarscope.core.simulation.internal.engine.SpareBits;
import org.polarscope.core.simulation.internal.engine.WorkerDecoders;

/**
 * What a baseline's run has shown about each frame. Only frame numbers are kept, since a frame follows from its seed.
 * Thread-safe.
 *
 * <p>A frame is <i>close</i> if the list fails on it or a much shorter list would, which means that the sent path fell
 * far down the list. Of the others, it is <i>hard</i> if SC would fail, and otherwise <i>easy</i>.
 */
final class KeptFrames {
    static final long MAX_BYTES = 64_000_000;

    /** One in this many of the hard frames is decoded again, and of the easy ones. */
    static final int HARD_WEIGHT = 8;

    static final int EASY_WEIGHT = 128;
    private static final long MAX_FRAMES = 1 << 28;

    /** A list grows by half at a time, so what is kept may pass this by that much. */
    private static final long FULL_BYTES = 40_000_000;

    private final Link link;
    private final double noise;
    private final long seed;

    /** The baseline with the frozen bits that could sensibly be unfrozen. */
    private final Link tracked;

    private final FrameList failed = new FrameList();
    private final FrameList close = new FrameList();
    private final FrameList hardSample = new FrameList();

    /** For each tracked frozen bit, the frames in which SC would get it wrong if it knew all earlier bits. */
    private final Map<Integer, FrameList> wrongIfUnfrozen = new HashMap<>();

    private long frames;

    KeptFrames(Trial baseline) {
        link = baseline.link().withListing(Link.ListUse.PLAIN).quickest();
        noise = baseline.noise();
        seed = baseline.seed();
        tracked = link.withArithmetic(Arithmetic.FLOAT).withCode(SpareBits.unfrozen(link, noise));
        Edit.between(link.code(), tracked.code()).unfreeze().forEach(bit -> wrongIfUnfrozen.put(bit, new FrameList()));
    }

    synchronized long frames() {
        return frames;
    }

    synchronized long errors() {
        return failed.size();
    }

    synchronized long bytes() {
        return Stream.concat(Stream.of(failed, close, hardSample), wrongIfUnfrozen.values().stream())
                .mapToLong(FrameList::bytes)
                .sum();
    }

    /** The work that brings the baseline to a stop rule. */
    synchronized Job<?> noting(StopRule rule) {
        return new Noting(rule, frames);
    }

    /**
     * The work of decoding another code on what is kept of the first frames.
     *
     * @param otherNoise may differ from the baseline's, since a frame's noise only changes its scale
     */
    synchronized Redecoding again(PolarCode code, double otherNoise, long limit) {
        BitSet certain = new BitSet();
        BitSet hard = new BitSet();
        close.below(limit).forEach(frame -> certain.set((int) frame));
        for (int bit : Edit.between(link.code(), code).unfreeze()) {
            Optional.ofNullable(wrongIfUnfrozen.get(bit))
                    .ifPresent(wrong -> wrong.below(limit).forEach(frame -> certain.set((int) frame)));
        }
        hardSample.below(limit).forEach(frame -> hard.set((int) frame));
        BitSet chosen = (BitSet) certain.clone();
        chosen.or(hard);
        for (int frame = 0; frame < limit; frame += EASY_WEIGHT) {
            chosen.set(frame);
        }
        int[] order = chosen.stream().toArray();
        byte[] kinds = new byte[order.length];
        for (int i = 0; i < order.length; i++) {
            kinds[i] = certain.get(order[i]) ? Redecoding.CLOSE : kindOfSampled(hard.get(order[i]));
        }
        return new Redecoding(plan(code, otherNoise), failed.below(limit).toArray(), limit, order, kinds);
    }

    private static byte kindOfSampled(boolean isHard) {
        return isHard ? Redecoding.HARD : Redecoding.EASY;
    }

    /** The work of decoding another code on every one of the first frames. */
    synchronized Redecoding everyFrame(PolarCode code, long limit) {
        return new Redecoding(plan(code, noise), failed.below(limit).toArray(), limit);
    }

    private Supplier<Plan> plan(PolarCode code, double at) {
        return () -> new Plan(link.withCode(code), at, seed);
    }

    @SuppressWarnings("ArrayRecordComponent") // Handed on once, and never compared.
    private record NotedChunk(long firstFrame, long[] failed, long[] close, long[] hard, BitErrors genie) {}

    private synchronized void add(NotedChunk chunk, int count) {
        // A cancelled job's last chunks may arrive after its successor has run them.
        if (chunk.firstFrame != frames) {
            return;
        }
        Arrays.stream(chunk.failed).forEach(failed::add);
        Arrays.stream(chunk.close).forEach(close::add);
        Arrays.stream(chunk.hard).filter(frame -> frame % HARD_WEIGHT == 0).forEach(hardSample::add);
        for (int entry = 0; entry < chunk.genie.size(); entry++) {
            FrameList wrong = wrongIfUnfrozen.get(chunk.genie.bit(entry));
            if (wrong != null) {
                wrong.add(frames + chunk.genie.frameInChunk(entry));
            }
        }
        frames += count;
    }

    private final class Noting extends Job<NotedChunk> {
        private final StopRule rule;
        private final Plan full = new Plan(link, noise, seed);
        private final Optional<Plan> shorter;
        private boolean isFull;
        private int chunks;

        Noting(StopRule rule, long firstFrame) {
            super(Plan.chunk(link), 2 * link.decoder().paths(), firstFrame, Math.min(MAX_FRAMES, rule.maxFrames()));
            this.rule = rule;
            int paths = link.decoder().paths();
            // For a short list, every frame on which SC fails counts as close.
            shorter = Optional.of(paths)
                    .filter(size -> size >= 8)
                    .map(size -> new Plan(
                            link.withDecoder(link.decoder().withListSize(Math.max(2, size / 16))), noise, seed));
        }

        @Override
        protected boolean isDone() {
            return progress() >= 1;
        }

        @Override
        protected double progress() {
            double byCounts = Math.max(
                    (double) errors() / rule.frameErrors(), (double) frames() / Math.min(MAX_FRAMES, rule.maxFrames()));
            return isFull ? 1 : Math.min(1, byCounts);
        }

        @Override
        protected Object noise() {
            return this;
        }

        @Override
        protected List<NotedChunk> run(WorkerDecoders bench, List<Job<NotedChunk>> jobs, long firstFrame, int count) {
            long[] wrong = bench.failures(
                    full, LongStream.range(firstFrame, firstFrame + count).toArray());
            BitErrors genie = bench.genie()
                    .run(tracked, new double[] {noise}, seed, firstFrame, count)
                    .get(0);
            BitSet failsUnderSc = new BitSet();
            for (int entry = 0; entry < genie.size(); entry++) {
                if (link.code().isInformation(genie.bit(entry))) {
                    failsUnderSc.set(genie.frameInChunk(entry));
                }
            }
            long[] hard =
                    failsUnderSc.stream().mapToLong(frame -> firstFrame + frame).toArray();
            long[] nearlyLost = shorter.map(plan -> bench.failures(plan, hard)).orElse(hard);
            long[] both = LongStream.concat(Arrays.stream(wrong), Arrays.stream(nearlyLost))
                    .distinct()
                    .sorted()
                    .toArray();
            return List.of(new NotedChunk(firstFrame, wrong, both, hard, genie));
        }

        @Override
        protected void count(NotedChunk chunk, int count) {
            add(chunk, count);
            isFull = ++chunks % 16 == 0 && bytes() > FULL_BYTES;
        }
    }
}
