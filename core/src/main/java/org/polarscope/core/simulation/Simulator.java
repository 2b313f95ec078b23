package org.polarscope.core.simulation;

import java.time.Duration;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoublePredicate;
import org.polarscope.core.BadInputException;
import org.polarscope.core.internal.Internal;
import org.polarscope.core.link.Link;
import org.polarscope.core.link.Trial;
import org.polarscope.core.simulation.internal.engine.Chain;
import org.polarscope.core.simulation.internal.engine.Job;
import org.polarscope.core.simulation.internal.engine.Workers;

/**
 * Worker threads and the counts that they have made. Unfinished points take turns, those with the fewest frames first and
 * together, and the workers sleep when none is left. A point that is asked for again resumes from its counts.
 * Thread-safe.
 */
public final class Simulator implements AutoCloseable {
    private final Workers workers;
    private final CountStore store;

    /** A simulator that runs each link's own decoder, and never an equivalent faster one. */
    public Simulator(int threads) {
        this(new Workers(threads), new CountStore(false));
    }

    private Simulator(Workers workers, CountStore store) {
        this.workers = workers;
        this.store = store;
    }

    /** One for which links with the same {@link org.polarscope.core.link.CountsKey} are one curve, run on the quickest decoder. */
    public static Simulator sharingCounts(int threads) {
        return new Simulator(new Workers(threads), new CountStore(true));
    }

    /** Whether frames run in SIMD lanes, which needs {@code --add-modules jdk.incubator.vector}. */
    public static boolean isVectorised() {
        return Chain.VECTOR;
    }

    /** Simulates one point, and waits for it. */
    public Tally measure(Trial trial, StopRule rule) throws InterruptedException {
        simulate(List.of(trial), rule).follow(progress -> true);
        return counts(trial).tally();
    }

    /** Starts the points, and returns at once. */
    public Run simulate(Collection<Trial> trials, StopRule rule) {
        return run(store.jobs(trials, rule));
    }

    /** Starts two links of one length on the same frames at each level, until both meet the rule there. */
    public Comparison compare(Link link, Link baseline, List<Double> levels, long seed, StopRule rule) {
        Map<Double, PairedPoint> points = new LinkedHashMap<>();
        levels.forEach(
                level -> points.put(level, new PairedPoint(link.at(level, seed), baseline.at(level, seed), rule)));
        return new Comparison(run(List.copyOf(points.values())), link.channel(), points);
    }

    /**
     * Finds the level at which a link has a FER, from points of 100 errors, and waits for it. Empty if it never has.
     *
     * @param observer is told each point's progress, and returns whether to go on. If not, the call ends with a {@link
     *     java.util.concurrent.CancellationException}
     */
    public Optional<Estimate> levelAt(Link link, double fer, long seed, DoublePredicate observer)
            throws InterruptedException {
        if (!(fer > 0 && fer < 1)) {
            throw new BadInputException("A target FER must lie between 0 and 1, but is " + fer + ".");
        }
        return LevelSearch.run(link, fer, seed, this, observer);
    }

    /** The counts so far. */
    public PointCount counts(Trial trial) {
        return store.get(trial);
    }

    /** Takes in counts from earlier runs, such as a document's, where they cover more frames than are known. */
    public void keep(Map<Trial, PointCount> counts) {
        counts.forEach(store::keep);
    }

    /** As {@link #simulate}. */
    public Run start(Collection<Experiment> experiments, StopRule rule) {
        return simulate(experiments.stream().map(Experiment::trial).toList(), rule);
    }

    /** As {@link #counts}. */
    public Tally tally(Experiment experiment) {
        return counts(experiment.trial()).tally();
    }

    /** As {@link #keep}. */
    public void remember(Experiment experiment, Tally tally) {
        store.keep(experiment.trial(), PointCount.of(tally));
    }

    /**
     * Pauses one worker of several for a moment, so that a user interface has a core. Thread priorities do nothing on
     * Linux.
     */
    public void spareACore(Duration duration) {
        workers.spareACore(duration);
    }

    /** Pauses every worker, for as long as a user interface needs to answer a click. */
    @Internal
    public void rest(Duration duration) {
        workers.rest(duration);
    }

    /** The same threads with no counts, for work whose result must not depend on what ran before. Do not close it. */
    @Internal
    public Simulator afresh() {
        return new Simulator(workers, new CountStore(true));
    }

    /** Whether this many frames take long enough that losing them would matter. */
    @Internal
    public static boolean isSubstantial(Trial trial, long frames) {
        return CountStore.isSubstantial(trial, frames);
    }

    @Internal
    public Run run(List<? extends Job<?>> jobs) {
        return new Run(workers.start(jobs));
    }

    @Override
    public void close() {
        workers.close();
    }

    /** A set of points being simulated. If a worker fails, for example for lack of memory, waiting throws an {@link IllegalStateException}. */
    public static final class Run {
        private static final Duration BETWEEN_REPORTS = Duration.ofMillis(50);

        private final Workers.JobSet run;

        private Run(Workers.JobSet run) {
            this.run = run;
        }

        /** Stops it. The counts so far are kept. */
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

        /** Waits at most this long, and returns whether the run is done. */
        public boolean await(Duration timeout) throws InterruptedException {
            return run.await(timeout);
        }

        /**
         * Waits until it is done, and returns true, or until the observer says to stop. However this call ends, the run has stopped.
         *
         * @param observer is told the progress about 20 times a second, and returns whether to go on
         */
        public boolean follow(DoublePredicate observer) throws InterruptedException {
            try {
                while (!await(BETWEEN_REPORTS)) {
                    if (!observer.test(progress())) {
                        return false;
                    }
                }
                return true;
            } finally {
                cancel();
            }
        }

        /** Throws if a worker has failed, without waiting. */
        @Internal
        public void checkNotFailed() {
            run.checkNotFailed();
        }
    }
}
