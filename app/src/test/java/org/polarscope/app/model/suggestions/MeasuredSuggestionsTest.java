package org.polarscope.app.model.suggestions;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.polarscope.app.curves.CurveSettings;
import org.polarscope.app.curves.Target;
import org.polarscope.app.model.curves.CurveModel;
import org.polarscope.app.workspace.Models;
import org.polarscope.app.workspace.Opened;
import org.polarscope.app.workspace.Workspace;
import org.polarscope.core.alteration.Suggestion;
import org.polarscope.core.channel.Channel;
import org.polarscope.core.construction.Construction;
import org.polarscope.core.construction.ConstructionMethod;
import org.polarscope.core.framing.Crc;
import org.polarscope.core.framing.Framing;
import org.polarscope.core.io.CodeDocument;
import org.polarscope.core.link.Link;
import org.polarscope.core.program.Arithmetic;
import org.polarscope.core.simulation.StopRule;
import org.polarscope.core.tree.DecoderProfile;

class MeasuredSuggestionsTest {
    private final Models models = new Models("32-16");
    private final Workspace workspace = models.workspace;
    private final CurveModel curves = new CurveModel(workspace, models.background);
    private final MeasuredSuggestions measured = new MeasuredSuggestions(workspace);

    @BeforeEach
    void openAList() {
        Link link = Link.construct(
                256, 128, new Construction(ConstructionMethod.FIVE_G, Channel.AWGN, 0.75), Framing.of(Crc.CRC6));
        workspace.open(
                Opened.prepare(CodeDocument.of(link.withDecoder(DecoderProfile.FAST_SSCL.withListSize(4)))),
                Optional.empty());
        workspace.aimAt(new Target(1e-2, Arithmetic.FLOAT));
        curves.settings().set(new CurveSettings(List.of(1.0), new StopRule(50, 200_000), Arithmetic.FLOAT, false, 1));
    }

    @AfterEach
    void close() {
        models.close();
    }

    @Test
    void suggestionsAreRankedOnceAllOnScreenAreMeasuredAndAClickHasItsLoss() {
        List<Suggestion> swaps = workspace.now().advisor().swaps().subList(0, 4);
        measured.ask(swaps);
        assertThat(measured.ranked(swaps, 4)).isEqualTo(swaps);
        assertThat(measured.loss(swaps.get(0))).isEmpty();

        models.untilIdle();
        assertThat(measured.ranked(swaps, 4))
                .containsExactlyInAnyOrderElementsOf(swaps)
                .map(swap ->
                        swap.cycleDelta() / Math.max(0.005, measured.loss(swap).orElseThrow()))
                .isSorted();

        double loss = measured.loss(swaps.get(0)).orElseThrow();
        workspace.apply(swaps.get(0).edit());
        assertThat(workspace.losses().of(workspace.now().link()).orElseThrow().value())
                .isEqualTo(loss);
        assertThat(curves.readout()).matches("measured loss \\S+ ± \\S+ dB");
    }

    @Test
    void nothingIsMeasuredWhileTheSimulationIsPaused() {
        curves.paused().set(true);
        workspace.apply(workspace.now().advisor().swaps().get(0).edit());
        models.untilIdle();
        assertThat(workspace.measuredEdits().lossOf(workspace.now().code())).isEmpty();
        curves.paused().set(false);
        models.untilIdle();
        assertThat(workspace.measuredEdits().lossOf(workspace.now().code())).isPresent();
    }
}
