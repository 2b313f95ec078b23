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
import org.polarscope.core.search.LeafRanking;
import org.polarscope.core.simulation.Failures;
import org.polarscope.core.tree.DecoderProfile;
import org.polarscope.core.tree.DecoderTree;

class FrontsTest {
    @Test
    void upperLimitsFarAboveTheFrontDoNotFlattenIt() {
        DecoderTree tree = DecoderTree.of(Samples.open("32-16").code(), DecoderProfile.LOW_RATE);
        SearchSpace space = new SearchSpace(tree, ErrorProbabilities.talVardy(32, 0.35), 2, Set.of());
        List<FrontPoint> front = ExactSearch.front(space);
        Chart bare = Fronts.chart(space, front, tree, tree, code -> Failures.NONE);
        assertThat(Fronts.chart(space, front, tree, tree, code -> ErrorRatesTest.counted(100, 0))
                        .yRange())
                .isEqualTo(bare.yRange());
        assertThat(Fronts.chart(space, front, tree, tree, code -> ErrorRatesTest.counted(10_000_000_000_000L, 0))
                        .series())
                .anyMatch(series -> series.marker() == Series.Marker.LIMIT);
    }

    @Test
    void barsLeaveOutTheErrorsThatACodeSharesWithTheBaseline() {
        DecoderTree tree = DecoderTree.of(Samples.open("1024-512").code(), DecoderProfile.LOW_RATE);
        SearchSpace space = new SearchSpace(tree, ErrorProbabilities.talVardy(1024, 0.75), 1.1, Set.of());
        Series.Sample fastest = Fronts.chart(
                        space,
                        ExactSearch.front(space),
                        tree,
                        tree,
                        code -> ErrorRatesTest.counted(100_000, code.equals(tree.code()) ? 1000 : 1040))
                .series()
                .get(0)
                .samples()
                .get(0);
        assertThat(fastest.y()).isEqualTo(0.0104);
        assertThat(fastest.upper() / fastest.lower()).isBetween(1.02, 1.03);
    }

    @Test
    void theAxisSaysFerOnlyWhereOneWasSimulated() {
        DecoderTree tree = DecoderTree.of(Samples.open("32-16").code(), DecoderProfile.LOW_RATE);
        SearchSpace space = new SearchSpace(tree, ErrorProbabilities.talVardy(32, 0.7), 2, Set.of());
        List<FrontPoint> front = ExactSearch.front(space);
        assertThat(Fronts.chart(space, front, tree, tree, code -> Failures.NONE).yLabel())
                .isEqualTo("FER bound");
        assertThat(LeafFronts.chart(space, new LeafRanking(front, List.of(), true, 0), -1, tree)
                        .yLabel())
                .isEqualTo("FER bound");
        assertThat(Fronts.chart(space, front, tree, tree, code -> ErrorRatesTest.counted(10_000, 500))
                        .yLabel())
                .isEqualTo("FER and its bound");
    }
}
