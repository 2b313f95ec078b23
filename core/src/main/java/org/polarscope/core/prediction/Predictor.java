package org.polarscope.core.prediction;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import org.polarscope.core.BadInputException;
import org.polarscope.core.code.PolarCode;
import org.polarscope.core.internal.Internal;
import org.polarscope.core.link.Availability;
import org.polarscope.core.link.Link;
import org.polarscope.core.tree.DecoderProfile;

/**
 * Predicts a link's FER by density evolution, as the sum of its information bits' error probabilities under min-sum SC.
 * That is an upper bound, and is tight where it is low. On the erasure channel it is exactly ΣZ/2, over the bits that are not always 0. The calls can take seconds for long codes, and end with a {@link
 * java.util.concurrent.CancellationException} if the thread is interrupted. Thread-safe.
 */
public final class Predictor {
    /** The range of FERs in which the prediction is offered. */
    public static final double LOWEST_FER = 1e-12;

    public static final double HIGHEST_FER = 0.5;

    private final Link link;

    private Predictor(Link link) {
        this.link = link;
    }

    public static Availability<Predictor> of(Link link) {
        return Availability.unless(refusal(link), () -> new Predictor(link));
    }

    /** For what the link sends, decoded by SC whatever its own decoder is. */
    public static Availability<Predictor> ofSc(Link link) {
        return of(link.withDecoder(DecoderProfile.SC));
    }

    private static Optional<String> refusal(Link link) {

        if (!link.decoder().decidesAsSc()) {
            return Optional.of("The prediction is SC's, and does not hold for a "
                    + link.decoder().kindName() + ". Measure this code with simulate or compare.");
        }
        return Optional.empty();
    }

    /** Returns a target FER that is in range, and refuses any other. */
    @Internal
    public static double checkFer(double fer) {
        if (!(fer >= LOWEST_FER && fer <= HIGHEST_FER)) {
            throw new BadInputException("A target FER must be from 1e-12 to 0.5, but is " + fer + ".");
        }
        return fer;
    }

    /** At most 1. */
    public double fer(double level) {
        return DensityEvolution.fer(link, level);
    }

    /** The level at which the FER falls to a target, if it ever does. */
    public OptionalDouble levelAt(double fer) {
        return link.rate().hasPayload()
                ? covering(List.of(link.code()), checkFer(fer), fer).levelAt(fer)
                : OptionalDouble.empty();
    }

    /** The curve from where its FER is near 1 down to the given FER. */
    public PredictedCurve curve(double lowestFer) {
        link.rate().checkPayload();
        return covering(List.of(link.code()), HIGHEST_FER, checkFer(lowestFer));
    }

    /** The loss against another code of the same length at a FER. It then prices any edit at once. */
    public PredictedLoss lossAgainst(PolarCode baseline, double fer) {
        link.rate().checkPayload();
        checkFer(fer);
        Link base = link.withCode(baseline);
        PredictedCurve own = coveringEdits(List.of(link.code(), base.rate().hasPayload() ? baseline : link.code()));
        return new PredictedLoss(fer, own, own.of(base));
    }

    /** What each of the usual fixed-point formats loses against floating point at a FER, fewest bits first. */
    public List<Quantisation> quantisations(double fer, Consumer<Quantisation> progress) {
        link.rate().checkPayload();
        return Quantisation.price(link, checkFer(fer), progress);
    }

    /** The link's curve, over a range in which each of these codes passes from one FER down to another. */
    @Internal
    public PredictedCurve covering(List<PolarCode> codes, double highestFer, double lowestFer) {
        return grid().covering(summed(codes), highestFer, lowestFer).curve(link);
    }

    /** The link's curve, over a range that holds these codes' whole curves and those of their edits. */
    @Internal
    public PredictedCurve coveringEdits(List<PolarCode> codes) {
        return grid().coveringEdits(summed(codes)).curve(link);
    }

    private List<PolarCode> summed(List<PolarCode> codes) {
        return codes.stream().map(link::withCode).map(DensityEvolution::summed).toList();
    }

    private DensityGrid grid() {
        return DensityGrid.of(BitChannels.of(link));
    }
}
