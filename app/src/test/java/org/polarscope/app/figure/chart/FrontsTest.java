package org.polarscope.app.figure.chart;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.polarscope.app.assets.Samples;
import org.polarscope.core.alteration.ExactSearch;
import org.polarscope.core.alteration.FrontPoint;
import org.polarscope.core.alteration.SearchSpace;
import org.polarscope.core.construction.ErrorProbabilities;
import org.polarscope.core.simulation.Tally;
import org.polarscope.core.tree.DecoderProfile;
import org.polarscope.core.tree.DecoderTree;

class FrontsTest {
    @Test
    void upperLimitsFarAboveTheFrontDoNotFlattenIt() {
        DecoderTree tree = DecoderTree.of(Samples.open("32-16").code(), DecoderProfile.LOW_RATE);
        SearchSpace space = new SearchSpace(tree, ErrorProbabilities.talVardy(32, 0.35), 2, Set.of());
        List<FrontPoint> front = ExactSearch.front(space);
        Chart bare = Fronts.chart(space, front, tree, tree, code -> Tally.EMPTY);
        assertThat(Fronts.chart(space, front, tree, tree, code -> new Tally(100, 0, 0, 0))
                        .yRange())
                .isEqualTo(bare.yRange());
        assertThat(Fronts.chart(space, front, tree, tree, code -> new Tally(10_000_000_000_000L, 0, 0, 0))
                        .series())
                .anyMatch(series -> series.marker() == Series.Marker.LIMIT);
    }
}
