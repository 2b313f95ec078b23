package org.polarscope.app.figure.kinds;

import java.util.List;
import java.util.Set;
import org.polarscope.app.figure.chart.Fronts;
import org.polarscope.app.figure.print.Figure;
import org.polarscope.app.figure.spec.CommonOptions;
import org.polarscope.app.figure.spec.ExportableFigure;
import org.polarscope.app.figure.spec.FigureKind;
import org.polarscope.app.figure.spec.FigureOption;
import org.polarscope.app.figure.spec.FigureSource;
import org.polarscope.app.figure.spec.FigureSpec;
import org.polarscope.core.alteration.FrontPoint;
import org.polarscope.core.link.Link;
import org.polarscope.core.search.Search;
import org.polarscope.core.simulation.Failures;

/** The exact search's front of latency against loss. */
public final class FrontKind extends FigureKind {
    public static final FigureOption<Double> MAX_LOSS = FigureOption.number("max-loss")
            .withDefault(Search.USUAL_MAX_LOSS)
            .withFlag("X", "as for search. Default: 2.");

    public static final FigureKind KIND = new FrontKind();

    private FrontKind() {
        super(
                "front",
                List.of(CommonOptions.EBN0, CommonOptions.CHANNEL, CommonOptions.NOISE, MAX_LOSS),
                Trait.DECODER,
                Trait.PORTRAIT);
    }

    @Override
    protected ExportableFigure draw(FigureSpec spec, FigureSource source) {
        Link link = source.link();
        return ExportableFigure.still(id(), () -> {
            double level = spec.find(CommonOptions.EBN0).orElseGet(() -> link.level(source.noise(spec)));
            Search search = new Search(link.at(level, 1), spec.get(MAX_LOSS), Set.of());
            List<FrontPoint> front = search.exactFront();
            return new Figure.Plot(
                    Fronts.chart(search.space(), front, source.baselineTree(), link.tree(), unused -> Failures.NONE));
        });
    }
}
