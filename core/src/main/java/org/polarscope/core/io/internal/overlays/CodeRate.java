package org.polarscope.core.io.internal.overlays;

import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.polarscope.core.channel.Rate;

/**
 * The information bits in a symbol, which convert between Eb/N0 and Es/N0.
 *
 * @param bitsPerSymbol the coded bits in that symbol, or {@link #UNSTATED}, which counts as one in the value
 * @param source says what the rate is and where it comes from, to follow "with"
 */
public record CodeRate(double value, int bitsPerSymbol, String source) {
    static final int UNSTATED = 0;

    /** The value is already in the symbols of the saved chart that holds it, whichever they are. */
    static final int AS_CHARTED = -1;

    private static final String ASSUMED = "the open code's rate, ";
    private static final Pattern SYMBOL = Pattern.compile(", at (\\d{1,2}) bits a symbol");

    /** A rate as a file states it: a fraction, or a decimal over 1. */
    static Optional<CodeRate> stated(double k, double n, int bitsPerSymbol) {
        String rate = n == 1 ? Cells.plain(k) : Cells.plain(k) + "/" + Cells.plain(n);
        String source = "the rate that the file states, " + rate
                + (bitsPerSymbol > 1 ? ", at " + bitsPerSymbol + " bits a symbol" : "");
        return k / n > 1e-9 && k <= n
                ? Optional.of(new CodeRate(Math.max(1, bitsPerSymbol) * k / n, bitsPerSymbol, source))
                : Optional.empty();
    }

    static CodeRate assumed(Rate open, int bitsPerSymbol) {
        return new CodeRate(
                bitsPerSymbol * open.value(),
                bitsPerSymbol,
                ASSUMED + open.payloadBits() + "/" + open.transmittedBits() + ", because the file states none");
    }

    /** From a saved figure that has no bits per symbol. */
    public static CodeRate saved(double value, String source) {
        Matcher symbol = SYMBOL.matcher(source);
        int stated = symbol.find() ? Integer.parseInt(symbol.group(1)) : UNSTATED;
        return new CodeRate(value, source.startsWith(ASSUMED) ? AS_CHARTED : stated, source);
    }

    /** Es/N0 less Eb/N0, for symbols of so many coded bits. */
    double decibels(int bits) {
        return 10 * Math.log10(bitsPerSymbol == AS_CHARTED ? value : value * bits / Math.max(1, bitsPerSymbol));
    }
}
