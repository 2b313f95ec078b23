package org.polarscope.core.distance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.math.BigInteger;
import java.util.List;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.polarscope.core.channel.Channel;
import org.polarscope.core.code.Bits;
import org.polarscope.core.code.Encoder;
import org.polarscope.core.code.PolarCode;
import org.polarscope.core.construction.Design;
import org.polarscope.core.convolution.Convolution;
import org.polarscope.core.framing.Crc;
import org.polarscope.core.framing.Framing;
import org.polarscope.core.framing.NrBlock;
import org.polarscope.core.framing.NrChannel;
import org.polarscope.core.framing.RateMatching;
import org.polarscope.core.link.Link;

class MinimumDistanceTest {
    @ParameterizedTest
    @CsvSource({"128, 8, 304", "1024, 16, 36032", "64, 8, 664"})
    void the5gCodesHaveTheirCounts(int n, int distance, long words) {
        assertThat(MinimumDistance.of(fiveG(n), MinimumDistance.QUICK)).contains(exactly(distance, words));
    }

    @Test
    void reedMullerItsPacCodeAndASetOutOfOrderHaveTheirs() {
        PolarCode reedMuller = PolarCode.of(
                128,
                IntStream.range(0, 128).filter(i -> Integer.bitCount(i) >= 4).toArray());
        assertThat(MinimumDistance.of(reedMuller, 0)).contains(exactly(16, 94_488));
        Link pac = Link.of(reedMuller).withFraming(Framing.BARE.withConvolution(Convolution.parse("1011011")));
        assertThat(MinimumDistance.of(pac, MinimumDistance.INTERACTIVE)).contains(exactly(16, 3120));
        assertThat(MinimumDistance.of(PolarCode.of(8, 3, 7), MinimumDistance.QUICK))
                .contains(exactly(4, 2));
        assertThat(MinimumDistance.of(PolarCode.of(8), MinimumDistance.QUICK)).isEmpty();
    }

    @Test
    void aCountThatWasNotTestedIsMarkedAsABound() {
        assertThat(MinimumDistance.of(fiveG(64), 0))
                .contains(new MinimumDistance(8, BigInteger.valueOf(792), MinimumDistance.Certainty.WORDS_AT_MOST));
        assertThat(MinimumDistance.of(PolarCode.of(8, 3, 7), 0))
                .contains(new MinimumDistance(4, BigInteger.valueOf(8), MinimumDistance.Certainty.WORDS_AT_MOST));
    }

    @Property(tries = 300, seed = "35")
    void itIsWhatListingEveryWordFinds(@ForAll long seed) {
        Random random = new Random(seed);
        int n = 2 << random.nextInt(8);
        int fewest = random.nextInt(Integer.numberOfTrailingZeros(n));
        PolarCode code = PolarCode.of(
                n,
                random.ints(200, 0, n)
                        .filter(i -> Integer.bitCount(i) >= fewest)
                        .distinct()
                        .limit(1 + random.nextInt(11))
                        .sorted()
                        .toArray());
        NavigableMap<Integer, Long> weights = new TreeMap<>();
        for (int value = 1; value < 1 << code.k(); value++) {
            byte[] word = Encoder.nonSystematic(
                    code,
                    Bits.parse(Integer.toBinaryString(value | (1 << code.k())).substring(1)));
            weights.merge(IntStream.range(0, n).map(i -> word[i]).sum(), 1L, Long::sum);
        }
        assertThat(MinimumDistance.of(code, MinimumDistance.THOROUGH))
                .isEqualTo(Optional.ofNullable(weights.firstEntry())
                        .map(least -> exactly(least.getKey(), least.getValue())));
    }

    /** The lightest row of this block has weight 18 in the bits that are sent, against 32 in the codeword. */
    @Test
    void puncturingLowersTheDistanceOfA5gBlock() {
        NrBlock block = new NrBlock(NrChannel.UCI, 100, 360, 0);
        assertThat(MinimumDistance.of(block.code(), MinimumDistance.QUICK)
                        .orElseThrow()
                        .distance())
                .isEqualTo(32);
        MinimumDistance sent = MinimumDistance.of(
                        Link.of(block.code()).withFraming(Framing.BARE.with(block.matching())), MinimumDistance.QUICK)
                .orElseThrow();
        assertThat(sent.distance()).isEqualTo(18);
        assertThat(sent.exact()).isTrue();
    }

    @Test
    void aSearchThatIsCutShortGivesALowerBound() {
        NrBlock block = new NrBlock(NrChannel.UCI, 100, 360, 0);
        MinimumDistance bound = MinimumDistance.of(Link.of(block), 0).orElseThrow();
        assertThat(bound.certainty()).isEqualTo(MinimumDistance.Certainty.DISTANCE_AT_LEAST);
        assertThat(bound.distance()).isBetween(1, 18);
    }

    @ParameterizedTest
    @CsvSource({"32, 21, 0x29, 6, 14", "64, 26, crc6, 8, 1"})
    void aCrcRemovesWordsAndCanRaiseTheDistance(int n, int k, String crc, int distance, long words) {
        Link link = Link.of(fiveG(n, k)).withFraming(Framing.of(Crc.parse(crc)));
        assertThat(MinimumDistance.of(link, MinimumDistance.INTERACTIVE)).contains(exactly(distance, words));
    }

