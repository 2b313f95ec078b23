package org.polarscope.app.curves;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.polarscope.app.assets.Samples;
import org.polarscope.core.code.PolarCode;
import org.polarscope.core.framing.Crc;
import org.polarscope.core.framing.Framing;
import org.polarscope.core.io.CodeDocument;
import org.polarscope.core.link.Link;
import org.polarscope.core.link.Trial;
import org.polarscope.core.simulation.PointCount;
import org.polarscope.core.simulation.Simulator;
import org.polarscope.core.simulation.Tally;
import org.polarscope.core.tree.DecoderProfile;

class ListCurvesTest {
    private static final PolarCode CODE = Samples.open("32-16").code();
    private static final Link LIST = Link.of(CODE).withDecoder(DecoderProfile.FAST_SSCL);

    @Test
    void oneChoiceOverlaysFiveListSizes() {
        assertThat(chart(LIST, CurveSettings.Extra.LIST_SIZES).links().values())
                .map(link -> link.decoder().listSize())
                .containsExactlyInAnyOrder(1, 2, 4, 8, 32);
        assertThat(chart(Link.of(CODE), CurveSettings.Extra.LIST_SIZES).links().values())
                .map(link -> link.decoder().listSize())
                .containsExactly(0, 1, 2, 4, 8, 32);
    }

    @Test
    void theBoundOnMlComesFromTheLongestListOnTheChart() {
        for (int size : List.of(8, 128)) {
            Link link = LIST.withDecoder(LIST.decoder().asList(size));
            assertThat(chart(link, CurveSettings.Extra.LIST_SIZES, CurveSettings.Extra.ML_BOUND)
                            .links()
                            .values())
                    .filteredOn(one -> one.listing() == Link.ListUse.ML_BOUND)
                    .map(one -> one.decoder().listSize())
                    .containsExactly(Math.max(32, size));
        }
    }

    @Test
    void theBoundOnMlNeedsNoCrcAndAdaptiveDecodingNeedsOne() {
        Link checked = LIST.withFraming(Framing.of(Crc.CRC6));
        assertThat(chart(LIST, CurveSettings.Extra.ML_BOUND).links().values())
                .map(link -> link.listing())
                .containsExactly(Link.ListUse.PLAIN, Link.ListUse.ML_BOUND);
        assertThat(chart(checked, CurveSettings.Extra.ML_BOUND).links().values())
                .hasSize(1);
        assertThat(chart(checked, CurveSettings.Extra.ADAPTIVE)
                        .links()
                        .keySet()
                        .iterator()
                        .next()
                        .name())
                .endsWith("adaptive");
        assertThat(chart(LIST, CurveSettings.Extra.ADAPTIVE)
                        .links()
                        .keySet()
                        .iterator()
                        .next()
                        .name())
                .doesNotContain("adaptive");
    }

    @Test
    void aListsPointWaitsForTheOneBeforeAndStopsPastTheFloor() {
        ResolvedChart chart = chart(LIST);
        Map<Link, List<Trial>> trials = chart.trials();
        List<Trial> own = trials.get(LIST);
        Simulator simulator = Simulator.sharingCounts(1);
        // It only holds counts here.
        simulator.close();
        assertThat(chart.due(trials, List.of(), simulator)).containsExactly(own.get(0));
        simulator.keep(Map.of(own.get(0), PointCount.of(new Tally(1000, 100, 100, 100))));
        simulator.keep(Map.of(own.get(1), PointCount.of(new Tally(2_000_000, 100, 100, 100))));
        assertThat(chart.due(trials, List.of(), simulator)).containsExactly(own.get(0), own.get(1));
    }

    @Test
    void theLedgerServesNeitherAListNorACrc() {
        CurveLedger levels = new CurveLedger(Link.of(CODE), CODE, CurveSettings.DEFAULT);
        assertThat(Stream.of(Link.of(CODE), LIST, Link.of(CODE).withFraming(Framing.of(Crc.CRC6))))
                .map(levels::serves)
                .containsExactly(true, false, false);
    }

    private static ResolvedChart chart(Link link, CurveSettings.Extra... extras) {
        CodeDocument document =
                CodeDocument.of(CODE).withFraming(link.framing()).withDecoder(link.decoder());
        CurveSettings settings = CurveSettings.DEFAULT.with(Set.of(extras));
        ChartDesign design = new ChartDesign(
                new DocumentCurves(document, settings).curves(),
                List.of(PanelSpec.of(PanelSpec.Quantity.FER)),
                ChartDesign.ChartStyle.USUAL,
                settings.sampling(OptionalDouble.empty()));
        return new ResolvedChart(design, document, ResolvedChart.Medium.WINDOW);
    }
}
