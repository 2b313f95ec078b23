package org.polarscope.app.platform;

import java.util.List;
import org.polarscope.core.simulation.internal.engine.JitOptions;
import org.polarscope.core.simulation.internal.engine.WarmUp;

/** Gets the simulation's vector kernels compiled while the application starts. */
public final class VectorKernels {
    private VectorKernels() {}

    /** For the JVM that will run the window or a command. */
    public static List<String> jvmOptions(boolean window) {
        return window ? JitOptions.kernelsEarly() : JitOptions.kernelsFirst();
    }

    public static void prepareWarmUp(String[] args, boolean window) {
        WarmUp.prepare(needed(args, window));
    }

    public static void beginWarmUp() {
        WarmUp.begin();
    }

    /** A guess, since the arguments are not parsed yet. Kernels that it misses are compiled on first use. */
    static List<WarmUp.KernelSet> needed(String[] args, boolean window) {
        if (window) {
            return List.of(WarmUp.KernelSet.FLOATS, WarmUp.KernelSet.GENIE, WarmUp.KernelSet.BYTES);
        }
        String line = String.join(" ", args);
        if (line.contains("--measure")) {
            return List.of(WarmUp.KernelSet.LISTS, WarmUp.KernelSet.GENIE);
        }
        if (line.contains("scl")) {
            return List.of(WarmUp.KernelSet.LISTS);
        }
        boolean fixed = line.contains("--quantization") && !line.contains("float");
        return List.of(fixed ? WarmUp.KernelSet.BYTES : WarmUp.KernelSet.FLOATS);
    }
}
