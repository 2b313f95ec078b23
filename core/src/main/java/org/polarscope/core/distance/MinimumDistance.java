package org.polarscope.core.distance;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.numbers.gamma.Erfc;
import org.polarscope.core.channel.Channel;
import org.polarscope.core.channel.internal.LlrDistribution;
import org.polarscope.core.code.PolarCode;
import org.polarscope.core.link.Link;

/**
 * The least weight of a code, and the number of its words of that weight.
 *
 * <p>For a bare polar code the distance is always exact, and such a word is an affine subspace. The information index that leads it has zeros at z₀ < z₁ < …, and leads at most
 * 2^(r + Σ(z_j − j)) of them (Bardet, Dragoi, Otmani and Tillich, "Algebraic Properties of Polar Codes From a New
 * Polynomial Formalism"). They are all codewords if the partial order holds above that index, and are otherwise tested.
 * Any other code is searched.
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

    /** Work that takes up to about a second. */
    public static final long INTERACTIVE = 1L << 30;

    /** Work that takes a few seconds. */
    public static final long THOROUGH = 1L << 32;

    /** No word has a 1 at a shortened bit. A large weight drops such paths early, and N of these still fit an int. */
    private static final int SHORTENED = 1 << 14;

    public boolean exact() {
        return certainty == Certainty.EXACT;
    }

    /**
     * The union bound's first term: the number of words, times the chance that ML prefers one of them to the sent word.
     * A tie counts as half. It is a bound on that term if the count is one, and 0 if no word was found.
     */
    public double unionTerm(Channel channel, double noise) {
        return words.doubleValue() * pairwiseError(channel, noise);
    }

    private double pairwiseError(Channel channel, double noise) {
        if (distance == 0) {
            return 0.5;
        }
        LlrDistribution sum = channel.llrs(noise, distance);
        if (sum instanceof LlrDistribution.Normal normal) {
            return Erfc.value(normal.mean() / (normal.deviation() * Math.sqrt(2))) / 2;
        }
        LlrDistribution.Lattice lattice = (LlrDistribution.Lattice) sum;
        return IntStream.range(0, lattice.multiples().length)
                .mapToDouble(i -> lattice.probabilities()[i] * (1 - Integer.signum(lattice.multiples()[i])) / 2)
                .sum();
    }

    /**
     * Of the words that the link sends, with any CRC, parity checks, padding and convolution. A punctured bit adds no
     * weight, and a repeated one adds each copy. Empty if there is no payload.
     *
     * @param budget a number of steps, so the same arguments always give the same result
     * @throws java.util.concurrent.CancellationException if the thread is interrupted
     */
    public static Optional<MinimumDistance> of(Link link, long budget) {
        if (!link.rate().hasPayload()) {
            return Optional.empty();
        }
        PolarCode code = link.code();
        int[] weights = weights(link);
        if (PreTransform.isBare(link)) {
            int[] copies = Arrays.stream(weights)
                    .filter(weight -> weight != SHORTENED)
                    .distinct()
                    .toArray();
            return copies.length > 1
                    ? Optional.of(search(PreTransform.bare(code), weights, budget))
                    : of(code, budget)
                            .map(once -> new MinimumDistance(copies[0] * once.distance, once.words, once.certainty));
        }
        long left = budget - PreTransform.steps(link);
        // Every u begins at an information bit, so a search with no steps still bounds the distance by the bare code's.
        return Optional.of(
                left < 0
                        ? SentWordSearch.run(PreTransform.bare(code), weights, 0)
                        : search(PreTransform.of(link), weights, left));
    }

    /** What a 1 at each bit of the codeword adds to its weight. */
    static int[] weights(Link link) {
        return IntStream.range(0, link.code().n())
                .map(bit -> link.framing()
                        .matching()
                        .map(sent -> sent.isShortened(bit) ? SHORTENED : sent.copies(bit))
                        .orElse(1))
                .toArray();
    }

    /** Where every word can be listed, the search is only tried briefly, in case it is far quicker. */
    private static MinimumDistance search(PreTransform code, int[] weights, long budget) {
        double listing = AllWords.steps(code, weights);
        if (listing > budget) {
            return SentWordSearch.run(code, weights, budget);
        }
        MinimumDistance found = SentWordSearch.run(code, weights, (long) listing / 8);
        return found.exact() ? found : AllWords.lightest(code, weights);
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
            Steps.stopIfInterrupted();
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
