package org.polarscope.core.construction;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.statistics.distribution.NormalDistribution;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.polarscope.core.Limits;
import org.polarscope.core.Reference;
import org.polarscope.core.channel.Channel;
import org.polarscope.core.code.Edit;
import org.polarscope.core.code.PolarCode;
import org.polarscope.core.io.CodeDocument;
import org.polarscope.core.tree.DecoderProfile;
import org.polarscope.core.tree.DecoderTree;

class ConstructionTest {
    @ParameterizedTest
    @ValueSource(strings = {"1024-342", "1024-512", "2048-683", "2048-1024"})
    void talVardyRebuildsTheReferenceSets(String name) {
        CodeDocument reference = Reference.document(name);
        PolarCode code = reference.code();
        assertThat(PolarCode.construct(code.n(), code.k(), reference.designOrTypical()))
                .isEqualTo(code);
    }

    @Test
    void talVardyAgreesWithTheReferenceProbabilities() throws IOException {
        List<String> lines = Files.readAllLines(Reference.file("reference/error-probability-1024-sigma0.75.txt"));
        ErrorProbabilities computed = ErrorProbabilities.talVardy(1024, 0.75);
        assertThat(lines).hasSize(1024);
        for (int bit = 0; bit < 1024; bit++) {
            double expected = Double.parseDouble(lines.get(bit));
            if (expected > 1e-8) {
                assertThat(Math.exp(computed.log(bit))).as("bit %d", bit).isCloseTo(expected, withinPercentage(0.5));
            }
        }
    }

    @ParameterizedTest
    @MethodSource("org.polarscope.core.Reference#codeNames")
    void boundsAgreeWithTheReference(String name) {
        CodeDocument document = Reference.document(name);
        ErrorProbabilities probabilities = ErrorProbabilities.talVardy(
                document.code().n(), document.designOrTypical().sigma());
        assertThat(Math.exp(document.code().logBound(probabilities)))
                .isCloseTo(Reference.expected(name).get("boundAtDesignSigma").doubleValue(), withinPercentage(0.5));
    }

    /** The last bit is a repetition code, with error probability Q(√N/σ), and the Gaussian approximation is exact. */
    @Test
    void theLastBitMatchesItsClosedForm() {
        double exact = NormalDistribution.of(0, 1).survivalProbability(4 / 0.9);
        assertThat(Math.exp(ErrorProbabilities.estimate(16, 0.9).log(15))).isCloseTo(exact, withinPercentage(1e-6));
        assertThat(Math.exp(ErrorProbabilities.talVardy(16, 0.9).log(15))).isBetween(exact, exact * 1.005);
    }

    @ParameterizedTest
    @EnumSource(Method.class)
    void ordersAreValidAndRepeatableAtExtremeNoise(Method method) {
        for (double sigma : new double[] {1e-9, 1e-3, 0.08, 0.1, 0.3, 3, 100, 1e9}) {
            for (int n : new int[] {2, 256}) {
                int[] order = new Design(method, sigma).order(n);
                assertPermutation(order, n);
                assertThat(order).startsWith(n - 1).endsWith(0);
                if (method == Method.TAL_VARDY) {
                    ErrorProbabilities again = TalVardy.compute(Channel.AWGN, n, sigma);
                    assertThat(again.order()).isEqualTo(order);
                    assertThat(IntStream.range(0, n).mapToDouble(again::log))
                            .allMatch(log -> Double.isFinite(log) && log <= Math.log(0.5));
                }
            }
        }
    }

    /** Setting a 0 bit of an index gives a better channel, at any noise level. */
    @ParameterizedTest
    @EnumSource(names = {"GAUSSIAN", "BHATTACHARYYA", "BETA", "TAL_VARDY"})
    void theLongestCodesRespectThePartialOrder(Method method) {
        int n = Limits.MAX_LENGTH;
        double[] sigmas = method == Method.TAL_VARDY ? new double[] {1e-3, 1e3} : new double[] {1e-3, 0.8, 1e3};
        for (double sigma : sigmas) {
            int[] order = new Design(method, sigma).order(n);
            assertPermutation(order, n);
            int[] rank = new int[n];
            IntStream.range(0, n).forEach(at -> rank[order[at]] = at);
            assertThat(IntStream.range(0, n)
                            .filter(i -> IntStream.range(0, 16).anyMatch(bit -> rank[i | (1 << bit)] > rank[i])))
                    .isEmpty();
        }
    }

    @Test
    void bhattacharyyaFollowsTheDirectRecursion() {
        double[] z = PolarisationTree.unfold(32, Math.exp(-1 / (2 * 0.81)), x -> 2 * x - x * x, x -> x * x);
        assertThat(new Design(Method.BHATTACHARYYA, 0.9).order(32)).isEqualTo(Ranking.bestFirst(z));
    }

    /** The order for N = 16 is the example in He et al. */
    @Test
    void betaExpansionGivesThePublishedOrder() {
        assertThat(new Design(Method.BETA, 1).order(16))
                .containsExactly(15, 14, 13, 11, 7, 12, 10, 9, 6, 5, 3, 8, 4, 2, 1, 0);
    }

    @Test
    void theGaussianApproximationIsCloseToTalVardy() {
        PolarCode gaussian = PolarCode.construct(1024, 512, new Design(Method.GAUSSIAN, 0.75));
        assertThat(Edit.between(gaussian, Reference.code("1024-512")).freeze()).hasSizeLessThanOrEqualTo(3);
    }

    @Test
    void the5gCodeTakesItsReferenceCycles() {
        PolarCode code = PolarCode.construct(1024, 512, new Design(Method.FIVE_G, 1));
        assertThat(DecoderTree.of(code, DecoderProfile.FAST_SSC).cycles()).isEqualTo(222);
        assertThat(DecoderTree.of(code, DecoderProfile.LOW_RATE).cycles()).isEqualTo(200);
    }

    @Test
    void badInputNamesItsCause() {
        Design design = new Design(Method.FIVE_G, 1);
        assertThatThrownBy(() -> PolarCode.construct(2048, 1, design)).hasMessageContaining("up to N = 1024");
        assertThatThrownBy(() -> PolarCode.construct(1000, 1, design)).hasMessageContaining("power of two");
        assertThatThrownBy(() -> PolarCode.construct(8, 9, design)).hasMessageContaining("k must be from 0 to N = 8");
        assertThatThrownBy(() -> new Design(Method.BETA, Double.NaN)).hasMessageContaining("sigma");
    }

    private static void assertPermutation(int[] order, int n) {
        assertThat(Arrays.stream(order).sorted().toArray())
                .isEqualTo(IntStream.range(0, n).toArray());
    }
}
