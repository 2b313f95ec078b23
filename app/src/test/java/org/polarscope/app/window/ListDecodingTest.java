package org.polarscope.app.window;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.polarscope.app.figure.chart.Series;
import org.polarscope.app.text.Distances;
import org.polarscope.core.distance.MinimumDistance;
import org.polarscope.core.tree.DecoderProfile;

class ListDecodingTest extends WindowHarness {
    @Test
    void aNewCodeTakesACrcAndAListShowsStepsAndDistance() {
        menu("New code");
        enter("new-n", "64");
        enter("new-k", "6");
        enter("new-crc-text", "0x61");
        press("Create");
        assertThat(text("form-error")).contains("at least 7");
        enter("new-k", "32");
        press("Create");
        await(() -> workspace.now().code().n() == 64);
        assertThat(text("rate")).isEqualTo("26 / 64");
        assertThat(text("strip-detail")).contains("C: CRC");

        choose("decoder-picker", "SCL");
        menu("L = 4");
        assertThat(read(() -> workspace.now().decoder())).isEqualTo(DecoderProfile.SCL.withListSize(4));
        assertThat(text("latency")).isEqualTo("158 steps");
        assertThat(text("predicted-title")).startsWith("Minimum distance");
        assertThat(text("bound")).startsWith("SC's");
        assertThat(read(() -> workspace.now().predictedLoss())).isEmpty();

        interact(() -> workspace.toggle(1));
        assertThat(text("latency")).isEqualTo("159 steps");
        MinimumDistance edited = MinimumDistance.of(read(() -> workspace.now().link()), MinimumDistance.INTERACTIVE)
                .orElseThrow();
        await(() -> text("predicted").equals(Distances.of(Optional.of(edited))));
    }

    @Test
    void oneActionOverlaysTheListSizesWithNoPrediction() {
        open("32-16");
        choose("decoder-picker", "Fast-SSCL");
        interact(() -> window.curves().paused().set(false));
        choose("curve-options", "Overlay lists");
        awaitChart(
                "error-rate",
                chart -> chart.series().stream()
                        .map(Series::name)
                        .toList()
                        .containsAll(List.of("L = 1", "L = 2", "L = 4", "L = 32")));
        assertThat(chart("error-rate").series()).map(Series::name).noneMatch(name -> name.contains("Predicted"));
    }
}
