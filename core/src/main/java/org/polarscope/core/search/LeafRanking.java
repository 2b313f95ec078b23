package org.polarscope.core.search;

import java.util.List;
import org.polarscope.core.alteration.FrontPoint;

/**
 * The best sets of leaves, by the fewest cycles within the loss and then by that code's bound. A set is listed only if
 * it would do worse without any one of its leaves.
 *
 * @param present the front of the decoder as it is
 * @param exact whether every set that is not listed was tried, or was proved to rank below the list
 * @param tried the number of sets whose exact front was computed
 */
public record LeafRanking(List<FrontPoint> present, List<LeafChoice> choices, boolean exact, int tried) {
    /** The most choices listed. */
    public static final int LENGTH = 5;
}
