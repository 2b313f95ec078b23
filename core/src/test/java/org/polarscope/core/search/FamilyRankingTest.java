package org.polarscope.core.search;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.CancellationException;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.junit.jupiter.api.Test;
import org.polarscope.core.BadInputException;
import org.polarscope.core.RandomCodes;
import org.polarscope.core.Reference;
import org.polarscope.core.code.Block;
import org.polarscope.core.code.PolarCode;
import org.polarscope.core.search.FamilyRanking.Objective;
import org.polarscope.core.tree.DecoderProfile;
import org.polarscope.core.tree.DecoderTree;

class FamilyRankingTest {
    /** The reference builds every code's tree under every set of patterns, whether or not the family has them. */
    @Property(tries = 80, seed = "5", shrinking = ShrinkingMode.OFF)
    void theRankingIsWhatTryingEverySetOnEveryCodeFinds(@ForAll long seed) {
        Random random = new Random(seed);
        int count = 1 + random.nextInt(3);
        LeafRequest request = new LeafRequest(count, count == 1 ? 8 : 4, 1 + random.nextInt(2));
        List<String> patterns = RandomCodes.allSmall()
                .filter(code -> code.n() <= request.maxLength())
                .map(code -> code.pattern(code.block()))
                .toList();
        assertAsBruteForce(random, family(random, 1 + random.nextInt(5), 4), request, patterns);
    }

    /** Here leaves lie within leaves, three deep. */
    @Property(tries = 25, seed = "6", shrinking = ShrinkingMode.OFF)
    void longLeavesAreRankedAsTryingEverySetOfTheFamilysBlocksRanksThem(@ForAll long seed) {
        Random random = new Random(seed);
        List<PolarCode> codes = family(random, 2, 2);
        List<String> blocks = codes.stream()
                .flatMap(code -> Stream.of(2, 4, 8, 16)
                        .flatMap(length -> IntStream.range(0, code.n() / length)
                                .mapToObj(block -> code.pattern(new Block(block * length, length)))))
                .distinct()
                .toList();
        assertAsBruteForce(random, codes, new LeafRequest(3, 16, 1 + random.nextInt(3)), blocks);
    }

    @Test
    void tooManyPatternsMakeItGreedy() {
        List<PolarCode> codes = family(new Random(1), 200, 5);
        List<Double> progress = new ArrayList<>();
        FamilyRanking three = FamilyRanking.of(
                codes, DecoderProfile.FAST_SSC, new LeafRequest(3, 16, 1), Objective.WORST, progress::add);
        FamilyRanking one =
                FamilyRanking.of(codes, DecoderProfile.FAST_SSC, LeafRequest.USUAL, Objective.WORST, fraction -> {});
        assertThat(three.exact()).isFalse();
        assertThat(one.exact()).isTrue();
        assertThat(three.choices().get(0).worstCycles())
                .isLessThan(one.choices().get(0).worstCycles());
        assertThat(progress).isSorted().endsWith(1.0);
    }

    @Test
    void anInterruptStopsIt() {
        try {
            assertThatThrownBy(() -> FamilyRanking.of(
                            List.of(Reference.code("1024-512")),
                            DecoderProfile.FAST_SSC,
                            LeafRequest.USUAL,
                            Objective.MEAN,
                            fraction -> Thread.currentThread().interrupt()))
                    .isInstanceOf(CancellationException.class);
        } finally {
            Thread.interrupted();
        }
    }

    @Test
    void anEmptyOrHugeFamilyAndATextbookDecoderAreRefused() {
        assertRefused(0, DecoderProfile.LOW_RATE, "has 0");
        assertRefused(4097, DecoderProfile.LOW_RATE, "1 to 4096 codes");
        assertRefused(1, DecoderProfile.SSC, "textbook decoder");
    }

    private static void assertRefused(int size, DecoderProfile decoder, String cause) {
        List<PolarCode> codes = Collections.nCopies(size, PolarCode.ofPattern("0011"));
        assertThatThrownBy(() -> FamilyRanking.of(codes, decoder, LeafRequest.USUAL, Objective.MEAN, fraction -> {}))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining(cause);
    }

    private static void assertAsBruteForce(
            Random random, List<PolarCode> codes, LeafRequest request, List<String> patterns) {
        DecoderProfile decoder = Stream.generate(() -> RandomCodes.decoder(random))
                .filter(one -> !one.isTextbook())
                .findFirst()
                .orElseThrow();
        List<List<String>> sets = new ArrayList<>(List.of(List.of()));
        for (String pattern : patterns) {
            if (pattern.contains("1")
                    && decoder.leaves().stream()
                            .noneMatch(leaf -> leaf.pattern().equals(pattern))) {
                sets.addAll(sets.stream()
                        .filter(set -> set.size() < request.count())
                        .map(set -> BestLeafSets.plus(set, pattern))
                        .toList());
            }
        }
        Map<List<String>, List<Integer>> cycles = new HashMap<>();
        for (List<String> set : sets) {
            DecoderProfile extended = BestLeafSets.withLeaves(decoder, set, request.cycles());
            cycles.put(
                    set,
                    codes.stream()
                            .map(code -> DecoderTree.of(code, extended).cycles())
                            .toList());
        }
        for (Objective objective : Objective.values()) {
            Function<List<String>, Long> score = set -> {
                long worst = Collections.max(cycles.get(set));
                long total = cycles.get(set).stream().mapToLong(one -> one).sum();
                return objective == Objective.WORST ? (worst << 32) + total : (total << 32) + worst;
            };
            List<Long> expected = sets.stream()
                    .filter(set -> score.apply(set) < score.apply(List.of()))
                    .filter(set ->
                            BestLeafSets.lessOne(set).stream().allMatch(fewer -> score.apply(set) < score.apply(fewer)))
                    .map(score)
                    .sorted()
                    .limit(LeafRanking.LENGTH)
                    .toList();
            FamilyRanking ranking = FamilyRanking.of(codes, decoder, request, objective, fraction -> {});
            assertThat(ranking.exact()).isTrue();
            assertThat(ranking.choices())
                    .map(choice -> score.apply(choice.patterns()))
                    .isEqualTo(expected);
            assertThat(ranking.choices()).allMatch(choice -> choice.cycles().equals(cycles.get(choice.patterns())));
            assertThat(ranking.present().cycles()).isEqualTo(cycles.get(List.of()));
        }
    }

    /** Random frozen sets of 16 bits and more, in so many different lengths. */
    private static List<PolarCode> family(Random random, int size, int lengths) {
        return Stream.generate(() -> {
                    int n = 16 << random.nextInt(lengths);
                    double rate = random.nextDouble();
                    return PolarCode.of(
                            n,
                            IntStream.range(0, n)
                                    .filter(bit -> random.nextDouble() < rate)
                                    .toArray());
                })
                .limit(size)
                .toList();
    }
}
