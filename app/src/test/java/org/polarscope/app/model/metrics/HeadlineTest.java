package org.polarscope.app.model.metrics;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.polarscope.app.assets.NewDocuments;
import org.polarscope.app.workspace.Models;
import org.polarscope.app.workspace.Opened;
import org.polarscope.core.channel.Channel;
import org.polarscope.core.framing.NrBlock;
import org.polarscope.core.framing.NrChannel;
import org.polarscope.core.io.CodeDocument;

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
}
