package org.polarscope.core.alteration;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.polarscope.core.RandomCodes;
import org.polarscope.core.Reference;
import org.polarscope.core.code.Edit;
import org.polarscope.core.code.PolarCode;
import org.polarscope.core.construction.ErrorProbabilities;
import org.polarscope.core.tree.DecoderProfile;
import org.polarscope.core.tree.DecoderTree;

class AdvisorTest {
    private final PolarCode original = Reference.code("1024-512");

    @ParameterizedTest
    @ValueSource(strings = {"1024-342", "1024-512"})
    void matchesAndTheirCyclesEqualTheReference(String name) {
        List<List<Object>> expected = Reference.expected(name)
                .get("suggestions")
                .valueStream()
                .map(row -> List.<Object>of(
                        row.get("criterion").intValue(),
                        new Edit(Reference.integers(row.get("freeze")), Reference.integers(row.get("unfreeze"))),
                        row.get("cycleDelta").intValue()))
                .toList();
        assertThat(advisor(Reference.code(name)).matches())
                .map(match ->
                        List.<Object>of(match.matches().get(0).criterion().number(), match.edit(), match.cycleDelta()))
                .isEqualTo(expected);
    }

    @Test
    void swapsSaveCyclesAndTheBestCostsLittle() {
        List<Suggestion> swaps = advisor(original).swaps();
        assertThat(swaps).hasSizeGreaterThan(10).isSortedAccordingTo(Suggestion.BEST_FIRST);
        assertThat(swaps.get(0).cycleDelta()).isLessThanOrEqualTo(-5);
        assertThat(swaps.get(0).boundRatio()).isBetween(1.0, 1.05);
    }

    @Property(tries = 200, seed = "7")
    void everyPriceIsWhatApplyingTheEditGives(@ForAll long seed) {
        Random random = new Random(seed);
        PolarCode baseline = RandomCodes.next(random, 8);
        PolarCode code = baseline.apply(Edit.toggling(
                baseline, random.ints(4, 0, baseline.n()).distinct().toArray()));
        DecoderTree tree = DecoderTree.of(code, RandomCodes.decoder(random));
        ErrorProbabilities probabilities = ErrorProbabilities.estimate(code.n(), 0.8);
        Advisor advisor = new Advisor(tree, probabilities);
        assertThat(advisor.swaps()).allMatch(swap -> swap.edit().deltaK() == 0 && swap.cycleDelta() < 0);
        List<Suggestion> restoring = advisor.restoring(baseline);
        assertThat(restoring.isEmpty()).isEqualTo(code.k() == baseline.k());
        assertThat(restoring).allMatch(fix -> code.apply(fix.edit()).k() == baseline.k());
        for (Suggestion suggestion : Stream.of(advisor.singles(), advisor.swaps(), restoring)
                .flatMap(List::stream)
                .toList()) {
            PolarCode after = code.apply(suggestion.edit());
            assertThat(tree.cycles() + suggestion.cycleDelta())
                    .isEqualTo(DecoderTree.of(after, tree.profile()).cycles());
            if (code.k() > 0) {
                assertThat(suggestion.boundRatio())
                        .isCloseTo(
                                Math.exp(after.logBound(probabilities) - code.logBound(probabilities)),
                                withinPercentage(1e-6));
            }
        }
    }

    @Test
    void anEditIsRecognisedAsItsMostSpecificCriterion() {
        Advisor advisor = advisor(original);
        assertThat(advisor.price(Edit.toggling(original, 407, 412)).matches())
                .map(match -> match.criterion().number())
                .containsExactly(7);
        assertThat(advisor.price(Edit.toggling(original, 407)).matches())
                .map(match -> match.criterion().number())
                .containsExactly(5);
        assertThat(advisor.price(Edit.toggling(original, 1023)).matches()).isEmpty();
    }

    @Test
    void aVeryUnreliableBitIsTheFirstToBeFrozenAgain() {
        assertThat(advisor(original.apply(Edit.toggling(original, 0)))
                        .restoring(original)
                        .get(0)
                        .edit())
                .isEqualTo(new Edit(List.of(0), List.of()));
        assertThat(advisor(original.apply(Edit.toggling(original, 833))).restoring(original))
                .noneMatch(fix -> fix.edit().freeze().contains(833));
    }

    @Test
    void aListIsOfferedEveryBitThatSavesStepsByMakingALeaf() {
        DecoderTree tree = DecoderTree.of(original, DecoderProfile.FAST_SSCL);
        Advisor advisor = new Advisor(tree, ErrorProbabilities.estimate(1024, 0.75));
        List<Edit> expected = IntStream.range(0, 1024)
                .mapToObj(bit -> Edit.toggling(original, bit))
                .filter(edit -> tree.cyclesAfter(edit) < tree.cycles() - 1)
                .toList();
        assertThat(advisor.blockEdits())
                .map(Suggestion::edit)
                .containsAll(expected)
                .doesNotHaveDuplicates();
        assertThat(advisor.blockEdits())
                .allMatch(one -> one.cycleDelta() < 0)
                .anyMatch(one -> one.matches().isEmpty());
    }

    @Test
    void thePapersDecoderIsOfferedTheCriteriaAlone() {
        assertThat(advisor(original).blockEdits()).isEqualTo(advisor(original).singles());
    }

    @Test
    void onlyVeryUnreliableBitsAreFlagged() {
        assertThat(advisor(original.apply(Edit.toggling(original, 3, 833))).unreliable(original))
                .containsExactly(3);
    }

    private static Advisor advisor(PolarCode code) {
        return new Advisor(DecoderTree.of(code, DecoderProfile.LOW_RATE), ErrorProbabilities.talVardy(1024, 0.75));
    }
}
