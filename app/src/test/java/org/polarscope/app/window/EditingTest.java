package org.polarscope.app.window;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import javafx.geometry.Point2D;
import javafx.scene.Node;
import javafx.scene.control.ContextMenu;
import javafx.scene.control.ListCell;
import javafx.scene.input.KeyCode;
import javafx.stage.Window;
import org.junit.jupiter.api.Test;
import org.polarscope.app.figure.bits.ReliabilityPlot;

class EditingTest extends WindowHarness {
    @Test
    void hoveringPreviewsAndClickingCommits() {
        assertThat(List.of(text("latency"), text("latency-detail"), text("throughput"), text("bound")))
                .containsExactly("204 cycles", "1.98 µs", "259 Mbps", "FER bound 1.14·10⁻²");
        assertThat(List.of(text("predicted-title"), text("predicted")))
                .containsExactly("Predicted Eb/N0, FER 10⁻⁴", "3.52 dB");
        moveTo(cell(127));
        assertThat(text("hint"))
                .startsWith("Freeze 127: −6 cycles, k − 1")
                .contains("criterion 5", "Loses 0.00", "dB at FER 10⁻⁴");
        assertThat(text("latency")).isEqualTo("204 cycles");
        assertThat(text("predicted-detail")).startsWith("→ loss 0.00");
        awaitChart(
                "error-rate",
                chart ->
                        chart.series().stream().anyMatch(series -> series.name().equals("If applied")));

        clickOn(cell(127));
        assertThat(List.of(text("latency"), text("latency-change"), text("rate")))
                .containsExactly("198 cycles", "−6 (−2.9%)", "511 / 1024");
        assertThat(text("notice")).contains("criterion 5");
        assertThat(text("rate-notice")).startsWith("k is 511, 1 fewer than the baseline's 512");
        assertThat(tree().layout().tree().cycles()).isEqualTo(198);

        // Bit 335 costs 2 cycles and loses 0.002 dB. Bit 369 would save 5, but loses 0.011 dB.
        clickOn(firstCard());
        assertThat(List.of(text("latency"), text("rate"), text("rate-notice")))
                .containsExactly("200 cycles", "512 / 1024", "");
    }

    @Test
    void aSuggestionAppliesWhatItPromisesAndIsUndone() {
        moveTo(firstCard());
        assertThat(text("latency-detail")).isEqualTo("→ 195 cycles if applied");
        clickOn(firstCard());
        assertThat(List.of(text("latency"), text("rate-change"))).containsExactly("195 cycles", "1 swap");
        clickOn("#undo");
        assertThat(text("latency")).isEqualTo("204 cycles");
        clickOn("#redo");
        menu("Pin as baseline");
        assertThat(List.of(text("latency"), text("latency-change"))).containsExactly("195 cycles", "");
        menu("History");
        clickOn((Node row) -> row instanceof ListCell<?> cell
                && String.valueOf(cell.getText()).matches("204 cycles · (.* dB · )?Open \\(1024, 512\\) original"));
        assertThat(text("latency")).isEqualTo("204 cycles");
    }

    @Test
    void draggingSelectsBitsAndAnUnreliableOneIsFlagged() {
        drag(cell(0)).dropTo(cell(3));
        assertThat(text("strip-detail")).startsWith("4 bits selected");
        clickOn("#unfreeze-selected");
        assertThat(text("rate")).isEqualTo("516 / 1024");
        assertThat(text("unreliable-warning")).startsWith("Bits 0, 1, 2, 3 are very unreliable");
        menu("Reset");
        assertThat(List.of(text("rate"), text("unreliable-warning"))).containsExactly("512 / 1024", "");
    }

    @Test
    void theReliabilityPlotAndTheKeyboardEditToo() {
        ReliabilityPlot plot = read(() -> window.reliability().plot());
        clickOn(at("reliability", plot.x(127), plot.y(127)));
        assertThat(text("latency")).isEqualTo("198 cycles");
        submit("go-to-bit", "832");
        type(KeyCode.RIGHT, KeyCode.SPACE);
        assertThat(text("latency")).isEqualTo("189 cycles");
        submit("go-to-bit", "1024");
        assertThat(text("hint")).contains("There is no bit 1024");
    }

