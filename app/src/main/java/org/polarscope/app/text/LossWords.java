package org.polarscope.app.text;

import java.util.List;
import java.util.Optional;
import org.polarscope.core.BadInputException;
import org.polarscope.core.channel.Channel;
import org.polarscope.core.prediction.PredictedLoss;

/** A predicted loss in words. */
public final class LossWords {
    private static final List<Double> FURTHER_DOWN = List.of(1e-6, 1e-9, 1e-12);

    /** A loss at a lower FER is mentioned if it exceeds that at the target by this many dB, and by half. */
    private static final double MUCH_MORE_DB = 0.1;

    private LossWords() {}

    /** Such as "0.58 dB at 10⁻⁶", if the code loses much more somewhere below the target. */
    public static Optional<String> furtherDown(PredictedLoss predicted) {
        Channel channel = predicted.code().channel();
        double muchMore = predicted.lossOf(MUCH_MORE_DB);
        double here = predicted.loss().orElse(Double.POSITIVE_INFINITY);
        for (double lower : FURTHER_DOWN) {
            double loss = lower < predicted.fer()
                    ? predicted.code().loss(predicted.baseline(), lower).orElse(Double.NaN)
                    : Double.NaN;
            if (loss >= Math.max(muchMore, Math.max(here + muchMore, 1.5 * here))) {
                return Optional.of(Numbers.fixed(loss, ChannelWords.decimals(channel) - 1) + ChannelWords.unit(channel)
                        + " at " + Phrases.fer(lower));
            }
        }
        return Optional.empty();
    }

    /** Such as "loses 0.015 dB at FER 10⁻⁴, and 0.58 dB at 10⁻⁶". */
    public static Optional<String> sentence(PredictedLoss predicted) {
        Channel channel = predicted.code().channel();
        return predicted.loss().stream()
                .mapToObj(loss -> change(channel, loss) + " at FER " + Phrases.fer(predicted.fer())
                        + furtherDown(predicted)
                                .map(more -> (isGain(channel, loss) ? ", but loses " : ", and ") + more)
                                .orElse(""))
                .findAny();
    }

    /** Such as "loses 0.015 dB". */
    public static String change(Channel channel, double loss) {
        return (isGain(channel, loss) ? "gains " : "loses ") + ChannelWords.loss(channel, Math.abs(loss));
    }

    public static BadInputException unreachable(double fer) {
        return new BadInputException("The predicted FER of this code never passes through " + Phrases.fer(fer) + ".");
    }

    /** A gain that would be shown as 0 is none. */
    private static boolean isGain(Channel channel, double loss) {
        return loss <= -0.5 * Math.pow(10, -ChannelWords.decimals(channel));
    }
}
