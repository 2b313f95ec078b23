package org.polarscope.core.distance;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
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
import org.polarscope.core.code.Bits;
import org.polarscope.core.code.Encoder;
import org.polarscope.core.code.PolarCode;
import org.polarscope.core.construction.Design;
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
    void reedMullerAndASetOutOfOrderHaveTheirs() {
        PolarCode reedMuller = PolarCode.of(
                128,
                IntStream.range(0, 128).filter(i -> Integer.bitCount(i) >= 4).toArray());
        assertThat(MinimumDistance.of(reedMuller, 0)).contains(exactly(16, 94_488));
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
        MinimumDistance sent =
                MinimumDistance.of(Link.of(block), MinimumDistance.QUICK).orElseThrow();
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

    @Property(tries = 300, seed = "36")
    void withRateMatchingItIsWhatWeighingEverySentWordFinds(@ForAll long seed) {
        Random random = new Random(seed);
        Framing framing = switch (random.nextInt(3)) {
            case 0 -> Framing.BARE.with(RateMatching.of(32, 12 + random.nextInt(20), RateMatching.Mode.PUNCTURING));
            case 1 -> Framing.BARE.with(RateMatching.of(32, 12 + random.nextInt(20), RateMatching.Mode.SHORTENING));
            default ->
                Framing.of(new NrBlock(NrChannel.UCI, 12, random.nextBoolean() ? 512 : 30 + random.nextInt(600), 0));
        };
        RateMatching sent = framing.matching().orElseThrow();
        PolarCode code = PolarCode.of(
                sent.n(),
                random.ints(200, 0, sent.n())
                        .filter(bit -> !sent.isShortened(bit))
                        .distinct()
                        .limit(1 + random.nextInt(9))
                        .sorted()
                        .toArray());
        NavigableMap<Integer, Long> weights = new TreeMap<>();
        for (int value = 1; value < 1 << code.k(); value++) {
            byte[] word = sent.transmit(Encoder.nonSystematic(
                    code,
                    Bits.parse(Integer.toBinaryString(value | (1 << code.k())).substring(1))));
            weights.merge(IntStream.range(0, word.length).map(i -> word[i]).sum(), 1L, Long::sum);
        }
        assertThat(MinimumDistance.of(Link.of(code).withFraming(framing), MinimumDistance.THOROUGH))
                .contains(exactly(weights.firstKey(), weights.firstEntry().getValue()));
    }

    private static PolarCode fiveG(int n) {
        return PolarCode.construct(n, n / 2, new Design(org.polarscope.core.construction.Method.named("5g"), 1));
    }

    private static MinimumDistance exactly(int distance, long words) {
        return new MinimumDistance(distance, BigInteger.valueOf(words), MinimumDistance.Certainty.EXACT);
    }
}
