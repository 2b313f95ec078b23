package org.polarscope.app.figure.kinds;

import java.util.List;
import org.polarscope.app.figure.print.Figure;
import org.polarscope.app.figure.spec.ExportableFigure;
import org.polarscope.app.figure.spec.FigureKind;
import org.polarscope.app.figure.spec.FigureOption;
import org.polarscope.app.figure.spec.FigureSource;
import org.polarscope.app.figure.spec.FigureSpec;
import org.polarscope.app.figure.variants.BaselineLosses;
import org.polarscope.app.figure.variants.VariantRow;
import org.polarscope.app.figure.variants.VariantsChart;
import org.polarscope.app.text.Numbers;
import org.polarscope.app.text.Phrases;
import org.polarscope.core.BadInputException;
import org.polarscope.core.io.CodeDocument;
import org.polarscope.core.prediction.Predictor;

/** The document's variants as cycles against loss, with the exact front. */
public final class VariantsKind extends FigureKind {
    public static final FigureOption<Double> AT_FER = FigureOption.<Double>of(
                    "at-fer", text -> Predictor.checkFer(Numbers.parse(text, "--at-fer")), Numbers::typed)
            .withDefault(1e-4)
            .withFlag("FER", "the FER at which the losses are taken. Default: 1e-4.");
    public static final FigureKind KIND = new VariantsKind();

    private VariantsKind() {
        super("variants", List.of(AT_FER), Trait.DECODER, Trait.PORTRAIT);
    }

    @Override
    protected ExportableFigure draw(FigureSpec spec, FigureSource source) {
        CodeDocument document = source.document();
        return ExportableFigure.still(id(), () -> {
            BaselineLosses losses = BaselineLosses.of(document, spec.get(AT_FER));
            List<VariantRow> rows = VariantRow.all(document, losses::of);
            List<String> unknown = rows.stream()
                    .filter(row -> row.loss().isEmpty())
                    .map(VariantRow::name)
                    .toList();
            if (!unknown.isEmpty()) {
                throw new BadInputException("The loss of " + String.join(", ", unknown) + " at a FER of "
                        + Phrases.fer(losses.fer()) + " is neither predicted nor in the document's counts. "
                        + "Open each in the window until its loss is measured, and save.");
            }
            return new Figure.Plot(
                    VariantsChart.of(rows, VariantsChart.front(document.baselineLink(), losses), losses));
        });
    }
}
