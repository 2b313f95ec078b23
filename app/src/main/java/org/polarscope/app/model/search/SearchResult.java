package org.polarscope.app.model.search;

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
 * A search's result. A ranking of leaves has several fronts, of which one is selected.
 *
 * @param chosen the index of that front's choice, or {@link #NO_LEAVES} for the decoder that was searched from
 */
public record SearchResult(SearchSpace space, List<FrontPoint> front, Optional<LeafRanking> leaves, int chosen) {
    public static final int NO_LEAVES = -1;

    public SearchResult(SearchSpace space, List<FrontPoint> front) {
        this(space, front, Optional.empty(), NO_LEAVES);
    }

    public static SearchResult exact(Search search) {
        List<FrontPoint> front = search.exactFront();
        return new SearchResult(search.space(), front);
    }

    public static SearchResult ofLeaves(SearchSpace space, LeafRanking ranking, int index) {
        return index >= 0 && index < ranking.choices().size()
                ? new SearchResult(space, ranking.choices().get(index).front(), Optional.of(ranking), index)
                : new SearchResult(space, ranking.present(), Optional.of(ranking), NO_LEAVES);
    }

    public SearchResult choosing(int index) {
        return leaves.map(ranking -> ofLeaves(space, ranking, index)).orElse(this);
    }

    public List<LeafChoice> choices() {
        return leaves.map(LeafRanking::choices).orElse(List.of());
    }

    public Optional<LeafChoice> choice() {
        return chosen == NO_LEAVES ? Optional.empty() : Optional.of(choices().get(chosen));
    }

    /** The decoder on which the selected front has its cycles. */
    public DecoderProfile decoder() {
        return choice().map(LeafChoice::decoder).orElse(space.start().profile());
    }

    public List<DecoderProfile> decoders() {
        return choices().stream().map(LeafChoice::decoder).toList();
    }

    /** The name of the selected front, in the chart's legend. */
    public String seriesName() {
        return leaves.map(ranking -> chosen == NO_LEAVES ? LeafFronts.WITHOUT : LeafFronts.name(ranking, chosen))
                .orElse(Fronts.NAME);
    }
}
