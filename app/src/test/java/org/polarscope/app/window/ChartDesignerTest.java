package org.polarscope.app.window;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import javafx.scene.control.ButtonBase;
import javafx.scene.control.ChoiceBox;
import javafx.scene.control.ColorPicker;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class ChartDesignerTest extends WindowHarness {
    private void fire(String id) {
        interact(lookup("#" + id).queryAs(ButtonBase.class)::fire);
        settle();
    }

    private void pick(String id, int index) {
        ChoiceBox<?> box = lookup("#" + id).query();
        interact(() -> box.getSelectionModel().select(index));
        settle();
    }

    @BeforeEach
    void openTheDesigner() {
        open("32-16");
        nextFile = folder.resolve("chart.tex");
        menu("Export a figure");
        pick("export-figure", 1);
    }

    @Test
    void aDesignIsExportedKeptAndRedrawnAfterAnEdit() throws IOException {
        enter("curve-name", "Ours");
        fire("add-curve");
        fire("add-code-curve");
        enter("curve-name", "Fixed point");
        enter("curve-arithmetic", "6.4.1");
        fire("curve-up");
        fire("export-axes");
        fire("add-panel");
        enter("panel-x", "1:5");
        fire("export-chart");
        enter("chart-points", "2,4");
        enter("chart-errors", "20");
        fire("export-page");
        assertThat(lookup("#export-width").queryTextInputControl().getText()).isEqualTo("7.16");
        fire("export-keep");
        press("Export…");
        await(() -> Files.exists(nextFile));
        String first = Files.readString(nextFile);
        assertThat(first)
                .containsSubsequence(
                        "legendentry{Fixed point}", "legendentry{Ours}", "(a)", "xmin=1.0, xmax=5.0", "(b)");
        assertThat(read(() -> workspace.now().document().figures())).containsOnlyKeys("chart.tex");

        interact(() -> workspace.toggle(0));
        nextFile = folder;
        menu("Redraw the saved figures");
        await(() -> workspace.notice().get().startsWith("Wrote 1 figure"));
        assertThat(Files.readString(folder.resolve("chart.tex")))
                .contains("legendentry{Ours}")
                .isNotEqualTo(first);
        menu("Undo");
        menu("Undo");
        assertThat(read(() -> workspace.now().document().figures())).isEmpty();
    }

    @Test
    void redrawingAsksBeforeItOverwritesAnotherFile() throws IOException {
        fire("export-keep");
        press("Export…");
        await(() -> !workspace.now().document().figures().isEmpty());
        Path mine = Files.writeString(folder.resolve("chart.tex"), "My thesis");
        nextFile = folder;
        redrawAnswering("Skip");
        await(() -> workspace.notice().get().endsWith("and skipped 1."));
        assertThat(mine).hasContent("My thesis");
        redrawAnswering("Overwrite");
        await(() -> workspace.notice().get().startsWith("Wrote 1 figure"));
        assertThat(mine).content().contains("pgfplots");
    }

    private void redrawAnswering(String answer) {
        menu("Redraw the saved figures");
        await(() -> lookup("Overwrite this file?").tryQuery().isPresent());
        press(answer);
    }

    @Test
    void escapeClosesThePaletteAndKeepsTheDesign() {
        ColorPicker picker = lookup(".color-picker").query();
        clickOn(picker);
        await(picker::isShowing);
        type(KeyCode.ESCAPE);
        await(() -> !picker.isShowing());
        assertThat(lookup("#export-preview").tryQuery()).isPresent();
    }

    @Test
    void aWrongFieldIsMarkedAndStopsTheExport() {
        fire("export-axes");
        enter("panel-x", "4:4");
        await(() -> lookup("#panel-x").query().getStyleClass().contains("invalid"));
        press("Export…");
        assertThat(text("form-error")).contains("The x range");
        assertThat(nextFile).doesNotExist();
    }
}
