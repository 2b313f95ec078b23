package org.polarscope.app.text;

import java.math.BigInteger;
import java.util.Locale;
import java.util.Optional;
import org.polarscope.core.distance.MinimumDistance;
import org.polarscope.core.link.Link;

/** A minimum distance and its count of words, in words. What is only a bound has a ≤ or a ≥. */
public final class Distances {
    private static final int MAX_DIGITS_BITS = 30;

    private Distances() {}

    /** Such as "16 (36,032 words)". */
    public static String of(Optional<MinimumDistance> distance) {
        return distance.map(known -> switch (known.certainty()) {
                    case EXACT -> known.distance() + " (" + words(known.words()) + ")";
                    case WORDS_AT_MOST -> known.distance() + " (≤ " + words(known.words()) + ")";
                    case WORDS_AT_LEAST -> known.distance() + " (≥ " + words(known.words()) + ")";
                    case DISTANCE_AT_LEAST -> "≥ " + known.distance();
                })
                .orElse("–");
    }

    private static String words(BigInteger count) {
        return (count.bitLength() > MAX_DIGITS_BITS
                        ? Numbers.scientific(count.doubleValue())
                        : String.format(Locale.ROOT, "%,d", count))
                + (count.equals(BigInteger.ONE) ? " word" : " words");
    }

    /** Such as "16 (36,032 words) → 8 (16 words)". */
    public static String change(Optional<MinimumDistance> before, Optional<MinimumDistance> after) {
        return of(before)
                + (!before.equals(after)
                        ? " → " + of(after)
                        : before.filter(MinimumDistance::exact).isPresent() ? ", unchanged" : "");
    }

    /** The figures take rate matching into account, but not a CRC or parity checks. */
    public static String title(Link link) {
        boolean checked = link.framing().crc().isPresent();
        if (link.framing().matching().isPresent()) {
            return checked ? "Distance as sent, without the CRC" : "Minimum distance as sent";
        }
        return checked ? "Minimum distance of the bare code" : "Minimum distance";
    }
}
