package org.polarscope.core.prediction;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Stream;
import org.apache.commons.statistics.distribution.NormalDistribution;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.polarscope.core.Reference;
import org.polarscope.core.channel.Channel;
import org.polarscope.core.code.Edit;
import org.polarscope.core.code.PolarCode;
import org.polarscope.core.construction.Awgn;
import org.polarscope.core.construction.Design;
import org.polarscope.core.construction.Method;
import org.polarscope.core.link.Link;
import org.polarscope.core.program.Arithmetic;
import org.polarscope.core.program.MinSum;
import org.polarscope.core.simulation.Experiment;
import org.polarscope.core.simulation.SimulatorTest;
import org.polarscope.core.simulation.StopRule;
import org.polarscope.core.simulation.Tally;
import org.polarscope.core.tree.DecoderProfile;

class BitCurvesTest {
    static Stream<JsonNode> references() {
        return Reference.json("predicted.json").valueStream();
    }

    @ParameterizedTest
    @MethodSource("references")
    void matchesTheReferenceWithin4PercentAndAHundredthOfADecibel(JsonNode reference) {
        PolarCode code = Reference.code(reference.get("code").textValue());
        Arithmetic arithmetic = Arithmetic.parse(reference.get("arithmetic").textValue());
        PredictedCurve curve = whole(code, arithmetic);
        reference.get("fer").forEachEntry((point, fer) -> {
            double ebN0Db = Double.parseDouble(point);
            assertThat(DensityEvolution.fer(Link.of(code).withArithmetic(arithmetic), ebN0Db))
                    .isCloseTo(fer.doubleValue(), withinPercentage(4));
            if (fer.doubleValue() > 1e-13) {
                assertThat(curve.fer(ebN0Db).orElseThrow()).isCloseTo(fer.doubleValue(), withinPercentage(4));
            }
        });
        reference
                .get("ebN0DbAt")
                .forEachEntry((fer, ebN0Db) -> assertThat(
                                curve.levelAt(Double.parseDouble(fer)).orElseThrow())
                        .isCloseTo(ebN0Db.doubleValue(), within(0.01)));
    }

    @ParameterizedTest
    @CsvSource({"2,1,float", "32,16,4.3.0", "256,20,float", "1024,900,6.5.1", "4096,2048,float", "8192,2000,6.5.1"})
    void interpolationStaysWithinTwoThousandthsOfADecibel(int n, int k, String format) {
        PolarCode code = PolarCode.construct(n, k, Design.typical(Method.GAUSSIAN, n, k));
        Arithmetic arithmetic = Arithmetic.parse(format);
        PredictedCurve curve = DensityGrid.of(bare(n, arithmetic))
                .covering(List.of(code), 0.1, 1e-12)
                .curve(Link.of(code));
        for (double fer : new double[] {0.1, 1e-3, 1e-6, 1e-9, 1e-12}) {
            double ebN0Db = curve.levelAt(fer).orElseThrow();
            assertThat(fer)
                    .isBetween(
                            DensityEvolution.fer(Link.of(code).withArithmetic(arithmetic), ebN0Db + 0.002),
                            DensityEvolution.fer(Link.of(code).withArithmetic(arithmetic), ebN0Db - 0.002));
        }
    }

    @Test
    void theLastBitIsARepetitionCodeAndTheFirstAParityCheck() {
        NormalDistribution normal = NormalDistribution.of(0, 1);
        double[] wrong = DensityEvolution.errorProbabilities(bare(64, Arithmetic.FLOAT), 1.2);
        assertThat(wrong[63]).isCloseTo(normal.survivalProbability(8 / 1.2), withinPercentage(2));
        double raw = normal.survivalProbability(1 / 0.3);
        assertThat(DensityEvolution.errorProbabilities(bare(64, Arithmetic.FLOAT), 0.3)[0])
                .isCloseTo((1 - Math.pow(1 - 2 * raw, 64)) / 2, withinPercentage(1));
    }

    @ParameterizedTest
    @CsvSource({"1024,100,3", "1024,512,4", "4096,500,2"})
    void aFinerLatticeOrAVeryWideFormatChangesLittle(int n, int k, double ebN0Db) {
        PolarCode code = PolarCode.construct(n, k, Design.typical(Method.GAUSSIAN, n, k));
        double[] finer = DensityEvolution.errorProbabilities(bare(n, Arithmetic.FLOAT), Awgn.sigma(ebN0Db, n, k), 47);
        double expected =
                Arrays.stream(code.information()).mapToDouble(bit -> finer[bit]).sum();
        assertThat(DensityEvolution.fer(Link.of(code), ebN0Db)).isCloseTo(expected, withinPercentage(2));
        assertThat(DensityEvolution.fer(Link.of(code).withArithmetic(Arithmetic.parse("16.13.7")), ebN0Db))
                .isCloseTo(expected, withinPercentage(2));
    }

    /** The sum is above the FER by a few percent here. Each comparison also allows 4 standard deviations. */
    @ParameterizedTest
    @CsvSource({"float,3.1", "6.5.1,3.1", "4.3.0,3.6", "10.9.4,3.1"})
    void agreesWithSimulatedSc(String format, double ebN0Db) throws InterruptedException {
        PolarCode code = Reference.code("1024-512");
        Arithmetic arithmetic = Arithmetic.parse(format);
        Tally tally = SimulatorTest.simulate(
                new Experiment(code, DecoderProfile.SC, arithmetic, ebN0Db, 41), new StopRule(600, 3_000_000), 2);
        double allowed = 4 / Math.sqrt((double) tally.frameErrors());
        assertThat(DensityEvolution.fer(Link.of(code).withArithmetic(arithmetic), ebN0Db)
                        / tally.fer().value())
                .isBetween(1 - allowed, 1.15 + allowed);
    }

