package org.polarscope.core.prediction;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import org.polarscope.core.internal.Internal;
import org.polarscope.core.link.Link;
import org.polarscope.core.program.Arithmetic;

/** What a fixed-point format costs a code against floating point. The loss is infinite if it never reaches the target FER. */
public record Quantisation(Arithmetic.Fixed format, double loss) {
    /** Internal bits first, since they size the larger memory and the processing unit. */
    private static final Comparator<Quantisation> FEWEST_BITS = Comparator.<Quantisation>comparingInt(
                    choice -> choice.format.internalBits())
            .thenComparingInt(choice -> choice.format.channelBits())
            .thenComparingDouble(Quantisation::loss);

    /** Those that are priced, fewest bits first: Qc from 3 to 7, up to 3 more bits inside, and up to 3 fractional bits. */
    @Internal
    public static List<Arithmetic.Fixed> formats() {
        List<Arithmetic.Fixed> formats = new ArrayList<>();
        for (int internal = 4; internal <= 8; internal++) {
            for (int channel = Math.max(3, internal - 3); channel <= Math.min(internal, 7); channel++) {
                for (int fraction = 0; fraction <= Math.min(3, channel - 2); fraction++) {
                    formats.add(new Arithmetic.Fixed(internal, channel, fraction));
                }
            }
        }
        return formats;
    }

    public static Optional<Quantisation> fewestBitsWithin(List<Quantisation> choices, double tolerance) {
        return choices.stream().filter(choice -> choice.loss <= tolerance).min(FEWEST_BITS);
    }

    static List<Quantisation> price(Link link, double fer, Consumer<Quantisation> progress) {
        OptionalDouble floating =
                levelAt(DensityGrid.of(BitChannels.of(link.withArithmetic(Arithmetic.FLOAT))), link, fer);
        List<Quantisation> choices = new ArrayList<>();
        for (Arithmetic.Fixed format : formats()) {
            // Not shared, so that these do not push out the grids that are in use.
            Quantisation choice = new Quantisation(
                    format, loss(new DensityGrid(BitChannels.of(link.withArithmetic(format))), link, fer, floating));
            choices.add(choice);
            progress.accept(choice);
        }
        return choices;
    }

    private static double loss(DensityGrid grid, Link link, double fer, OptionalDouble floating) {
        OptionalDouble own = levelAt(grid, link, fer);
        return own.isPresent() && floating.isPresent()
                ? link.channel().loss(own.getAsDouble(), floating.getAsDouble())
                : Double.POSITIVE_INFINITY;
    }

    private static OptionalDouble levelAt(DensityGrid grid, Link link, double fer) {
        return grid.covering(List.of(DensityEvolution.summed(link)), fer, fer)
                .curve(link)
                .levelAt(fer);
    }
}
