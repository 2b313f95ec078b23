package org.polarscope.app.figure.chart;

import java.util.ArrayList;
import java.util.List;
import org.polarscope.app.text.Numbers;

/** The mean number of passes against the channel's level. */
public final class PassCurves {
    public static final String TITLE = "Mean passes";

    private PassCurves() {}

    /** A decoder that makes one pass lies at 1. */
    public static Chart chart(List<ErrorRates.CurveResults> curves, ErrorRates.Axes axes) {
        List<Series> series = curves.stream().map(curve -> series(curve, axes)).toList();
        List<Series.Sample> samples =
                series.stream().flatMap(one -> one.samples().stream()).toList();
        double highest = samples.stream().mapToDouble(Series.Sample::y).reduce(1.1, Math::max);
        double margin = 0.05 * (highest - 1);
        return new Chart(
                axes.xLabel(),
                TITLE,
                series,
                axes.around(samples.stream().mapToDouble(Series.Sample::x).summaryStatistics()),
                new Chart.Range(1 - margin, highest + margin, Chart.Scale.LINEAR),
                axes.channel().isInDecibels() ? LegendPlace.TOP_RIGHT : LegendPlace.TOP_LEFT);
    }

    private static Series series(ErrorRates.CurveResults curve, ErrorRates.Axes axes) {
        String name = curve.results().name();
        List<Series.Sample> samples = new ArrayList<>();
        curve.meanPasses()
                .forEach((level, mean) -> samples.add(Series.Sample.exact(
                        axes.x(level, curve.results().rate()),
                        mean,
                        name + ", " + axes.describe(level) + "\n" + Numbers.fixed(mean, 3) + " passes a frame")));
        return new Series(name, TITLE, curve.ink(), curve.line(), curve.marker(), samples);
    }
}
