package org.polarscope.core.simulation.internal.engine;

import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.polarscope.core.code.PolarCode;
import org.polarscope.core.framing.Crc;
import org.polarscope.core.framing.Framing;
import org.polarscope.core.link.Link;
import org.polarscope.core.program.Arithmetic;
import org.polarscope.core.tree.DecoderProfile;

/**
 * Runs the vector kernels on a short code while the application starts, so that they are compiled when it needs them.
 * It is sized for a JVM with {@link JitOptions}.
 */
public final class WarmUp {
    /** A set of kernels. */
    public enum KernelSet {
        FLOATS,
        BYTES,
        GENIE,
        LISTS
    }

    /** It must compile to every kind of step, and be longer than a word. */
    private static final String PATTERN =
            "0000000000000001" + "0000001100111111" + "0001011101111111" + "0001111111111111";

    private static final double SIGMA = 0.8;

    /** Enough to compile a kernel that runs once a batch. */
    private static final int BATCHES = 150;

    private static volatile @Nullable Thread prepared;

    private WarmUp() {}

    /** Holds the warm-up back until {@link #begin}, or until a worker needs it. */
    public static void prepare(List<KernelSet> parts) {
        if (Chain.VECTOR) {
            Thread thread = new Thread(() -> parts.forEach(WarmUp::run), "polarscope-warm-up");
            thread.setDaemon(true);
            prepared = thread;
        }
    }

    /** Starts what was prepared, once, and returns at once. */
    public static synchronized void begin() {
        Thread thread = prepared;
        if (thread != null && thread.getState() == Thread.State.NEW) {
            thread.start();
        }
    }

    /**
     * Waits for the warm-up, and returns whether there was one. A worker that went ahead would get almost nothing done,
     * and would take a core from the compiler.
     */
    static boolean await() {
        begin();
        Thread thread = prepared;
        if (thread == null) {
            return false;
        }
        try {
            thread.join();
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
        return true;
    }

    static Plan plan(Arithmetic arithmetic) {
        return new Plan(Link.of(PolarCode.ofPattern(PATTERN)).withArithmetic(arithmetic), SIGMA, 0);
    }

    private static void run(KernelSet part) {
        if (part == KernelSet.LISTS) {
            // Some kernels that they share would otherwise be compiled before the Vector API has any profile.
            run(KernelSet.FLOATS);
            runLists();
            return;
        }
        Plan plan = plan(Arithmetic.parse(part == KernelSet.BYTES ? "6.5.1" : "float"));
        int frames = BATCHES * Rows.WIDTH * (part == KernelSet.BYTES ? Integer.BYTES : 1);
        if (part == KernelSet.GENIE) {
            Genie.fastest().run(plan.link, new double[] {SIGMA}, plan.seed, 0, frames);
        } else {
            Chain.fastest().run(plan, 0, frames, new int[frames]);
        }
    }

    /** A list that shares a row and one that spans several take turns, so that no kernel is compiled for one alone. */
    private static void runLists() {
        Link link = plan(Arithmetic.FLOAT).link.withFraming(Framing.of(Crc.CRC6));
        List<Plan> plans = Stream.of(Rows.WIDTH / 2, Integer.SIZE)
                .map(size -> new Plan(link.withDecoder(DecoderProfile.FAST_SSCL.withListSize(size)), SIGMA, 0))
                .toList();
        Chain chain = Chain.fastest();
        int[][] bitErrors = new int[plans.size()][2];
        for (int batch = 0; batch < BATCHES; batch++) {
            chain.run(plans, 2L * batch, 2, bitErrors);
        }
    }
}
