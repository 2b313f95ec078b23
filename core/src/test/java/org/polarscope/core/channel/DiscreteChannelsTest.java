package org.polarscope.core.channel;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.polarscope.core.alteration.Advisor;
import org.polarscope.core.code.Bits;
import org.polarscope.core.code.Edit;
import org.polarscope.core.code.PolarCode;
import org.polarscope.core.construction.Construction;
import org.polarscope.core.construction.ConstructionMethod;
import org.polarscope.core.construction.Design;
import org.polarscope.core.construction.ErrorProbabilities;
import org.polarscope.core.construction.Method;
import org.polarscope.core.framing.Framing;
import org.polarscope.core.framing.RateMatching;
import org.polarscope.core.io.CodeDocument;
import org.polarscope.core.io.Documents;
import org.polarscope.core.link.Link;
import org.polarscope.core.prediction.ChannelLimits;
import org.polarscope.core.prediction.Predictor;
import org.polarscope.core.program.Arithmetic;
import org.polarscope.core.simulation.Estimate;
import org.polarscope.core.simulation.Experiment;
import org.polarscope.core.simulation.MeasuredCurve;
import org.polarscope.core.simulation.Runs;
import org.polarscope.core.simulation.Simulator;
import org.polarscope.core.simulation.StopRule;
import org.polarscope.core.simulation.internal.ledger.Ledger;
import org.polarscope.core.tree.DecoderProfile;

/** The erasure and symmetric channels, against values worked out independently. */
class DiscreteChannelsTest {
    private static final PolarCode FIVE_G = PolarCode.construct(1024, 512, new Design(Method.FIVE_G, 1));

    @Test
    void erasureBitChannelsAreExact() {
        ErrorProbabilities probabilities = ErrorProbabilities.of(Channel.ERASURE, 8, 0.5);
        assertThat(IntStream.range(0, 8)
                        .mapToDouble(bit -> 512 * Math.exp(probabilities.log(bit)))
                        .toArray())
                .containsExactly(new double[] {255, 225, 207, 81, 175, 49, 31, 1}, within(1e-10));
        ErrorProbabilities longer = ErrorProbabilities.of(Channel.ERASURE, 1024, 0.2);
        assertThat(IntStream.rangeClosed(1, 1024)
                        .filter(k -> 2 * Math.exp(longer.lowestLogBound(k)) <= 0.1)
                        .max())
                .hasValue(699);
    }

    /** Every erasure pattern of the bits that are sent, weighted by its probability. */
    @ParameterizedTest
    @ValueSource(strings = {"puncturing", "shortening"})
    void theyAreExactWithRateMatching(String mode) {
        Link link = Link.construct(
                16,
                5,
                new Construction(ConstructionMethod.BHATTACHARYYA, Channel.ERASURE, 0.3),
                Framing.BARE.with(RateMatching.of(16, 11, RateMatching.Mode.named(mode))));
        double[] erased = new double[16];
        for (int pattern = 0; pattern < 1 << 11; pattern++) {
            int mask = pattern;
            int count = Integer.bitCount(pattern);
            double[] llrs = link.framing()
                    .receive(IntStream.range(0, 11)
                            .mapToDouble(bit -> 1 - ((mask >> bit) & 1))
                            .toArray());
            link.guessedBits(llrs, new byte[16])
                    .forEach(bit -> erased[bit] += Math.pow(0.3, count) * Math.pow(0.7, 11 - count));
        }
        for (int bit : link.code().information()) {
            assertThat(2 * Math.exp(link.errorProbabilities(0.3).log(bit))).isCloseTo(erased[bit], within(1e-12));
        }
    }

    @ParameterizedTest
    @CsvSource({
        "bec,0.25,4.776e-5",
        "bec,0.3,1.835e-3",
        "bec,0.35,6.227e-2",
        "bsc,0.03,2.545e-4",
        "bsc,0.04,2.589e-3",
        "bsc,0.05,1.819e-2"
    })
    void thePredictionOfThe5gCode(String channel, double noise, double fer) {
        Predictor predictor = Predictor.of(Link.of(FIVE_G).withChannel(Channel.named(channel)))
                .get();
        assertThat(predictor.fer(noise)).isCloseTo(fer, withinPercentage(0.05));
        assertThat(predictor.levelAt(fer).orElseThrow()).isCloseTo(noise, within(5e-5));
    }

    /** AFF3CT's published curve, for a code designed at each point. Each has about 100 errors or more, and so a margin of 25%. */
    @ParameterizedTest
    @CsvSource({"0.3,6.72e-4", "0.32,3.09e-3", "0.35,2.29e-2"})
    void thePublishedErasureCurve(double erasure, double fer) throws InterruptedException {
        Link link = Link.construct(
                1024, 512, new Construction(ConstructionMethod.BHATTACHARYYA, Channel.ERASURE, erasure), Framing.BARE);
        try (Simulator simulator = new Simulator(2)) {
            Estimate measured = simulator
                    .measure(link.at(erasure, 1), new StopRule(400, 10_000_000))
                    .fer();
            assertThat(measured.value()).isCloseTo(fer, withinPercentage(25));
            assertThat(measured.lower()).isLessThan(Predictor.of(link).get().fer(erasure));
        }
    }

