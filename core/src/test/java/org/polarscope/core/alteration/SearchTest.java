package org.polarscope.core.alteration;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.statistics.Statistics;
import net.jqwik.api.statistics.StatisticsReport;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.polarscope.core.RandomCodes;
import org.polarscope.core.Reference;
import org.polarscope.core.code.Edit;
import org.polarscope.core.code.PolarCode;
import org.polarscope.core.construction.ErrorProbabilities;
import org.polarscope.core.tree.CustomLeaf;
import org.polarscope.core.tree.DecoderProfile;
import org.polarscope.core.tree.DecoderTree;

class SearchTest {
    private static final List<PolarCode> ALL_16 = IntStream.range(0, 1 << 16)
            .mapToObj(mask ->
                    PolarCode.of(16, BitSet.valueOf(new long[] {mask}).stream().toArray()))
            .toList();

    @Property(tries = 150, seed = "20")
    @StatisticsReport(onFailureOnly = true)
    void theExactFrontIsWhatBruteForceFindsAt16(@ForAll long seed) {
        Random random = new Random(seed);
        PolarCode start = ALL_16.get(1 + random.nextInt(ALL_16.size() - 1));
        Set<Integer> locked = random.ints(random.nextInt(3), 0, 16).boxed().collect(Collectors.toSet());
        SearchSpace space = new SearchSpace(
                DecoderTree.of(start, RandomCodes.decoder(random)),
                ErrorProbabilities.talVardy(16, 0.5 + 0.2 * random.nextInt(3)),
                new double[] {1, 1.5, 4, 1e9}[random.nextInt(4)],
                locked);

        DecoderProfile decoder = space.start().profile();
        Statistics.collect(decoder.isCustom() && decoder.typeLimit() > 0 ? "typeLimit" : decoder.id());
        Statistics.coverage(seen -> Stream.concat(
                        DecoderProfile.all().stream()
                                .filter(DecoderProfile::decidesAsSc)
                                .map(DecoderProfile::id),
                        Stream.of("typeLimit"))
                .forEach(kind -> seen.check(kind).count(count -> count >= 5)));
        NavigableMap<Integer, Double> best = new TreeMap<>();
        for (PolarCode code : ALL_16) {
            if (code.k() == start.k()
                    && locked.stream().allMatch(bit -> code.isInformation(bit) == start.isInformation(bit))) {
                DecoderTree tree = DecoderTree.of(code, space.start().profile());
                double logBound = code.logBound(space.probabilities());
                if (tree.outsideHardware().isEmpty()
                        && logBound <= space.lowestLogBound() + Math.log(space.maxLoss()) + 1e-12) {
                    best.merge(tree.cycles(), logBound, Math::min);
                }
            }
        }
        Map<Integer, Double> expected = new TreeMap<>(best);
        expected.entrySet()
                .removeIf(entry ->
                        best.headMap(entry.getKey()).values().stream().anyMatch(faster -> faster <= entry.getValue()));

        List<FrontPoint> front = ExactSearch.front(space);
        assertThat(front).map(FrontPoint::cycles).containsExactlyElementsOf(expected.keySet());
        front.forEach(point -> assertThat(point.logBound()).isCloseTo(expected.get(point.cycles()), within(1e-9)));
        assertHonest(space, front);
    }

    /** The cycles are those of an independent trial, at a bound no higher than the paper's altered code has. */
    @ParameterizedTest
    @CsvSource({"1024-342, 0.90, 157", "1024-512, 0.75, 164", "2048-683, 0.93, 253", "2048-1024, 0.75, 278"})
    void theExactFrontMatchesOrBeatsThePaper(String name, double sigma, int cycles) {
        SearchSpace space = space(name, sigma, 2.5);
        double paper = Reference.code(name + "-altered").logBound(space.probabilities());
        List<FrontPoint> front = ExactSearch.front(space);
        assertThat(front.stream()
                        .filter(point -> point.logBound() <= paper)
                        .findFirst()
                        .orElseThrow()
                        .cycles())
                .isEqualTo(cycles);
        assertHonest(space, front);
    }

    /** Brute force cannot reach the nodes that are longer than 16. */
    @ParameterizedTest
    @CsvSource({"four-node, 512", "type-i-v, 512", "type-i-v, 16"})
    void theFrontOfALaterDecoderHasTheCyclesOfItsTrees(String decoder, int parallelism) {
        DecoderTree start = DecoderTree.of(
                Reference.code("1024-512"), DecoderProfile.named(decoder).withParallelism(parallelism));
        SearchSpace space = new SearchSpace(start, ErrorProbabilities.talVardy(1024, 0.75), 1.3, Set.of());
        List<FrontPoint> front = ExactSearch.front(space);
        assertThat(front.get(0).cycles()).isLessThan(start.cycles());
        assertHonest(space, front);
    }

