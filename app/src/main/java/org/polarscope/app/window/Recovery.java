package org.polarscope.app.window;

import java.io.File;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.channels.FileLock;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.UUID;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.polarscope.core.BadInputException;
import org.polarscope.core.io.CodeDocument;
import org.polarscope.core.io.Documents;

/** Keeps a copy of unsaved work on disk. A lock shows which copies belong to a window that is still open. */
final class Recovery implements AutoCloseable {
    private final Path folder;
    private final Path copy;
    private final Consumer<String> onFailure;
    private final ScheduledExecutorService writer = Executors.newSingleThreadScheduledExecutor(task -> {
        Thread thread = new Thread(task, "polarscope-recovery");
        thread.setDaemon(true);
        return thread;
    });
    private volatile Optional<CodeDocument> wanted = Optional.empty();

    // Touched by the writer's thread alone.
    private Optional<CodeDocument> written = Optional.empty();
    private @Nullable FileChannel held;

    Recovery(Path home, Consumer<String> onFailure) {
        folder = home.resolve("recovery");
        copy = folder.resolve(UUID.randomUUID() + ".json");
        this.onFailure = onFailure;
    }

    /** Waits a moment, so as not to compete with the window's response, and then writes only the latest. */
    @SuppressWarnings("FutureReturnValueIgnored") // write() reports its own failures.
    void keep(Optional<CodeDocument> unsaved) {
        wanted = unsaved;
        if (!writer.isShutdown()) {
            writer.schedule(this::write, 150, TimeUnit.MILLISECONDS);
        }
    }

    /** Copies left by windows that never closed, the newest first. */
    List<Path> orphans() {
        File[] files = Objects.requireNonNullElse(
                folder.toFile().listFiles((unused, name) -> name.endsWith(".json")), new File[0]);
        return Arrays.stream(files)
                .sorted(Comparator.comparingLong(File::lastModified).reversed())
                .map(File::toPath)
                .filter(file -> !file.equals(copy) && !isLocked(file))
                .toList();
    }

    /** Deletes another window's copy, once this window's own copy is safely written. */
    void forget(Path orphan) {
        writer.execute(() -> {
            if (write()) {
                delete(orphan);
            }
        });
    }

    @Override
    public void close() {
        wanted = Optional.empty();
        if (!writer.isShutdown()) {
            writer.execute(this::unlock);
        }
        writer.shutdown();
        try {
            writer.awaitTermination(5, TimeUnit.SECONDS);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    /** Whether the copy is now up to date. */
    private boolean write() {
        Optional<CodeDocument> document = wanted;
        if (document.equals(written)) {
            return true;
        }
        try {
            if (document.isEmpty()) {
                Files.deleteIfExists(copy);
            } else {
                lock();
                Documents.write(copy, document.get());
            }
            written = document;
            return true;
        } catch (IOException | BadInputException e) {
            onFailure.accept("Unsaved work cannot be backed up in " + folder + ". Save it yourself.");
            return false;
        }
    }

    private void lock() throws IOException {
        Files.createDirectories(folder);
        if (held == null) {
            held = FileChannel.open(lockOf(copy), StandardOpenOption.CREATE, StandardOpenOption.WRITE);
            held.lock();
        }
    }

    private void unlock() {
        try {
            if (held != null) {
                held.close();
                delete(copy);
            }
        } catch (IOException e) {
            onFailure.accept("Cannot release " + lockOf(copy) + ".");
        }
    }

    private void delete(Path file) {
        try {
            Files.deleteIfExists(file);
            Files.deleteIfExists(lockOf(file));
        } catch (IOException e) {
            onFailure.accept("Cannot delete " + file + ".");
        }
    }

    private static boolean isLocked(Path file) {
        try (FileChannel channel = FileChannel.open(lockOf(file), StandardOpenOption.WRITE);
                FileLock lock = channel.tryLock()) {
            return lock == null;
        } catch (OverlappingFileLockException e) {
            return true;
        } catch (IOException e) {
            return false;
        }
    }

    private static Path lockOf(Path file) {
        return Path.of(file + ".lock");
    }
}
