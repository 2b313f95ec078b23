package org.polarscope.app.figure.polarisation;

import java.util.Arrays;
import org.polarscope.app.text.ChannelWords;
import org.polarscope.app.text.Numbers;
import org.polarscope.app.text.Phrases;
import org.polarscope.core.BadInputException;
import org.polarscope.core.channel.Channel;
import org.polarscope.core.construction.Capacities;

/** The bit channels of every length up to N. They are slow to compute, except on the erasure channel. */
public final class BitChannelCapacities {
    public static final int LONGEST = 1024;
    private static final double NEARLY = 0.01;

    private final Channel channel;
    private final double noise;
    private final double[][] capacities;

    public BitChannelCapacities(Channel channel, double noise, int n) {
        NoiseRange range = NoiseRange.of(channel);
        if (!(noise >= range.least() && noise <= range.most())) {
            throw new BadInputException(
                    "The noise " + channel.noiseName() + " must be from " + Numbers.plain(range.least()) + " to "
                            + Numbers.plain(range.most()) + ", but is " + Numbers.brief(noise, 4) + ".");
        }
        if (n > LONGEST) {
            throw new BadInputException("Polarisation is drawn for N up to " + LONGEST + ", but N is " + n + ".");
        }
        this.channel = channel;
        this.noise = noise;
        capacities = Capacities.of(channel, n, noise);
    }

    public Channel channel() {
        return channel;
    }

    public double noise() {
        return noise;
    }

    public int stages() {
        return capacities.length - 1;
    }

    public int n() {
        return 1 << stages();
    }

    public double capacity(int stage, int index) {
        return capacities[stage][index];
    }

    /** The share of a stage's channels that are neither nearly perfect nor nearly useless. */
    public double unpolarised(int stage) {
        return (double) Arrays.stream(capacities[stage])
                        .filter(one -> one >= NEARLY && one <= 1 - NEARLY)
                        .count()
                / (1 << stage);
    }

    /** Such as "ε = 0.50". It has more decimals only if it needs them. */
    public String noiseText() {
        return noise == Math.round(100 * noise) / 100.0
                ? channel.noiseName() + " = " + Numbers.fixed(noise, 2)
                : ChannelWords.noise(channel, noise);
    }

    public String describe() {
        double[] last = capacities[stages()];
        String start = Phrases.capitalised(channel.toString()) + " with " + noiseText() + " carries "
                + Numbers.fixed(capacity(0, 0), 3) + " bits a use. ";
        return start
                + (n() == 2
                        ? "Two uses make a worse channel of " + Numbers.fixed(last[0], 3) + " and a better one of "
                                + Numbers.fixed(last[1], 3) + "."
                        : "Of N = " + n() + " bit channels, "
                                + Arrays.stream(last)
                                        .filter(one -> one > 1 - NEARLY)
                                        .count() + " carry over 0.99 and "
                                + Arrays.stream(last)
                                        .filter(one -> one < NEARLY)
                                        .count() + " under 0.01.")
                + " No capacity is lost.";
    }
}
