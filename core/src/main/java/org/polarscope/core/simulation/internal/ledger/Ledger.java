package org.polarscope.core.simulation.internal.ledger;

import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.polarscope.core.code.Edit;
import org.polarscope.core.code.PolarCode;
import org.polarscope.core.framing.Framing;
import org.polarscope.core.link.Link;
import org.polarscope.core.program.Arithmetic;
import org.polarscope.core.simulation.Failures;
import org.polarscope.core.simulation.Simulator;
import org.polarscope.core.simulation.StopRule;
import org.polarscope.core.simulation.internal.engine.BitErrors;
import org.polarscope.core.simulation.internal.engine.Job;
import org.polarscope.core.simulation.internal.engine.WorkerDecoders;
import org.polarscope.core.tree.DecoderProfile;

/**
 * The simulated floating-point FER of every code within a set of tracked bits, from one run. SC's first error is the
 * {@link Genie}'s first error, so a frame fails exactly when the genie's wrong bits include one that carries payload. It knows
 * nothing of bit errors, and does not hold in fixed point. Where the channel makes ties common, it is {@code sc} that it counts, frame for frame. A pruned decoder breaks the ties otherwise, and fails about as often on partly different frames. Thread-safe.
 */
public final class Ledger {
    public static final long MAX_BYTES = 128_000_000;

    private static final int MAX_FRAMES = 1 << 25;

    /** Room for the lists of failed frames that a page remembers. */
    private static final long ANSWER_BYTES = 3L * Long.BYTES * (1 << 16);

    /**
     * When a ledger stops.
     *
     * @param rule for each level, on the anchor's errors
     * @param time spent running. With none, the counts depend only on the inputs.
     */
    public record Budget(StopRule rule, Optional<Duration> time, long bytes) {}

    private record NoiseOwner(Ledger owner) {}

    private final PolarCode anchor;
    private final Link tracked;
    private final double[] noises;
    private final long seed;
    private final Budget limits;
    private final LedgerLevel[] pages;
    private final long[] marks;
    private long bytes;
    private boolean full;
    private long spentNanos;
    private long lastNanos;

    /**
     * @param link has the channel, and the anchor: the code whose errors decide when a level is done
     * @param others with the anchor, their information bits are those that are tracked
     */
    public Ledger(Link link, List<PolarCode> others, double[] noises, long seed, Budget limits) {
        anchor = payloadOf(link);
        this.noises = noises.clone();
        this.seed = seed;
        this.limits = limits;
        tracked = link.withArithmetic(Arithmetic.FLOAT)
                .withCode(PolarCode.of(
                        anchor.n(),
                        Stream.concat(Stream.of(link.code()), others.stream())
                                .flatMapToInt(code -> Arrays.stream(code.information()))
                                .distinct()
                                .toArray()));
        pages = new LedgerLevel[noises.length];
        Arrays.setAll(pages, level -> new LedgerLevel(anchor.n()));
        marks = new long[maxFrames() / Long.SIZE + 1];
        bytes = (long) marks.length * Long.BYTES + pages.length * (LedgerLevel.overhead(anchor.n()) + ANSWER_BYTES);
    }

    /**
     * Whether a ledger can measure this link. It knows only which bit SC gets wrong first, which says whether the payload
     * is wrong if every information bit is payload, or if the others all follow the payload in u. A wrong parity check or
     * interleaved CRC bit may or may not spoil the bits after it, and a systematic payload depends on all of u.
     */
    public static boolean couldServe(Link link) {
        Framing framing = link.framing();
        boolean payloadComesFirst = !framing.isSystematic()
                && !framing.interleavesInput()
                && framing.parityChecks().isEmpty();
        return link.decoder().decidesAsSc() && (framing.crc().isEmpty() || payloadComesFirst);
    }

    /** Whether its counts are this link's own, and not only SC's on the same frames. */
    public static boolean isExactFor(Link link) {
        return couldServe(link)
                && link.sharesCountsWith(link.withDecoder(DecoderProfile.SC).withArithmetic(Arithmetic.FLOAT));
    }

