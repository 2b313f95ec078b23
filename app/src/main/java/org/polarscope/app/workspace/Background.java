package org.polarscope.app.workspace;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.Executor;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import java.util.function.Supplier;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.beans.property.ReadOnlyBooleanWrapper;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;
import org.jspecify.annotations.Nullable;
import org.polarscope.core.simulation.Simulator;

/** Runs long work off the JavaFX thread, and lists what is running so that it can be shown and cancelled. */
public final class Background implements AutoCloseable {
    private static final long FIRST_WAIT_MILLIS = 30;
    private static final long LONGEST_WAIT_MILLIS = 500;
    /** Reports progress, from 0 to 1, from the working thread. */
    public interface Work<T> {
        T run(DoubleConsumer progress) throws InterruptedException;
    }

    private final ExecutorService threads = Executors.newCachedThreadPool(task -> {
        Thread thread = new Thread(task, "polarscope-background");
        thread.setDaemon(true);
        return thread;
    });
    private final Executor ui;
    private final Consumer<Throwable> onFailure;
    private final ObservableList<Slot> running = FXCollections.observableArrayList();
    private CountDownLatch gate = new CountDownLatch(0);

    /** Results and failures are delivered through {@code ui}, on the thread that owns the model. */
    public Background(Executor ui, Consumer<Throwable> onFailure) {
        this.ui = ui;
        this.onFailure = onFailure;
    }

    /** The slots at work. Those with no title are too brief to show. */
    public ObservableList<Slot> running() {
        return running;
    }

    /** Work that starts from now on waits for {@link #resume}, and can still be replaced or cancelled. */
    public void hold() {
        if (gate.getCount() == 0) {
            gate = new CountDownLatch(1);
        }
    }

    public void resume() {
        gate.countDown();
    }

    /** For work that has something to show before it ends. */
    public void onOwnerThread(Runnable action) {
        ui.execute(action);
    }

    public Slot slot() {
        return new Slot();
    }

    @Override
    public void close() {
        List.copyOf(running).forEach(Slot::abandon);
        threads.shutdownNow();
    }

    /** Holds one piece of work at a time. Starting another interrupts the last and drops its result. */
    public final class Slot {
        private final ReadOnlyBooleanWrapper busy = new ReadOnlyBooleanWrapper();
        private @Nullable Future<?> future;
        private String title = "";
        private volatile double progress;
        private long generation;
        private Runnable onCancel = () -> {};

        public String title() {
            return title;
        }

        /** From 0 to 1, or negative if unknown. */
        public double progress() {
            return progress;
        }

        public ReadOnlyBooleanProperty busy() {
            return busy.getReadOnlyProperty();
        }

        /** Runs when work is cancelled or fails unexplained, but not when it is abandoned or other work takes its place. */
        public void setOnCancel(Runnable action) {
            onCancel = action;
        }

        public <T> void start(String name, Work<T> work, Consumer<T> onResult) {
            start(name, work, onResult, failure -> {
                onCancel.run();
                onFailure.accept(failure);
            });
        }

        public <T> void start(String name, Work<T> work, Consumer<T> onResult, Consumer<Throwable> onError) {
            abandon();
            if (threads.isShutdown()) {
                return;
            }
            long mine = generation;
            title = name;
            progress = -1;
            busy.set(true);
            running.add(this);
            CountDownLatch turn = gate;
            future = threads.submit(() -> {
                try {
                    turn.await();
                    T result = work.run(fraction -> progress = fraction);
                    deliver(mine, () -> onResult.accept(result));
                } catch (InterruptedException | RuntimeException | Error e) {
                    deliver(mine, () -> onError.accept(e));
                }
            });
        }

        /**
         * Follows simulations until they are done. It looks at once, then often while a curve takes shape, and then twice a second.
         *
         * @param runs is asked at every look, so it may start and stop runs
         * @param onLook is told whether they are all done
         * @param onFailed runs if a worker has failed, before the user is told
         */
        public void follow(Supplier<List<Simulator.Run>> runs, Consumer<Boolean> onLook, Runnable onFailed) {
            abandon();
            look(runs, onLook, onFailed, FIRST_WAIT_MILLIS);
        }

        private void look(
                Supplier<List<Simulator.Run>> runs, Consumer<Boolean> onLook, Runnable onFailed, long millis) {
            Consumer<Throwable> fail = failure -> {
                onFailed.run();
                onFailure.accept(failure);
            };
            List<Simulator.Run> all = runs.get();
            Optional<Simulator.Run> unfinished =
                    all.stream().filter(run -> !run.isDone()).findFirst();
            try {
                all.forEach(Simulator.Run::checkNotFailed);
            } catch (IllegalStateException e) {
                fail.accept(e);
                return;
            }
            unfinished.ifPresent(run -> start(
                    "",
                    unused -> run.await(Duration.ofMillis(millis)),
                    done -> look(runs, onLook, onFailed, Math.min(LONGEST_WAIT_MILLIS, 2 * millis)),
                    fail));
            onLook.accept(unfinished.isEmpty());
        }

        public void cancel() {
            boolean working = busy.get();
            abandon();
            if (working) {
                onCancel.run();
            }
        }

        /** Stops the work because nobody needs it any more. */
        public void abandon() {
            if (future != null) {
                future.cancel(true);
            }
            release();
        }

        private void deliver(long owner, Runnable outcome) {
            ui.execute(() -> {
                if (owner == generation) {
                    release();
                    outcome.run();
                }
            });
        }

        private void release() {
            generation++;
            future = null;
            running.remove(this);
            busy.set(false);
        }
    }
}
