package org.polarscope.app.figure.spec;

import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.polarscope.core.BadInputException;
import org.polarscope.core.channel.Channel;
import org.polarscope.core.io.CodeDocument;
import org.polarscope.core.link.Link;
import org.polarscope.core.tree.DecoderTree;

/**
 * What a figure is drawn from.
 *
 * @param opened empty only for a {@linkplain FigureKind.Trait#STANDALONE standalone} kind
 * @param usualNoise asked for only if the figure needs a noise and its options give none
 * @param llrs a frame that replaces the simulated one
 * @param ignored told of flags that turn out to have no effect on this document
 */
public record FigureSource(
        Optional<CodeDocument> opened,
        ToDoubleFunction<CodeDocument> usualNoise,
        Optional<double[]> llrs,
        FigureKind.IgnoredFlags ignored) {
    public static FigureSource of(CodeDocument document) {
        return new FigureSource(
                Optional.of(document), CodeDocument::noise, Optional.empty(), (ignored, reason, flags) -> {});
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

    /** The noise that the figure's options ask for, or else the document's. */
    public double noise(FigureSpec spec) {
        Link link = link();
        return spec.find(link.channel().isInDecibels() ? CommonOptions.EBN0 : CommonOptions.NOISE)
                .map(link::noise)
                .orElseGet(() -> usualNoise.applyAsDouble(document()));
    }

    /** With the document on the channel that a figure names. An Eb/N0 names AWGN. */
    FigureSource onChannelOf(FigureSpec spec) {
        if (!spec.kind().options().contains(CommonOptions.CHANNEL)) {
            return this;
        }
        Channel channel = spec.find(CommonOptions.CHANNEL)
                .orElse(spec.find(CommonOptions.EBN0).isPresent() ? Channel.AWGN : link().channel());
        if (spec.find(channel.isInDecibels() ? CommonOptions.NOISE : CommonOptions.EBN0)
                .isPresent()) {
            throw new BadInputException("The figure is on " + channel + ", so its level must be given as "
                    + (channel.isInDecibels() ? "\"ebn0\", and not \"noise\"." : "\"noise\", and not \"ebn0\"."));
        }
        return new FigureSource(Optional.of(document().withChannel(channel)), usualNoise, llrs, ignored);
    }
}
