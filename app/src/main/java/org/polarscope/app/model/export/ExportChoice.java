package org.polarscope.app.model.export;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.Optional;
import org.polarscope.app.curves.ChartDesign;
import org.polarscope.app.figure.kinds.ChartKind;
import org.polarscope.app.figure.spec.AnimationStyle;
import org.polarscope.app.figure.spec.CommonOptions;
import org.polarscope.app.figure.spec.ExportableFigure;
import org.polarscope.app.figure.spec.FigureSpec;
import org.polarscope.app.saved.SavedFigure;
import org.polarscope.core.BadInputException;
import org.polarscope.core.io.CodeDocument;

/**
 * One entry of the dialog's list: a view's figure, a chart to design, or a figure that the document keeps.
 *
 * @param file the name under which the document keeps it, or empty
 */
public record ExportChoice(
        String name,
        Optional<ExportableFigure> figure,
        Optional<ChartDesign> chart,
        String file,
        Optional<SavedFigure> saved) {
    public static ExportChoice of(ExportableFigure offer) {
        return new ExportChoice(offer.name(), Optional.of(offer), Optional.empty(), "", Optional.empty());
    }

    public static ExportChoice of(ChartDesign chart) {
        return new ExportChoice("Error rate", Optional.empty(), Optional.of(chart), "", Optional.empty());
    }

    /** One that cannot be drawn is still listed, so that its preview can say why and it can be forgotten. */
    public static ExportChoice saved(String file, JsonNode settings, CodeDocument document) {
        String name = "Saved: " + file;
        try {
            SavedFigure figure = SavedFigure.read(file, settings);
            return new ExportChoice(
                    name,
                    figure.chart().isPresent() ? Optional.empty() : Optional.of(figure.figure(document)),
                    figure.chart(),
                    file,
                    Optional.of(figure));
        } catch (BadInputException broken) {
            return new ExportChoice(
                    name,
                    Optional.of(ExportableFigure.still(name, () -> {
                        throw broken;
                    })),
                    Optional.empty(),
                    file,
                    Optional.empty());
        }
    }

    /** Empty if a document cannot keep the figure. */
    public Optional<FigureSpec> spec() {
        return chart.isPresent() ? Optional.of(ChartKind.ERROR_RATE.spec()) : figure.flatMap(ExportableFigure::spec);
    }

    public String cycles() {
        if (spec().filter(AnimationStyle::wantsEveryStep).isPresent()) {
            return "0:" + figure.map(ExportableFigure::lastCycle).orElse(0);
        }
        return spec().map(spec -> spec.texts().get(CommonOptions.CYCLE.name()))
                .orElse(String.valueOf(figure.map(ExportableFigure::cycle).orElse(0)));
    }
}
