package org.polarscope.app.model.curves;

import java.util.Optional;
import java.util.function.Function;
import org.polarscope.app.curves.CurveSpec;
import org.polarscope.app.curves.DocumentCurves;
import org.polarscope.app.text.ChannelWords;
import org.polarscope.app.text.Phrases;
import org.polarscope.core.channel.Channel;
import org.polarscope.core.simulation.Estimate;
import org.polarscope.core.simulation.MeasuredCurve;

/**
 * What the counts say at the target FER: the loss against the reference curve, or the level needed if there is none.
 *
 * @param closeCalls the loss as the baseline's close calls give it, at their own FER
 */
record MeasuredReadout(DocumentCurves curves, double fer, Optional<Estimate> closeCalls, double closeCallFer) {
    private static final String UNDER_SC = " under SC";

    /**
     * Where the ledger's counts are not the decoder's own, they stand in under SC's name until the decoder's say more.
     *
     * @param own the curves as the chart draws them
     * @param underSc the ledger's curves, where they are not those
     */
    Optional<String> text(
            Function<CurveSpec.Simulated, Optional<MeasuredCurve>> own,
            Function<CurveSpec.Simulated, Optional<MeasuredCurve>> underSc) {
        Optional<Estimate> decoders = estimate(own);
        if (closeCalls
                .filter(quick -> decoders.filter(counted -> width(counted) < width(quick))
                        .isEmpty())
                .isPresent()) {
            return Optional.of(
                    words(closeCalls.get()) + (closeCallFer == fer ? "" : " at " + Phrases.fer(closeCallFer)));
        }
        Optional<Estimate> standIn = estimate(underSc)
                .filter(sc -> decoders.filter(counted -> curves.reference().isEmpty() || saysMore(counted, sc))
                        .isEmpty());
        return standIn.map(sc -> words(sc) + UNDER_SC).or(() -> decoders.map(this::words));
    }

    /** Whether a decoder's own loss is known as closely as SC's, or is known to be another. */
    static boolean saysMore(Estimate own, Estimate sc) {
        return width(own) <= width(sc) || own.lower() > sc.upper() || own.upper() < sc.lower();
    }

    private static double width(Estimate estimate) {
        return estimate.upper() - estimate.lower();
    }

    private Optional<Estimate> estimate(Function<CurveSpec.Simulated, Optional<MeasuredCurve>> measured) {
        return curves.main()
                .flatMap(measured)
                .flatMap(main -> curves.reference().isEmpty()
                        ? main.levelAt(fer)
                        : curves.reference().flatMap(measured).flatMap(reference -> main.loss(reference, fer)));
    }

    private String words(Estimate estimate) {
        Channel channel = curves.settings().channel();
        String amount = ChannelWords.loss(channel, estimate);
        if (curves.reference().isPresent()) {
            return (curves.document().code().equals(curves.document().baseline())
                            ? "fixed-point loss "
                            : "measured loss ")
                    + amount;
        }
        return "measured at "
                + (channel.isInDecibels()
                        ? amount
                        : channel.levelName() + " = " + amount.replace(ChannelWords.unit(channel), ""));
    }
}