    public boolean tracks(PolarCode code) {
        return code.n() == anchor.n()
                && Edit.between(tracked.code(), code).unfreeze().isEmpty();
    }

    public int levels() {
        return noises.length;
    }

    /** An upper limit on the memory that it holds. */
    public synchronized long bytes() {
        return bytes;
    }

    public synchronized Failures failures(PolarCode code, int level) {
        return pages[level].failures(checked(code), marks);
    }

    /** Any code's failures over the frames run so far, however many follow. A code that is not tracked has none. */
    public synchronized Function<PolarCode, Failures> together(int level) {
        long frames = pages[level].frames();
        return code -> tracks(code) ? failures(code, level).first(frames) : Failures.NONE;
    }

    /** For each bit, the number of frames in which it is the code's first error and spoils the payload. */
    public synchronized int[] firstErrors(PolarCode code, int level) {
        int[] first = pages[level].mark(checked(code), marks);
        Arrays.fill(marks, 0);
        return first;
    }

    /** Whether a level will gain no more frames. */
    public synchronized boolean isDone(int level) {
        return progress(level) >= 1;
    }

    /** Starts the work that is left. It may be cancelled, and started again. */
    public Simulator.Run start(Simulator simulator) {
        return simulator.run(jobs());
    }

    private synchronized List<Job<?>> jobs() {
        lastNanos = System.nanoTime();
        return IntStream.range(0, pages.length)
                .<Job<?>>mapToObj(level -> new LevelJob(level, pages[level].frames()))
                .toList();
    }

    private synchronized double progress(int level) {
        LedgerLevel page = pages[level];
        double byTime =
                limits.time.map(time -> (double) spentNanos / time.toNanos()).orElse(0.0);
        double byCounts = Math.max(
                (double) page.anchorErrors() / limits.rule.frameErrors(), (double) page.frames() / maxFrames());
        return full ? 1 : Math.min(1, Math.max(byTime, byCounts));
    }

    private synchronized void add(int level, long firstFrame, BitErrors errors, int frames) {
        // A cancelled job's last chunks may arrive after its successor has run them.
        if (firstFrame == pages[level].frames() && !isDone(level)) {
            long taken = pages[level].add(errors, frames, anchor, limits.bytes - bytes);
            full = taken < 0;
            bytes = full ? Math.max(bytes, limits.bytes) : bytes + taken;
        }
        long now = System.nanoTime();
        spentNanos += now - lastNanos;
        lastNanos = now;
    }

    private int maxFrames() {
        return (int) Math.min(MAX_FRAMES, limits.rule.maxFrames());
    }

    private PolarCode checked(PolarCode code) {
        if (!tracks(code)) {
            throw new IllegalArgumentException("The ledger does not track every bit of " + code + ".");
        }
        return payloadOf(tracked.withCode(code));
    }

    /** The bits of u whose errors fail a frame: the information bits, without a CRC at their end. */
    private static PolarCode payloadOf(Link link) {
        PolarCode code = link.code();
        return link.framing().crc().isEmpty()
                ? code
                : PolarCode.of(
                        code.n(), Arrays.copyOf(code.information(), link.rate().payloadBits()));
    }

    private final class LevelJob extends Job<BitErrors> {
        private final int level;
        private long counted;

        LevelJob(int level, long firstFrame) {
            super(anchor.n(), firstFrame, maxFrames());
            this.level = level;
            counted = firstFrame;
        }

        @Override
        protected boolean isDone() {
            return Ledger.this.isDone(level);
        }

        @Override
        protected double progress() {
            return Ledger.this.progress(level);
        }

        @Override
        protected Object noise() {
            return new NoiseOwner(Ledger.this);
        }

        @Override
        protected List<BitErrors> run(WorkerDecoders bench, List<Job<BitErrors>> jobs, long firstFrame, int frames) {
            double[] chosen = jobs.stream()
                    .mapToDouble(job -> noises[((LevelJob) job).level])
                    .toArray();
            return bench.genie().run(tracked, chosen, seed, firstFrame, frames);
        }

        @Override
        protected void count(BitErrors errors, int frames) {
            add(level, counted, errors, frames);
            counted += frames;
        }
    }
}