    @Test
    void aNodeIsExplainedSelectedExpandedAndOffersItsMatches() {
        moveTo(node(112, 16));
        assertThat(text("hint"))
                .isEqualTo("Rep, bits 96–127, 1 of 32 information\nPattern 0³¹ 1\nOwn cycles 1, subtree 1 of 204");
        double slots = tree().layout().slots();
        doubleClickOn(node(96, 32));
        assertThat(text("strip-title")).isEqualTo("Bits 96–127");
        assertThat(tree().layout().slots()).isGreaterThan(slots + 4);

        type(KeyCode.M);
        ContextMenu menu = (ContextMenu) listWindows().stream()
                .filter(ContextMenu.class::isInstance)
                .findFirst()
                .orElseThrow();
        assertThat(menu.getItems().get(0).getText()).startsWith("⑤ Rep → rate-0: freeze 127");
        interact(menu.getItems().get(0)::fire);
        assertThat(text("latency")).isEqualTo("198 cycles");
    }

    @Test
    void anEditKeepsTheZoomAndTheStrip() {
        clickOn("#zoom-in").clickOn("#zoom-in");
        Point2D bit = cell(833);
        double slot = tree().slot();
        assertThat(slot).isGreaterThan(2 * tree().fittingSlot());
        clickOn(bit);
        assertThat(tree().slot()).isEqualTo(slot);
        assertThat(text("strip-title")).isEqualTo("Bits 832–895");
        clickOn("#zoom-fit");
        assertThat(tree().slot()).isEqualTo(tree().fittingSlot());
    }

    @Test
    void theDecoderAndItsTimingChangeTheNumbers() {
        choose("decoder-picker", "Fast-SSC");
        assertThat(text("latency")).isEqualTo("220 cycles");
        choose("decoder-picker", "SC");
        choose("decoder-picker", "Parallelism");
        enter("parallelism", "128");
        enter("clock", "400");
        press("Apply");
        assertThat(List.of(text("latency-title"), text("latency"), text("latency-detail")))
                .containsExactly("Latency, textbook count", "2080 cycles", "5.20 µs");
    }

    @Test
    void badInputIsExplainedAndTheWorkStays() throws IOException {
        clickOn(cell(127));
        menu("New code");
        enter("new-n", "100000");
        press("Create");
        assertThat(text("form-error")).contains("from 2 to 65536");
        press("Cancel");

        nextFile = Files.writeString(folder.resolve("broken.json"), "{\"n\": 8, \"information\": [3, 3]}");
        menu("Open");
        await(() -> Window.getWindows().size() > 1);
        assertThat(text("message")).contains("broken.json", "3 is repeated");
        press("Close");
        assertThat(text("latency")).isEqualTo("198 cycles");
    }

    @Test
    void workIsSavedReplacedAndOpenedAgain() {
        clickOn(cell(127));
        nextFile = folder.resolve("mine.json");
        menu("New code");
        enter("new-n", "64");
        enter("new-k", "20");
        press("Create");
        await(() -> Window.getWindows().size() > 1);
        press("Save");
        assertThat(text("rate")).isEqualTo("20 / 64");

        menu("Open");
        await(() -> workspace.now().code().n() == 1024);
        assertThat(List.of(text("latency"), text("latency-change"))).containsExactly("198 cycles", "−6 (−2.9%)");
        assertThat(read(stage::getTitle)).startsWith("mine.json –");
    }

    private javafx.scene.Node firstCard() {
        settle();
        return lookup(".suggestion").query();
    }

    @Test
    void undoTakesAwayThePriceThatItMadeWrong() {
        clickOn(cell(127)).moveTo(cell(126)).moveTo(cell(127));
        assertThat(text("hint")).startsWith("Unfreeze 127");
        menu("Undo");
        assertThat(text("hint")).isEmpty();
    }

    @Test
    void theKeyboardReachesTheSuggestionsFromAnyTab() {
        menu("Datapath");
        menu("Go to the suggestions");
        type(KeyCode.DOWN, KeyCode.ENTER);
        assertThat(text("latency")).isEqualTo("195 cycles");
    }

    @Test
    void aClickedBitIsNotPreviewedUntilThePointerHasLeftIt() {
        Point2D bit = cell(127);
        clickOn(bit).moveBy(1, 1);
        assertThat(text("latency")).isEqualTo("198 cycles");
        assertThat(text("latency-detail")).doesNotContain("if applied");
        moveTo(cell(126)).moveTo(bit);
        assertThat(text("latency-detail")).isEqualTo("→ 204 cycles if applied");
    }
}
