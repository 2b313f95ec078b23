package org.polarscope.app.model.curves;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.polarscope.app.curves.OverlayFile;
import org.polarscope.app.curves.PanelSpec;
import org.polarscope.app.workspace.Models;
import org.polarscope.core.io.internal.overlays.CurveFile;

class OverlayNoticeTest {
    private final Models models = new Models("8-3");

    @AfterEach
    void close() {
        models.close();
    }

    @Test
    void theStatusLineFollowsTheChartsAxes() {
        CurveModel curves = new CurveModel(models.workspace, models.background);
        ChartChoices choices = new ChartChoices(curves);
        curves.overlay(OverlayFile.of(CurveFile.parse("EbN0,BER\n1,0.05", "theirs")));
        assertThat(models.workspace.notice().get()).contains("Choose BER in the chart's menu", "Overlaid theirs");
        choices.plot.set(PanelSpec.Quantity.BER);
        assertThat(models.workspace.notice().get()).isEmpty();
        choices.esN0.set(true);
        assertThat(models.workspace.notice().get()).contains("Eb/N0 to Es/N0 with the open code's rate, 3/8");
    }
}
