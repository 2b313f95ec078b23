package org.polarscope.app.figure.chart;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.TreeMap;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.polarscope.app.assets.Samples;
import org.polarscope.app.draw.Ink;
import org.polarscope.core.channel.Channel;
import org.polarscope.core.code.PolarCode;
import org.polarscope.core.io.ResultSet;
import org.polarscope.core.link.Link;
import org.polarscope.core.prediction.Predictor;
import org.polarscope.core.simulation.Curve;
import org.polarscope.core.simulation.Failures;
import org.polarscope.core.simulation.MeasuredCurve;

class ErrorRatesTest {
    private final PolarCode code = Samples.open("32-16").code();
    private final ErrorRates.CurveResults entry = new ErrorRates.CurveResults(
            new ResultSet("Code", 32, 16, new Curve(new TreeMap<>())),
            new MeasuredCurve(
                    Channel.AWGN,
                    new TreeMap<>(Map.of(2.0, counted(1000, 150), 3.0, counted(1000, 10), 6.0, counted(1000, 1)))),
            Optional.of(
                    Predictor.of(Link.of(code)).get().lossAgainst(code, 1e-4).code()),
            Ink.ACCENT,
            Series.Line.SOLID,
            Series.Marker.CIRCLE);

    @Test
    void aPointWithUnderTenErrorsIsShownButNotJoined() {
        List<Series> series = chart(OptionalDouble.empty()).series();
        assertThat(series)
                .extracting(Series::line, one -> one.samples().size())
                .containsExactly(tuple(Series.Line.SOLID, 2), tuple(Series.Line.NONE, 1));
    }

    @Test
    void aPredictionIsDottedHasNoMarkersAndReachesTheLowestFer() {
        Chart chart = chart(OptionalDouble.of(1e-12));
        Series line = chart.series().stream()
                .filter(one -> one.kind().equals("Predicted FER"))
                .findAny()
                .orElseThrow();
        assertThat(List.of(line.line(), line.marker())).containsExactly(Series.Line.DOTTED, Series.Marker.NONE);
        Series.Sample last = line.samples().get(line.samples().size() - 1);
        assertThat(last.y()).isEqualTo(1e-12);
        assertThat(chart.yRange().low()).isCloseTo(1e-12, withinPercentage(1e-6));
        assertThat(chart.xRange().high()).isGreaterThan(last.x());
    }

    @Test
    void aZoomKeepsThePointUnderThePointerAndStaysInsideTheChart() {
        Zoom whole = new Zoom(
                new Chart.Range(1e-12, 0.1, Chart.Scale.FALLING_LOG), new Chart.Range(0, 2, Chart.Scale.LINEAR));
        Zoom part = whole.magnified(4, whole.x().fraction(1e-3), 0.25, whole);
        assertThat(part.x().fraction(1e-3)).isCloseTo(whole.x().fraction(1e-3), within(1e-9));
        assertThat(part.y().fraction(0.5)).isCloseTo(0.25, within(1e-9));
        assertThat(part.moved(-9, 9, whole).x().high()).isCloseTo(0.1, within(1e-9));
        assertThat(part.moved(-9, 9, whole).y().high()).isCloseTo(2, within(1e-9));
        assertThat(part.magnified(0.01, 0.9, 0.9, whole)).isEqualTo(whole);
        assertThat(part.magnified(1e9, 0.5, 0.5, whole)).isEqualTo(part);
    }

    private Chart chart(OptionalDouble lowestFer) {
        return Charts.of(List.of(entry), ErrorRates.Metric.FER, lowestFer);
    }

    static Failures counted(long frames, long errors) {
        return Failures.of(frames, errors, frames, LongStream.range(0, errors).toArray());
    }
}