    @ParameterizedTest
    @CsvSource({"bec,0,0", "bsc,0,0", "bec,1,1", "bsc,0.5,1"})
    void theEndsOfTheRangeWork(String name, double noise, double fer) throws InterruptedException {
        Channel channel = Channel.named(name);
        for (ConstructionMethod method : ConstructionMethod.all()) {
            Link link = Link.construct(64, 32, new Construction(method, channel, noise), Framing.BARE);
            assertThat(link.code().isInformation(63)).isTrue();
            assertThat(link.code().isInformation(0)).isFalse();
            assertThat(Predictor.of(link).get().fer(noise)).isEqualTo(fer);
            assertThat(ChannelLimits.of(link).get().normalApproximation(noise)).isEqualTo(fer);
            assertThat(Advisor.of(link, link.errorProbabilities(noise)).singles())
                    .noneMatch(one -> Double.isNaN(one.boundRatio()));
            try (Simulator simulator = new Simulator(1)) {
                assertThat(simulator
                                .measure(link.at(noise, 1), new StopRule(999, 64))
                                .fer()
                                .value())
                        .isEqualTo(fer);
            }
        }
    }

    @Test
    void noiseOutOfRangeIsRefused() {
        Link link = Link.of(FIVE_G);
        assertThatThrownBy(() -> link.withChannel(Channel.ERASURE).at(1.2, 1))
                .hasMessage("The erasure probability ε must be from 0 to 1, but is 1.2.");
        assertThatThrownBy(() -> new Construction(ConstructionMethod.BETA, Channel.SYMMETRIC, 0.6))
                .hasMessageContaining("from 0 to 0.5");
    }

    @ParameterizedTest
    @CsvSource({
        "128,64,1.892,2.476,2.919,0.187",
        "1024,512,0.885,1.125,1.319,0.187",
        "1024,342,0.348,0.639,0.875,-0.493"
    })
    void theLimitsOnAwgn(int n, int k, double atTwo, double atThree, double atFour, double shannon) {
        ChannelLimits limits = ChannelLimits.of(Link.of(PolarCode.construct(n, k, new Design(Method.BETA, 1))))
                .get();
        assertThat(DoubleStream.of(1e-2, 1e-3, 1e-4)
                        .map(fer -> limits.levelAt(fer).orElseThrow())
                        .toArray())
                .containsExactly(new double[] {atTwo, atThree, atFour}, within(6e-4));
        assertThat(limits.capacityLevel().orElseThrow()).isCloseTo(shannon, within(6e-4));
        assertThat(limits.uncodedBer(9.588)).isCloseTo(1e-5, withinPercentage(0.2));
    }

    @Test
    void theLimitsOnTheOthers() {
        ChannelLimits erasure =
                ChannelLimits.of(Link.of(FIVE_G).withChannel(Channel.ERASURE)).get();
        ChannelLimits symmetric =
                ChannelLimits.of(Link.of(FIVE_G).withChannel(Channel.SYMMETRIC)).get();
        assertThat(erasure.normalApproximation(0.45)).isCloseTo(6.50e-4, withinPercentage(0.2));
        assertThat(erasure.capacityLevel().orElseThrow()).isCloseTo(0.5, within(1e-9));
        assertThat(symmetric.normalApproximation(0.085)).isCloseTo(2.15e-3, withinPercentage(0.3));
        assertThat(symmetric.capacityLevel().orElseThrow()).isCloseTo(0.110028, within(1e-6));
    }

    @Test
    void reedMullerTakesTheHeaviestRowsAndThenTheMoreReliable() {
        Construction construction = new Construction(ConstructionMethod.REED_MULLER, Channel.AWGN, 0.8);
        assertThat(Link.construct(128, 64, construction, Framing.BARE).code().information())
                .isEqualTo(IntStream.range(0, 128)
                        .filter(row -> Integer.bitCount(row) >= 4)
                        .toArray());
        assertThat(Link.construct(8, 2, construction, Framing.BARE).code().information())
                .containsExactly(6, 7);
    }

