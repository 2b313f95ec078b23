package org.polarscope.app.text;

import java.math.BigInteger;
import java.util.Locale;
import java.util.Optional;
import org.polarscope.core.distance.MinimumDistance;
import org.polarscope.core.link.Link;

/** A minimum distance and its count of words, in words. What is only a bound has a ≤ or a ≥. */
public final class Distances {
    private static final int MAX_DIGITS_BITS = 30;

    /** What the window knows of a distance. It has no value while it is pending, or if there is no payload. */
    public record Count(Optional<MinimumDistance> value, boolean pending) {}

    private Distances() {}

    public static String of(Count count) {
        return count.pending ? "…" : of(count.value);
    }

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
    public static String change(Count before, Count after) {
        if (after.pending || !before.equals(after)) {
            return of(before) + " → " + of(after);
        }
        return of(before) + (before.value.filter(MinimumDistance::exact).isPresent() ? ", unchanged" : "");
    }

    public static String title(Link link) {
        if (link.framing().matching().isPresent()) {
            return "Minimum distance as sent";
        }
        return link.framing().crc().isPresent() ? "Minimum distance with the CRC" : "Minimum distance";
    }
}
