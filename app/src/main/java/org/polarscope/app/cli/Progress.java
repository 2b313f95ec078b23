package org.polarscope.app.cli;

import java.io.Console;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.LongSupplier;
import me.tongfei.progressbar.DelegatingProgressBarConsumer;
import me.tongfei.progressbar.ProgressBar;
import me.tongfei.progressbar.ProgressBarBuilder;
import me.tongfei.progressbar.ProgressBarStyle;
import org.jspecify.annotations.Nullable;
import org.polarscope.app.platform.Relaunched;
import org.polarscope.core.simulation.Simulator;

/** A progress bar on standard error, drawn only on a terminal, and only once the work has taken a while. */
final class Progress implements AutoCloseable {
    private static final int STEPS = 100;
    private static final long PATIENCE_NANOS = 700_000_000;

    private final String task;
    private final PrintWriter err;
    private final boolean wanted;
    private final LongSupplier nanos;
    private final long start;
    private @Nullable ProgressBar bar;

    Progress(String task, PrintWriter err) {
        this(task, err, isTerminal(), System::nanoTime);
    }

    Progress(String task, PrintWriter err, boolean terminal, LongSupplier nanos) {
        this.task = task;
        this.nanos = nanos;
        wanted = terminal;
        start = nanos.getAsLong();
        this.err = err;
    }

    /** Waits for a run, or for Ctrl-C. */
    static void follow(String task, Simulator.Run run, Interruption interruption, PrintWriter err)
            throws InterruptedException {
        try (Progress progress = new Progress(task, err)) {
            run.follow(fraction -> {
                progress.show(fraction, "");
                return !interruption.isRequested();
            });
            progress.show(run.progress(), "");
        }
    }

    void show(double fraction, String detail) {
        if (bar == null && wanted && fraction < 1 && nanos.getAsLong() - start > PATIENCE_NANOS) {
            bar = new ProgressBarBuilder()
                    .setTaskName(task)
                    .setInitialMax(STEPS)
                    .setStyle(ProgressBarStyle.ASCII)
                    .setUpdateIntervalMillis(500)
                    .hideEta()
                    .setConsumer(new DelegatingProgressBarConsumer(
                            line -> err.append('\r').append(line).flush(), 99))
                    .build();
        }
        if (bar != null) {
            bar.stepTo((long) (fraction * STEPS)).setExtraMessage(detail);
        }
    }

    @Override
    public void close() {
        if (bar != null) {
            bar.close();
            err.println();
        }
    }

    static boolean isTerminal(Path device) {
        return device.toString().startsWith("/dev/pts/") || device.toString().startsWith("/dev/tty");
    }

    /** Linux says where standard error goes. Elsewhere Java only says whether input and output are both a terminal. */
    @SuppressWarnings("SystemConsoleNull") // From JDK 22 to 24 there is always a console, and it is asked.
    private static boolean isTerminal() {
        try {
            return isTerminal(Files.readSymbolicLink(
                    Path.of("/proc", Relaunched.launcher().orElse("self"), "fd", "2")));
        } catch (IOException | UnsupportedOperationException notLinux) {
            Console console = System.console();
            try {
                return console != null
                        && (Boolean) Console.class.getMethod("isTerminal").invoke(console);
            } catch (ReflectiveOperationException beforeJdk22) {
                return true;
            }
        }
    }
}
