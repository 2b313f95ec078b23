package org.polarscope.core.simulation;

import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * One experiment's progress towards a stop rule. Chunks may finish in any order but are counted in frame order, and
 * the rule is checked between them, so the counts do not depend on the threads. {@link Simulator}'s lock guards it.
 */
final class Point {
    record Chunk(Point point, long firstFrame, int frames) {}

    final Experiment experiment;
    private final StopRule rule;
    private final Map<Long, Tally> early = new HashMap<>();
    private Tally tally;
    private long nextFrame;
    private volatile @Nullable Plan plan;

    Point(Experiment experiment, StopRule rule, Tally start) {
        this.experiment = experiment;
        this.rule = rule;
        tally = start;
        nextFrame = start.frames();
    }

    Tally tally() {
        return tally;
    }

    long nextFrame() {
        return nextFrame;
    }

    double progress() {
        return rule.progress(tally);
    }

    boolean isDone() {
        return rule.isMet(tally);
    }

    boolean hasWork() {
        return !isDone() && nextFrame < rule.maxFrames();
    }

    /** Whether the two points' next chunks are the same frames. */
    boolean isInStepWith(Point other) {
        return nextFrame == other.nextFrame
                && rule.maxFrames() == other.rule.maxFrames()
                && experiment.sharesNoiseWith(other.experiment);
    }

    Chunk take() {
        int size = Plan.chunk(experiment.code().n());
        Chunk chunk = new Chunk(this, nextFrame, (int) Math.min(size - nextFrame % size, rule.maxFrames() - nextFrame));
        nextFrame += chunk.frames;
        return chunk;
    }

    void finish(Chunk chunk, Tally counted) {
        early.put(chunk.firstFrame, counted);
        for (Tally next; !isDone() && (next = early.remove(tally.frames())) != null; ) {
            tally = tally.plus(next);
        }
    }

    /** Built by a worker, outside the lock. Two may race to build equal plans. */
    Plan plan() {
        Plan known = plan;
        if (known == null) {
            known = new Plan(experiment);
            plan = known;
        }
        return known;
    }
}
