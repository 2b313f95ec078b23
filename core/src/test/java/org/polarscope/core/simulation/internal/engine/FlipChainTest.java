package org.polarscope.core.simulation.internal.engine;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.polarscope.core.channel.Channel;
import org.polarscope.core.construction.Construction;
import org.polarscope.core.construction.ConstructionMethod;
import org.polarscope.core.framing.Crc;
import org.polarscope.core.framing.Framing;
import org.polarscope.core.framing.NrBlock;
import org.polarscope.core.framing.NrChannel;
import org.polarscope.core.framing.RateMatching;
import org.polarscope.core.link.Link;
import org.polarscope.core.link.Trial;
import org.polarscope.core.program.Arithmetic;
import org.polarscope.core.simulation.Simulator;
import org.polarscope.core.simulation.StopRule;
import org.polarscope.core.tree.DecoderProfile;

class FlipChainTest {
    private static final int FRAMES = 150;
    private static final Chain VECTOR = VectorChain.create();

    /** The code of AFF3CT's published SC-Flip curves. */
    static Link published() {
        return Link.construct(
                1024,
                877,
                new Construction(ConstructionMethod.TAL_VARDY, Channel.AWGN, 0.444),
                Framing.of(Crc.parse("0x193")));
    }

    static Stream<Link> links() {
        Construction design = new Construction(ConstructionMethod.GAUSSIAN, Channel.AWGN, 0.8);
        Framing checked = Framing.of(Crc.CRC6);
        return Stream.of(
                        Link.construct(16, 11, design, checked),
                        Link.construct(128, 70, design, checked.inU()),
                        Link.construct(
                                64, 30, design, checked.with(RateMatching.of(64, 55, RateMatching.Mode.SHORTENING))),
                        Link.of(new NrBlock(NrChannel.UCI, 13, 50, 0)))
                .flatMap(link -> Channel.all().stream().map(link::withChannel))
                .flatMap(link -> Stream.of("float", "6.5.1", "12.8.3")
                        .map(Arithmetic::parse)
                        .map(link::withArithmetic))
                .flatMap(link -> Stream.of(
                                DecoderProfile.SC_FLIP.withFlips(3),
                                DecoderProfile.SC_FLIP.withFlips(20),
                                DecoderProfile.SC_ORACLE)
                        .map(link::withDecoder));
    }

    @ParameterizedTest
    @MethodSource("links")
    void theEngineCountsEachFrameAsThePlainDecoderDoes(Link link) {
        double discrete = link.channel().onlyErases() ? 0.45 : 0.09;
        Plan plan = new Plan(link.at(link.channel().isInDecibels() ? 2 : discrete, 5));
        int[][] expected = new int[1][FRAMES];
        int[][] actual = new int[1][FRAMES];
        long[] extraPasses = new ScalarChain().run(List.of(plan), 0, FRAMES, expected);

        assertThat(extraPasses[0]).isPositive();
        assertThat(VECTOR.run(List.of(plan), 0, FRAMES, actual)).isEqualTo(extraPasses);
        assertThat(actual[0]).isEqualTo(expected[0]);
        long[] scattered =
                LongStream.range(1, FRAMES / 3).map(frame -> 3 * frame).toArray();
        assertThat(VECTOR.failures(plan, scattered))
                .isEqualTo(Arrays.stream(scattered)
                        .filter(frame -> expected[0][(int) frame] > 0)
                        .toArray());
    }

    /** AFF3CT's points have 500 errors, and so have these. Three deviations of their ratio are 19%, which chance exceeds once in 370. */
    @ParameterizedTest
    @CsvSource({"8, 4, 3.39e-2", "16, 4, 2.24e-2", "8, 4.5, 1.86e-3", "16, 4.5, 9.73e-4"})
    void thePublishedErrorRatesAreReproduced(int flips, double ebN0Db, double fer) throws InterruptedException {
        try (Simulator simulator = new Simulator(2)) {
            Trial trial = published()
                    .withDecoder(DecoderProfile.SC_FLIP.withFlips(flips))
                    .at(ebN0Db, 1);
            assertThat(simulator
                            .measure(trial, new StopRule(500, 2_000_000))
                            .fer()
                            .value())
                    .isBetween(fer / 1.19, fer * 1.19);
        }
    }

    @Test
    void theOracleFailsOnlyWhereEveryNumberOfFlipsDoes() {
        Link link = published();
        long[] frames = LongStream.range(0, 2000).toArray();
        long[] oracle = VECTOR.failures(
                new Plan(link.withDecoder(DecoderProfile.SC_ORACLE).at(3.75, 1)), frames);
        long[] flips = VECTOR.failures(
                new Plan(link.withDecoder(DecoderProfile.SC_FLIP.withFlips(64)).at(3.75, 1)), frames);
        assertThat(flips).contains(oracle).hasSizeGreaterThan(oracle.length);
    }
}
