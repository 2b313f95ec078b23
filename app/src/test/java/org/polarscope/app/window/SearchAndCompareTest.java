package org.polarscope.app.window;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import javafx.geometry.Point2D;
import javafx.scene.control.ChoiceBox;
import javafx.scene.control.Label;
import javafx.scene.control.ListView;
import javafx.scene.control.TableView;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;
import org.polarscope.app.figure.chart.Fronts;
import org.polarscope.app.figure.chart.LeafFronts;
import org.polarscope.app.figure.chart.Series;
import org.polarscope.app.figure.variants.VariantRow;
import org.polarscope.app.ui.ChartPane;
import org.polarscope.core.alteration.Census;
import org.polarscope.core.search.LeafChoice;

class SearchAndCompareTest extends WindowHarness {
    @Test
    void aPointOfTheFrontIsPreviewedAppliedAndUndoneInOneStep() {
        clickOn("#tab-search");
        awaitChart(
                "front",
                chart -> chart.series().stream()
                        .anyMatch(series -> series.name().equals("Simulated, paired with the baseline")));
        assertThat(read(() -> lookup("#search-ebn0").queryTextInputControl().getText()))
                .isEqualTo("3.52");
        assertThat(text("within-loss-apply")).matches("Apply 1\\d\\d at 0\\.0[0-4]\\d dB");
        submit("loss-fer", "1e-3");
        assertThat(read(() -> lookup("#search-ebn0").queryTextInputControl().getText()))
                .startsWith("3.0");
        submit("search-ebn0", "2.5");
        submit("loss-fer", "1e-4");
        assertThat(read(() -> lookup("#search-ebn0").queryTextInputControl().getText()))
                .isEqualTo("2.5");
        awaitChart("front", chart -> chart.yRange().low() > 5e-3);
        submit("within-cycles", "150");
        assertThat(text("within-cycles-apply")).startsWith("Apply 150");

        ChartPane pane = lookup("#front").query();
        Point2D fastest = read(() -> pane.locate(pane.chart().orElseThrow().series().stream()
                .filter(series -> series.name().equals(Fronts.NAME))
                .findFirst()
                .orElseThrow()
                .samples()
                .get(0)));
        moveTo(at("front", fastest.getX(), fastest.getY()));
        assertThat(text("latency-detail")).isEqualTo("→ 139 cycles if applied");
        clickOn(at("front", fastest.getX(), fastest.getY()));
        assertThat(List.of(text("latency"), text("rate"))).containsExactly("139 cycles", "512 / 1024");
        clickOn("#undo");
        assertThat(text("latency")).isEqualTo("204 cycles");
    }

    @Test
    void theSwapSearchCountsFirstAndKeepsWhatItFoundWhenStopped() {
        clickOn("#tab-search");
        interact(() -> lookup("#search-kind")
                .queryAs(ChoiceBox.class)
                .getSelectionModel()
                .select(1));
        submit("search-criteria", "12");
        Label status = lookup("#search-status").query();
        await(() -> status.getText().contains("combinations: up to 5 swaps"));
        clickOn("#run-search");
        chart("front");
        clickOn("#run-search");
        assertThat(text("search-status")).isEqualTo("Stopped. These are the codes found so far.");
        clickOn("#within-cycles-apply");
        assertThat(read(() -> workspace.now().tree().cycles())).isLessThan(204);
    }

    @Test
    void newLeavesAreRankedOverlaidAndAppliedFromTheKeyboard() {
        clickOn("#tab-search");
        interact(() -> lookup("#search-kind")
                .queryAs(ChoiceBox.class)
                .getSelectionModel()
                .selectLast());
        clickOn("#run-search");
        awaitChart(
                "front",
                chart ->
                        chart.series().stream().anyMatch(series -> series.name().equals(LeafFronts.WITHOUT)));
        assertThat(text("search-status")).startsWith("Exact:");
        ListView<LeafChoice> list = lookup("#leaf-choices").query();
        LeafChoice second = read(() -> list.getItems().get(1));
        assertThat(chart("front").series()).map(Series::name).contains("2. " + LeafFronts.patterns(second, " + "));

        interact(list::requestFocus);
        type(KeyCode.DOWN);
        assertThat(text("latency-detail")).isEqualTo("→ " + second.fastest().cycles() + " cycles if applied");
        type(KeyCode.ENTER);
        assertThat(text("latency")).isEqualTo(second.fastest().cycles() + " cycles");
        clickOn("#undo");
        assertThat(text("latency")).isEqualTo("204 cycles");
        assertThat(read(() -> workspace.now().decoder().leaves())).isEmpty();
    }

    @Test
    void aCensusPatternBecomesALeafThatEverythingFollows() throws IOException {
        menu("Edit the decoder");
        TableView<Census> census = lookup("#census").query();
        Census best = read(() -> census.getItems().get(0));
        press("Give it a leaf");
        press("Apply");
        assertThat(text("latency")).isEqualTo((204 - best.cyclesSaved()) + " cycles");
        assertThat(read(() -> stage.getScene().lookup("#tree").getAccessibleHelp()))
                .contains("Leaf1 ×" + best.count());
        menu("Datapath");
        assertThat(text("cycle")).endsWith("of " + (204 - best.cyclesSaved()));

        clickOn(cell(127));
        menu("Compare");
        clickOn("#variants-show-swaps");
        assertThat(read(() -> lookup("#swaps").queryListView().getItems())).hasSize(1);
    }

    @Test
    void variantsAreKeptListedSortedAndOpened() {
        for (int bit : new int[] {127, 543}) {
            clickOn(cell(bit));
            menu("Keep as a variant");
            press("Keep");
            menu("Undo");
        }
        menu("Compare");
        TableView<VariantRow> table = lookup("#variants").query();
        assertThat(read(() -> table.getItems().stream().map(VariantRow::name).toList()))
                .containsExactly("Baseline", "Variant 1", "Variant 2");
        awaitChart(
                "variants-plot",
                chart -> chart.series().stream()
                        .map(Series::name)
                        .toList()
                        .equals(List.of("Exact front", "Baseline", "Variant 1", "Variant 2")));
        interact(() -> {
            table.getSortOrder().add(table.getColumns().get(2));
            table.getSelectionModel().selectFirst();
            table.requestFocus();
        });
        int fastest = read(() -> table.getItems().stream()
                .mapToInt(row -> row.tree().cycles())
                .min()
                .orElseThrow());
        type(KeyCode.ENTER);
        assertThat(text("latency")).isEqualTo(fastest + " cycles");
        type(KeyCode.DELETE);
        assertThat(read(() -> workspace.now().document().variants())).hasSize(1);
        menu("Undo");
        assertThat(read(() -> workspace.now().document().variants())).hasSize(2);
    }
}
