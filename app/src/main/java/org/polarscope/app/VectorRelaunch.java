package org.polarscope.app;

import java.io.File;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.lang.module.ModuleFinder;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.concurrent.TimeUnit;
import org.polarscope.app.assets.UserFolder;
import org.polarscope.app.platform.Relaunched;
import org.polarscope.app.platform.VectorKernels;

/**
 * A jar's manifest cannot ask for the Vector API, so a JVM that lacks it starts one that has it. The user waits for this
 * code in a cold JVM, so it avoids streams and joining strings with +, which are slow on first use.
 */
final class VectorRelaunch {
    private static final String MODULE = "jdk.incubator.vector";
    private static final String UNSAFE = "sun.misc.unsafe.memory.access";
    private static final String DRAFTS = "polarscope.drafts";
    /** Longer than a command may take to write what it has. */
    private static final long GRACE_SECONDS = 40;

    private VectorRelaunch() {}

    static boolean isChild() {
        return Relaunched.launcher().isPresent();
    }

    /** The other JVM's exit status, or empty if this one should carry on. */
    static OptionalInt ifNeeded(String[] args, boolean window) throws InterruptedException {
        boolean vector = !Boolean.getBoolean("polarscope.scalar")
                && ModuleLayer.boot().findModule(MODULE).isEmpty()
                && ModuleFinder.ofSystem().find(MODULE).isPresent();
        List<String> permissions = permissions(Runtime.version().feature());
        if (!vector && (!window || permissions.isEmpty() || System.getProperty(UNSAFE) != null)) {
            return OptionalInt.empty();
        }
        List<String> command = new ArrayList<>();
        command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
        String classPath = System.getProperty("java.class.path");
        boolean oneJar = classPath.endsWith(".jar") && !classPath.contains(File.pathSeparator);
        ClassArchive archive = oneJar
                ? new ClassArchive(
                        UserFolder.folder().resolve("cache"), Path.of(classPath), window ? "window" : args[0])
                : null;
        if (archive != null) {
            command.addAll(archive.options());
            command.add(property(DRAFTS, archive.drafts().toString()));
        }
        command.addAll(VectorKernels.jvmOptions(window));
        command.addAll(permissions);
        // The user's options come later, so that they win.
        command.addAll(ManagementFactory.getRuntimeMXBean().getInputArguments());
        if (vector) {
            command.add("--add-modules=" + MODULE);
        }
        command.add(property(
                Relaunched.PROPERTY, Long.toString(ProcessHandle.current().pid())));
        command.addAll(oneJar ? List.of("-jar", classPath) : List.of("-cp", classPath, Launcher.class.getName()));
        command.addAll(List.of(args));
        ProcessBuilder builder = new ProcessBuilder(command).inheritIO().redirectError(ProcessBuilder.Redirect.PIPE);
        // Their options are among the input arguments already.
        builder.environment().keySet().removeAll(List.of("JAVA_TOOL_OPTIONS", "JDK_JAVA_OPTIONS", "_JAVA_OPTIONS"));
        try {
            Process child = builder.start();
            ErrorRelay errors = new ErrorRelay(child.getErrorStream(), System.err);
            errors.start();
            Runtime.getRuntime().addShutdownHook(new Thread(() -> {
                try {
                    stop(child, child.supportsNormalTermination());
                    errors.join();
                } catch (InterruptedException e) {
                    Thread.currentThread().interrupt();
                }
                if (archive != null) {
                    archive.keep(false);
                }
            }));
            int status = child.waitFor();
            errors.join();
            if (archive != null) {
                archive.keep(status == 0);
            }
            return OptionalInt.of(status);
        } catch (IOException e) {
            System.err.println(
                    "warning: could not restart with the Vector API, so simulation will be slow: " + e.getMessage());
            return OptionalInt.empty();
        }
    }

    /** From JDK 24, JavaFX's native libraries and its rasteriser's use of Unsafe draw warnings unless they are allowed. */
    static List<String> permissions(int jdk) {
        return jdk < 24 ? List.of() : List.of("--enable-native-access=ALL-UNNAMED", "-D" + UNSAFE + "=allow");
    }

    /**
     * Waits for the child to write what it has.
     *
     * @param canAsk false on Windows, where destroying is killing. There the console gives Ctrl-C to the child as well.
     */
    static void stop(Process child, boolean canAsk) throws InterruptedException {
        if (canAsk) {
            // Through the handle, since Process.destroy would close the child's standard error.
            child.toHandle().destroy();
        }
        if (!child.waitFor(GRACE_SECONDS, TimeUnit.SECONDS)) {
            child.toHandle().destroyForcibly();
            child.waitFor();
        }
    }

    private static String property(String name, String value) {
        return String.join("", "-D", name, "=", value);
    }

    /** A killed launcher cannot pass the signal on, and must not leave a simulation running. */
    @SuppressWarnings("FutureReturnValueIgnored")
    static void haltWithParent() {
        ProcessHandle.current().parent().ifPresent(parent -> parent.onExit().thenRun(VectorRelaunch::halt));
    }

    /** Even a halting JVM writes its class archive, unless the folder is gone. It would complain of that on standard output. */
    private static void halt() {
        String drafts = System.getProperty(DRAFTS);
        if (drafts != null && new File(drafts).delete()) {
            System.out.close();
        }
        Runtime.getRuntime().halt(1);
    }
}
