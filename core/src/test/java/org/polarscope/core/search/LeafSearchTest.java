package org.polarscope.core.search;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.junit.jupiter.api.Test;
import org.polarscope.core.BadInputException;
import org.polarscope.core.RandomCodes;
import org.polarscope.core.Reference;
import org.polarscope.core.alteration.ExactSearch;
import org.polarscope.core.alteration.SearchSpace;
import org.polarscope.core.code.Block;
import org.polarscope.core.code.PolarCode;
import org.polarscope.core.construction.ErrorProbabilities;
import org.polarscope.core.tree.CustomLeaf;
import org.polarscope.core.tree.DecoderProfile;
import org.polarscope.core.tree.DecoderTree;

class LeafSearchTest {
    /** The reference compiles every code under every set of leaves, and shares nothing with the searches. */
    @Property(tries = 60, seed = "3", shrinking = ShrinkingMode.OFF)
    void anExactRankingIsWhatCompilingEveryCodeFindsAt8(@ForAll long seed) {
        Random random = new Random(seed);
        int count = 1 + random.nextInt(3);
        LeafRequest request = new LeafRequest(count, count == 1 ? 8 : 4, 1 + random.nextInt(2));
        SearchSpace space = space(random, 8);
        PolarCode start = space.start().code();
        List<PolarCode> codes = RandomCodes.allSmall()
                .filter(code -> code.n() == 8 && code.k() == start.k())
                .filter(code ->
                        space.locked().stream().allMatch(bit -> code.isInformation(bit) == start.isInformation(bit)))
                .filter(code -> code.logBound(space.probabilities())
                        <= space.lowestLogBound() + Math.log(space.maxLoss()) + 1e-12)
                .toList();
        assertExact(
                space,
                request,
                decoder -> codes.stream()
                        .map(code -> DecoderTree.of(code, decoder))
                        .filter(tree -> tree.outsideHardware().isEmpty())
                        .map(tree -> new Score(tree.cycles(), tree.code().logBound(space.probabilities())))
                        .min(Score::compareTo)
                        .orElse(Score.of(List.of())));
    }

    /** Here a leaf can serve several blocks, and the bounds rule most sets out. */
    @Property(tries = 30, seed = "4", shrinking = ShrinkingMode.OFF)
    void anExactRankingIsWhatTheFrontOfEverySetGivesUpTo128(@ForAll long seed) {
        Random random = new Random(seed);
        int count = 1 + random.nextInt(3);
        SearchSpace space = space(random, count == 3 ? 16 : 16 << random.nextInt(4));
        assertExact(
                space,
                new LeafRequest(count, count == 1 ? 8 : 4, 1 + random.nextInt(2)),
                decoder -> Score.of(ExactSearch.front(with(space, decoder))));
    }

    @Test
    void theRankingHasLeavesThatTheStartingCodeLacks() {
        SearchSpace space = fromFastSsc();
        LeafRanking ranking = LeafSearch.rank(space, new LeafRequest(1, 32, 1), fraction -> {});
        PolarCode start = space.start().code();
        List<String> own = IntStream.range(0, 32)
                .mapToObj(block -> start.pattern(new Block(32 * block, 32)))
                .toList();
        assertThat(ranking.exact()).isTrue();
        assertThat(ranking.choices())
                .flatMap(LeafChoice::patterns)
                .anyMatch(pattern -> pattern.length() == 32 && !own.contains(pattern));
    }

    @Test
    void threeLeavesAreGreedyRepeatableAndBeatThePapersThree() {
        SearchSpace space = fromFastSsc();
        List<Double> progress = new ArrayList<>();
        LeafRanking ranking = LeafSearch.rank(space, new LeafRequest(3, 16, 1), progress::add);
        assertThat(ranking.exact()).isFalse();
        assertThat(progress).isSorted().endsWith(1.0).hasSizeGreaterThan(3);
        assertThat(LeafSearch.rank(space, new LeafRequest(3, 16, 1), fraction -> {}))
                .isEqualTo(ranking);
        LeafChoice best = ranking.choices().get(0);
        assertThat(DecoderTree.of(best.fastest().code(), best.decoder()).cycles())
                .isEqualTo(best.fastest().cycles())
                .isLessThan(ExactSearch.front(with(space, DecoderProfile.LOW_RATE))
                        .get(0)
                        .cycles());
    }

