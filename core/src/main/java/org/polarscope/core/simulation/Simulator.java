package org.polarscope.core.simulation;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;
import org.polarscope.core.BadInputException;

/**
 * Worker threads and a cache of counts. Unfinished points take turns, those with the fewest frames first and together, and the
 * workers sleep when none is left. A point that is asked for again resumes from its cached counts. Thread-safe.
 */
public final class Simulator implements AutoCloseable {
    private static final int MAX_THREADS = 1024;
    private static final int CACHED_POINTS = 4096;

    /** More points would save little more noise, and would keep a worker from new work for longer. */
    private static final int MAX_SHARING = 8;

    private final Object lock = new Object();
    private final List<Run> runs = new ArrayList<>();
    private final Map<Experiment, Tally> cache = new LinkedHashMap<>(16, 0.75f, true) {
        @Override
        protected boolean removeEldestEntry(Map.Entry<Experiment, Tally> eldest) {
            return size() > CACHED_POINTS;
        }
    };
    private boolean closed;
    private volatile long spareUntil = System.nanoTime();

    public Simulator(int threads) {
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

    /** Whether frames run in SIMD lanes, which needs {@code --add-modules jdk.incubator.vector}. */
    public static boolean isVectorised() {
        return Chain.VECTOR;
    }

    public Run start(Collection<Experiment> experiments, StopRule rule) {
        synchronized (lock) {
            Run run = new Run(experiments.stream()
                    .distinct()
                    .map(experiment -> new Point(experiment, rule, tally(experiment)))
                    .toList());
            runs.add(run);
            lock.notifyAll();
            return run;
        }
    }

    /** Rests one worker of several for a moment, so that an interface has a core. Thread priorities do nothing on Linux. */
    public void spareACore(Duration duration) {
        spareUntil = System.nanoTime() + duration.toNanos();
    }

    /** The counts so far. */
    public Tally tally(Experiment experiment) {
        synchronized (lock) {
            return cache.getOrDefault(experiment, Tally.EMPTY);
        }
    }

    /** Takes in counts from an earlier run of the same experiment, if they cover more frames than are known. */
    public void remember(Experiment experiment, Tally tally) {
        synchronized (lock) {
            cache.merge(experiment, tally, (known, offered) -> offered.frames() > known.frames() ? offered : known);
        }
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
        Chain chain = new WarmingChain();
        int[][] bitErrors = new int[MAX_SHARING][Plan.chunk(2)];
        try {
            for (List<Point.Chunk> chunks = take(yields); !chunks.isEmpty(); chunks = take(yields)) {
                Point.Chunk first = chunks.get(0);
                try {
                    chain.run(
                            chunks.stream().map(chunk -> chunk.point().plan()).toList(),
                            first.firstFrame(),
                            first.frames(),
                            bitErrors);
                    for (int i = 0; i < chunks.size(); i++) {
                        finish(chunks.get(i), Tally.of(bitErrors[i], first.frames()));
                    }
                } catch (RuntimeException | OutOfMemoryError e) {
                    chunks.forEach(chunk -> fail(chunk.point(), e));
                }
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    /** The same frames of one or more points, or nothing once closed. */
    private List<Point.Chunk> take(boolean yields) throws InterruptedException {
        for (long left; yields && (left = spareUntil - System.nanoTime()) > 0; ) {
            TimeUnit.NANOSECONDS.sleep(left);
        }
        synchronized (lock) {
            while (!closed) {
                runs.removeIf(Run::isDone);
                List<Point> neediest = neediest();
                if (!neediest.isEmpty()) {
                    return neediest.stream().map(Point::take).toList();
                }
                lock.wait();
            }
            return List.of();
        }
    }

    private List<Point> neediest() {
        List<Point> chosen = new ArrayList<>();
        for (Run run : runs) {
            for (Point point : run.points) {
                if (!point.hasWork()) {
                    continue;
                }
                if (!chosen.isEmpty() && point.nextFrame() < chosen.get(0).nextFrame()) {
                    chosen.clear();
                }
                if (chosen.isEmpty() || (chosen.size() < MAX_SHARING && point.isInStepWith(chosen.get(0)))) {
                    chosen.add(point);
                }
            }
        }
        return chosen;
    }

    private void finish(Point.Chunk chunk, Tally counted) {
        synchronized (lock) {
            Point point = chunk.point();
            point.finish(chunk, counted);
            remember(point.experiment, point.tally());
            if (point.isDone()) {
                lock.notifyAll();
            }
        }
    }

    private void fail(Point point, Throwable cause) {
        synchronized (lock) {
            runs.stream().filter(run -> run.points.contains(point)).forEach(run -> run.failure = cause);
            lock.notifyAll();
        }
    }

    /** A set of points being simulated. */
    public final class Run {
        private final List<Point> points;
        private boolean cancelled;
        private @Nullable Throwable failure;

        private Run(List<Point> points) {
            this.points = points;
        }

        /** Stops it. The counts so far stay in the cache. */
        public void cancel() {
            synchronized (lock) {
                cancelled = true;
                lock.notifyAll();
            }
        }

        public boolean isDone() {
            synchronized (lock) {
                return cancelled || closed || failure != null || points.stream().allMatch(Point::isDone);
            }
        }

        /** From 0 to 1, by the slowest point. */
        public double progress() {
            synchronized (lock) {
                return points.stream().mapToDouble(Point::progress).min().orElse(1);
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
                if (failure != null) {
                    throw new IllegalStateException("The simulation failed: " + failure, failure);
                }
                return isDone();
            }
        }
    }
}
