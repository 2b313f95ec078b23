package org.polarscope.core.io;

import org.polarscope.core.channel.Rate;
import org.polarscope.core.internal.Internal;
import org.polarscope.core.simulation.Curve;

/** A named curve of an (n, k) code. */
public record ResultSet(String name, int n, int k, Curve curve) {
    @Internal
    public static ResultSet of(String name, Rate rate, Curve curve) {
        return new ResultSet(name, rate.transmittedBits(), rate.payloadBits(), curve);
    }

    @Internal
    public Rate rate() {
        return new Rate(k, n);
    }
}
