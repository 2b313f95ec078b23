package org.polarscope.app.model.metrics;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.polarscope.app.assets.NewDocuments;
import org.polarscope.app.curves.Target;
import org.polarscope.app.workspace.Models;
import org.polarscope.app.workspace.Opened;
import org.polarscope.app.workspace.Workspace;
import org.polarscope.core.channel.Channel;
import org.polarscope.core.construction.Construction;
import org.polarscope.core.construction.ConstructionMethod;
import org.polarscope.core.framing.Framing;
import org.polarscope.core.framing.NrBlock;
import org.polarscope.core.framing.NrChannel;
import org.polarscope.core.io.CodeDocument;
import org.polarscope.core.program.Arithmetic;

class HeadlineTest {
    @Test
    void swappingAParityCheckForAPayloadBitChangesTheRate() {
        try (Models models = new Models("8-3")) {
            CodeDocument uci =
                    NewDocuments.of(new NrBlock(NrChannel.UCI, 16, 100, 0), Channel.AWGN, OptionalDouble.empty());
            models.workspace.open(Opened.prepare(uci), Optional.empty());
            models.workspace.toggle(uci.link().framing().parityChecks().get(0));
            assertThat(Headline.rate(models.workspace.now()))
                    .extracting(Headline::value, Headline::change, Headline::detail)
                    .containsExactly("16 / 100", "same payload", "0.1600, unchanged");
            models.workspace.toggle(IntStream.range(0, 128)
                    .filter(bit -> !uci.code().isInformation(bit))
                    .max()
                    .orElseThrow());
            assertThat(Headline.rate(models.workspace.now()))
                    .extracting(Headline::value, Headline::change, Headline::detail)
                    .containsExactly("17 / 100", "payload + 1", "0.1700, was 0.1600");
        }
    }

    /** The (2, 1) code has Z = ε², so it has a FER of 10⁻⁴ at ε = √(2·10⁻⁴). Its other bit has Z = 2ε − ε². */
    @Test
    void theLossOnTheErasureChannelIsInEpsilon() {
        try (Models models = new Models("8-3")) {
            Workspace workspace = models.workspace;
            workspace.open(
                    Opened.prepare(NewDocuments.of(
                            2,
                            1,
                            new Construction(ConstructionMethod.BHATTACHARYYA, Channel.ERASURE, 0.5),
                            Framing.BARE)),
                    Optional.empty());
            workspace.aimAt(new Target(1e-4, Arithmetic.FLOAT));
            models.until(() -> workspace.now().predictedLoss().isPresent());
            assertThat(Headline.loss(workspace.now(), Optional.empty()))
                    .extracting(Headline::title, Headline::value)
                    .containsExactly("Predicted ε, FER 10⁻⁴", "0.0141");
            workspace.toggle(0, 1);
            models.until(() ->
                    Headline.loss(workspace.now(), Optional.empty()).value().contains("ε"));
            assertThat(Headline.loss(workspace.now(), Optional.empty()).value()).isEqualTo("0.0140 in ε");
        }
    }
}
