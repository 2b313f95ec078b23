package org.polarscope.app.exercise.sheet;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HashSet;
import java.util.HexFormat;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.polarscope.core.BadInputException;
import org.polarscope.core.io.TextFiles;

/**
 * A folder of sheets. It keeps a list of the files that were written there, with their checksums, and only those are ever
 * replaced or removed. New files wait in a hidden folder until all of them are ready.
 */
final class SheetFolder implements AutoCloseable {
    private static final String LIST = ".polarscope-exercises";
    private static final String HEADING =
            "Polarscope replaces these files when it writes exercises here, unless they have changed.";
    private static final Pattern ENTRY = Pattern.compile("([0-9a-f]{64})  ((?:sheets/|keys/)?\\w[\\w.-]*)");

    private final Path folder;
    private final List<String> files;
    private final Path drafts;

    /** Refuses at once if any of the files would replace something else. Their paths are within the folder. */
    SheetFolder(Path folder, List<String> files) throws IOException {
        this.folder = folder;
        this.files = files;
        check(ownFiles());
        drafts = Files.createTempDirectory(Files.createDirectories(folder), ".polarscope-");
    }

    /** Where to write a file until it is committed. */
    Path draft(String file) {
        return drafts.resolve(file.replace('/', '-'));
    }

    /** Sheets of an earlier class that have no successor are removed, so that the folder holds one class. */
    void commit() throws IOException {
        Set<String> own = ownFiles();
        check(own);
        StringBuilder list = new StringBuilder(HEADING + "\n");
        for (String file : files) {
            list.append(checksum(draft(file)) + "  " + file + "\n");
            Files.createDirectories(
                    Objects.requireNonNull(folder.toAbsolutePath().resolve(file).getParent()));
        }
        // If this is cut short, the list names both the old files and the new.
        Path listFile = folder.resolve(LIST);
        TextFiles.write(listFile, list + (Files.exists(listFile) ? Files.readString(listFile) : ""));
        for (String file : files) {
            Files.move(draft(file), folder.resolve(file), StandardCopyOption.REPLACE_EXISTING);
            own.remove(file);
        }
        for (String stale : own) {
            Files.delete(folder.resolve(stale));
        }
        TextFiles.write(listFile, list.toString());
    }

    @Override
    public void close() throws IOException {
        for (String file : files) {
            Files.deleteIfExists(draft(file));
        }
        Files.delete(drafts);
    }

    private void check(Set<String> own) {
        for (String file : files) {
            Path path = folder.resolve(file);
            Path parent = path.getParent();
            if (parent != null && Files.exists(parent, LinkOption.NOFOLLOW_LINKS) && !Files.isDirectory(parent)) {
                throw new BadInputException("Cannot write the exercises: " + parent + " is not a folder.");
            }
            if (Files.exists(path, LinkOption.NOFOLLOW_LINKS) && !own.contains(file)) {
                throw foreign(path);
            }
        }
    }

    /** Those that are still as they were written. */
    private Set<String> ownFiles() throws IOException {
        Set<String> own = new HashSet<>();
        Path list = folder.resolve(LIST);
        if (!Files.exists(list, LinkOption.NOFOLLOW_LINKS)) {
            return own;
        }
        if (!Files.isRegularFile(list, LinkOption.NOFOLLOW_LINKS)
                || !TextFiles.read(list).startsWith(HEADING)) {
            throw foreign(list);
        }
        for (String line : TextFiles.read(list).lines().toList()) {
            Matcher entry = ENTRY.matcher(line);
            if (entry.matches()) {
                Path file = folder.resolve(entry.group(2));
                if (Files.isRegularFile(file, LinkOption.NOFOLLOW_LINKS)
                        && checksum(file).equals(entry.group(1))) {
                    own.add(entry.group(2));
                }
            }
        }
        return own;
    }

    private static BadInputException foreign(Path file) {
        return new BadInputException(
                file
                        + " was not written by Polarscope, or has been changed since. Nothing was written. Move it away, or choose another folder.");
    }

    private static String checksum(Path file) throws IOException {
        try {
            return HexFormat.of().formatHex(MessageDigest.getInstance("SHA-256").digest(Files.readAllBytes(file)));
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException("Every Java platform has SHA-256", e);
        }
    }
}
