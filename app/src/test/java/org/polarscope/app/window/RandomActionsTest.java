package org.polarscope.app.window;

import static org.assertj.core.api.Assertions.assertThat;

import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.scene.Parent;
import javafx.scene.control.ButtonBase;
import javafx.scene.control.ChoiceBox;
import javafx.scene.control.Label;
import javafx.stage.Window;
import org.junit.jupiter.api.Test;
import org.polarscope.app.assets.Samples;
import org.polarscope.app.text.Numbers;
import org.polarscope.app.view.hardware.DecoderEditor;
import org.polarscope.app.view.importing.CodeExportDialog;
import org.polarscope.app.view.tree.TreeView;
import org.polarscope.app.workspace.Opened;
import org.polarscope.app.workspace.Selection;
import org.polarscope.core.code.Edit;
import org.polarscope.core.code.PolarCode;
import org.polarscope.core.construction.Design;
import org.polarscope.core.construction.Method;
import org.polarscope.core.io.CodeDocument;
import org.polarscope.core.program.Program;
import org.polarscope.core.tree.DecoderProfile;

class RandomActionsTest extends WindowHarness {
    private static final int ACTIONS = 2000;
    private static final int WARM_UP = 600;

    private final Random random = new Random(23);

    @Test
    void twoThousandActionsLeaveNoExceptionStaleNumberOrGrowth() {
        long heap = 0;
        long threads = 0;
        for (int done = 0; done < ACTIONS; done += 4) {
            interact(() -> {
                for (int i = 0; i < 4; i++) {
                    act();
                    workAnyForm();
                    assertThat(Window.getWindows())
                            .as("no error dialog: %s", lookup("#message").queryAll())
                            .hasSize(1);
                    assertNumbersAreFresh();
                }
                stage.getScene().getRoot().layout();
            });
            if (done == WARM_UP) {
                heap = quietHeap();
                threads = ownThreads();
            }
        }
        // Bounded caches still fill up meanwhile. A leak of 20 kB an action would pass this allowance.
        assertThat(quietHeap()).isLessThan(heap + 28_000_000);
        // The pool of background threads follows the peak of simultaneous work, and never the number of actions.
        assertThat(ownThreads()).isLessThanOrEqualTo(threads + 12);
        assertThat(listWindows()).hasSize(1);
    }

    @Test
    void theExportDialogTakesAnyActionAndStillExports() {
        open("32-16");
        menu("Export a figure");
        Parent dialog = lookup("#export-preview").query().getScene().getRoot();
        for (int done = 0; done < 600; done++) {
            interact(() -> {
                RandomControls.use(dialog.lookup(".export-form"), random, Set.of("add-curve"));
                dialog.applyCss();
                dialog.layout();
                assertThat(Window.getWindows()).as("no error dialog").hasSize(2);
                assertThat(((Label) dialog.lookup("#export-status")).getText()).doesNotContain("Exception");
                ChoiceBox<?> figure = (ChoiceBox<?>) dialog.lookup("#export-figure");
                if (random.nextInt(8) == 0) {
                    figure.getSelectionModel().select(1);
                }
            });
        }
        press("Cancel");
        assertThat(read(() -> workspace.modified().get())).isFalse();
        nextFile = folder.resolve("after.svg");
        menu("Export a figure");
        press("Export…");
        await(() -> Files.exists(nextFile));
    }

