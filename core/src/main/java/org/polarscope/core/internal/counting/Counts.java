package org.polarscope.core.internal.counting;

import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.polarscope.core.link.Trial;
import org.polarscope.core.simulation.StopRule;
import org.polarscope.core.simulation.Tally;
import org.polarscope.core.simulation.internal.engine.Batch;
import org.polarscope.core.simulation.internal.engine.Job;
import org.polarscope.core.simulation.internal.engine.Plan;
import org.polarscope.core.simulation.internal.engine.Point;

/** The one store of the engine's counts. A point that is asked for again resumes from them. Thread-safe. */
public final class Counts {
    /** Enough to pair any two curves far more finely than they can be interpolated. */
    private static final int MAX_LISTED = 1 << 16;

    private static final int MAX_SLIGHT = 4096;

    /** In simulated bits: several seconds of two cores. */
    private static final double SUBSTANTIAL = 0x1p33;

    /** About how many single-path frames take as long as one path of a list. */
    private static final int LIST_COST = 4;

    private final Map<Trial, PointCount> kept = new HashMap<>();

    /** Those that are quick to count again, of which the least recently used are dropped. */
    private final Map<Trial, PointCount> slight = new LinkedHashMap<>(16, 0.75f, true) {
        @Override
        protected boolean removeEldestEntry(Map.Entry<Trial, PointCount> eldest) {
            return size() > MAX_SLIGHT;
        }
    };

    private final boolean exact;

    /** Runs the quickest of the decoders that are equal, ties aside. */
    public Counts() {
        this(false);
    }

    private Counts(boolean exact) {
        this.exact = exact;
    }

    /** Runs the very decoder that each link names, for a caller that asks for no two equal links. */
    public static Counts exact() {
        return new Counts(true);
    }

    /** Whether this many frames take long enough that losing them would matter. */
    public static boolean isSubstantial(Trial trial, long frames) {
        return (double) frames
                        * trial.link().code().n()
                        * Math.max(1, LIST_COST * trial.link().decoder().listSize())
                >= SUBSTANTIAL;
    }

    public synchronized PointCount get(Trial trial) {
        PointCount count = kept.get(trial);
        return count != null ? count : slight.getOrDefault(trial, PointCount.EMPTY);
    }

    /** Takes in counts from elsewhere, and never drops them. */
    public synchronized void keep(Trial trial, PointCount count) {
        kept.put(trial, get(trial).merge(count));
        slight.remove(trial);
    }

    /** The work that brings these points to a stop rule. */
    public List<Job<?>> jobs(Collection<Trial> trials, StopRule rule) {
        return trials.stream()
                .distinct()
                .<Job<?>>map(trial -> new Counting(trial, rule, get(trial)))
                .toList();
    }

    private synchronized void update(Trial trial, PointCount count) {
        if (kept.containsKey(trial) || isSubstantial(trial, count.tally().frames())) {
            keep(trial, count);
        } else {
            slight.put(trial, get(trial).merge(count));
        }
    }

    private final class Counting extends Point {
        private final Trial trial;
        private final StopRule rule;
        private Tally tally;
        private long knownFrames;
        private long[] failed;
        private int listed;

        Counting(Trial trial, StopRule rule, PointCount start) {
            super(List.of(trial), start.tally().frames(), rule.maxFrames());
            this.trial = trial;
            this.rule = rule;
            tally = start.tally();
            knownFrames = start.failures().knownFrames();
            failed = start.failures().failed();
            listed = failed.length;
        }

        @Override
        protected List<Plan> plan() {
            return List.of(new Plan(exact ? trial.link() : trial.link().quickest(), trial.noise(), trial.seed()));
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
            long[] more = batches.get(0).failed();
            if (knownFrames == tally.frames() && listed + more.length <= MAX_LISTED) {
                if (listed + more.length > failed.length) {
                    failed = Arrays.copyOf(failed, Math.min(MAX_LISTED, 2 * (listed + more.length)));
                }
                System.arraycopy(more, 0, failed, listed, more.length);
                listed += more.length;
                knownFrames += frames;
            }
            tally = tally.plus(batches.get(0), frames);
            update(
                    trial,
                    new PointCount(
                            tally, new Failures(tally.frames(), tally.frameErrors(), knownFrames, failed, listed)));
        }
    }
}
