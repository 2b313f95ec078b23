package org.polarscope.app.model.curves;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.function.Supplier;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import org.polarscope.app.curves.ChartDesign;
import org.polarscope.app.curves.CurveSpec;
import org.polarscope.app.curves.DocumentCurves;
import org.polarscope.app.curves.PanelSpec;
import org.polarscope.app.curves.PanelSpec.Quantity;
import org.polarscope.app.curves.ResolvedChart;
import org.polarscope.app.draw.Ink;
import org.polarscope.app.figure.chart.Chart;
import org.polarscope.app.figure.chart.ChartLimit;
import org.polarscope.app.figure.chart.ErrorRates;
import org.polarscope.app.figure.chart.ErrorRates.CurveResults;
import org.polarscope.app.figure.chart.Losses;
import org.polarscope.app.figure.chart.Panels;
import org.polarscope.app.figure.chart.Zoom;
import org.polarscope.core.io.CodeDocument;
import org.polarscope.core.prediction.PredictedCurve;
import org.polarscope.core.prediction.Predictor;

/** What the error-rate panel plots, and the charts that follow from it. */
public final class ChartChoices {
    private static final String PREVIEW = "If applied";

    public final ObjectProperty<Quantity> plot = new SimpleObjectProperty<>(Quantity.FER);
    public final BooleanProperty esN0 = new SimpleBooleanProperty();

    /** How far down predictions are drawn, if at all. */
    public final ObjectProperty<OptionalDouble> lowestFer =
            new SimpleObjectProperty<>(OptionalDouble.of(Predictor.LOWEST_FER));

    private final CurveModel model;

    public ChartChoices(CurveModel model) {
        this.model = model;
        List.of(plot, esN0)
                .forEach(choice ->
                        choice.addListener((unused, was, is) -> model.plotted(plot.get().metric, esN0.get())));
    }

    /** The chart as things stand, to be built on any thread, with the predicted curve of a previewed edit. */
    public Supplier<Chart> chart(Optional<PredictedCurve> preview) {
        Map<CurveSpec, CurveResults> results = model.results();
        DocumentCurves own = model.documentCurves();
        Quantity shown =
                plot.get() == Quantity.LOSS && (own.main().isEmpty() || results.isEmpty()) ? Quantity.FER : plot.get();
        ChartDesign design = design(List.copyOf(results.keySet()), PanelSpec.of(shown), lowestFer.get());
        double lowest = lowestFer.get().orElse(Predictor.LOWEST_FER);
        return () -> {
            ResolvedChart resolved = new ResolvedChart(design, own.document(), ResolvedChart.Medium.WINDOW);
            Function<CurveSpec, CurveResults> resultsOf = curve -> Objects.requireNonNull(results.get(curve));
            Panels panels = resolved.panels(resultsOf);
            Chart chart = panels.panels().get(0).chart().withLegend(panels.legend());
            if (preview.isEmpty() || shown == Quantity.BER || shown == Quantity.PASSES) {
                return chart;
            }
            if (shown != Quantity.LOSS) {
                return chart.with(List.of(ErrorRates.predicted(preview.get(), Ink.CHANGED, resolved.axes(), lowest)
                        .named(PREVIEW)));
            }
            return resultsOf
                    .apply(design.curves().get(0))
                    .predicted()
                    .map(reference -> Losses.predicted(preview.get(), reference, Ink.CHANGED, lowest))
                    .map(line -> Losses.stretched(chart, line).with(List.of(line.named(PREVIEW))))
                    .orElse(chart);
        };
    }

    /** The chart as it is on screen, for an author to start from. The prediction is left out of error rates, as papers leave it. */
    public ChartDesign design(CodeDocument document, Optional<Zoom> zoom) {
        List<CurveSpec> curves = model.curves().stream()
                .map(curve -> curve.withAutomaticName(document))
                .toList();
        Quantity shown = plot.get() == Quantity.LOSS && curves.size() < 2 ? Quantity.FER : plot.get();
        Optional<Zoom> part = shown == plot.get() ? zoom : Optional.empty();
        PanelSpec panel = new PanelSpec(
                shown,
                part.map(Zoom::x).map(PanelSpec.Span::of),
                part.map(Zoom::y).map(PanelSpec.Span::of),
                "",
                "",
                Optional.empty());
        return design(
                curves, panel, shown == Quantity.LOSS || part.isPresent() ? lowestFer.get() : OptionalDouble.empty());
    }

    private ChartDesign design(List<CurveSpec> simulated, PanelSpec panel, OptionalDouble predictTo) {
        DocumentCurves own = model.documentCurves();
        List<CurveSpec> curves =
                new ArrayList<>(panel.plot() == Quantity.LOSS ? own.referenceFirst(simulated) : simulated);
        curves.addAll(CurveSpec.of(model.overlays().stream()
                .filter(overlay -> overlay.channel().equals(model.channel()))
                .toList()));
        return new ChartDesign(
                curves,
                List.of(panel),
                new ChartDesign.ChartStyle(
                        "",
                        Optional.empty(),
                        0,
                        true,
                        esN0.get() && model.channel().isInDecibels()),
                own.settings().sampling(predictTo),
                ChartLimit.on(model.channel()).stream()
                        .filter(model.limits()::contains)
                        .toList());
    }
}
