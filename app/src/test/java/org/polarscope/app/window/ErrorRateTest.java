package org.polarscope.app.window;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import javafx.scene.control.Label;
import javafx.scene.control.TableView;
import org.junit.jupiter.api.Test;
import org.polarscope.app.figure.chart.Chart;
import org.polarscope.app.figure.chart.ErrorRates;
import org.polarscope.app.figure.chart.Series;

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
        assertThat(text("loss")).matches("loss −?0\\.\\d\\d ± 0\\.\\d\\d dB");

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
    void anEditWithdrawsTheOldLossAtOnce() {
        simulate("1.5:0.5:2.5");
        submit("loss-fer", "0.05");
        assertThat(text("loss")).startsWith("Eb/N0 ");
        Label loss = lookup("#loss").query();
        assertThat(read(() -> {
                    workspace.toggle(1023);
                    return loss.getText();
                }))
                .isEqualTo("not reached yet");
    }

    private void simulate(String points) {
        choose("curve-options", "Simulation settings");
        enter("sweep", points);
        enter("stop-frames", "20000");
        press("Apply");
        clickOn("#pause-simulation");
        await(() -> window.curves().progress().get() == 1);
        Chart last =
                read(() -> ErrorRates.chart(window.curves().entries().get(), List.of(), ErrorRates.Metric.FER, false));
        awaitChart("error-rate", last::equals);
    }

    private static Map<String, List<Series.Sample>> measured(Chart chart) {
        return chart.series().stream()
                .filter(series -> series.inLegend() && !series.samples().isEmpty())
                .collect(Collectors.toMap(Series::name, Series::samples));
    }
}
