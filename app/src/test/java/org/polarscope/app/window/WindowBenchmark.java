package org.polarscope.app.window;

import java.awt.image.BufferedImage;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.FutureTask;
import java.util.function.IntConsumer;
import javafx.application.Platform;
import javafx.event.Event;
import javafx.geometry.Dimension2D;
import javafx.geometry.Point2D;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.image.Image;
import javafx.scene.input.MouseButton;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.Region;
import javafx.stage.Stage;
import org.polarscope.app.assets.Samples;
import org.polarscope.app.curves.CurveSettings;
import org.polarscope.app.figure.chart.Series;
import org.polarscope.app.ui.ChartPane;
import org.polarscope.app.ui.SystemFilePicker;
import org.polarscope.app.workspace.Opened;
import org.polarscope.app.workspace.Workspace;
import org.polarscope.core.code.Block;
import org.polarscope.core.code.Edit;
import org.polarscope.core.code.PolarCode;
import org.polarscope.core.construction.Design;
import org.polarscope.core.construction.Method;
import org.polarscope.core.io.CodeDocument;
import org.polarscope.core.program.Arithmetic;
import org.polarscope.core.simulation.StopRule;
import org.polarscope.core.simulation.Tally;

/** Times the window's responses with the engine running, and writes the manual's screenshots if given a folder. */
public final class WindowBenchmark {
    private static final int WARM_UP = 60;
    private static final int RUNS = 40;

    private final MainWindow window;
    private final Workspace workspace;
    private final Stage stage;

    private WindowBenchmark(Path home) {
        stage = new Stage();
        window = new MainWindow(
                stage,
                new SystemFilePicker(stage),
                Opened.prepare(Samples.open(Samples.FIRST)),
                home,
                new Dimension2D(1440, 900));
        workspace = window.context().workspace();
        window.show();
    }

    public static void main(String[] args) throws Exception {
        org.testfx.api.FxToolkit.registerPrimaryStage();
        Path home = Files.createTempDirectory("polarscope");
        WindowBenchmark benchmark = fx(() -> new WindowBenchmark(home));
        if (args.length > 0 && !args[0].equals("none")) {
            benchmark.screenshots(Path.of(args[0]));
        } else {
            benchmark.curves();
            benchmark.responses(Samples.open("2048-1024"));
            Design design = new Design(Method.GAUSSIAN, 0.82);
            benchmark.responses(
                    CodeDocument.of(PolarCode.construct(32768, 16384, design)).withDesign(design));
        }
        System.exit(0);
    }

    private void curves() throws Exception {
        until(() -> window.curves().entries().get().stream()
                .anyMatch(entry -> entry.results().curve().ebN0At(1e-3).isPresent()));
        Thread.sleep(8000);
        fx(() -> set(new CurveSettings(List.of(), StopRule.DEFAULT, Arithmetic.FLOAT, false, 2)));
        long start = System.nanoTime();
        fx(() -> apply(Edit.between(
                workspace.now().code(), Samples.open("1024-512-altered").code())));
        until(() -> window.curves().entries().get().size() == 2
                && window.curves().progress().get() == 1);
        System.out.printf(
                Locale.ROOT,
                "(1024, 512): both curves past FER 1e-4 with 100 errors a point in %.1f s, %d frames%n",
                (System.nanoTime() - start) / 1e9,
                fx(() -> window.curves().counts().values().stream()
                        .mapToLong(Tally::frames)
                        .sum()));

        ChartPane pane = (ChartPane) stage.getScene().lookup("#error-rate");
        double[] times = new double[9];
        for (int i = 0; i < times.length; i++) {
            int bit = 1023 - 9 * i;
            Set<String> before = new HashSet<>(fx(() -> notes(pane)));
            point();
            long edited = System.nanoTime();
            fx(() -> apply(Edit.toggling(workspace.now().code(), bit)));
            until(() -> notes(pane).stream()
                    .anyMatch(note ->
                            note.startsWith("Edited, " + workspace.now().tree().cycles() + " ")
                                    && note.contains("(95%: ")
                                    && !before.contains(note)));
            times[i] = (System.nanoTime() - edited) / 1e6;
            Thread.sleep(500);
        }
        report("(1024, 512): edit to first simulated points on the chart", times);
    }

