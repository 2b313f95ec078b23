package org.polarscope.app;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.polarscope.app.assets.Samples;
import org.polarscope.core.alteration.Criterion;
import org.polarscope.core.alteration.ExactSearch;
import org.polarscope.core.alteration.FrontPoint;
import org.polarscope.core.alteration.Match;
import org.polarscope.core.alteration.SearchSpace;
import org.polarscope.core.code.Edit;
import org.polarscope.core.construction.ErrorProbabilities;
import org.polarscope.core.framing.Framing;
import org.polarscope.core.io.CodeDocument;
import org.polarscope.core.link.Link;
import org.polarscope.core.tree.DecoderProfile;
import org.polarscope.core.tree.DecoderTree;
import org.polarscope.core.tree.NodeType;

class SamplesTest {
    @Test
    void theIndexListsEveryFileAndEachOpens() {
        assertThat(Samples.names())
                .map(name -> name + ".json")
                .containsExactlyInAnyOrder(new File("../samples").list((folder, name) -> name.endsWith(".json")));
        assertThat(Samples.names())
                .map(Samples::open)
                .allMatch(sample -> !sample.name().isEmpty()
                        && !sample.description().isEmpty()
                        && sample.construction().isPresent());
    }

    @Test
    void theTeachingCodesShowEveryNodeTypeAndCriterion() {
        Set<NodeType> types = EnumSet.noneOf(NodeType.class);
        for (String name : List.of("8-3", "nodes", "criteria", "odd-patterns")) {
            DecoderProfile.builtIn()
                    .forEach(decoder -> DecoderTree.of(Samples.open(name).code(), decoder)
                            .root()
                            .visit(node -> types.add(node.type())));
        }
        assertThat(types)
                .containsAll(Arrays.stream(NodeType.values())
                        .filter(DecoderProfile.LOW_RATE::has)
                        .toList());
        assertThat(Match.findAll(Samples.open("criteria").code()))
                .map(Match::criterion)
                .contains(Criterion.values());
    }

    @Test
    void theTypesSampleIsTheFastestCodeAtThePapersBound() {
        CodeDocument sample = Samples.open("1024-512-types");
        DecoderProfile decoder = DecoderProfile.LOW_RATE.withTypeLimit(32);
        ErrorProbabilities probabilities = ErrorProbabilities.talVardy(1024, 0.75);
        double paper = Samples.open("1024-512-altered").code().logBound(probabilities);
        assertThat(sample.decoder()).contains(decoder);
        assertThat(sample.baseline()).isEqualTo(Samples.open("1024-512").code());
        assertThat(DecoderTree.of(sample.code(), decoder).cycles()).isEqualTo(154);
        assertThat(sample.code().logBound(probabilities)).isLessThan(paper);
        SearchSpace space = new SearchSpace(DecoderTree.of(sample.baseline(), decoder), probabilities, 2, Set.of());
        assertThat(ExactSearch.front(space).stream()
                        .filter(point -> point.logBound() <= paper)
                        .findFirst())
                .map(FrontPoint::code)
                .contains(sample.code());
    }

    @Test
    void theAlteredListSampleHasTheStepsThatItStates() {
        CodeDocument sample = Samples.open("5g-1024-512-crc16-altered");
        assertThat(sample.baselineLink())
                .isEqualTo(Samples.open("5g-1024-512-crc16").link());
        assertThat(sample.description())
                .contains("from " + sample.baselineLink().tree().cycles() + " time steps to "
                        + sample.link().tree().cycles());
        assertThat(Edit.between(sample.baseline(), sample.code()).bits()).hasSize(16);
    }

    @Test
    void constructedSamplesAreWhatTheirDesignGives() {
        for (String name : List.of("512-376", "5g-1024-512", "32-16", "8-4-erasure", "1024-512-symmetric")) {
            CodeDocument sample = Samples.open(name);
            assertThat(Link.construct(
                                    sample.code().n(), sample.code().k(), sample.constructionOrTypical(), Framing.BARE)
                            .code())
                    .isEqualTo(sample.code());
        }
        assertThat(Samples.open("512-376").name()).contains("stand-in");
        assertThat(Samples.open("1024-512-altered").name()).contains("reconstruction");
    }
}
