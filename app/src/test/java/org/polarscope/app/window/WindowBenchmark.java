package org.polarscope.app.window;

import static org.polarscope.app.window.LiveWindow.act;
import static org.polarscope.app.window.LiveWindow.fx;
import static org.polarscope.app.window.LiveWindow.until;

import java.lang.management.ManagementFactory;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import javafx.application.Platform;
import javafx.scene.Scene;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.Region;
import org.polarscope.app.assets.Samples;
import org.polarscope.app.curves.CurveSettings;
import org.polarscope.app.curves.Target;
import org.polarscope.app.draw.Box;
import org.polarscope.app.figure.chart.Series;
import org.polarscope.app.model.curves.CurveModel;
import org.polarscope.app.ui.ChartPane;
import org.polarscope.app.workspace.Opened;
import org.polarscope.app.workspace.Workspace;
import org.polarscope.core.channel.Channel;
import org.polarscope.core.code.Edit;
import org.polarscope.core.code.PolarCode;
import org.polarscope.core.construction.Design;
import org.polarscope.core.construction.Method;
import org.polarscope.core.io.CodeDocument;
import org.polarscope.core.program.Arithmetic;
import org.polarscope.core.simulation.StopRule;
import org.polarscope.core.simulation.internal.engine.JitOptions;
import org.polarscope.core.simulation.internal.engine.WarmUp;

/** Times the window's responses with the engine running. Arguments pick among curves, list, list-loss, 2048, bec, bsc and 32768. */
public final class WindowBenchmark {
    private static final int WARM_UP = 60;
    private static final int RUNS = 100;

    private interface Action {
        void run(int index) throws Exception;
    }

    private final LiveWindow live;
    private final Workspace workspace;
    private final CurveModel curves;

    private WindowBenchmark(LiveWindow live) {
        this.live = live;
        workspace = live.workspace;
        curves = live.window.curves();
    }

    public static void main(String[] args) throws Exception {
        if (!Boolean.getBoolean("relaunched")) {
            System.exit(relaunch(args));
        }
        long opened = System.nanoTime() - ManagementFactory.getRuntimeMXBean().getUptime() * 1_000_000;
        WarmUp.prepare(List.of(WarmUp.KernelSet.FLOATS, WarmUp.KernelSet.GENIE, WarmUp.KernelSet.BYTES));
        WindowBenchmark benchmark = new WindowBenchmark(LiveWindow.open());
        benchmark.precision(opened);
        for (String part : args) {
            switch (part) {
                case "curves" -> benchmark.curves();
                case "list" -> benchmark.responses(Samples.open("5g-1024-512-crc16"));
                case "list-loss" -> benchmark.listLosses();
                case "2048" -> benchmark.responses(Samples.open("2048-1024"));
                case "bec", "bsc" ->
                    benchmark.responses(Samples.open("2048-1024").withChannel(Channel.named(part)));
                case "32768" -> {
                    Design design = new Design(Method.GAUSSIAN, 0.82);
                    benchmark.responses(CodeDocument.of(PolarCode.construct(32768, 16384, design))
                            .withDesign(design));
                }
                default -> throw new IllegalArgumentException(part);
            }
        }
        System.exit(0);
    }

    /** With the JIT options that the launcher gives the window. */
    private static int relaunch(String[] args) throws Exception {
        List<String> command =
                new ArrayList<>(List.of(ProcessHandle.current().info().command().orElseThrow(), "-Drelaunched=true"));
        command.addAll(JitOptions.kernelsEarly());
        command.addAll(ManagementFactory.getRuntimeMXBean().getInputArguments());
        command.addAll(List.of("-cp", System.getProperty("java.class.path"), WindowBenchmark.class.getName()));
        command.addAll(List.of(args));
        return new ProcessBuilder(command).inheritIO().start().waitFor();
    }

    /** From the JVM's start, with nothing warm, to a margin of 0.005 dB for one swap at a FER of 10⁻³. */
    private void precision(long opened) throws Exception {
        act(() -> {
            workspace.aimAt(new Target(1e-3, Arithmetic.FLOAT));
            workspace.apply(new Edit(List.of(127), List.of(833)));
        });
        until(() -> curves.readout().matches(".* ± 0\\.00[1-5] dB"));
        System.out.printf(
                Locale.ROOT,
                "(1024, 512): %s, %.1f s after opening%n",
                fx(curves::readout),
                (System.nanoTime() - opened) / 1e9);
        act(workspace::reset);
    }

    /** The chart is drawn on another thread, so it follows the numbers. */
    private void curves() throws Exception {
        ChartPane pane = (ChartPane) fx(() -> live.find("error-rate"));
        double[] times = new double[WARM_UP];
        for (int i = 0; i < times.length; i++) {
            Set<String> before = new HashSet<>(fx(() -> notes(pane)));
            pointAt(1023 - i);
            long edited = System.nanoTime();
            act(this::click);
            while (!fx(
                    () -> notes(pane).stream().anyMatch(note -> note.startsWith("Edited") && !before.contains(note)))) {
                Thread.sleep(1);
            }
            times[i] = (System.nanoTime() - edited) / 1e6;
            act(workspace::reset);
            Thread.sleep(200);
        }
        report("(1024, 512): click to measured and predicted curves on the chart", times);
    }

