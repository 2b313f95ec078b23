package org.polarscope.app.text;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.polarscope.app.assets.Samples;
import org.polarscope.app.model.suggestions.Advice;
import org.polarscope.app.workspace.Analysis;
import org.polarscope.app.workspace.Models;
import org.polarscope.core.alteration.Advisor;
import org.polarscope.core.alteration.Suggestion;
import org.polarscope.core.code.Edit;
import org.polarscope.core.code.PolarCode;
import org.polarscope.core.link.Link;
import org.polarscope.core.prediction.PredictedLoss;
import org.polarscope.core.tree.DecoderProfile;
import org.polarscope.core.tree.DecoderTree;
import org.polarscope.core.tree.internal.nodes.FusedNodes;
import org.polarscope.core.tree.internal.nodes.ListNodes;

class EditWordsTest {
    static Stream<DecoderProfile> decoders() {
        return Stream.concat(DecoderProfile.all().stream(), Stream.of(DecoderProfile.FAST_SSC.withRepLimit(4)));
    }

    @ParameterizedTest
    @MethodSource("decoders")
    void suggestionsNameOnlyNodesThatTheDecoderHas(DecoderProfile decoder) {
        for (String sample : List.of("criteria", "5g-dci", "5g-uci-parity", "5g-1024-512-crc16")) {
            Link link = Samples.open(sample).link().withDecoder(decoder);
            DecoderTree tree = link.tree();
            Advisor advisor = advisor(link);
            Set<String> known = new HashSet<>(Set.of("+", "→", "leaves"));
            decoder.nodes().kinds().forEach(kind -> known.add(kind.label()));
            known.add(ListNodes.CHECK.label());
            for (Suggestion one : Stream.concat(advisor.blockEdits().stream(), advisor.swaps().stream())
                    .toList()) {
                EditWords words = EditWords.of(tree, one);
                assertThat(words.parts()).as("%s: %s", sample, one).isNotEmpty();
                for (EditWords.LeafChange change : words.changes()) {
                    assertThat(change.leaves().split(" "))
                            .allMatch(word -> known.contains(word) || word.matches("\\d+"));
                }
                String all = words.title() + words.explanation() + EditWords.summary(tree, one, "Matches", " ");
                if (decoder.isTextbook()) {
                    assertThat(all).doesNotContain("RSPC", "RepSPC", "R1", "riteri");
                }
                if (decoder.isList()) {
                    assertThat(all).doesNotContain("cycle");
                }
                if (!decoder.has(FusedNodes.ZERO_REP_SPC)) {
                    assertThat(all).doesNotContain("0-RepSPC", "Rep1");
                }
            }
        }
    }

    @Test
    void aBitThatMakesALeafIsOfferedAndNamed() {
        PolarCode code = Samples.open("8-3").code();
        PolarCode repThenSpc = code.apply(Edit.toggling(
                code,
                IntStream.range(0, 8)
                        .filter(bit -> code.isInformation(bit) != (bit >= 2))
                        .toArray()));
        Link link = Link.of(repThenSpc).withDecoder(DecoderProfile.FAST_SSCL);
        assertThat(advisor(link).blockEdits())
                .map(one -> EditWords.of(link.tree(), one).title())
                .contains(
                        "rate-0 + rate-1 + rate-1 → SPC: unfreeze 1",
                        "rate-0 + rate-1 + rate-1 → rate-1: unfreeze 0, 1");
    }

    @Test
    void theWorstChannelIsNotCalledBorderline() {
        try (Models models = new Models("1024-512")) {
            models.workspace.toggle(0);
            Suggestion first = Advice.of(models.workspace.now(), Advice.Category.SWAPS)
                    .suggestions()
                    .get(0);
            assertThat(EditWords.of(models.workspace.now().tree(), first).title())
                    .isEqualTo("Freeze 0");
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 3, 191, 833, 1023})
    void editsThatRestoreKComeInTheOrderOfTheirLoss(int bit) {
        try (Models models = new Models("1024-512")) {
            models.untilIdle();
            models.workspace.toggle(bit);
            models.untilIdle();
            Analysis now = models.workspace.now();
            PredictedLoss predicted = now.predictedLoss().orElseThrow();
            List<Suggestion> shown = Advice.of(now, Advice.Category.SWAPS).suggestions();
            List<Suggestion> byBound = now.advisor().restoring(now.baseline());
            assertThat(shown).hasSizeGreaterThan(2);
            for (int i = 1; i < shown.size(); i++) {
                assertThat(predicted.after(shown.get(i - 1).edit()).loss().orElse(99))
                        .isLessThanOrEqualTo(
                                predicted.after(shown.get(i).edit()).loss().orElse(99) + 0.005);
                assertThat(byBound.get(i - 1).boundRatio())
                        .isLessThanOrEqualTo(byBound.get(i).boundRatio() * 1.01);
            }
        }
    }

    private static Advisor advisor(Link link) {
        return Advisor.of(link, link.errorProbabilities(0.75));
    }
}
