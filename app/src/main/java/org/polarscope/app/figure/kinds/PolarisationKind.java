package org.polarscope.app.figure.kinds;

import java.util.List;
import org.polarscope.app.figure.polarisation.BitChannelCapacities;
import org.polarscope.app.figure.polarisation.NoiseModel;
import org.polarscope.app.figure.print.PolarisationPrint;
import org.polarscope.app.figure.spec.ExportableFigure;
import org.polarscope.app.figure.spec.FigureKind;
import org.polarscope.app.figure.spec.FigureOption;
import org.polarscope.app.figure.spec.FigureSource;
import org.polarscope.app.figure.spec.FigureSpec;
import org.polarscope.app.text.Numbers;

/** The capacities of the bit channels, as the length doubles. */
public final class PolarisationKind extends FigureKind {
    private static final FigureOption<NoiseModel> CHANNEL = FigureOption.choice("channel", NoiseModel.values())
            .withDefault(NoiseModel.ERASURE)
            .withFlag("NAME", "erasure (default) or awgn.");

    private static final FigureOption<Double> NOISE = FigureOption.number("noise")
            .withFlag("X", "the erasure probability, or sigma. Default: a capacity of 1/2.");

    private static final FigureOption<Integer> LENGTH = FigureOption.of(
                    "length", text -> Numbers.parseInt(text, "--length"))
            .withFlag("N", "up to 1024. Default: the code's, or 1024 with no FILE.");

    public static final FigureKind KIND = new PolarisationKind();

    private PolarisationKind() {
        super("polarisation", List.of(CHANNEL, NOISE, LENGTH), Trait.STANDALONE);
    }

    public static ExportableFigure figure(BitChannelCapacities shown) {
        return ExportableFigure.still("Polarisation", () -> new PolarisationPrint(shown))
                .withSpec(KIND.spec()
                        .with(CHANNEL, shown.channel())
                        .with(NOISE, shown.noise())
                        .with(LENGTH, shown.n()));
    }

    @Override
    protected ExportableFigure draw(FigureSpec spec, FigureSource source) {
        NoiseModel channel = spec.get(CHANNEL);
        int codeLength = source.opened().map(document -> document.code().n()).orElse(BitChannelCapacities.LONGEST);
        int n = spec.find(LENGTH).orElse(Math.min(BitChannelCapacities.LONGEST, codeLength));
        return ExportableFigure.still(
                id(),
                () -> new PolarisationPrint(
                        new BitChannelCapacities(channel, spec.find(NOISE).orElse(channel.usual), n)));
    }
}
