package org.polarscope.core.simulation;

import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.apache.commons.collections4.map.LRUMap;
import org.polarscope.core.link.Trial;
import org.polarscope.core.simulation.internal.engine.Batch;
import org.polarscope.core.simulation.internal.engine.Job;
import org.polarscope.core.simulation.internal.engine.Plan;
import org.polarscope.core.simulation.internal.engine.Point;

/** A simulator's counts. A point that is asked for again resumes from them. Thread-safe. */
final class CountStore {
    private static final int MAX_SLIGHT = 4096;

    /** In simulated bits: several seconds of two cores. */
    private static final double SUBSTANTIAL = 0x1p33;

    /** About how many single-path frames take as long as one path of a list. */
    private static final int LIST_COST = 4;

    private final Map<Object, PointCount> kept = new HashMap<>();

    /** The counts that are quick to simulate again. The least recently used are dropped. */
    private final Map<Object, PointCount> slight = new LRUMap<>(MAX_SLIGHT, 16);

    /** Whether decoders that are equal, ties aside, share their counts. */
    private final boolean sharing;

    CountStore(boolean sharing) {
        this.sharing = sharing;
    }

    /** Whether this many frames take long enough that losing them would matter. */
    static boolean isSubstantial(Trial trial, long frames) {
        return (double) frames
                        * trial.link().code().n()
                        * Math.max(1, LIST_COST * trial.link().decoder().listSize())
                >= SUBSTANTIAL;
    }

    synchronized PointCount get(Trial trial) {
        PointCount count = kept.get(key(trial));
        return count != null ? count : slight.getOrDefault(key(trial), PointCount.EMPTY);
    }

    /** Takes in counts from elsewhere, and never drops them. */
    synchronized void keep(Trial trial, PointCount count) {
        kept.put(key(trial), get(trial).merge(count));
        slight.remove(key(trial));
    }

    /** The work that brings these points to a stop rule. */
    List<Job<?>> jobs(Collection<Trial> trials, StopRule rule) {
        Map<Object, Job<?>> jobs = new LinkedHashMap<>();
        trials.forEach(trial -> jobs.computeIfAbsent(key(trial), unused -> new Counting(trial, rule, get(trial))));
        return List.copyOf(jobs.values());
    }

    private Object key(Trial trial) {
        return sharing ? trial : List.of(trial, trial.link().decoder().untimed());
    }

    private synchronized void update(Trial trial, PointCount count) {
        if (kept.containsKey(key(trial)) || isSubstantial(trial, count.tally().frames())) {
            keep(trial, count);
        } else {
            slight.put(key(trial), get(trial).merge(count));
        }
    }

    private final class Counting extends Point {
        private final Trial trial;
        private final StopRule rule;
        private Tally tally;
        private PassCount passes;
        private final FailureList failures;

        Counting(Trial trial, StopRule rule, PointCount start) {
            super(List.of(trial), start.tally().frames(), rule.maxFrames());
            this.trial = trial;
            this.rule = rule;
            tally = start.tally();
            passes = start.passes();
            failures = new FailureList(start.failures());
        }

        @Override
        protected List<Plan> plan() {
            return List.of(new Plan(sharing ? trial.link().quickest() : trial.link(), trial.noise(), trial.seed()));
        }

        @Override
        protected boolean isDone() {
            return rule.isMet(tally);
        }

        @Override
        protected double progress() {
            return rule.progress(tally);
        }

        @Override
        protected void count(List<Batch> batches, int frames) {
            tally = tally.plus(batches.get(0), frames);
            if (trial.link().decoder().maxPasses() > 1) {
                passes = passes.plus(frames, batches.get(0).extraPasses());
            }
            update(trial, new PointCount(tally, failures.add(batches.get(0).failed(), frames), passes));
        }
    }
}
