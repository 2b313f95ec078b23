package org.polarscope.core.link;

import java.util.Arrays;
import java.util.List;
import org.polarscope.core.BadInputException;
import org.polarscope.core.channel.internal.LlrDistribution;
import org.polarscope.core.program.Arithmetic;
import org.polarscope.core.program.MinSum;

/** Frames on the channels whose outputs are 0, 1 and perhaps an erasure. */
final class HardDecisions {
    private static final int FLOAT_BITS = 24;

    private HardDecisions() {}

    /**
     * The true LLR is cut to so few digits that every sum in a frame is exact in a float. Rounding would otherwise break the
     * ties, which are common, in some places and not in others.
     */
    static double unit(Link link, double noise) {
        double llr = link.channel().llrs(noise, 1) instanceof LlrDistribution.Lattice lattice
                ? lattice.unit()
                : 2 / (noise * noise);
        Arithmetic arithmetic = link.arithmetic();
        if (Double.isInfinite(llr)) {
            return arithmetic.equals(Arithmetic.FLOAT) ? 1 : arithmetic.real(arithmetic.channelLimit());
        }
        int terms = Math.max(link.code().n(), link.rate().transmittedBits());
        int digits = FLOAT_BITS - (Integer.SIZE - Integer.numberOfLeadingZeros(terms - 1));
        int shift = digits - 1 - Math.getExponent(llr);
        return llr == 0 ? 0 : Math.scalb(Math.rint(Math.scalb(llr, shift)), -shift);
    }

    static double[] llrs(Link link, String received, double noise) {
        link.channel().checkNoise(noise);
        double unit = unit(link, noise);
        double[] llrs = received.codePoints()
                .filter(symbol -> !Character.isWhitespace(symbol) && symbol != '_')
                .mapToDouble(symbol -> switch (symbol) {
                    case '0' -> unit;
                    case '1' -> -unit;
                    case '?' -> 0;
                    default ->
                        throw new BadInputException("A received bit is 0, 1 or ? for an erasure, but one is '"
                                + Character.toString(symbol) + "'.");
                })
                .toArray();
        if (llrs.length != link.rate().transmittedBits()) {
            throw new BadInputException("The code sends " + link.rate().transmittedBits() + " bits, but " + llrs.length
                    + " were received.");
        }
        return llrs;
    }

    /** With every decision known, SC's LLRs are one butterfly. */
    static List<Integer> guessed(Link link, double[] channel, byte[] codeword) {
        int n = link.code().n();
        float[] llrs = MinSum.load(channel, n, link.arithmetic());
        byte[] bits = codeword.clone();
        for (int half = n / 2; half >= 1; half /= 2) {
            for (int i = 0; i < n; i++) {
                if ((i & half) == 0) {
                    float a = llrs[i];
                    bits[i] ^= bits[i + half];
                    llrs[i] = MinSum.f(a, llrs[i + half]);
                    llrs[i + half] = MinSum.g(
                            a, llrs[i + half], bits[i], link.arithmetic().internalLimit());
                }
            }
        }
        return Arrays.stream(link.code().information())
                .filter(bit -> llrs[bit] == 0)
                .boxed()
                .toList();
    }
}
