package org.polarscope.app.figure.chart;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.polarscope.app.draw.Ink;
import org.polarscope.app.text.ChannelWords;
import org.polarscope.app.text.Phrases;
import org.polarscope.core.channel.Channel;
import org.polarscope.core.prediction.PredictedCurve;
import org.polarscope.core.prediction.Predictor;

/** A chart of what each curve loses against a reference, in the channel's level, against the FER. */
public final class Losses {
    /** Above this the predicted sum is well above the FER. */
    private static final double HIGHEST_FER = 0.1;

    private static final int STEPS_A_DECADE = 4;

    private Losses() {}

    /** Predictions are drawn down to the lowest FER, or not at all if that is empty. */
    public static Chart chart(
            ErrorRates.CurveResults reference, List<ErrorRates.CurveResults> others, OptionalDouble lowestFer) {
        Channel channel = reference.measured().channel();
        List<Series> series = new ArrayList<>();
        for (ErrorRates.CurveResults entry : others) {
            series.add(new Series(
                    entry.results().name(),
                    "Loss",
                    entry.ink(),
                    Series.Line.NONE,
                    entry.marker(),
                    measured(entry, reference)));
            if (lowestFer.isPresent()
                    && entry.predicted().isPresent()
                    && reference.predicted().isPresent()) {
                series.add(predicted(
                        entry.predicted().get(), reference.predicted().get(), entry.ink(), lowestFer.getAsDouble()));
            }
        }
        if (series.stream().anyMatch(one -> one.line() == Series.Line.DOTTED)) {
            series.add(ErrorRates.PREDICTED);
        }
        if (others.isEmpty()) {
            series.add(new Series(
                    "Edit the code to see its loss", "", Ink.MUTED, Series.Line.NONE, Series.Marker.NONE, List.of()));
        }
        List<Series.Sample> all =
                series.stream().flatMap(one -> one.samples().stream()).toList();
        double lowest = all.stream().mapToDouble(Series.Sample::x).min().orElse(lowestFer.orElse(1e-4));
        return new Chart(
                "FER",
                channel.isInDecibels() ? "Loss (dB)" : "Loss" + ChannelWords.unit(channel),
                series,
                new Chart.Range(Math.min(lowest, 1e-3) / 1.6, 1.6 * HIGHEST_FER, Chart.Scale.FALLING_LOG),
                Chart.around(
                        DoubleStream.concat(
                                        DoubleStream.of(0),
                                        all.stream()
                                                .flatMapToDouble(
                                                        sample -> DoubleStream.of(sample.lower(), sample.upper())))
                                .summaryStatistics(),
                        3 / Math.pow(10, ChannelWords.decimals(channel))),
                LegendPlace.TOP_LEFT);
    }

    /** With room for another line. */
    public static Chart stretched(Chart chart, Series line) {
        DoubleSummaryStatistics losses =
                line.samples().stream().mapToDouble(Series.Sample::y).summaryStatistics();
        Chart.Range y = chart.yRange();
        return chart.within(
                chart.xRange(),
                new Chart.Range(
                        Math.min(y.low(), 1.05 * losses.getMin()),
                        Math.max(y.high(), 1.05 * losses.getMax()),
                        y.scale()));
    }

    public static Series predicted(PredictedCurve curve, PredictedCurve reference, Ink ink, double lowestFer) {
        List<Series.Sample> samples = new ArrayList<>();
        fers(lowestFer, STEPS_A_DECADE)
                .forEach(fer ->
                        curve.loss(reference, fer).ifPresent(loss -> samples.add(Series.Sample.exact(fer, loss, ""))));
        return new Series("", "Predicted loss", ink, Series.Line.DOTTED, Series.Marker.NONE, samples);
    }

    private static List<Series.Sample> measured(ErrorRates.CurveResults entry, ErrorRates.CurveResults reference) {
        List<Series.Sample> samples = new ArrayList<>();
        fers(Predictor.LOWEST_FER, 2)
                .forEach(fer -> entry.measured()
                        .loss(reference.measured(), fer)
                        .ifPresent(loss -> samples.add(new Series.Sample(
                                fer,
                                loss.value(),
                                loss.lower(),
                                loss.upper(),
                                entry.results().name() + ", against "
                                        + reference.results().name() + "\nMeasured loss "
                                        + ChannelWords.loss(entry.measured().channel(), loss)
                                        + " (95%, paired) at FER " + Phrases.fer(fer)))));
        return samples;
    }

    private static DoubleStream fers(double lowest, int stepsADecade) {
        return IntStream.iterate(0, step -> step + 1)
                .mapToDouble(step -> Math.pow(10, Math.log10(HIGHEST_FER) - (double) step / stepsADecade))
                .takeWhile(fer -> fer > 0.999 * lowest);
    }
}
