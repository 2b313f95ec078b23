package org.polarscope.core.distance;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.polarscope.core.code.PolarCode;
import org.polarscope.core.framing.Framing;
import org.polarscope.core.framing.RateMatching;
import org.polarscope.core.link.Link;

/**
 * The least weight of a bare polar code, which is exact for any frozen set, and the number of its words of that weight.
 *
 * <p>Such a word is an affine subspace. The information index that leads it has zeros at z₀ < z₁ < …, and leads at most
 * 2^(r + Σ(z_j − j)) of them (Bardet, Dragoi, Otmani and Tillich, "Algebraic Properties of Polar Codes From a New
 * Polynomial Formalism"). They are all codewords if the partial order holds above that index, and are otherwise tested.
 */
public record MinimumDistance(int distance, BigInteger words, Certainty certainty) {
    /** What is known when the work that was allowed has run out. */
    public enum Certainty {
        EXACT,
        WORDS_AT_MOST,
        WORDS_AT_LEAST,
        /** No word was found, and every lighter weight has been ruled out. */
        DISTANCE_AT_LEAST
    }
    /** Work that takes some milliseconds. */
    public static final long QUICK = 1L << 24;

    /** Work that takes a few seconds. */
    public static final long THOROUGH = 1L << 32;

    public boolean exact() {
        return certainty == Certainty.EXACT;
    }

    /**
     * Counts weight in the bits that are sent: a punctured bit adds nothing, and a repeated one adds each copy. A CRC's
     * bits and parity checks count as information, so the framed code's distance is at least this. Empty for k = 0.
     */
    public static Optional<MinimumDistance> of(Link link, long budget) {
        PolarCode code = link.code();
        Framing framing = link.framing();
        if (framing.matching().isEmpty() || code.k() == 0) {
            return of(code, budget);
        }
        RateMatching sent = framing.matching().get();
        int[] copies = IntStream.range(0, code.n())
                .filter(bit -> !sent.isShortened(bit))
                .map(sent::copies)
                .distinct()
                .toArray();
        if (copies.length > 1) {
            return Optional.of(SentWordSearch.run(code, sent, budget));
        }
        return of(code, budget).map(once -> new MinimumDistance(copies[0] * once.distance, once.words, once.certainty));
    }

    /** Of the N-bit codewords. Empty for k = 0. */
    static Optional<MinimumDistance> of(PolarCode code, long budget) {
        int[] information = code.information();
        int ones = Arrays.stream(information).map(Integer::bitCount).min().orElse(-1);
        if (ones < 0) {
            return Optional.empty();
        }
        boolean[] ordered = orderHoldsAbove(code);
        Subspaces subspaces = new Subspaces(code);
        BigInteger words = BigInteger.ZERO;
        boolean exact = true;
        double left = (double) budget;
        for (int i = information.length - 1; i >= 0; i--) {
            int leader = information[i];
            if (Integer.bitCount(leader) > ones) {
                continue;
            }
            if (ordered[leader] || subspaces.work(leader) > left) {
                words = words.add(BigInteger.ONE.shiftLeft(subspaces.freedom(leader)));
                exact &= ordered[leader];
            } else {
                left -= subspaces.work(leader);
                words = words.add(BigInteger.valueOf(subspaces.codewordsLedBy(leader)));
            }
        }
        return Optional.of(new MinimumDistance(1 << ones, words, exact ? Certainty.EXACT : Certainty.WORDS_AT_MOST));
    }

    /** Whether an index carries information, as does every one that comes of setting its bits or moving them up. */
    private static boolean[] orderHoldsAbove(PolarCode code) {
        boolean[] holds = new boolean[code.n()];
        for (int index = code.n() - 1; index >= 0; index--) {
            holds[index] = code.isInformation(index);
            for (int bit = 1; bit < code.n() && holds[index]; bit *= 2) {
                if ((index & bit) == 0) {
                    holds[index] = holds[index | bit] && holds[(index | bit) & ~(bit / 2)];
                }
            }
        }
        return holds;
    }
}