    @ParameterizedTest
    @CsvSource({"bec,0.35", "bsc,0.06"})
    void theLedgerCountsScFrameForFrameAndNoPrunedDecoderSharesItsCounts(String channel, double noise)
            throws InterruptedException {
        Link link = Link.of(PolarCode.construct(256, 128, new Design(Method.FIVE_G, 1)))
                .withChannel(Channel.named(channel))
                .withDecoder(DecoderProfile.SC);
        Link edited = link.apply(Edit.toggling(link.code(), link.code().information()[0], 120));
        Link pruned = link.withDecoder(DecoderProfile.LOW_RATE);
        StopRule rule = new StopRule(Long.MAX_VALUE, 5000);
        Ledger ledger = new Ledger(
                link,
                List.of(edited.code()),
                new double[] {noise},
                4,
                new Ledger.Budget(rule, Optional.empty(), Ledger.MAX_BYTES));
        Runs.finish(ledger);
        try (Simulator simulator = Simulator.sharingCounts(2)) {
            for (Link one : List.of(link, edited, pruned)) {
                simulator.measure(one.at(noise, 4), rule);
            }
            assertThat(ledger.failures(link.code(), 0))
                    .isEqualTo(simulator.counts(link.at(noise, 4)).failures())
                    .isNotEqualTo(simulator.counts(pruned.at(noise, 4)).failures());
            assertThat(ledger.failures(edited.code(), 0))
                    .isEqualTo(simulator.counts(edited.at(noise, 4)).failures());
        }
        assertThat(Ledger.isExactFor(link)).isTrue();
        assertThat(Ledger.isExactFor(pruned)).isFalse();
    }

    @Test
    void aWorseCodeHasAPositiveLossThatMeasurementAndPredictionAgreeOn() {
        Link link = Link.of(FIVE_G).withChannel(Channel.ERASURE);
        PolarCode worse = FIVE_G.apply(new Edit(
                List.of(1023),
                List.of(IntStream.range(0, 1024)
                        .filter(bit -> !FIVE_G.isInformation(bit))
                        .max()
                        .orElseThrow())));
        double[] noises = {0.34, 0.32, 0.3, 0.28, 0.26};
        Ledger ledger = new Ledger(
                link,
                List.of(worse),
                noises,
                1,
                new Ledger.Budget(new StopRule(1000, 100_000), Optional.empty(), Ledger.MAX_BYTES));
        Runs.finish(ledger);
        Function<PolarCode, MeasuredCurve> curve = code -> new MeasuredCurve(
                Channel.ERASURE,
                new TreeMap<>(IntStream.range(0, noises.length)
                        .boxed()
                        .collect(Collectors.toMap(i -> noises[i], i -> ledger.failures(code, i)))));
        Estimate measured = curve.apply(worse).loss(curve.apply(FIVE_G), 1e-2).orElseThrow();
        assertThat(Predictor.of(link.withCode(worse))
                        .get()
                        .lossAgainst(FIVE_G, 1e-2)
                        .loss()
                        .orElseThrow())
                .isPositive()
                .isBetween(measured.lower() - 1e-3, measured.upper() + 1e-3);
        assertThat(measured.lower()).isPositive();
    }

    @Test
    void anErasedBitIsGuessedAsZero() {
        Link link = Link.of(PolarCode.ofPattern("00010111"))
                .withChannel(Channel.ERASURE)
                .withDecoder(DecoderProfile.SC);
        double[] recoverable = link.llrsOf("1?1? 1?11", 0.5);
        double[] lost = link.llrsOf("???? 1111", 0.5);
        assertThat(link.decode(recoverable).codeword()).containsOnly(1);
        assertThat(link.guessedBits(recoverable, link.decode(recoverable).codeword()))
                .isEmpty();
        assertThat(Bits.format(link.decode(lost).codeword())).isEqualTo("11111111");
        assertThat(link.guessedBits(lost, link.decode(lost).codeword())).containsExactly(3);
        assertThatThrownBy(() -> link.llrsOf("0120", 0.5)).hasMessageContaining("'2'");
    }

    @Test
    void aDocumentKeepsItsChannelApartFromItsDesignsAndTheOldRecipeRefusesIt() {
        Construction construction = new Construction(ConstructionMethod.REED_MULLER, Channel.ERASURE, 0.4);
        CodeDocument designed = CodeDocument.of(Link.construct(64, 32, construction, Framing.BARE))
                .withConstruction(construction);
        CodeDocument tried = Documents.parse(Documents.format(designed.withChannel(Channel.SYMMETRIC)));
        assertThat(Documents.format(tried)).contains("\"version\": 3");
        assertThat(tried.construction()).contains(construction);
        assertThat(designed.noise()).isEqualTo(0.4);
        assertThat(tried.noise()).isBetween(0.005, 0.05);
        assertThatThrownBy(() -> new Experiment(tried.code(), DecoderProfile.SC, Arithmetic.FLOAT, 2, 1))
                .hasMessageContaining("symmetric channel");
        assertThat(Documents.parse("{\"n\": 2, \"information\": [1], \"channel\": \"my own note\"}")
                        .link()
                        .channel())
                .isEqualTo(Channel.AWGN);
    }
}
