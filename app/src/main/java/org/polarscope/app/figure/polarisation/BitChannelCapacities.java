package org.polarscope.app.figure.polarisation;

import java.util.Arrays;
import org.polarscope.app.text.Numbers;
import org.polarscope.core.BadInputException;
import org.polarscope.core.channel.Channel;
import org.polarscope.core.construction.Capacities;

/** The bit channels of every length up to N. For AWGN they are slow to compute. */
public final class BitChannelCapacities {
    public static final int LONGEST = 1024;
    private static final double NEARLY = 0.01;

    private final NoiseModel channel;
    private final double noise;
    private final double[][] capacities;

    public BitChannelCapacities(NoiseModel channel, double noise, int n) {
        if (!(noise >= channel.least && noise <= channel.most)) {
            throw new BadInputException("The noise " + channel.symbol + " must be from " + Numbers.plain(channel.least)
                    + " to " + Numbers.plain(channel.most) + ", but is " + Numbers.brief(noise, 4) + ".");
        }
        if (n > LONGEST) {
            throw new BadInputException("Polarisation is drawn for N up to " + LONGEST + ", but N is " + n + ".");
        }
        this.channel = channel;
        this.noise = noise;
        capacities = Capacities.of(channel == NoiseModel.ERASURE ? Channel.ERASURE : Channel.AWGN, n, noise);
    }

    public NoiseModel channel() {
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

    public String describe() {
        double[] last = capacities[stages()];
        String start = (channel == NoiseModel.ERASURE ? "The erasure channel" : "AWGN") + " with " + channel.symbol
                + " = " + Numbers.fixed(noise, 2) + " carries " + Numbers.fixed(capacity(0, 0), 3) + " bits a use. ";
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