    @Test
    void anInterruptStopsIt() {
        SearchSpace space = fromFastSsc();
        try {
            assertThatThrownBy(() -> LeafSearch.rank(
                            space,
                            LeafRequest.USUAL,
                            fraction -> Thread.currentThread().interrupt()))
                    .isInstanceOf(CancellationException.class);
        } finally {
            Thread.interrupted();
        }
    }

    @Test
    void aTextbookDecoderIsRefused() {
        SearchSpace space = with(fromFastSsc(), DecoderProfile.SSC);
        assertThatThrownBy(() -> LeafSearch.rank(space, LeafRequest.USUAL, fraction -> {}))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("ssc is a textbook decoder");
    }

    private static void assertExact(SearchSpace space, LeafRequest request, Function<DecoderProfile, Score> reference) {
        DecoderProfile decoder = space.start().profile();
        List<String> patterns = RandomCodes.allSmall()
                .filter(code -> code.n() <= request.maxLength() && code.k() > 0)
                .map(code -> code.pattern(code.block()))
                .filter(pattern -> decoder.leaves().stream()
                        .noneMatch(leaf -> leaf.pattern().equals(pattern)))
                .toList();
        List<List<String>> sets = new ArrayList<>(List.of(List.of()));
        for (String pattern : patterns) {
            sets.addAll(sets.stream()
                    .filter(set -> set.size() < request.count())
                    .map(set -> BestLeafSets.plus(set, pattern))
                    .toList());
        }
        Map<List<String>, Score> scores = new HashMap<>();
        for (List<String> set : sets) {
            Stream<CustomLeaf> added = set.stream().map(pattern -> new CustomLeaf("new", pattern, 0, request.cycles()));
            scores.put(
                    set,
                    reference.apply(decoder.withLeaves(
                            Stream.concat(decoder.leaves().stream(), added).toList())));
        }
        List<Score> expected = sets.stream()
                .filter(set -> scores.get(set).compareTo(scores.get(List.of())) < 0)
                .filter(set -> BestLeafSets.lessOne(set).stream()
                        .allMatch(fewer -> scores.get(set).compareTo(scores.get(fewer)) < 0))
                .map(scores::get)
                .sorted()
                .limit(LeafRanking.LENGTH)
                .toList();
        LeafRanking ranking = LeafSearch.rank(space, request, fraction -> {});
        assertThat(ranking.exact()).isTrue();
        assertThat(ranking.choices()).map(choice -> Score.of(choice.front())).isEqualTo(expected);
        assertThat(ranking.choices())
                .map(choice -> scores.get(choice.patterns()))
                .isEqualTo(expected);
    }

    private static SearchSpace space(Random random, int n) {
        List<Integer> bits = IntStream.range(0, n).boxed().collect(Collectors.toCollection(ArrayList::new));
        Collections.shuffle(bits, random);
        PolarCode start = PolarCode.of(
                n,
                bits.stream()
                        .limit(1 + random.nextInt(n - 1))
                        .mapToInt(bit -> bit)
                        .toArray());
        DecoderProfile decoder = Stream.generate(() -> RandomCodes.decoder(random))
                .filter(one -> !one.isTextbook())
                .findFirst()
                .orElseThrow();
        return new SearchSpace(
                DecoderTree.of(start, decoder),
                ErrorProbabilities.talVardy(n, 0.5 + 0.2 * random.nextInt(3)),
                new double[] {1, 1.2, 2, 4, 1e9}[random.nextInt(5)],
                random.ints(random.nextInt(4) / 2, 0, n).boxed().collect(Collectors.toSet()));
    }

    private static SearchSpace fromFastSsc() {
        return new SearchSpace(
                DecoderTree.of(Reference.code("1024-512"), DecoderProfile.FAST_SSC),
                ErrorProbabilities.talVardy(1024, 0.75),
                2,
                Set.of());
    }

    private static SearchSpace with(SearchSpace space, DecoderProfile decoder) {
        return new SearchSpace(
                DecoderTree.of(space.start().code(), decoder), space.probabilities(), space.maxLoss(), space.locked());
    }
}
