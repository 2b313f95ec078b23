package org.polarscope.app.curves;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.polarscope.app.text.ChannelWords;
import org.polarscope.app.text.Numbers;
import org.polarscope.app.text.Phrases;
import org.polarscope.core.channel.Channel;
import org.polarscope.core.code.Block;
import org.polarscope.core.code.PolarCode;
import org.polarscope.core.prediction.PredictedLoss;

/** How a code's failed frames divide by the first bit that goes wrong. */
public final class FirstErrors {
    /** With this many errors, a share of a fifth is good to a few points. */
    static final int ENOUGH = 200;

    /** For each bit, the weight of those before it. */
    private final double[] before;

    private final String source;

    private FirstErrors(double[] weights, String source) {
        before = new double[weights.length + 1];
        for (int bit = 0; bit < weights.length; bit++) {
            before[bit + 1] = before[bit] + weights[bit];
        }
        this.source = source;
    }

    /** @param own whether the frames are those that the link's decoder fails on, and not only SC's */
    static FirstErrors measured(int[] frames, Channel channel, double level, boolean own) {
        return new FirstErrors(
                Arrays.stream(frames).asDoubleStream().toArray(),
                "measured on " + Numbers.grouped(Arrays.stream(frames).sum()) + (own ? "" : " of SC's")
                        + " failed frames at "
                        + (channel.isInDecibels()
                                ? Numbers.brief(level, 3) + " dB"
                                : ChannelWords.level(channel, level)));
    }

    /** At a low FER a wrong bit is nearly always the first, so the bits' probabilities give the shares. */
    public static Optional<FirstErrors> predicted(PredictedLoss predictedLoss) {
        PolarCode code = predictedLoss.code().code();
        return predictedLoss
                .code()
                .probabilitiesAt(predictedLoss.fer())
                .map(probabilities -> new FirstErrors(
                        IntStream.range(0, code.n())
                                .mapToDouble(bit -> code.isInformation(bit) ? Math.exp(probabilities.log(bit)) : 0)
                                .toArray(),
                        "predicted at FER " + Phrases.fer(predictedLoss.fer())));
    }

    /** From 0 to 1. */
    public double share(Block block) {
        return (before[block.end()] - before[block.offset()]) / before[before.length - 1];
    }

    /** Such as "predicted at FER 10⁻⁴". */
    public String source() {
        return source;
    }
}
