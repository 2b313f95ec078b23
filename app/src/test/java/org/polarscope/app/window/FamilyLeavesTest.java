package org.polarscope.app.window;

import static org.assertj.core.api.Assertions.assertThat;

import javafx.scene.control.ChoiceBox;
import org.junit.jupiter.api.Test;

class FamilyLeavesTest extends WindowHarness {
    @Test
    void leavesAreChosenForTheSweepAndAddedToTheOpenDecoder() {
        clickOn("#tab-search");
        select("search-kind", 2);
        select("leaf-scope", 1);
        assertThat(text("family-status")).startsWith("Run a sweep");
        clickOn("#tab-compare");
        clickOn("#compare-sweep");
        select("sweep-source", 1);
        awaitChart("sweep-chart", chart -> chart.series().size() == 2);
        clickOn("#tab-search");
        clickOn("#run-search");
        awaitChart("family-cycles", chart -> chart.series().size() == 2);
        assertThat(text("family-status")).contains("Exact", "worst cycles", "31 codes");
        clickOn("#apply-family-leaves");
        assertThat(read(() -> workspace.now().decoder().leaves())).hasSize(1);
        assertThat(read(() -> workspace.now().tree().cycles())).isLessThan(204);
    }

    private void select(String id, int index) {
        interact(() ->
                lookup("#" + id).queryAs(ChoiceBox.class).getSelectionModel().select(index));
    }
}
