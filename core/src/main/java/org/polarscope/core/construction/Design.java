package org.polarscope.core.construction;

import org.polarscope.core.channel.Channel;

/** A {@link Construction} for AWGN, as the first release stated it. */
public record Design(Method method, double sigma) {
    public Design {
        Channel.AWGN.checkNoise(sigma);
    }

    /** The design at the σ, to two digits, where the best (n, k) code has a bound of 10⁻² by Gaussian approximation. */
    public static Design typical(Method method, int n, int k) {
        return new Design(
                method, Construction.typical(method.current, Channel.AWGN, n, k).noise());
    }

    public Construction construction() {
        return new Construction(method.current, Channel.AWGN, sigma);
    }

    /** The n bit indices, most reliable first. */
    public int[] order(int n) {
        return construction().order(n);
    }
}
