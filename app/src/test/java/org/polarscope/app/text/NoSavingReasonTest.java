package org.polarscope.app.text;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.polarscope.app.assets.Samples;
import org.polarscope.app.workspace.Models;
import org.polarscope.core.alteration.Advisor;
import org.polarscope.core.alteration.Suggestion;
import org.polarscope.core.code.Edit;
import org.polarscope.core.code.PolarCode;
import org.polarscope.core.construction.ErrorProbabilities;
import org.polarscope.core.link.Link;
import org.polarscope.core.tree.DecoderProfile;
import org.polarscope.core.tree.DecoderTree;

class NoSavingReasonTest {
    private static final PolarCode CODE = Samples.open("criteria").code();

    @Test
    void eachCauseIsNamedWithTheNodesThatChange() {
        assertThat(why(DecoderProfile.LOW_RATE, 49))
                .hasValue(
                        "The new SPC is not a right half, so no parent absorbs it. Bits 48–55 go from 3 cycles to 5 cycles.");
        assertThat(why(DecoderProfile.LOW_RATE, 56))
                .hasValue(
                        "An SPC of 8 bits has no pipeline cycles to save. Bits 48–63 go from 5 cycles as RSPC to 5 cycles as R1.");
        assertThat(why(DecoderProfile.LOW_RATE, 43))
                .hasValue(
                        "This decoder already has a leaf for the old pattern. Bits 40–47 go from 1 cycle as Rep1 to 1 cycle as 0R1.");
        assertThat(why(DecoderProfile.SSC, 49).orElseThrow())
                .startsWith("Bits 48–")
                .doesNotContain("RSPC");
        assertThat(why(DecoderProfile.SC, 23)).hasValue("SC visits every bit, whatever the pattern.");
    }

    @Test
    void aLargerEditBlamesItsMatchOnlyIfThatSavesNothingAlone() {
        assertThat(why(DecoderProfile.LOW_RATE, 0, 23))
                .hasValue("Criterion 6 alone would save 4 cycles, but the rest of the edit takes that back.");
        assertThat(why(DecoderProfile.LOW_RATE, 0, 49).orElseThrow())
                .startsWith("Criterion 1 saves nothing even alone. The new SPC");
        assertThat(why(DecoderProfile.LOW_RATE, 0)).isEmpty();
    }

    @Test
    void everyMatchHasAReasonExactlyWhenItSavesNothing() {
        for (String sample : List.of("8-3", "criteria", "nodes", "odd-patterns", "1024-512", "5g-uci-parity")) {
            for (DecoderProfile decoder : DecoderProfile.all()) {
                Link link = Samples.open(sample).link().withDecoder(decoder);
                DecoderTree tree = DecoderTree.of(link.code(), link.decoder());
                for (Suggestion single : advisor(tree).singles()) {
                    assertThat(NoSavingReason.why(tree, single).isPresent()).isEqualTo(single.cycleDelta() >= 0);
                }
            }
        }
    }

    private static Optional<String> why(DecoderProfile decoder, int... bits) {
        DecoderTree tree = DecoderTree.of(CODE, decoder);
        return NoSavingReason.why(tree, advisor(tree).price(Edit.toggling(CODE, bits)));
    }

    private static Advisor advisor(DecoderTree tree) {
        return new Advisor(tree, ErrorProbabilities.estimate(tree.code().n(), 0.75));
    }

    @Test
    void theNoticeOfAnEditSaysWhy() {
        try (Models models = new Models("criteria")) {
            models.workspace.toggle(49);
            assertThat(models.workspace.notice().get())
                    .contains("+2 cycles", "criterion 1", "but saves nothing. The new SPC is not a right half");
            models.workspace.toggle(23);
            assertThat(models.workspace.notice().get())
                    .contains("−4 cycles", "criterion 6")
                    .doesNotContain("saves nothing");
        }
    }
}