    private void act() {
        PolarCode code = workspace.now().code();
        switch (random.nextInt(32)) {
            case 0, 1, 2, 3, 4 -> workspace.toggle(random.nextInt(code.n()));
            case 5, 6 ->
                workspace.now().advisor().swaps().stream().findFirst().ifPresent(swap -> workspace.apply(swap.edit()));
            case 7, 8, 9 -> workspace.undo();
            case 10 -> workspace.redo();
            case 11 -> workspace.useDecoder(pick(DecoderProfile.all()).withParallelism(1 << random.nextInt(10)));
            case 12, 13 -> window.tabs().selected.set(pick(List.of(CenterTabs.Tab.values())));
            case 14 -> window.curves().paused().set(random.nextInt(3) > 0);
            case 15 ->
                workspace
                        .selection()
                        .select(Selection.around(
                                random.nextInt(code.n()),
                                1 << random.nextInt(1 + code.block().stage())));
            case 16 -> workspace.preview(Edit.toggling(code, random.nextInt(code.n())));
            case 17, 18, 19 ->
                Stream.of(
                                "run-search",
                                "within-loss-apply",
                                "next-cycle",
                                "back-instruction",
                                "to-end",
                                "play",
                                "tree-expand",
                                "tree-labels",
                                "tree-errors",
                                "fill-window",
                                "zoom-in",
                                "cancel-work")
                        .map(id -> stage.getScene().lookup("#" + id))
                        .filter(node -> node != null && random.nextInt(3) == 0)
                        .toList()
                        .forEach(node -> ((ButtonBase) node).fire());
            case 20 ->
                Optional.ofNullable((ChoiceBox<?>) stage.getScene().lookup("#search-kind"))
                        .ifPresent(box -> box.getSelectionModel()
                                .select(random.nextInt(box.getItems().size())));
            case 21 ->
                pick(List.<Runnable>of(workspace::reset, workspace::pinBaseline, workspace::refineProbabilities))
                        .run();
            case 22 -> Selection.toggle(workspace.selection().locked(), List.of(random.nextInt(code.n())));
            case 23, 24, 25, 26, 27 -> RandomControls.use(window.tabs(), random, Set.of());
            case 28 ->
                workspace.open(
                        Opened.prepare(Samples.open(pick(List.of("5g-dci", "5g-uci-parity", "16-8-list")))),
                        Optional.empty());
            case 29 -> workspace.useDecoder(workspace.now().decoder().asList(pick(List.of(1, 2, 8))));
            case 30 ->
                pick(List.<Runnable>of(
                                window.codeDialogs()::newCode,
                                window.codeDialogs()::timing,
                                () -> DecoderEditor.show(window.context()),
                                () -> CodeExportDialog.show(window.context())))
                        .run();
            default -> {
                if (random.nextInt(3) == 0) {
                    int n = pick(List.of(2, 4, 16, 64, 256));
                    Design design = new Design(Method.GAUSSIAN, 0.8);
                    workspace.open(
                            Opened.prepare(CodeDocument.of(
                                            PolarCode.construct(n, pick(List.of(0, 1, n / 2, n / 2, n)), design))
                                    .withDesign(design)),
                            Optional.empty());
                }
            }
        }
    }

    /** A form is used and cancelled. An error dialog has no form, and stays to be found. */
    private void workAnyForm() {
        for (Window shown : List.copyOf(Window.getWindows())) {
            if (!shown.equals(stage) && shown.getScene().lookup("#message") == null) {
                IntStream.range(0, 12)
                        .forEach(unused -> RandomControls.use(shown.getScene().getRoot(), random, Set.of("accept")));
                shown.hide();
            }
        }
    }

    private void assertNumbersAreFresh() {
        CodeDocument document = workspace.now().document();
        int cycles =
                Program.of(document.code(), document.decoder().orElseThrow()).cycles();
        DecoderProfile decoder = document.decoder().orElseThrow();
        if (decoder.maxPasses() > 1 && document.link().missingCrc().isEmpty()) {
            assertThat(label("latency-detail"))
                    .isEqualTo("worst " + decoder.maxPasses() * cycles + ", one pass " + cycles);
        } else {
            assertThat(label("latency")).isEqualTo(Numbers.count(cycles, decoder.isList() ? "step" : "cycle"));
        }
        assertThat(label("rate"))
                .isEqualTo(document.link().rate().payloadBits() + " / "
                        + document.link().rate().transmittedBits());
        assertThat(((Label) window.reliability().lookup("#bound")).getText())
                .contains(Numbers.scientificOfLog(
                        document.code().logBound(workspace.now().probabilities())));
        assertThat(workspace.now().probabilities().n())
                .isEqualTo(document.code().n());
        switch (window.tabs().selected.get()) {
            case DATAPATH -> assertThat(label("cycle")).endsWith(" of " + cycles);
            case TREE ->
                assertThat(((TreeView) window.tabs().view(CenterTabs.Tab.TREE))
                                .figure()
                                .layout()
                                .tree()
                                .cycles())
                        .isEqualTo(cycles);
            case SEARCH, COMPARE, CHAIN, POLARISATION, ENCODER -> {}
        }
    }

    private String label(String id) {
        return ((Label) stage.getScene().lookup("#" + id)).getText();
    }

    private <T> T pick(List<T> choices) {
        return choices.get(random.nextInt(choices.size()));
    }

    private long quietHeap() {
        interact(() -> {
            window.curves().paused().set(true);
            window.tabs().selected.set(CenterTabs.Tab.TREE);
        });
        await(() -> window.context().background().running().isEmpty());
        System.gc();
        return ManagementFactory.getMemoryMXBean().getHeapMemoryUsage().getUsed();
    }

    private static long ownThreads() {
        return Thread.getAllStackTraces().keySet().stream()
                .filter(thread -> thread.getName().startsWith("polarscope-"))
                .count();
    }
}
