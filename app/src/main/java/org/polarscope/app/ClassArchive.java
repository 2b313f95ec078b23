package org.polarscope.app;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.polarscope.app.assets.Home;

/**
 * A class-data-sharing archive of what the window loads, which shortens every start after the first. The JVM
 * writes it as the first run exits, and ignores one that does not match.
 */
final class ClassArchive {
    private final Path file;
    private final Path draft;

    ClassArchive(Path jar) {
        File built = jar.toFile();
        String key = Integer.toHexString(Objects.hash(
                built.getAbsolutePath(),
                built.length(),
                built.lastModified(),
                Runtime.version().toString()));
        file = Home.folder().resolve("cache").resolve("classes-" + key + ".jsa");
        draft = Path.of(file + "." + ProcessHandle.current().pid());
    }

    List<String> options() {
        File folder = Home.folder().resolve("cache").toFile();
        Path base = Path.of(
                System.getProperty("java.home"), File.separatorChar == '\\' ? "bin" : "lib", "server", "classes.jsa");
        // Ours extends the JDK's own archive, and the JVM would refuse to start if that were missing or switched off.
        if (!Files.exists(base)
                || !System.getProperty("java.vm.info", "").contains("sharing")
                || !(folder.mkdirs() || folder.canWrite())) {
            return List.of();
        }
        return List.of(
                Files.exists(file) ? "-XX:SharedArchiveFile=" + file : "-XX:ArchiveClassesAtExit=" + draft,
                "-Xlog:cds*=off");
    }

    /** After the run has ended: a finished draft replaces the archives of earlier builds. */
    void keep(boolean finished) {
        File written = draft.toFile();
        if (finished && written.exists()) {
            Arrays.stream(Objects.requireNonNullElse(
                            written.getParentFile().listFiles((unused, name) -> name.endsWith(".jsa")), new File[0]))
                    .forEach(File::delete);
            written.renameTo(file.toFile());
        }
        written.delete();
    }
}
