package org.polarscope.app.curves;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.polarscope.app.figure.chart.ChartLimit;
import org.polarscope.app.figure.chart.LegendPlace;
import org.polarscope.app.text.Numbers;
import org.polarscope.core.BadInputException;
import org.polarscope.core.channel.Channel;
import org.polarscope.core.prediction.Predictor;
import org.polarscope.core.simulation.StopRule;

/** Describes a chart, whether the window's or an author's. It holds no results, so it can be drawn again for a code that has changed. */
public record ChartDesign(
        List<CurveSpec> curves, List<PanelSpec> panels, ChartStyle look, Sampling sampling, List<ChartLimit> limits) {
    public static final int MAX_PANELS = 4;

    /** Without a place, the legend goes where the panels leave room. 0 columns is automatic too. */
    public record ChartStyle(String title, Optional<LegendPlace> legend, int columns, boolean errorBars, boolean esN0) {
        public static final ChartStyle USUAL = new ChartStyle("", Optional.empty(), 0, true, false);

        public ChartStyle {
            if (columns < 0) {
                throw new BadInputException("A legend needs at least one column, but has " + columns + ".");
            }
        }
    }

    /**
     * How the curves are found.
     *
     * @param channel every code is tried on it, whatever channel its document has
     * @param points the channel's levels, or none to let {@link PointChooser} choose
     * @param predictTo the FER down to which predictions are drawn, if they are
     */
    public record Sampling(Channel channel, List<Double> points, StopRule rule, long seed, OptionalDouble predictTo) {
        public Sampling {
            points.forEach(channel::checkLevel);
            predictTo.ifPresent(Predictor::checkFer);
        }

        public Sampling withPoints(List<Double> other) {
            return new Sampling(channel, other, rule, seed, predictTo);
        }

        public Sampling withRule(StopRule other) {
            return new Sampling(channel, points, other, seed, predictTo);
        }

        public Sampling withPredictTo(OptionalDouble other) {
            return new Sampling(channel, points, rule, seed, other);
        }
    }

    public ChartDesign {
        curves = List.copyOf(curves);
        panels = List.copyOf(panels);
        limits = ChartLimit.ordered(limits);
        if (!ChartLimit.on(sampling.channel).containsAll(limits)) {
            throw new BadInputException("The bound ΣZ is drawn only on the erasure channel, but this chart is on "
                    + sampling.channel + ".");
        }
        if (panels.isEmpty() || panels.size() > MAX_PANELS) {
            throw new BadInputException(
                    "A chart has from 1 to " + MAX_PANELS + " panels, but this has " + panels.size() + ".");
        }
        for (CurveSpec curve : curves) {
            if (curve.panel() < 0 || curve.panel() > panels.size()) {
                throw new BadInputException("A curve is in panel " + curve.panel() + ", but the chart has "
                        + Numbers.count(panels.size(), "panel") + ".");
            }
        }
    }

    public ChartDesign(List<CurveSpec> curves, List<PanelSpec> panels, ChartStyle look, Sampling sampling) {
        this(curves, panels, look, sampling, List.of());
    }

    public Channel channel() {
        return sampling.channel;
    }

    public ChartDesign withCurves(List<CurveSpec> others) {
        return new ChartDesign(others, panels, look, sampling, limits);
    }

    public ChartDesign withLook(ChartStyle other) {
        return new ChartDesign(curves, panels, other, sampling, limits);
    }

    public ChartDesign withSampling(Sampling other) {
        return new ChartDesign(curves, panels, look, other, limits);
    }

    public ChartDesign withLimit(ChartLimit limit, boolean drawn) {
        return new ChartDesign(
                curves,
                panels,
                look,
                sampling,
                Arrays.stream(ChartLimit.values())
                        .filter(one -> one == limit ? drawn : limits.contains(one))
                        .toList());
    }

    /** A curve whose panel is gone is in all of them. */
    public ChartDesign withPanels(List<PanelSpec> others) {
        return new ChartDesign(
                curves.stream()
                        .map(curve -> curve.panel() > others.size() ? curve.shown(curve.visible(), 0) : curve)
                        .toList(),
                others,
                look,
                sampling,
                limits);
    }
}
