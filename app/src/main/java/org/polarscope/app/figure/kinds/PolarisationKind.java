package org.polarscope.app.figure.kinds;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.polarscope.app.figure.polarisation.BitChannelCapacities;
import org.polarscope.app.figure.polarisation.ChannelChoice;
import org.polarscope.app.figure.polarisation.NoiseRange;
import org.polarscope.app.figure.polarisation.PolarisationPlot;
import org.polarscope.app.figure.polarisation.PolarisationScene;
import org.polarscope.app.figure.print.PolarisationPrint;
import org.polarscope.app.figure.spec.ExportableFigure;
import org.polarscope.app.figure.spec.FigureKind;
import org.polarscope.app.figure.spec.FigureOption;
import org.polarscope.app.figure.spec.FigureSource;
import org.polarscope.app.figure.spec.FigureSpec;
import org.polarscope.app.text.Numbers;
import org.polarscope.core.channel.Channel;
import org.polarscope.core.io.CodeDocument;

/** The capacities of the bit channels, as the length doubles. */
public final class PolarisationKind extends FigureKind {
    private static final FigureOption<Channel> CHANNEL = FigureOption.<Channel>of(
                    "channel", Channel::named, channel -> channel.label().toLowerCase(Locale.ROOT))
            .withFlag("NAME", "erasure, symmetric or awgn. Default: the document's, or erasure for one on AWGN.");

    private static final FigureOption<Double> NOISE = FigureOption.number("noise")
            .withFlag(
                    "X",
                    "the erasure or crossover probability, or sigma. Default: the document's on its own discrete channel, or a capacity of 1/2.");

    private static final FigureOption<Integer> LENGTH = FigureOption.of(
                    "length", text -> Numbers.parseInt(text, "--length"))
            .withFlag("N", "up to 1024. Default: the code's, or 1024 with no FILE.");

    private static final FigureOption<Integer> CHOSEN = FigureOption.of("k", text -> Numbers.parseInt(text, "--k"))
            .withDefault(0)
            .withFlag("K", "choose the K best channels, and give their rate and their bound.");

    private static final FigureOption<PolarisationPlot> PLOT = FigureOption.choice("plot", PolarisationPlot.values())
            .withDefault(PolarisationPlot.INDEX)
            .withFlag("NAME", "the right half: index (default), sorted or unpolarised.");

    public static final FigureKind KIND = new PolarisationKind();

    private PolarisationKind() {
        super("polarisation", List.of(CHANNEL, NOISE, LENGTH, CHOSEN, PLOT), Trait.STANDALONE);
    }

    public static ExportableFigure figure(PolarisationScene scene) {
        BitChannelCapacities shown = scene.growth();
        return ExportableFigure.still("Polarisation", () -> new PolarisationPrint(scene))
                .withSpec(KIND.spec()
                        .with(CHANNEL, shown.channel())
                        .with(NOISE, shown.noise())
                        .with(LENGTH, shown.n())
                        .with(CHOSEN, scene.choice().k())
                        .with(PLOT, scene.plot()));
    }

    @Override
    protected ExportableFigure draw(FigureSpec spec, FigureSource source) {
        // A document on AWGN gives neither, since the figure has always shown the erasure channel for it.
        Optional<CodeDocument> discrete =
                source.opened().filter(document -> !document.link().channel().isInDecibels());
        Channel channel = spec.find(CHANNEL)
                .or(() -> discrete.map(document -> document.link().channel()))
                .orElse(Channel.ERASURE);
        double noise = spec.find(NOISE)
                .or(() -> discrete.filter(document -> document.link().channel().equals(channel))
                        .map(CodeDocument::noise))
                .orElse(NoiseRange.of(channel).usual());
        int codeLength = source.opened().map(document -> document.code().n()).orElse(BitChannelCapacities.LONGEST);
        int n = spec.find(LENGTH).orElse(Math.min(BitChannelCapacities.LONGEST, codeLength));
        return ExportableFigure.still(
                id(),
                () -> new PolarisationPrint(new PolarisationScene(
                        new ChannelChoice(new BitChannelCapacities(channel, noise, n), spec.get(CHOSEN)),
                        spec.get(PLOT))));
    }

    @Override
    public void reportIgnored(FigureSpec spec, boolean dataOnly, IgnoredFlags ignored) {
        ignored.when(
                dataOnly && spec.get(PLOT) == PolarisationPlot.UNPOLARISED,
                "the unpolarised share does not depend on it",
                "--k");
    }
}
