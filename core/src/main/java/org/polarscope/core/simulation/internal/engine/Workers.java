package org.polarscope.core.simulation.internal.engine;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;
import org.polarscope.core.BadInputException;

/**
 * Threads that run jobs. Unfinished jobs take turns, those that have had the least work first and together, and the workers
 * sleep when none is left. Thread-safe.
 */
public final class Workers implements AutoCloseable {
    private static final int MAX_THREADS = 1024;

    /** More jobs would save little more noise, and would keep a worker from new work for longer. */
    private static final int MAX_SHARING = 8;

    private final Object lock = new Object();
    private final List<JobSet> runs = new ArrayList<>();
    private boolean closed;
    private volatile long spareUntil = System.nanoTime();
    private volatile long restUntil = System.nanoTime();

    public Workers(int threads) {
        if (threads < 1 || threads > MAX_THREADS) {
            throw new BadInputException(
                    "The number of threads must be from 1 to " + MAX_THREADS + ", but is " + threads + ".");
        }
        for (int i = 0; i < threads; i++) {
            boolean yields = i == 1;
            Thread worker = new Thread(() -> work(yields), "polarscope-simulation-" + i);
            worker.setDaemon(true);
            worker.start();
        }
    }

    /** A job belongs to one run, and cannot be started again. */
    public JobSet start(List<? extends Job<?>> jobs) {
        synchronized (lock) {
            JobSet run = new JobSet(List.copyOf(jobs));
            runs.add(run);
            lock.notifyAll();
            return run;
        }
    }

    /**
     * Pauses one worker of several for a moment, so that a user interface has a core. Thread priorities do nothing on
     * Linux.
     */
    public void spareACore(Duration duration) {
        spareUntil = System.nanoTime() + duration.toNanos();
    }

    /** Pauses every worker, for as long as a user interface needs to answer a click. */
    public void rest(Duration duration) {
        restUntil = System.nanoTime() + duration.toNanos();
    }

    @Override
    public void close() {
        synchronized (lock) {
            closed = true;
            runs.clear();
            lock.notifyAll();
        }
    }

    private void work(boolean yields) {
        WorkerDecoders bench = new WorkerDecoders();
        try {
            for (TimeSlice<?> turn; (turn = take(yields)) != null; ) {
                // A failure may have left the decoders' buffers half made.
                bench = turn.run(bench) ? bench : new WorkerDecoders();
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    /** Waits for the next frames to run. There are none once the workers are closed. */
    private @Nullable TimeSlice<?> take(boolean yields) throws InterruptedException {
        for (long left;
                (left = (yields && spareUntil - restUntil > 0 ? spareUntil : restUntil) - System.nanoTime()) > 0; ) {
            TimeUnit.NANOSECONDS.sleep(left);
        }
        synchronized (lock) {
            while (!closed) {
                if (runs.removeIf(JobSet::isDone)) {
                    lock.notifyAll();
                }
                List<Job<?>> neediest = neediest();
                if (!neediest.isEmpty()) {
                    return new TimeSlice<>(neediest.get(0), neediest);
                }
                lock.wait();
            }
            return null;
        }
    }

    private List<Job<?>> neediest() {
        List<Job<?>> chosen = new ArrayList<>();
        for (JobSet run : runs) {
            for (Job<?> job : run.jobs) {
                if (!job.hasWork()) {
                    continue;
                }
                if (!chosen.isEmpty() && job.work() < chosen.get(0).work()) {
                    chosen.clear();
                }
                if (chosen.isEmpty() || (chosen.size() < MAX_SHARING && job.isInStepWith(chosen.get(0)))) {
                    chosen.add(job);
                }
            }
        }
        return chosen;
    }

    /** The same frames of one or more jobs. */
    private final class TimeSlice<R> {
        private final List<Job<R>> jobs = new ArrayList<>();
        private final long firstFrame;
        private int frames;

        @SuppressWarnings("unchecked") // Jobs in step are of one class.
        TimeSlice(Job<R> first, List<Job<?>> inStep) {
            firstFrame = first.nextFrame();
            for (Job<?> job : inStep) {
                jobs.add((Job<R>) job);
                frames = job.take();
            }
        }

        /** Returns whether it succeeded. If not, the runs that the jobs belong to have failed. */
        boolean run(WorkerDecoders bench) {
            try {
                List<R> results = jobs.get(0).run(bench, jobs, firstFrame, frames);
                synchronized (lock) {
                    for (int i = 0; i < jobs.size(); i++) {
                        jobs.get(i).finish(firstFrame, results.get(i));
                        if (jobs.get(i).isDone()) {
                            lock.notifyAll();
                        }
                    }
                }
                return true;
            } catch (RuntimeException | Error e) {
                synchronized (lock) {
                    runs.stream()
                            .filter(run -> !Collections.disjoint(run.jobs, jobs))
                            .forEach(run -> run.failure = e);
                    lock.notifyAll();
                }
                return false;
            }
        }
    }

    /** A set of jobs being run. */
    public final class JobSet {
        private final List<Job<?>> jobs;
        private boolean cancelled;
        private @Nullable Throwable failure;

        private JobSet(List<Job<?>> jobs) {
            this.jobs = jobs;
        }

        /** Stops it. What has been counted stays. */
        public void cancel() {
            synchronized (lock) {
                cancelled = true;
                lock.notifyAll();
            }
        }

        public boolean isDone() {
            synchronized (lock) {
                return cancelled || closed || failure != null || jobs.stream().allMatch(Job::isDone);
            }
        }

        /** From 0 to 1, by the slowest job. */
        public double progress() {
            synchronized (lock) {
                return jobs.stream().mapToDouble(Job::progress).min().orElse(1);
            }
        }

        /**
         * Waits at most this long, and returns whether the run is done.
         *
         * @throws IllegalStateException if a worker failed, for example for lack of memory
         */
        public boolean await(Duration timeout) throws InterruptedException {
            long deadline = System.nanoTime() + timeout.toNanos();
            synchronized (lock) {
                for (long left = timeout.toNanos(); !isDone() && left > 0; left = deadline - System.nanoTime()) {
                    TimeUnit.NANOSECONDS.timedWait(lock, left);
                }
                checkNotFailed();
                return isDone();
            }
        }

        /** Throws an {@link IllegalStateException} if a worker failed. */
        public void checkNotFailed() {
            synchronized (lock) {
                if (failure != null) {
                    throw new IllegalStateException("The simulation failed: " + failure, failure);
                }
            }
        }
    }
}
