package org.polarscope.app.figure.kinds;

import java.util.List;
import org.polarscope.app.figure.print.PairPrint;
import org.polarscope.app.figure.spec.CommonOptions;
import org.polarscope.app.figure.spec.ExportableFigure;
import org.polarscope.app.figure.spec.FigureKind;
import org.polarscope.app.figure.spec.FigureOption;
import org.polarscope.app.figure.spec.FigureSource;
import org.polarscope.app.figure.spec.FigureSpec;
import org.polarscope.core.io.CodeDocument;
import org.polarscope.core.link.Link;

/** Two trees of a document with their differences circled: by default the baseline's and the code's. */
public final class PairKind extends FigureKind {
    public static final FigureOption<String> AGAINST =
            FigureOption.of("against", String::strip).withFlag("NAME", "draw this variant in place of the baseline.");
    public static final FigureKind KIND = new PairKind();

    private PairKind() {
        super("pair", List.of(AGAINST), Trait.DECODER, Trait.NODE_LABELS, Trait.PORTRAIT);
    }

    /** The document must be on the figure's variant already. */
    public static PairPrint print(FigureSpec spec, CodeDocument document) {
        Link before = spec.find(AGAINST)
                .map(name -> document.variant(name).on(document.link()))
                .orElse(document.baselineLink());
        return new PairPrint(
                before.tree(),
                document.link().tree(),
                List.of(
                        spec.find(AGAINST).orElse("Baseline"),
                        spec.find(CommonOptions.VARIANT).orElse("Edited")),
                document.annotations());
    }

    @Override
    protected ExportableFigure draw(FigureSpec spec, FigureSource source) {
        return ExportableFigure.still(id(), () -> print(spec, source.document()));
    }
}
