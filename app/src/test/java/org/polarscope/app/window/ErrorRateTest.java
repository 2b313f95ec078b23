package org.polarscope.app.window;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.TableView;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;
import org.polarscope.app.figure.chart.Chart;
import org.polarscope.app.figure.chart.Charts;
import org.polarscope.app.figure.chart.ErrorRates;
import org.polarscope.app.figure.chart.Series;
import org.polarscope.app.ui.ChartPane;

class ErrorRateTest extends WindowHarness {
    @Test
    void anEditGrowsASecondCurveAndUndoBringsTheFirstBack() {
        simulate("1.5:0.5:2.5");
        assertThat(measured(chart("error-rate"))).containsOnlyKeys("Baseline, 204 cycles");
        List<Series.Sample> baseline = measured(chart("error-rate")).get("Baseline, 204 cycles");
        assertThat(baseline.get(2).lower()).isLessThan(0.0122);
        assertThat(baseline.get(2).upper()).isGreaterThan(0.0122);

        clickOn(cell(1023));
        awaitChart(
                "error-rate",
                chart -> measured(chart)
                                .getOrDefault(
                                        "Edited, " + workspace.now().tree().cycles() + " cycles", List.of())
                                .size()
                        == 3);
        await(() -> window.curves().progress().get() == 1);
        submit("loss-fer", "0.05");
        assertThat(text("loss")).matches("measured loss −?0\\.\\d+ ± 0\\.\\d+ dB");

        clickOn("#pin-curve").clickOn("#pause-simulation").clickOn("#undo");
        awaitChart(
                "error-rate",
                chart -> measured(chart).keySet().stream().anyMatch(name -> name.startsWith("(1024, 511)"))
                        && measured(chart).size() == 2);
        assertThat(measured(chart("error-rate")).get("Baseline, 204 cycles")).isEqualTo(baseline);
    }

    @Test
    void fixedPointOverlaysFloatOnEitherAxisAndNoErrorsIsALimit() {
        simulate("2,9");
        choose("curve-options", "Float against 6.5.1");
        choose("curve-options", "Against Es/N0");
        choose("curve-options", "BER");
        await(() -> window.curves().progress().get() == 1);
        awaitChart(
                "error-rate",
                chart -> chart.yLabel().equals("BER")
                        && measured(chart).size() == 2
                        && chart.series().stream()
                                        .filter(series -> series.marker() == Series.Marker.LIMIT)
                                        .mapToInt(series -> series.samples().size())
                                        .sum()
                                == 2);
        Map<String, List<Series.Sample>> curves = measured(chart("error-rate"));
        assertThat(curves).containsOnlyKeys("Baseline, 204 cycles", "Baseline, 204 cycles, 6.5.1");
        assertThat(curves.get("Baseline, 204 cycles"))
                .singleElement()
                .satisfies(point -> assertThat(point.x()).isCloseTo(2 - 3.0103, within(1e-3)));

        clickOn("#show-counts");
        TableView<?> table = lookup("#counts").query();
        assertThat(read(() -> table.getColumns().get(5).getCellData(1).toString()))
                .startsWith("< ");
    }

    @Test
    void anEditReplacesTheOldReadingAtOnce() {
        simulate("1.5:0.5:2.5");
        submit("loss-fer", "0.05");
        assertThat(text("loss")).startsWith("measured at ");
        Label loss = lookup("#loss").query();
        assertThat(read(() -> {
                    workspace.toggle(1023);
                    String tracked = loss.getText();
                    workspace.toggle(0);
                    return tracked + "; " + loss.getText();
                }))
                .matches("measured loss 0\\.\\d+ ± 0\\.\\d+ dB; not measured yet");
        submit("loss-fer", "1e-13");
        assertThat(text("hint")).contains("from 1e-12 to 0.5");
    }

    @Test
    void theLossHasItsOwnChartWhichZoomsAndFillsTheWindow() {
        open("2048-1024-altered");
        assertThat(List.of(text("predicted-change"), text("predicted-detail")))
                .containsExactly("more below", "but 0.58 dB at 10⁻⁶");
        choose("curve-options", "Loss against FER");
        awaitChart(
                "error-rate",
                chart -> chart.yLabel().equals("Loss (dB)") && chart.yRange().high() > 0.58);
        clickOn("#fill-window");
        settle();
        assertThat(read(() -> lookup("#error-rate").queryAs(ChartPane.class).getWidth()))
                .isEqualTo(stage.getScene().getWidth(), within(4.0));
        clickOn("#error-rate").type(KeyCode.EQUALS, 3);
        awaitChart("error-rate", chart -> chart.xRange().low() > 1e-10);
        clickOn("#chart-fit").clickOn("#error-rate").type(KeyCode.ESCAPE);
        awaitChart("error-rate", chart -> chart.xRange().low() < 1e-12);
        assertThat(lookup("#tree").tryQuery()).isPresent();
    }

    @Test
    void theQuantisationTableMarksTheFewestBitsAndAppliesAFormat() {
        choose("curve-options", "Choose a quantisation");
        Button last = lookup("#format-8-7-3").query();
        await(() -> !last.getText().equals("…"));
        enter("quantisation-tolerance", "0.03");
        assertThat(text("quantisation-verdict")).startsWith("★ Fewest bits: 6.5.1");
        interact(lookup("#format-6-5-1").queryButton()::fire);
        assertThat(text("predicted-title")).endsWith("6.5.1");
    }

    private void simulate(String points) {
        choose("curve-options", "Simulation settings");
        enter("sweep", points);
        enter("stop-frames", "20000");
        press("Apply");
        clickOn("#pause-simulation");
        await(() -> window.curves().progress().get() == 1);
        Chart last =
                read(() -> Charts.of(window.curves().entries().get(), ErrorRates.Metric.FER, OptionalDouble.of(1e-12)));
        awaitChart("error-rate", last::equals);
    }

    private static Map<String, List<Series.Sample>> measured(Chart chart) {
        return chart.series().stream()
                .filter(series -> series.inLegend() && !series.samples().isEmpty())
                .collect(Collectors.toMap(Series::name, Series::samples));
    }
}
