package org.polarscope.core.simulation.internal.engine;

import com.sun.management.ThreadMXBean;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.function.LongConsumer;
import java.util.stream.Stream;
import org.polarscope.core.code.PolarCode;
import org.polarscope.core.construction.Design;
import org.polarscope.core.construction.Method;
import org.polarscope.core.link.Link;
import org.polarscope.core.program.Arithmetic;
import org.polarscope.core.simulation.Experiment;
import org.polarscope.core.simulation.internal.engine.WarmUp.KernelSet;
import org.polarscope.core.tree.DecoderProfile;

/**
 * Looks for JVMs in which the JIT leaves a kernel allocating its vectors, and so about ten times slower for good. That
 * depends on the order of compilation, so it takes many fresh JVMs. They are judged by allocation, which a busy machine
 * does not disturb. The argument is the number of JVMs for each way of starting, and the exit status is 1 if any is slow.
 */
public final class FreshJvmBenchmark {
    private static final int N = 1024;
    private static final int FRAMES = Plan.chunk(N);

    /** Boxing one vector for each word of a frame would allocate more. */
    private static final int MAX_BYTES_PER_FRAME = 128;

    private static final long PATIENCE_NANOS = 10_000_000_000L;
    private static final long SAMPLE_NANOS = 50_000_000;

    /** Enough for the callers to be compiled too, since one that inlines a kernel can spoil it. */
    private static final int CLEAN_SAMPLES = 10;

    private enum Start {
        COMMAND(JitOptions.kernelsFirst()),
        WINDOW(JitOptions.kernelsEarly()),
        LIBRARY(List.of());

        @SuppressWarnings("ImmutableEnumChecker") // Never changed.
        private final List<String> options;

        Start(List<String> options) {
            this.options = options;
        }
    }

    private FreshJvmBenchmark() {}

    public static void main(String[] args) throws IOException, InterruptedException {
        int each = args.length > 0 ? Integer.parseInt(args[0]) : 18;
        int slow = 0;
        for (int round = 0; round < each; round++) {
            for (Start start : Start.values()) {
                slow += isFast(start, round) ? 0 : 1;
            }
        }
        System.out.println(slow + " of " + each * Start.values().length + " JVMs were slow or failed.");
        System.exit(slow == 0 ? 0 : 1);
    }

    private static boolean isFast(Start start, int round) throws IOException, InterruptedException {
        List<String> command = new ArrayList<>(start.options);
        command.add(0, Path.of(System.getProperty("java.home"), "bin", "java").toString());
        command.addAll(List.of("--add-modules=jdk.incubator.vector", "-cp", System.getProperty("java.class.path")));
        command.addAll(List.of(Child.class.getName(), start.name(), String.valueOf(round)));
        Process child = new ProcessBuilder(command).redirectErrorStream(true).start();
        child.inputReader(StandardCharsets.UTF_8)
                .lines()
                .filter(line -> !line.contains("incubator modules"))
                .forEach(System.out::println);
        return child.waitFor() == 0;
    }

    static final class Child {
        private static final ThreadMXBean THREADS = (ThreadMXBean) ManagementFactory.getThreadMXBean();

        public static void main(String[] args) {
            Start start = Start.valueOf(args[0]);
            int round = Integer.parseInt(args[1]);
            // Eight rounds take the parts in eight orders, since each inherits the profiles of those before it.
            List<KernelSet> parts = Arrays.asList(KernelSet.values());
            Collections.rotate(parts, round);
            if (round / parts.size() % 2 == 1) {
                Collections.reverse(parts);
            }
            if (start != Start.LIBRARY) {
                WarmUp.prepare(start == Start.WINDOW ? parts : parts.subList(0, 1));
                WarmUp.await();
            }
            System.out.printf("%-8s", start);
            boolean fast = true;
            for (KernelSet part : parts) {
                fast &= settles(part);
            }
            System.out.println();
            System.exit(fast ? 0 : 1);
        }

        private static boolean settles(KernelSet part) {
            LongConsumer chunk = chunk(part);
            long deadline = System.nanoTime() + PATIENCE_NANOS;
            int clean = 0;
            for (long frame = 0; ; ) {
                long first = frame;
                long allocated = THREADS.getCurrentThreadAllocatedBytes();
                long start = System.nanoTime();
                for (; System.nanoTime() - start < SAMPLE_NANOS; frame += FRAMES) {
                    chunk.accept(frame);
                }
                long now = System.nanoTime();
                allocated = THREADS.getCurrentThreadAllocatedBytes() - allocated;
                clean = allocated < MAX_BYTES_PER_FRAME * (frame - first) ? clean + 1 : 0;
                boolean fast = clean == CLEAN_SAMPLES;
                if (fast || now - deadline > 0) {
                    System.out.printf(
                            Locale.ROOT,
                            "  %-6s %s at %4.1f s, %7.0f frames/s",
                            part,
                            fast ? "fast" : "SLOW",
                            ManagementFactory.getRuntimeMXBean().getUptime() / 1e3,
                            (frame - first) * 1e9 / (now - start));
                    return fast;
                }
            }
        }

        private static LongConsumer chunk(KernelSet part) {
            PolarCode code = PolarCode.construct(N, N / 2, new Design(Method.GAUSSIAN, 0.75));
            Arithmetic arithmetic = Arithmetic.parse(part == KernelSet.BYTES ? "6.5.1" : "float");
            Plan plan = new Plan(new Experiment(code, DecoderProfile.LOW_RATE, arithmetic, 2.5, 1).trial());
            if (part == KernelSet.GENIE) {
                Genie genie = Genie.fastest();
                double[] sigmas = {plan.noise};
                return frame -> genie.run(Link.of(code), sigmas, plan.seed, frame, FRAMES);
            }
            List<Plan> plans = part == KernelSet.LISTS
                    ? Stream.of("8", "32", "adaptive 8")
                            .map(ListBenchmark::plan)
                            .toList()
                    : List.of(plan);
            Chain chain = Chain.fastest();
            int[][] bitErrors = new int[plans.size()][FRAMES];
            return frame -> chain.run(plans, frame, FRAMES, bitErrors);
        }
    }
}
