package org.polarscope.core.simulation;

import java.time.Duration;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.polarscope.core.simulation.internal.engine.Batch;
import org.polarscope.core.simulation.internal.engine.Chain;
import org.polarscope.core.simulation.internal.engine.Plan;
import org.polarscope.core.simulation.internal.engine.Point;
import org.polarscope.core.simulation.internal.engine.Workers;

/**
 * Worker threads and a cache of counts. Unfinished points take turns, those with the fewest frames first and together, and the
 * workers sleep when none is left. A point that is asked for again resumes from its cached counts. Thread-safe.
 */
public final class Simulator implements AutoCloseable {

    private static final int CACHED_POINTS = 4096;

    private final Workers workers;
    private final Map<Experiment, Tally> cache = new LinkedHashMap<>(16, 0.75f, true) {
        @Override
        protected boolean removeEldestEntry(Map.Entry<Experiment, Tally> eldest) {
            return size() > CACHED_POINTS;
        }
    };

    public Simulator(int threads) {
        workers = new Workers(threads);
    }

    /** Whether frames run in SIMD lanes, which needs {@code --add-modules jdk.incubator.vector}. */
    public static boolean isVectorised() {
        return Chain.VECTOR;
    }

    public Run start(Collection<Experiment> experiments, StopRule rule) {
        return new Run(workers.start(experiments.stream()
                .distinct()
                .map(experiment -> new Counting(experiment, rule, tally(experiment)))
                .toList()));
    }

    /** Rests one worker of several for a moment, so that an interface has a core. Thread priorities do nothing on Linux. */
    public void spareACore(Duration duration) {
        workers.spareACore(duration);
    }

    /** The counts so far. */
    public Tally tally(Experiment experiment) {
        synchronized (cache) {
            return cache.getOrDefault(experiment, Tally.EMPTY);
        }
    }

    /** Takes in counts from an earlier run of the same experiment, if they cover more frames than are known. */
    public void remember(Experiment experiment, Tally tally) {
        synchronized (cache) {
            cache.merge(experiment, tally, (known, offered) -> offered.frames() > known.frames() ? offered : known);
        }
    }

    @Override
    public void close() {
        workers.close();
    }

    private final class Counting extends Point {
        private final Experiment experiment;
        private final StopRule rule;
        private Tally tally;

        Counting(Experiment experiment, StopRule rule, Tally start) {
            super(List.of(experiment.trial()), start.frames(), rule.maxFrames());
            this.experiment = experiment;
            this.rule = rule;
            tally = start;
        }

        @Override
        protected List<Plan> plan() {
            return List.of(new Plan(experiment.trial()));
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
            remember(experiment, tally);
        }
    }

    /** A set of points being simulated. */
    public static final class Run {
        private final Workers.Run run;

        private Run(Workers.Run run) {
            this.run = run;
        }

        /** Stops it. The counts so far stay in the cache. */
        public void cancel() {
            run.cancel();
        }

        public boolean isDone() {
            return run.isDone();
        }

        /** From 0 to 1, by the slowest point. */
        public double progress() {
            return run.progress();
        }

        /**
         * Waits at most this long, and returns whether the run is done.
         *
         * @throws IllegalStateException if a worker failed, for example for lack of memory
         */
        public boolean await(Duration timeout) throws InterruptedException {
            return run.await(timeout);
        }
    }
}
