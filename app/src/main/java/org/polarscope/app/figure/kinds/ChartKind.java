package org.polarscope.app.figure.kinds;

import java.util.List;
import org.polarscope.app.figure.spec.ExportableFigure;
import org.polarscope.app.figure.spec.FigureKind;
import org.polarscope.app.figure.spec.FigureSource;
import org.polarscope.app.figure.spec.FigureSpec;

/** A chart of simulated curves. Its settings are a chart design, which is saved beside the figure's description. */
public final class ChartKind extends FigureKind {
    public static final FigureKind ERROR_RATE = new ChartKind("error-rate");
    public static final FigureKind LOSS = new ChartKind("loss");

    private ChartKind(String id) {
        super(id, List.of(), Trait.CHART, Trait.DECODER, Trait.PORTRAIT);
    }

    @Override
    protected ExportableFigure draw(FigureSpec spec, FigureSource source) {
        throw new IllegalStateException("A chart is drawn by simulating its design.");
    }

    @Override
    public void reportIgnored(FigureSpec spec, boolean dataOnly, IgnoredFlags ignored) {
        ignored.when(
                equals(LOSS), "the loss figure has no use for it", "--metric", "--against-esn0", "--limits", "--limit");
    }
}
