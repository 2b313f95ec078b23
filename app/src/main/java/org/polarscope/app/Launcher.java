package org.polarscope.app;

import java.io.File;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.Stream;
import org.polarscope.app.assets.Samples;
import org.polarscope.app.cli.Cli;
import org.polarscope.app.platform.VectorKernels;
import org.polarscope.app.window.WindowLauncher;

/** The entry point. It does not extend {@code Application}, so that JavaFX can run from the class path. */
public final class Launcher {
    private static final Set<String> SIMULATING =
            Set.of("simulate", "compare", "search", "figure", "figures", "paper-figures");

    private Launcher() {}

    public static void main(String[] args) throws InterruptedException {
        boolean window = opensWindow(args);
        if (window || SIMULATING.contains(args[0]) || Stream.of(args).anyMatch(flag -> flag.startsWith("--measure"))) {
            if (VectorRelaunch.isChild()) {
                VectorKernels.prepareWarmUp(args, window);
                // The window begins it once it has drawn, so that JavaFX has the cores until then.
                if (!window) {
                    VectorKernels.beginWarmUp();
                }
                VectorRelaunch.haltWithParent();
            } else {
                OptionalInt status = VectorRelaunch.ifNeeded(args, window);
                if (status.isPresent()) {
                    System.exit(status.getAsInt());
                }
            }
        }
        // AWT only draws charts and exports, off screen.
        System.setProperty("java.awt.headless", "true");
        System.exit(window ? WindowLauncher.run(args) : Cli.run(args));
    }

    /** No arguments, or a single one that names a file or a sample and not a command. */
    static boolean opensWindow(String[] args) {
        return args.length == 0
                || (args.length == 1
                        && !args[0].startsWith("-")
                        && !Cli.isCommand(args[0])
                        && (args[0].contains(".") || new File(args[0]).isFile() || Samples.exists(args[0])));
    }
}
