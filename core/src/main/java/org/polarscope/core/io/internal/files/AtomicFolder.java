package org.polarscope.core.io.internal.files;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.UUID;
import org.polarscope.core.BadInputException;

/** Changes several files of a folder, all of them or none. */
public final class AtomicFolder {
    private interface Undo {
        void run() throws IOException;
    }

    private final Path folder;
    private final Deque<Undo> undos = new ArrayDeque<>();
    private final List<Path> replaced = new ArrayList<>();

    private AtomicFolder(Path folder) {
        this.folder = folder;
    }

    /** Writes texts and removes files, all by their paths within the folder, which is created if need be. */
    public static void write(Path folder, Map<String, String> texts, List<String> removed) {
        new AtomicFolder(folder).change(texts, removed);
    }

    private void change(Map<String, String> texts, List<String> removed) {
        Path target = folder;
        try {
            Map<Path, Path> drafts = new LinkedHashMap<>();
            for (Map.Entry<String, String> text : texts.entrySet()) {
                target = folder.resolve(text.getKey());
                drafts.put(target, draft(target, text.getValue()));
            }
            for (String file : removed) {
                target = folder.resolve(file);
                setAside(target);
            }
            for (Map.Entry<Path, Path> draft : drafts.entrySet()) {
                target = draft.getKey();
                setAside(target);
                move(draft.getValue(), target);
            }
        } catch (IOException e) {
            throw new BadInputException("Cannot write " + target + ": " + Inputs.reason(e) + ". " + undo(), e);
        }
        replaced.forEach(old -> old.toFile().delete());
    }

    private Path draft(Path target, String text) throws IOException {
        createFolder(Objects.requireNonNull(target.toAbsolutePath().getParent()));
        if (Files.isDirectory(target)) {
            throw new IOException("it is a folder");
        }
        if (Files.exists(target) && !Files.isWritable(target)) {
            throw new AccessDeniedException(target.toString());
        }
        Path draft = temporary(target);
        undos.push(() -> Files.deleteIfExists(draft));
        return Files.writeString(draft, text, StandardOpenOption.CREATE_NEW);
    }

    private void createFolder(Path wanted) throws IOException {
        if (!Files.isDirectory(wanted)) {
            if (Files.exists(wanted, LinkOption.NOFOLLOW_LINKS) || wanted.getParent() == null) {
                throw new IOException(wanted + " is not a folder");
            }
            createFolder(wanted.getParent());
            Files.createDirectory(wanted);
            undos.push(() -> Files.delete(wanted));
        }
    }

    private void setAside(Path file) throws IOException {
        if (Files.exists(file, LinkOption.NOFOLLOW_LINKS)) {
            Path aside = temporary(file);
            move(file, aside);
            replaced.add(aside);
        }
    }

    private void move(Path from, Path to) throws IOException {
        Files.move(from, to);
        undos.push(() -> Files.move(to, from));
    }

    private String undo() {
        String outcome = "The folder is as it was.";
        for (Undo undo : undos) {
            try {
                undo.run();
            } catch (IOException e) {
                outcome =
                        "Not everything could be put back: earlier files are kept under names that start with .polarscope-.";
            }
        }
        return outcome;
    }

    private static Path temporary(Path beside) {
        return beside.resolveSibling(".polarscope-" + UUID.randomUUID() + "-" + beside.getFileName() + ".tmp");
    }
}
