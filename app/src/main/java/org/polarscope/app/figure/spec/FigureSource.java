package org.polarscope.app.figure.spec;

import java.util.Optional;
import java.util.function.Function;
import org.polarscope.core.construction.Design;
import org.polarscope.core.io.CodeDocument;
import org.polarscope.core.link.Link;
import org.polarscope.core.tree.DecoderTree;

/**
 * What a figure is drawn from.
 *
 * @param opened empty only for a {@linkplain FigureKind.Trait#STANDALONE standalone} kind
 * @param design asked for only if the figure needs a noise level
 * @param llrs a frame that replaces the simulated one
 * @param ignored told of flags that turn out to have no effect on this document
 */
public record FigureSource(
        Optional<CodeDocument> opened,
        Function<CodeDocument, Design> design,
        Optional<double[]> llrs,
        FigureKind.IgnoredFlags ignored) {
    public static FigureSource of(CodeDocument document) {
        return new FigureSource(
                Optional.of(document), CodeDocument::designOrTypical, Optional.empty(), (ignored, reason, flags) -> {});
    }

    public CodeDocument document() {
        return opened.orElseThrow();
    }

    public Link link() {
        return document().link();
    }

    public DecoderTree baselineTree() {
        return DecoderTree.of(document().baseline(), link().decoder());
    }

    /** The noise that the figure's options ask for, or else the design's. */
    public double noise(FigureSpec spec) {
        return spec.find(CommonOptions.EBN0)
                .map(link()::noise)
                .orElseGet(() -> design.apply(document()).sigma());
    }
}
