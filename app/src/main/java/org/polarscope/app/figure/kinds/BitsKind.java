package org.polarscope.app.figure.kinds;

import java.util.List;
import org.polarscope.app.figure.print.BitsPrint;
import org.polarscope.app.figure.spec.CommonOptions;
import org.polarscope.app.figure.spec.ExportableFigure;
import org.polarscope.app.figure.spec.FigureKind;
import org.polarscope.app.figure.spec.FigureSource;
import org.polarscope.app.figure.spec.FigureSpec;
import org.polarscope.core.code.Block;
import org.polarscope.core.link.Link;

/** The bits over their error probabilities. */
public final class BitsKind extends FigureKind {
    public static final FigureKind KIND = new BitsKind();

    private BitsKind() {
        super("bits", List.of(BlockOptions.SUBTREE, CommonOptions.CHANNEL, CommonOptions.NOISE));
    }

    @Override
    protected ExportableFigure draw(FigureSpec spec, FigureSource source) {
        Link link = source.link();
        Block block = BlockOptions.subtree(spec, link.code());
        return ExportableFigure.still(
                id(),
                () -> new BitsPrint(
                        link, source.document().baseline(), link.errorProbabilities(source.noise(spec)), block));
    }
}
