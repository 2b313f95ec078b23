package org.polarscope.app;

import java.io.File;
import java.util.List;
import java.util.OptionalInt;
import java.util.Set;
import org.polarscope.app.assets.Samples;
import org.polarscope.app.cli.Cli;
import org.polarscope.app.window.WindowLauncher;
import org.polarscope.core.simulation.internal.engine.WarmUp;
import org.polarscope.core.simulation.internal.engine.WarmUp.KernelSet;

/** The entry point. It does not extend {@code Application}, so that JavaFX can run from the class path. */
public final class Launcher {
    private static final Set<String> SIMULATING =
            Set.of("simulate", "compare", "search", "figure", "figures", "paper-figures");

    private Launcher() {}

    public static void main(String[] args) throws InterruptedException {
        boolean window = opensWindow(args);
        if (window || SIMULATING.contains(args[0])) {
            if (VectorRelaunch.isChild()) {
                WarmUp.prepare(kernels(args, window));
                // The window begins it once it has drawn, so that JavaFX has the cores until then.
                if (!window) {
                    WarmUp.begin();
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

    /** A guess, since the arguments are not parsed yet. Kernels that it misses are compiled on first use. */
    static List<KernelSet> kernels(String[] args, boolean window) {
        if (window) {
            return List.of(KernelSet.FLOATS, KernelSet.GENIE, KernelSet.BYTES);
        }
        String line = String.join(" ", args);
        boolean fixed = line.contains("--quantization") && !line.contains("float");
        return List.of(line.contains("scl") ? KernelSet.LISTS : fixed ? KernelSet.BYTES : KernelSet.FLOATS);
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
