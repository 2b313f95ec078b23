package org.polarscope.core.simulation.internal.engine;

import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Frames to be run in order, a chunk at a time. Chunks may finish in any order but are counted in frame order, and a job
 * asks whether it is done between them, so its result does not depend on the threads. {@link Workers}' lock guards it.
 *
 * @param <R> what a chunk gives
 */
public abstract class Job<R> {
    private final int chunk;
    private final int weight;
    private final long maxFrames;
    private final Map<Long, R> early = new HashMap<>();
    private long counted;
    private long next;

    protected Job(int n, long firstFrame, long maxFrames) {
        this(Plan.chunk(n), 1, firstFrame, maxFrames);
    }

    /** @param weight about how many times longer a frame takes than with a single path */
    protected Job(int chunk, int weight, long firstFrame, long maxFrames) {
        this.chunk = chunk;
        this.weight = weight;
        this.maxFrames = maxFrames;
        counted = firstFrame;
        next = firstFrame;
    }

    protected abstract boolean isDone();

    /** From 0 to 1. */
    protected abstract double progress();

    /** Jobs whose values here are equal are of one class, and draw the same random numbers for every frame. */
    protected abstract Object noise();

    /** Runs the same frames of jobs that share this one's noise, and returns a result for each. It holds no lock. */
    protected abstract List<R> run(WorkerDecoders bench, List<Job<R>> jobs, long firstFrame, int frames);

    /** Takes in the next chunk. */
    protected abstract void count(R result, int frames);

    final long nextFrame() {
        return next;
    }

    /** What has been claimed so far, in frames of a single path. */
    final long work() {
        return next * weight;
    }

    final boolean hasWork() {
        return !isDone() && next < maxFrames;
    }

    /** Whether the two jobs' next chunks are the same frames. A heavy job runs alone, since its noise is a small part of its cost. */
    final boolean isInStepWith(Job<?> other) {
        return weight == 1
                && other.weight == 1
                && next == other.next
                && size(next) == other.size(next)
                && noise().equals(other.noise());
    }

    /** Claims the next chunk, and returns its number of frames. */
    final int take() {
        int frames = size(next);
        next += frames;
        return frames;
    }

    final void finish(long firstFrame, R result) {
        early.put(firstFrame, result);
        for (R ready; !isDone() && (ready = early.remove(counted)) != null; ) {
            int frames = size(counted);
            counted += frames;
            count(ready, frames);
        }
    }

    private int size(long firstFrame) {
        return (int) Math.min(chunk - firstFrame % chunk, maxFrames - firstFrame);
    }
}
