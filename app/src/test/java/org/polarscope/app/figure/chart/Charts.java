package org.polarscope.app.figure.chart;

import java.util.List;
import java.util.OptionalDouble;
import org.polarscope.core.channel.Channel;

/** Charts of given results against Eb/N0, with no design or document. */
public final class Charts {
    private Charts() {}

    public static Chart of(List<ErrorRates.CurveResults> curves, ErrorRates.Metric metric, OptionalDouble lowestFer) {
        ErrorRates.Axes axes = new ErrorRates.Axes(Channel.AWGN, false, false);
        List<Series> series = curves.stream()
                .flatMap(curve -> ErrorRates.series(curve, metric, axes, lowestFer).stream())
                .toList();
        return ErrorRates.of(series, metric, axes, lowestFer);
    }
}
