package org.polarscope.app.curves;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.polarscope.app.assets.Samples;
import org.polarscope.core.code.PolarCode;
import org.polarscope.core.framing.Crc;
import org.polarscope.core.framing.Framing;
import org.polarscope.core.link.Link;
import org.polarscope.core.link.Trial;
import org.polarscope.core.simulation.PointCount;
import org.polarscope.core.simulation.Simulator;
import org.polarscope.core.simulation.Tally;
import org.polarscope.core.tree.DecoderProfile;
import org.polarscope.core.tree.DecoderTree;

class ListCurvesTest {
    private static final PolarCode CODE = Samples.open("32-16").code();
    private static final Link LIST = Link.of(CODE).withDecoder(DecoderProfile.FAST_SSCL);

    @Test
    void oneChoiceOverlaysFiveListSizes() {
        assertThat(plan(LIST, CurveSettings.Extra.LIST_SIZES).tracks())
                .map(track -> track.link().decoder().listSize())
                .containsExactlyInAnyOrder(1, 2, 4, 8, 32);
        assertThat(plan(Link.of(CODE), CurveSettings.Extra.LIST_SIZES).tracks())
                .map(track -> track.link().decoder().listSize())
                .containsExactly(0, 1, 2, 4, 8, 32);
    }

    @Test
    void theBoundOnMlNeedsNoCrcAndAdaptiveDecodingNeedsOne() {
        Link checked = LIST.withFraming(Framing.of(Crc.CRC6));
        assertThat(plan(LIST, CurveSettings.Extra.ML_BOUND).tracks())
                .map(track -> track.link().listing())
                .containsExactly(Link.ListUse.PLAIN, Link.ListUse.ML_BOUND);
        assertThat(plan(checked, CurveSettings.Extra.ML_BOUND).tracks()).hasSize(1);
        assertThat(plan(checked, CurveSettings.Extra.ADAPTIVE)
                        .tracks()
                        .get(0)
                        .subject()
                        .name())
                .endsWith("adaptive");
        assertThat(plan(LIST, CurveSettings.Extra.ADAPTIVE)
                        .tracks()
                        .get(0)
                        .subject()
                        .name())
                .doesNotContain("adaptive");
    }

    @Test
    void aListsPointWaitsForTheOneBeforeAndStopsPastTheFloor() {
        CurvePlan plan = plan(LIST);
        Map<Link, List<Trial>> trials = plan.trials();
        List<Trial> own = trials.get(LIST);
        Simulator simulator = Simulator.sharingCounts(1);
        // It only holds counts here.
        simulator.close();
        assertThat(plan.due(trials, simulator)).containsExactly(own.get(0));
        simulator.keep(Map.of(own.get(0), PointCount.of(new Tally(1000, 100, 100, 100))));
        simulator.keep(Map.of(own.get(1), PointCount.of(new Tally(2_000_000, 100, 100, 100))));
        assertThat(plan.due(trials, simulator)).containsExactly(own.get(0), own.get(1));
    }

    @Test
    void theLedgerStandsAsideForAListOrACrc() {
        CurveLedger levels = new CurveLedger(Link.of(CODE), CODE, CurveSettings.DEFAULT);
        assertThat(Stream.of(Link.of(CODE), LIST, Link.of(CODE).withFraming(Framing.of(Crc.CRC6))))
                .map(levels::serves)
                .containsExactly(true, false, false);
    }

    private static CurvePlan plan(Link link, CurveSettings.Extra... extras) {
        DecoderTree tree = DecoderTree.of(CODE, link.decoder());
        return CurvePlan.of(link, tree, tree, CurveSettings.DEFAULT.with(Set.of(extras)), List.of());
    }
}
