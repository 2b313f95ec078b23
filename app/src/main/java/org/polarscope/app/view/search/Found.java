package org.polarscope.app.view.search;

import java.util.List;
import java.util.Optional;
import org.polarscope.app.figure.chart.Fronts;
import org.polarscope.app.figure.chart.LeafFronts;
import org.polarscope.core.alteration.FrontPoint;
import org.polarscope.core.alteration.SearchSpace;
import org.polarscope.core.search.LeafChoice;
import org.polarscope.core.search.LeafRanking;
import org.polarscope.core.search.Search;
import org.polarscope.core.tree.DecoderProfile;

/**
 * A search's result. A ranking of leaves has several fronts, of which one is in hand.
 *
 * @param chosen the index of that front's choice, or {@link #NO_LEAVES} for the decoder that was searched from
 */
record Found(SearchSpace space, List<FrontPoint> front, Optional<LeafRanking> leaves, int chosen) {
    static final int NO_LEAVES = -1;

    Found(SearchSpace space, List<FrontPoint> front) {
        this(space, front, Optional.empty(), NO_LEAVES);
    }

    static Found exact(Search search) {
        List<FrontPoint> front = search.exactFront();
        return new Found(search.space(), front);
    }

    static Found ofLeaves(SearchSpace space, LeafRanking ranking, int index) {
        return index >= 0 && index < ranking.choices().size()
                ? new Found(space, ranking.choices().get(index).front(), Optional.of(ranking), index)
                : new Found(space, ranking.present(), Optional.of(ranking), NO_LEAVES);
    }

    Found choosing(int index) {
        return leaves.map(ranking -> ofLeaves(space, ranking, index)).orElse(this);
    }

    List<LeafChoice> choices() {
        return leaves.map(LeafRanking::choices).orElse(List.of());
    }

    Optional<LeafChoice> choice() {
        return chosen == NO_LEAVES ? Optional.empty() : Optional.of(choices().get(chosen));
    }

    /** The decoder on which the front in hand has its cycles. */
    DecoderProfile decoder() {
        return choice().map(LeafChoice::decoder).orElse(space.start().profile());
    }

    List<DecoderProfile> decoders() {
        return choices().stream().map(LeafChoice::decoder).toList();
    }

    /** The name of the front in hand, in the chart's legend. */
    String seriesName() {
        return leaves.map(ranking -> chosen == NO_LEAVES ? LeafFronts.WITHOUT : LeafFronts.name(ranking, chosen))
                .orElse(Fronts.NAME);
    }
}
