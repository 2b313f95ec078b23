package org.polarscope.core.simulation.internal.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.polarscope.core.RandomCodes;
import org.polarscope.core.code.PolarCode;
import org.polarscope.core.construction.Design;
import org.polarscope.core.construction.Method;
import org.polarscope.core.framing.Crc;
import org.polarscope.core.framing.Framing;
import org.polarscope.core.link.Link;
import org.polarscope.core.link.Trial;
import org.polarscope.core.program.Arithmetic;
import org.polarscope.core.simulation.PairedErrors;
import org.polarscope.core.simulation.Runs;
import org.polarscope.core.simulation.StopRule;
import org.polarscope.core.tree.DecoderProfile;

class ListChainTest {
    private static final Chain VECTOR = Chain.fastest();

    @Property(tries = 200, seed = "31")
    void mixedPlansCountWhatThePlainDecodersDoInEveryFrame(@ForAll long seed) {
        assertThat(counts(VECTOR, seed)).isDeepEqualTo(counts(new ScalarChain(), seed));
    }

    /** Fixed point makes many metrics equal, so that the ties are tested. */
    @ParameterizedTest
    @CsvSource({"64, true, 4.4.0", "128, false, 4.4.0", "256, true, 4.4.0", "64, false, float", "256, true, float"})
    void longListsCountWhatThePlainDecoderDoes(int size, boolean fast, String arithmetic) {
        Plan plan = new Plan(link(128, 64, new Design(Method.FIVE_G, 1), "crc6")
                .withDecoder((fast ? DecoderProfile.FAST_SSCL : DecoderProfile.SCL).withListSize(size))
                .withArithmetic(Arithmetic.parse(arithmetic))
                .at(-0.5, 1));
        int[] expected = new int[40];
        int[] actual = new int[40];
        new ScalarChain().run(plan, 0, 40, expected);
        VECTOR.run(plan, 0, 40, actual);
        assertThat(actual).isEqualTo(expected);
        assertThat(Arrays.stream(expected).filter(errors -> errors > 0).count()).isBetween(10L, 39L);
    }

    @ParameterizedTest
    @CsvSource({"0, 2", "1, 32", "01, 4", "0, 64", "1, 128", "01, 256"})
    void leavesLongerThanAWordCountWhatThePlainDecoderDoes(String start, int size) {
        String rest = start.equals("0") ? "0" : "1";
        String leaf = start + rest.repeat(127 - start.length()) + "1";
        PolarCode code = PolarCode.ofPattern(leaf + "0".repeat(64) + "1".repeat(64));
        Plan plan = new Plan(Link.of(code)
                .withDecoder(DecoderProfile.FAST_SSCL.withListSize(size))
                .withArithmetic(Arithmetic.FIXED)
                .at(2, 1));
        int[] expected = new int[20];
        int[] actual = new int[20];
        new ScalarChain().run(plan, 0, 20, expected);
        VECTOR.run(plan, 0, 20, actual);
        assertThat(actual).isEqualTo(expected);
        assertThat(Arrays.stream(expected).sum()).isPositive();
    }

    @ParameterizedTest
    @EnumSource(
            value = Link.ListUse.class,
            names = {"PLAIN", "ADAPTIVE"})
    void countsDoNotDependOnTheThreads(Link.ListUse listing) throws InterruptedException {
        Link link = link(128, 64, new Design(Method.FIVE_G, 1), "crc6").withListing(listing);
        assertThat(pairs(link, 3)).isEqualTo(pairs(link, 1));
    }

    @Test
    void aListsChunkCountsForMoreWorkAndRunsAlone() {
        Link link = link(128, 64, new Design(Method.FIVE_G, 1), "crc6");
        Trial single = link.withDecoder(DecoderProfile.SC).at(2, 7);
        Job<?> heavy = Runs.paired(link.at(2, 7), single, new StopRule(1_000_000, 3 * 1024));
        Job<?> light = Runs.paired(single, single, new StopRule(1_000_000, 40 * 1024));
        assertThat(heavy.take()).isEqualTo(light.take());
        assertThat(heavy.work()).isEqualTo(16 * light.work());
        assertThat(heavy.isInStepWith(light)).isFalse();
    }

    /** An independent decoder's 2503 errors, and the 213 of AFF3CT's published curve. */
    @ParameterizedTest
    @CsvSource({"1024, 512, FIVE_G, crc16, 20000, 4.17e-2, 2503", "2048, 1056, GAUSSIAN, crc32, 8000, 3.59e-2, 213"})
    void theFerIsThatOfOtherDecoders(int n, int k, Method method, String crc, int frames, double fer, int theirErrors) {
        double sigma = Framing.of(Crc.parse(crc)).rate(n, k).sigma(1.5);
        int[] bitErrors = new int[frames];
        VECTOR.run(new Plan(link(n, k, new Design(method, sigma), crc).at(1.5, 1)), 0, frames, bitErrors);
        double errors = Arrays.stream(bitErrors).map(Integer::signum).sum();
        assertThat(errors / frames).isCloseTo(fer, within(3 * fer * Math.sqrt(1 / errors + 1.0 / theirErrors)));
    }

    static Link link(int n, int k, Design design, String crc) {
        return Link.of(PolarCode.construct(n, k, design))
                .withDecoder(DecoderProfile.FAST_SSCL)
                .withFraming(Framing.of(Crc.parse(crc)));
    }

    /** Several sizes at once, each against a single path. */
    private static List<PairedErrors> pairs(Link link, int threads) throws InterruptedException {
        Trial single = link.withDecoder(DecoderProfile.SC).at(2, 7);
        List<? extends Job<?>> points = Stream.of(1, 4, 32)
                .map(size -> link.withDecoder(link.decoder().withListSize(size)).at(2, 7))
                .map(trial -> Runs.paired(trial, single, new StopRule(100, 100_000)))
                .toList();
        try (Workers workers = new Workers(threads)) {
            assertThat(workers.start(points).await(Duration.ofMinutes(5))).isTrue();
        }
        return points.stream().map(Runs::errors).toList();
    }

    /** Of lists and single paths, with and without a CRC, on the same noise. */
    static int[][] counts(Chain chain, long seed) {
        Random random = new Random(seed);
        PolarCode code = RandomCodes.nextWithInformation(random, 8);
        Arithmetic arithmetic = RandomCodes.arithmetic(random);
        List<Plan> plans = new ArrayList<>();
        for (int count = 1 + random.nextInt(3); plans.size() < count; ) {
            DecoderProfile decoder =
                    random.nextInt(5) == 0 ? RandomCodes.decoder(random) : RandomCodes.listDecoder(random);
            Link link = Link.of(code)
                    .withDecoder(decoder)
                    .withArithmetic(arithmetic)
                    .withFraming(RandomCodes.framing(random, code))
                    .withListing(List.of(Link.ListUse.values()).get(random.nextInt(3)));
            plans.add(new Plan(link.at(random.nextInt(9) - 2, seed)));
        }
        int[][] errors = new int[plans.size()][19];
        chain.run(plans, random.nextLong() >>> 20, errors[0].length, errors);
        return errors;
    }
}
