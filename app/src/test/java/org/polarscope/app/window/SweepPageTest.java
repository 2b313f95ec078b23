package org.polarscope.app.window;

import static org.assertj.core.api.Assertions.assertThat;

import javafx.scene.control.ChoiceBox;
import org.junit.jupiter.api.Test;
import org.polarscope.app.figure.chart.Series;
import org.polarscope.app.model.sweep.SweepModel;
import org.polarscope.app.ui.ChartPane;
import org.polarscope.core.tree.DecoderProfile;

class SweepPageTest extends WindowHarness {
    @Test
    void aPointOfAFamilysChartOpensItsCode() {
        menu("Compare");
        clickOn("#compare-sweep");
        interact(() -> lookup("#sweep-source")
                .<ChoiceBox<SweepModel.CodeSource>>query()
                .setValue(SweepModel.CodeSource.FAMILY));
        awaitChart("sweep-chart", chart -> chart.series().size() == 2);
        assertThat(text("sweep-status")).isEqualTo("62 rows");
        ChartPane pane = lookup("#sweep-chart").query();
        Series.Sample halfRate = chart("sweep-chart").series().get(0).samples().get(15);
        clickOn(read(() -> pane.localToScreen(pane.locate(halfRate))));
        await(() -> text("latency").equals("222 cycles"));
        assertThat(read(() -> workspace.now().decoder())).isEqualTo(DecoderProfile.FAST_SSC);
    }
}
