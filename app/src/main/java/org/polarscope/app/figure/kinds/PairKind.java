package org.polarscope.app.figure.kinds;

import java.util.List;
import org.polarscope.app.figure.print.PairPrint;
import org.polarscope.app.figure.spec.ExportableFigure;
import org.polarscope.app.figure.spec.FigureKind;
import org.polarscope.app.figure.spec.FigureSource;
import org.polarscope.app.figure.spec.FigureSpec;

/** The baseline's tree beside the edited one. */
public final class PairKind extends FigureKind {
    public static final FigureKind KIND = new PairKind();

    private PairKind() {
        super("pair", List.of(), Trait.DECODER, Trait.NODE_LABELS, Trait.PORTRAIT);
    }

    @Override
    protected ExportableFigure draw(FigureSpec spec, FigureSource source) {
        return ExportableFigure.still(
                id(), () -> new PairPrint(source.baselineTree(), source.link().tree()));
    }
}
