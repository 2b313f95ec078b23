package org.polarscope.app.figure.polarisation;

import org.polarscope.core.channel.Channel;

/**
 * The noises at which a channel's polarisation is drawn.
 *
 * @param usual where the capacity is about one half
 */
public record NoiseRange(double least, double most, double usual) {
    public static NoiseRange of(Channel channel) {
        if (channel.isInDecibels()) {
            return new NoiseRange(0.3, 3, 0.98);
        }
        return channel.onlyErases() ? new NoiseRange(0, 1, 0.5) : new NoiseRange(0, 0.5, 0.11);
    }

    /** The nearest hundredth within the range. */
    public double nearest(double noise) {
        return Math.max(least, Math.min(most, Math.round(100 * noise) / 100.0));
    }
}
