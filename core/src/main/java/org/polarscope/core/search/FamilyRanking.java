package org.polarscope.core.search;

import java.util.Collections;
import java.util.List;
import java.util.function.DoubleConsumer;
import org.polarscope.core.code.PolarCode;
import org.polarscope.core.tree.DecoderProfile;

/**
 * The best sets of leaves to add to one decoder for a family of codes. The codes stay as they are. A set is listed only
 * if it would do worse without any one of its leaves.
 *
 * @param present the decoder as it is, with no patterns
 * @param choices at most {@link LeafRanking#LENGTH}, best first
 * @param exact whether every set was ranked. Otherwise only the leaves that do best alone were combined
 */
public record FamilyRanking(Objective objective, Choice present, List<Choice> choices, boolean exact) {
    /** The most codes in a family. */
    public static final int MAX_CODES = 4096;

    /** Which of the family's cycles come first. The other breaks ties. */
    public enum Objective {
        WORST,
        MEAN
    }

    /**
     * Leaves to add, and what they allow.
     *
     * @param decoder the present one with the leaves added
     * @param cycles each code's on that decoder, in the family's order
     */
    public record Choice(List<String> patterns, DecoderProfile decoder, List<Integer> cycles) {
        public int worstCycles() {
            return Collections.max(cycles);
        }

        public double meanCycles() {
            return cycles.stream().mapToInt(Integer::intValue).average().orElseThrow();
        }
    }

    /**
     * Blocks until the ranking is ready. The codes may differ in length.
     *
     * @param progress hears fractions from 0 to 1, on the calling thread
     * @throws org.polarscope.core.BadInputException for a textbook decoder, or a family that is empty or too large
     * @throws java.util.concurrent.CancellationException if the thread is interrupted
     */
    public static FamilyRanking of(
            List<PolarCode> codes,
            DecoderProfile decoder,
            LeafRequest request,
            Objective objective,
            DoubleConsumer progress) {
        return FamilySearch.rank(codes, decoder, request, objective, progress);
    }
}
