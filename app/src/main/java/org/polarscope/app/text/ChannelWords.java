package org.polarscope.app.text;

import java.util.List;
import org.polarscope.core.channel.Channel;
import org.polarscope.core.construction.Construction;
import org.polarscope.core.construction.ConstructionMethod;
import org.polarscope.core.construction.ErrorProbabilities;
import org.polarscope.core.simulation.Estimate;

/** Levels, noises and losses in the words of their channel. */
public final class ChannelWords {
    private ChannelWords() {}

    /** Such as "σ = 0.75" or "ε = 0.3". */
    public static String noise(Channel channel, double noise) {
        return channel.noiseName() + " = " + Numbers.brief(noise, 4);
    }

    /** Such as "Eb/N0 2.5 dB" or "ε = 0.3". */
    public static String level(Channel channel, double level) {
        return channel.isInDecibels() ? "Eb/N0 " + Numbers.brief(level, 4) + " dB" : noise(channel, level);
    }

    /** A level that was worked out, without its name or unit: "3.52" in dB, and otherwise three digits. */
    public static String number(Channel channel, double level) {
        boolean hasDigits = level > 0 && level < 1;
        return Numbers.fixed(level, channel.isInDecibels() || !hasDigits ? 2 : 2 - (int) Math.floor(Math.log10(level)));
    }

    /** Such as "0.015 dB" or "0.0012 in ε". */
    public static String loss(Channel channel, double loss) {
        return channel.isInDecibels() ? Phrases.decibels(loss) : Numbers.fixed(loss, decimals(channel)) + unit(channel);
    }

    /** Such as "0.0012 ± 0.0003 in ε". The margin is rounded up. */
    public static String loss(Channel channel, Estimate loss) {
        if (channel.isInDecibels()) {
            return Phrases.decibels(loss);
        }
        int decimals = decimals(channel);
        double step = Math.pow(10, -decimals);
        return Numbers.fixed(loss.value(), decimals) + " ± "
                + Numbers.fixed(Math.ceil((loss.upper() - loss.value()) / step) * step, decimals) + unit(channel);
    }

    /** With its margin if it was measured, and without if it was predicted. */
    public static String lossOrInterval(Channel channel, Estimate loss) {
        return loss.lower() == loss.upper() ? loss(channel, loss.value()) : loss(channel, loss);
    }

    /** What follows a loss: " dB" or " in ε". */
    public static String unit(Channel channel) {
        return channel.isInDecibels() ? " dB" : " in " + channel.noiseName();
    }

    /** The decimals of a loss. A thousandth of a dB is about 10⁻⁴ in ε, and 10⁻⁵ in p. */
    public static int decimals(Channel channel) {
        if (channel.isInDecibels()) {
            return 3;
        }
        return channel.onlyErases() ? 4 : 5;
    }

    /** Such as "Tal-Vardy, σ = 0.75". */
    public static String construction(Construction construction) {
        boolean exact = construction.channel().onlyErases()
                && List.of(ConstructionMethod.TAL_VARDY, ConstructionMethod.BHATTACHARYYA)
                        .contains(construction.method());
        return (exact ? "Exact Z" : construction.method().label()) + ", "
                + noise(construction.channel(), construction.noise());
    }

    /** Such as "σ = 0.75": the noise at which these hold. */
    public static String noise(ErrorProbabilities probabilities) {
        return noise(probabilities.channel(), probabilities.noise());
    }

    /** How they were worked out, as in "Tal-Vardy at σ = 0.75". */
    public static String origin(ErrorProbabilities probabilities) {
        if (probabilities.channel().onlyErases()) {
            return "Exactly Z/2 at " + noise(probabilities);
        }
        return (probabilities.isEstimate() ? "Gaussian estimate" : "Tal-Vardy") + " at " + noise(probabilities);
    }
}