    /** Where a format saturates this hard, errors come together and the sum is well above the FER. Each term still holds. */
    @Test
    void theSumIsTheMeanNumberOfWrongBitsEvenWhereMostLlrsSaturate() {
        PolarCode code = Reference.code("32-16");
        Arithmetic arithmetic = Arithmetic.parse("5.5.3");
        Random random = new Random(42);
        double sigma = Awgn.sigma(4, 32, 16);
        int frames = 200_000;
        double wrong = 0;
        for (int frame = 0; frame < frames; frame++) {
            float[] llrs = MinSum.load(
                    random.doubles(32)
                            .map(unused -> 2 * (1 + sigma * random.nextGaussian()) / sigma / sigma)
                            .toArray(),
                    32,
                    arithmetic);
            for (int half = 16; half > 0; half /= 2) {
                for (int i = 0; i < 32; i++) {
                    if ((i & half) == 0) {
                        float a = llrs[i];
                        llrs[i] = MinSum.f(a, llrs[i + half]);
                        llrs[i + half] = MinSum.g(a, llrs[i + half], 0, arithmetic.internalLimit());
                    }
                }
            }
            wrong += Arrays.stream(code.information())
                    .mapToDouble(bit -> (1 - Math.signum(llrs[bit])) / 2)
                    .sum();
        }
        assertThat(DensityEvolution.fer(Link.of(code).withArithmetic(arithmetic), 4))
                .isCloseTo(wrong / frames, withinPercentage(6));
    }

    @Test
    void anEditedCurveIsTheEditedCodesOwnEvenAfterAUselessBitIsFrozenAgain() {
        PolarCode code = Reference.code("1024-512");
        PolarCode altered = Reference.code("1024-512-altered");
        PredictedCurve spoilt = whole(code, Arithmetic.FLOAT).after(Edit.toggling(code, 0));
        assertThat(spoilt.levelAt(1e-12).orElseThrow()).isGreaterThan(17);
        PredictedCurve mended = spoilt.after(Edit.between(spoilt.code(), altered));
        assertThat(mended.loss(whole(altered, Arithmetic.FLOAT), 1e-12).orElseThrow())
                .isCloseTo(0, within(1e-3));
    }

    @Test
    void aChangeInKMovesTheCurveToItsOwnEbN0() {
        PolarCode code = Reference.code("32-16");
        PolarCode shorter = code.apply(Edit.toggling(code, 31));
        assertThat(whole(code, Arithmetic.FLOAT)
                        .after(Edit.between(code, shorter))
                        .fer(5)
                        .orElseThrow())
                .isCloseTo(DensityEvolution.fer(Link.of(shorter), 5), withinPercentage(0.5));
    }

    @Test
    void answersDoNotDependOnHowMuchIsCoveredAndAreEmptyBeyondIt() {
        PolarCode code = Reference.code("1024-512");
        PredictedCurve narrow = new DensityGrid(bare(1024, Arithmetic.FLOAT))
                .covering(List.of(code), 1e-4, 1e-4)
                .curve(Link.of(code));
        assertThat(narrow.loss(whole(code, Arithmetic.FLOAT), 1e-4).orElseThrow())
                .isCloseTo(0, within(1e-4));
        assertThat(narrow.levelAt(1e-9)).isEmpty();
        assertThat(narrow.levelAt(0.1)).isEmpty();
        assertThat(narrow.fer(1)).isEmpty();
        assertThat(narrow.after(Edit.between(code, PolarCode.of(1024))).points())
                .isEmpty();
    }

    @Test
    void theFewestBitsWithinATolerance() {
        List<Quantisation> choices = Quantisation.price(Link.of(Reference.code("1024-512")), 1e-3, choice -> {});
        assertThat(choices).hasSameSizeAs(Quantisation.formats());
        Quantisation papers = choices.stream()
                .filter(choice -> choice.format().equals(Arithmetic.FIXED))
                .findAny()
                .orElseThrow();
        assertThat(papers.loss()).isCloseTo(0.02, within(0.01));
        Quantisation chosen = Quantisation.fewestBitsWithin(choices, 0.1).orElseThrow();
        assertThat(chosen.loss()).isLessThanOrEqualTo(0.1);
        assertThat(choices)
                .filteredOn(choice ->
                        choice.format().internalBits() < chosen.format().internalBits())
                .isNotEmpty()
                .allMatch(choice -> choice.loss() > 0.1);
        assertThat(Quantisation.fewestBitsWithin(choices, -1)).isEmpty();
    }

    private static BitChannels bare(int n, Arithmetic arithmetic) {
        return new BitChannels(Channel.AWGN, n, Optional.empty(), arithmetic);
    }

    private static PredictedCurve whole(PolarCode code, Arithmetic arithmetic) {
        return DensityGrid.of(bare(code.n(), arithmetic))
                .coveringEdits(List.of(code))
                .curve(Link.of(code));
    }
}
