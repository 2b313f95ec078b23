package org.polarscope.app.workspace;

import java.util.List;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.Executor;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.beans.property.ReadOnlyBooleanWrapper;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;
import org.jspecify.annotations.Nullable;

/** Runs long work off the JavaFX thread, and lists what is running so that it can be shown and cancelled. */
public final class Background implements AutoCloseable {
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
