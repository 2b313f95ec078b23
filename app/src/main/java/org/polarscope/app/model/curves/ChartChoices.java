package org.polarscope.app.model.curves;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Supplier;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import org.polarscope.app.curves.ChartDesign;
import org.polarscope.app.curves.CurveNames;
import org.polarscope.app.curves.CurvePlan;
import org.polarscope.app.curves.CurveSettings;
import org.polarscope.app.curves.CurveSpec;
import org.polarscope.app.curves.PanelSpec;
import org.polarscope.app.curves.PanelSpec.Quantity;
import org.polarscope.app.draw.Ink;
import org.polarscope.app.figure.chart.Chart;
import org.polarscope.app.figure.chart.ErrorRates;
import org.polarscope.app.figure.chart.Losses;
import org.polarscope.app.figure.chart.Zoom;
import org.polarscope.core.io.CodeDocument;
import org.polarscope.core.io.internal.overlays.ImportedCurve;
import org.polarscope.core.prediction.PredictedCurve;
import org.polarscope.core.prediction.Predictor;

/** What the error-rate panel plots, and the charts that follow from it. */
public final class ChartChoices {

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
    public Supplier<Chart> chart(Quantity shown, Optional<PredictedCurve> preview) {
        List<ErrorRates.CurveResults> entries = model.entries().get();
        List<ImportedCurve> overlays = CurveNames.distinct(
                model.overlays(),
                entries.stream().map(entry -> entry.results().name()).toList());
        CurvePlan plan = model.plan();
        ErrorRates.Axes symbols = ErrorRates.Axes.of(plan.anchor(), esN0.get());
        OptionalDouble lowest = lowestFer.get();
        double previewed = lowest.orElse(Predictor.LOWEST_FER);
        if (shown == Quantity.LOSS && plan.compared().isPresent() && !entries.isEmpty()) {
            Optional<PredictedCurve> reference = entries.get(plan.tracks()
                            .indexOf(plan.reference().orElse(plan.compared().get())))
                    .predicted();
            return () -> {
                Chart chart = plan.losses(entries, lowest).orElseThrow();
                return preview.flatMap(
                                curve -> reference.map(base -> Losses.predicted(curve, base, Ink.CHANGED, previewed)))
                        .map(line -> Losses.stretched(chart, line).with(List.of(line.named("If applied"))))
                        .orElse(chart);
            };
        }
        return () -> ErrorRates.chart(entries, overlays, shown.metric, symbols, lowest)
                .with(preview
                        .filter(curve -> shown != Quantity.BER)
                        .map(curve -> ErrorRates.predicted(curve, Ink.CHANGED, symbols, previewed)
                                .named("If applied"))
                        .stream()
                        .toList());
    }

    /** The chart as it is on screen, for an author to start from. The prediction is left out of error rates, as papers leave it. */
    public ChartDesign design(CodeDocument document, Optional<Zoom> zoom) {
        CurveSettings settings = model.settings().get();
        boolean loss = plot.get() == Quantity.LOSS && model.plan().tracks().size() > 1;
        List<CurveSpec> curves = ChartDesign.curvesOf(model.plan(), model.pinned(), model.overlays(), document);
        Quantity shown = plot.get() == Quantity.LOSS && !loss ? Quantity.FER : plot.get();
        Optional<Zoom> part = shown == plot.get() ? zoom : Optional.empty();
        return new ChartDesign(
                loss ? ChartDesign.referenceFirst(curves, model.plan()) : curves,
                List.of(new PanelSpec(
                        shown,
                        part.map(Zoom::x).map(PanelSpec.Span::of),
                        part.map(Zoom::y).map(PanelSpec.Span::of),
                        "",
                        "",
                        Optional.empty())),
                new ChartDesign.ChartStyle("", Optional.empty(), 0, true, esN0.get()),
                new ChartDesign.Sampling(
                        settings.points(),
                        settings.rule(),
                        settings.seed(),
                        loss || part.isPresent() ? lowestFer.get() : OptionalDouble.empty()));
    }
}