    @Property(tries = 800, seed = "36")
    void onEveryFramingItIsWhatWeighingEverySentWordFinds(@ForAll long seed) {
        Link link = randomLink(new Random(seed));
        int payload = link.rate().payloadBits();
        byte[] constant = link.encode(new byte[payload]);
        NavigableMap<Integer, Long> weights = new TreeMap<>();
        for (int value = 1; value < 1 << payload; value++) {
            byte[] word = link.encode(
                    Bits.parse(Integer.toBinaryString(value | (1 << payload)).substring(1)));
            weights.merge(
                    IntStream.range(0, word.length)
                            .map(i -> word[i] ^ constant[i])
                            .sum(),
                    1L,
                    Long::sum);
        }
        MinimumDistance truth = exactly(weights.firstKey(), weights.firstEntry().getValue());
        assertThat(MinimumDistance.of(link, MinimumDistance.THOROUGH)).contains(truth);
        PreTransform code = PreTransform.of(link);
        int[] bitWeights = MinimumDistance.weights(link);
        assertThat(AllWords.lightest(code, bitWeights)).isEqualTo(truth);
        assertThat(SentWordSearch.run(code, bitWeights, MinimumDistance.THOROUGH))
                .isEqualTo(truth);
        assertBounds(MinimumDistance.of(link, 0).orElseThrow(), truth);
        for (long budget = 1000; budget < 1_000_000; budget *= 3) {
            assertBounds(SentWordSearch.run(code, bitWeights, budget), truth);
        }
    }

    /** Q(2) = 0.0227501. On the symmetric channel, 3 or 4 of 4 bits are inverted, or 2 and the tie is lost. */
    @Test
    void theUnionTermIsTheCountTimesThePairwiseErrorOnEveryChannel() {
        MinimumDistance ten = exactly(4, 10);
        assertThat(ten.unionTerm(Channel.AWGN, 1)).isCloseTo(0.227501, within(1e-6));
        assertThat(ten.unionTerm(Channel.ERASURE, 0.1)).isCloseTo(10 * 1e-4 / 2, within(1e-12));
        assertThat(ten.unionTerm(Channel.SYMMETRIC, 0.1))
                .isCloseTo(10 * (1e-4 + 4 * 1e-3 * 0.9 + 3 * 0.01 * 0.81), within(1e-12));
    }

    private static void assertBounds(MinimumDistance found, MinimumDistance truth) {
        if (found.certainty() == MinimumDistance.Certainty.DISTANCE_AT_LEAST) {
            assertThat(found.distance()).isLessThanOrEqualTo(truth.distance());
            return;
        }
        assertThat(found.distance()).isEqualTo(truth.distance());
        switch (found.certainty()) {
            case WORDS_AT_LEAST -> assertThat(found.words()).isBetween(BigInteger.ONE, truth.words());
            case WORDS_AT_MOST -> assertThat(found.words()).isGreaterThanOrEqualTo(truth.words());
            default -> assertThat(found).isEqualTo(truth);
        }
    }

    /** With 1 to 8 payload bits. Half of the frozen sets keep to heavy rows, as real ones do. */
    private static Link randomLink(Random random) {
        while (true) {
            int n = 16 << random.nextInt(4);
            Framing framing = randomFraming(random, n);
            int length = framing.matching().map(RateMatching::n).orElse(n);
            int fewest = random.nextBoolean() ? 0 : random.nextInt(5);
            int k = framing.crcBits()
                    + framing.padding()
                    + framing.parityChecks().size()
                    + 1
                    + random.nextInt(8);
            PolarCode code = PolarCode.of(
                    length,
                    IntStream.concat(
                                    framing.parityChecks().stream().mapToInt(bit -> bit),
                                    random.ints(400, 0, length).filter(bit -> Integer.bitCount(bit) >= fewest))
                            .filter(bit -> !framing.isShortened(bit))
                            .distinct()
                            .limit(k)
                            .sorted()
                            .toArray());
            if (code.k() == k) {
                return Link.of(code).withFraming(framing);
            }
        }
    }

    private static Framing randomFraming(Random random, int n) {
        Framing crc = Framing.of(Crc.parse("0x" + Integer.toHexString(5 + 2 * random.nextInt(60))));
        Framing plain = List.of(Framing.BARE, crc, crc.inU()).get(random.nextInt(3));
        Framing pac = plain.withConvolution(Convolution.parse(Integer.toBinaryString(3 + 2 * random.nextInt(200))));
        int sent = n / 2 + random.nextInt(n / 2);
        return switch (random.nextInt(10)) {
            case 0 -> plain.with(RateMatching.of(n, sent, RateMatching.Mode.PUNCTURING));
            case 1 -> plain.with(RateMatching.of(n, sent, RateMatching.Mode.SHORTENING));
            case 2 -> Framing.of(new NrBlock(NrChannel.UCI, 12 + random.nextInt(12), 40 + random.nextInt(500), 0));
            case 3 -> Framing.of(new NrBlock(NrChannel.DCI, 1 + random.nextInt(14), 60 + random.nextInt(300), 0x1234));
            case 4 -> pac.with(RateMatching.of(n, sent, RateMatching.Mode.PUNCTURING));
            case 5, 6 -> pac;
            default -> plain;
        };
    }

    private static PolarCode fiveG(int n) {
        return fiveG(n, n / 2);
    }

    private static PolarCode fiveG(int n, int k) {
        return PolarCode.construct(n, k, new Design(org.polarscope.core.construction.Method.named("5g"), 1));
    }

    private static MinimumDistance exactly(int distance, long words) {
        return new MinimumDistance(distance, BigInteger.valueOf(words), MinimumDistance.Certainty.EXACT);
    }
}