    @Test
    void tooLargeASearchNamesALossThatFits() {
        SearchSpace space = space("1024-512", 0.75, 50);
        String message = org.assertj.core.api.Assertions.catchThrowable(
                        () -> ExactSearch.front(space, 3000, Long.MAX_VALUE))
                .getMessage();
        assertThat(message).matches(".*N = 1024.*A loss of [\\d.]+ fits\\.");
        double loss = Double.parseDouble(message.replaceAll(".*A loss of | fits\\.", ""));
        assertThat(ExactSearch.front(space("1024-512", 0.75, loss), 3000, Long.MAX_VALUE))
                .isNotEmpty();
    }

    @Test
    void theSwapSearchReachesThePapersLatencyAndChoosesByFer() {
        SearchSpace space = space("1024-512", 0.75, 2);
        Edit paper = Edit.between(space.start().code(), Reference.code("1024-512-altered"));
        SwapSearch.Candidates candidates = SwapSearch.Candidates.of(
                space, Arrays.stream(paper.bits()).boxed().toList(), 1, 0, 5);
        assertThat(candidates.combinations()).isEqualTo(6 * 6 + 15 * 15 + 20 * 20 + 15 * 15 + 6 * 6);
        List<FrontPoint> front = SwapSearch.run(
                space, candidates, monitor(code -> Math.exp(code.logBound(space.probabilities())), 1000));
        assertThat(front.get(0).cycles()).isLessThanOrEqualTo(165);
        assertThat(front).isSortedAccordingTo(Comparator.comparingDouble(point -> -point.logBound()));
        assertHonest(space, front);

        // If the fastest codes also measured best, they would dominate every other.
        assertThat(SwapSearch.run(
                        space,
                        candidates,
                        monitor(
                                code -> DecoderTree.of(code, DecoderProfile.LOW_RATE)
                                        .cycles(),
                                1000)))
                .hasSize(1);
    }

    @Test
    void stoppingTheSwapSearchKeepsWhatItFound() {
        SearchSpace space = space("1024-512", 0.75, 2);
        List<FrontPoint> front = SwapSearch.run(
                space,
                SwapSearch.Candidates.of(space, List.of(), 8, 8, 5),
                monitor(
                        code -> {
                            throw new AssertionError("It was stopped before simulating");
                        },
                        1));
        assertThat(front.get(0).cycles()).isLessThan(204);
        assertHonest(space, front);
    }

    @Test
    void theCensusFindsThePapersNodesAndItsSavingsAreReal() {
        DecoderTree tree = DecoderTree.of(Reference.code("1024-512-altered"), DecoderProfile.FAST_SSC);
        List<Census> census = Census.of(tree, 16);
        assertThat(census).map(Census::pattern).contains("0000000000010111", "00011111", "00000011");
        for (Census entry : census) {
            DecoderProfile edited =
                    DecoderProfile.FAST_SSC.withLeaves(List.of(new CustomLeaf("new", entry.pattern(), 0, 1)));
            assertThat(DecoderTree.of(tree.code(), edited).cycles()).isEqualTo(tree.cycles() - entry.cyclesSaved());
        }
    }

    private static SearchSpace space(String name, double sigma, double loss) {
        PolarCode code = Reference.code(name);
        return new SearchSpace(
                DecoderTree.of(code, DecoderProfile.LOW_RATE),
                ErrorProbabilities.talVardy(code.n(), sigma),
                loss,
                Set.of());
    }

    private static void assertHonest(SearchSpace space, List<FrontPoint> front) {
        for (FrontPoint point : front) {
            DecoderTree tree = DecoderTree.of(point.code(), space.start().profile());
            assertThat(tree.cycles()).isEqualTo(point.cycles());
            assertThat(tree.outsideHardware()).isEmpty();
            assertThat(point.code().k()).isEqualTo(space.start().code().k());
        }
    }

    private static SwapSearch.Monitor monitor(ToDoubleFunction<PolarCode> fer, int reports) {
        AtomicInteger left = new AtomicInteger(reports);
        return new SwapSearch.Monitor() {
            @Override
            public double fer(PolarCode code) {
                return fer.applyAsDouble(code);
            }

            @Override
            public boolean progress(double fraction, List<FrontPoint> soFar) {
                return left.decrementAndGet() > 0;
            }
        };
    }
}