    private void responses(CodeDocument document) throws Exception {
        Opened opened = Opened.prepare(document);
        fx(() -> {
            window.tabs().selected.set(CenterTabs.Tab.TREE);
            workspace.open(opened, Optional.empty());
            return set(new CurveSettings(
                    List.of(), new StopRule(Long.MAX_VALUE, Long.MAX_VALUE), Arithmetic.FLOAT, false, 1));
        });
        fx(() -> {
            window.curves().paused().set(true);
            return null;
        });
        until(() -> !workspace.now().probabilities().isEstimate());
        fx(() -> {
            window.curves().paused().set(false);
            return null;
        });
        Random random = new Random(1);
        int[] order = fx(() -> workspace.now().probabilities().order());
        int[] last = {0};
        time(document.code() + ": click to updated tree, numbers and suggestions", run -> {
            last[0] = run % 2 == 0 ? order[document.code().k() - 20 + random.nextInt(40)] : last[0];
            workspace.toggle(last[0]);
        });
        fx(() -> {
            window.tabs().selected.set(CenterTabs.Tab.DATAPATH);
            return null;
        });
        Region timeline = (Region) fx(() -> stage.getScene().lookup("#timeline"));
        time(document.code() + ": seek to a random cycle", run -> {
            Point2D at = timeline.localToScene(random.nextDouble() * timeline.getWidth(), 10);
            Event.fireEvent(
                    timeline,
                    new MouseEvent(
                            MouseEvent.MOUSE_PRESSED,
                            at.getX(),
                            at.getY(),
                            0,
                            0,
                            MouseButton.PRIMARY,
                            1,
                            false,
                            false,
                            false,
                            false,
                            true,
                            false,
                            false,
                            false,
                            false,
                            true,
                            null));
        });
        System.gc();
        System.out.printf(
                Locale.ROOT,
                "%s: live heap %d MB%n",
                document.code(),
                ManagementFactory.getMemoryMXBean().getHeapMemoryUsage().getUsed() >> 20);
    }

    /** The action plus the next pulse's styling, layout and canvas commands. Rasterising follows on another thread. */
    private void time(String name, IntConsumer action) throws Exception {
        double[] times = new double[RUNS];
        for (int i = 0; i < WARM_UP + RUNS; i++) {
            int run = i;
            point();
            CompletableFuture<Long> pulse = new CompletableFuture<>();
            long[] began = {0};
            Runnable before = () -> began[0] = System.nanoTime();
            Runnable after = () -> pulse.complete(System.nanoTime() - began[0]);
            long handling = fx(() -> {
                stage.getScene().addPreLayoutPulseListener(before);
                stage.getScene().addPostLayoutPulseListener(after);
                long start = System.nanoTime();
                action.accept(run);
                Platform.requestNextPulse();
                return System.nanoTime() - start;
            });
            times[Math.max(0, i - WARM_UP)] = (handling + pulse.get()) / 1e6;
            fx(() -> {
                stage.getScene().removePreLayoutPulseListener(before);
                stage.getScene().removePostLayoutPulseListener(after);
                return null;
            });
            Thread.sleep(i < WARM_UP ? 0 : 100);
        }
        report(name, times);
    }

    private void screenshots(Path folder) throws Exception {
        Opened altered = Opened.prepare(Samples.open("1024-512-altered"));
        fx(() -> {
            workspace.open(altered, Optional.empty());
            workspace.selection().select(new Block(320, 64));
            return null;
        });
        until(() -> window.curves().entries().get().size() == 2
                && window.curves().progress().get() == 1);
        shoot(folder.resolve("window.png"));
        fx(() -> {
            window.tabs().selected.set(CenterTabs.Tab.DATAPATH);
            stage.getScene().getRoot().applyCss();
            while (!((Label) stage.getScene().lookup("#step-title")).getText().startsWith("0RepSPC on bits 336")) {
                ((Button) stage.getScene().lookup("#next-cycle")).fire();
            }
            return null;
        });
        shoot(folder.resolve("datapath.png"));
    }

    private void shoot(Path file) throws Exception {
        Thread.sleep(2000);
        Image shot = fx(() -> stage.getScene().snapshot(null));
        BufferedImage image =
                new BufferedImage((int) shot.getWidth(), (int) shot.getHeight(), BufferedImage.TYPE_INT_RGB);
        for (int y = 0; y < image.getHeight(); y++) {
            for (int x = 0; x < image.getWidth(); x++) {
                image.setRGB(x, y, shot.getPixelReader().getArgb(x, y));
            }
        }
        javax.imageio.ImageIO.write(image, "png", file.toFile());
    }

    private boolean set(CurveSettings settings) {
        window.curves().settings().set(settings);
        return true;
    }

    private boolean apply(Edit edit) {
        workspace.apply(edit);
        return true;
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

    private static void until(Callable<Boolean> condition) throws Exception {
        while (!fx(condition)) {
            Thread.sleep(10);
        }
    }

    private static <T> T fx(Callable<T> work) throws Exception {
        FutureTask<T> task = new FutureTask<>(work);
        Platform.runLater(task);
        return task.get();
    }

    /** A real click is preceded by the pointer's movement, which the window reacts to. */
    private void point() throws Exception {
        fx(() -> {
            Event.fireEvent(
                    stage.getScene(),
                    new MouseEvent(
                            MouseEvent.MOUSE_MOVED,
                            0,
                            0,
                            0,
                            0,
                            MouseButton.NONE,
                            0,
                            false,
                            false,
                            false,
                            false,
                            false,
                            false,
                            false,
                            false,
                            false,
                            true,
                            null));
            return null;
        });
        Thread.sleep(20);
    }
}