    /** From a click on a list's code to its measured loss, once the baseline has its errors. Each edit is new. */
    private void listLosses() throws Exception {
        Opened opened = Opened.prepare(Samples.open("5g-1024-512-crc16"));
        act(() -> workspace.open(opened, Optional.empty()));
        until(() -> live.window.context().background().running().isEmpty());
        int[] order = fx(() -> workspace.now().probabilities().order());
        double[] first = new double[20];
        double[] whole = new double[first.length];
        for (int i = 0; i < first.length; i++) {
            pointAt(order[502 + i]);
            long edited = System.nanoTime();
            act(this::click);
            until(() -> curves.readout().startsWith("measured loss"));
            first[i] = (System.nanoTime() - edited) / 1e6;
            until(() -> workspace.measuredEdits().isSettled(workspace.now().code()));
            whole[i] = (System.nanoTime() - edited) / 1e6;
            act(workspace::reset);
            Thread.sleep(500);
        }
        report("(1024, 512), L = 8: click to a measured loss", first);
        report("(1024, 512), L = 8: click to the loss over all frames", whole);
    }

    private void responses(CodeDocument document) throws Exception {
        Opened opened = Opened.prepare(document);
        act(() -> {
            live.window.tabs().selected.set(CenterTabs.Tab.TREE);
            curves.paused().set(true);
            workspace.open(opened, Optional.empty());
            curves.settings()
                    .set(new CurveSettings(
                            List.of(), new StopRule(Long.MAX_VALUE, Long.MAX_VALUE), Arithmetic.FLOAT, false, 1));
        });
        until(() -> live.window.context().background().running().isEmpty());
        act(() -> curves.paused().set(false));
        Thread.sleep(8000);
        Random random = new Random(1);
        int[] order = fx(() -> workspace.now().probabilities().order());
        // Each borderline bit is clicked twice, so that the code stays realistic.
        int[] bits = random.ints(WARM_UP + RUNS, -20, 20)
                .map(offset -> order[document.code().k() + offset])
                .toArray();
        time(
                document.code() + ": click to updated tree, numbers and suggestions",
                run -> pointAt(bits[run / 2]),
                this::click);

        act(() -> live.window.tabs().selected.set(CenterTabs.Tab.DATAPATH));
        Region timeline = (Region) fx(() -> live.find("timeline"));
        time(
                document.code() + ": seek to a random cycle",
                run -> act(() -> live.mouse("timeline", MouseEvent.MOUSE_MOVED, 5, 10)),
                () -> live.mouse("timeline", MouseEvent.MOUSE_PRESSED, random.nextDouble() * timeline.getWidth(), 10));
        System.gc();
        System.out.printf(
                Locale.ROOT,
                "%s: live heap %d MB%n",
                document.code(),
                ManagementFactory.getMemoryMXBean().getHeapMemoryUsage().getUsed() >> 20);
    }

    /** The action plus the next pulse's styling, layout and canvas commands. Rasterising follows on another thread. */
    private void time(String name, Action prepare, Runnable action) throws Exception {
        Scene scene = live.stage.getScene();
        double[] times = new double[WARM_UP + RUNS];
        for (int run = 0; run < times.length; run++) {
            prepare.run(run);
            CompletableFuture<Long> pulse = new CompletableFuture<>();
            long[] began = {0};
            Runnable before = () -> began[0] = System.nanoTime();
            Runnable after = () -> pulse.complete(System.nanoTime() - began[0]);
            long handling = fx(() -> {
                scene.addPreLayoutPulseListener(before);
                scene.addPostLayoutPulseListener(after);
                long start = System.nanoTime();
                action.run();
                Platform.requestNextPulse();
                return System.nanoTime() - start;
            });
            times[run] = (handling + pulse.get()) / 1e6;
            act(() -> {
                scene.removePreLayoutPulseListener(before);
                scene.removePostLayoutPulseListener(after);
            });
            Thread.sleep(100);
        }
        report(name + ", first " + WARM_UP, Arrays.copyOf(times, WARM_UP));
        report(name + ", next " + RUNS, Arrays.copyOfRange(times, WARM_UP, times.length));
    }

    /** A real click is preceded by the pointer's movement, which the window reacts to. */
    private void pointAt(int bit) throws Exception {
        act(() -> {
            workspace.selection().goTo(bit, workspace.now().code().n());
            onCursor(MouseEvent.MOUSE_MOVED);
        });
        Thread.sleep(150);
    }

    private void click() {
        onCursor(MouseEvent.MOUSE_PRESSED);
        onCursor(MouseEvent.MOUSE_RELEASED);
    }

    private void onCursor(javafx.event.EventType<MouseEvent> type) {
        Box cell = live.window
                .strip()
                .strip()
                .cellOf(workspace.selection().cursor().get());
        live.mouse("strip", type, cell.centreX(), cell.centreY());
    }

    private static List<String> notes(ChartPane pane) {
        return pane.chart().stream()
                .flatMap(chart -> chart.series().stream())
                .flatMap(series -> series.samples().stream())
                .map(Series.Sample::note)
                .toList();
    }

    private static void report(String name, double[] times) {
        Arrays.sort(times);
        System.out.printf(
                Locale.ROOT,
                "%s: median %.1f ms, 90%% within %.1f ms%n",
                name,
                times[times.length / 2],
                times[times.length * 9 / 10]);
    }
}
