package org.polarscope.app.workspace;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.Optional;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.Executor;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;
import org.polarscope.app.assets.Samples;
import org.polarscope.core.io.CodeDocument;
import org.polarscope.core.io.Documents;
import org.polarscope.core.simulation.Simulator;

/** A workspace with no window. The test's thread stands in for the JavaFX thread while it waits. */
public final class Models implements AutoCloseable {
    private final BlockingQueue<Runnable> queue = new LinkedBlockingQueue<>();
    public final Executor ui = queue::add;
    public final Background background = new Background(ui, failure -> {
        throw new AssertionError(failure);
    });

    public final Workspace workspace;

    public Models(String sample) {
        workspace = new Workspace(background, Simulator.sharingCounts(2), Opened.prepare(Samples.open(sample)));
    }

    /** The limit only turns a hang into a failure. */
    public void until(BooleanSupplier condition) {
        try {
            for (long deadline = System.nanoTime() + 120_000_000_000L; !condition.getAsBoolean(); ) {
                assertThat(System.nanoTime())
                        .as("the model never reached the expected state")
                        .isLessThan(deadline);
                Optional.ofNullable(queue.poll(10, TimeUnit.MILLISECONDS)).ifPresent(Runnable::run);
            }
        } catch (InterruptedException e) {
            throw new AssertionError(e);
        }
    }

    public void untilIdle() {
        until(() -> background.running().isEmpty());
    }

    public void open(Path file) {
        workspace.open(Opened.prepare(Documents.read(file)), Optional.of(FileStamp.of(file)));
    }

    public CodeDocument save(Path file) {
        CodeDocument document = workspace.withCounts();
        Documents.write(file, document);
        workspace.markSaved(file, document);
        return Documents.read(file);
    }

    @Override
    public void close() {
        background.close();
        workspace.simulator().close();
    }
}
