package org.polarscope.core.simulation.internal.engine;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.polarscope.core.channel.Channel;
import org.polarscope.core.code.Bits;
import org.polarscope.core.code.PolarCode;
import org.polarscope.core.construction.Construction;
import org.polarscope.core.construction.ConstructionMethod;
import org.polarscope.core.convolution.Convolution;
import org.polarscope.core.framing.Crc;
import org.polarscope.core.framing.Framing;
import org.polarscope.core.link.Link;
import org.polarscope.core.program.Arithmetic;
import org.polarscope.core.tree.DecoderProfile;

class PacChainTest {
    private static final Construction DESIGN = new Construction(ConstructionMethod.REED_MULLER, Channel.AWGN, 0.8);
    private static final Framing USUAL = Framing.BARE.withConvolution(Convolution.parse("1011011"));

    @ParameterizedTest
    @CsvSource({
        "2,1,11,false",
        "8,4,1011011,false",
        "8,8,111,false",
        "32,16,1011011,false",
        "64,30,11,true",
        "256,219,1011011,true",
        "128,64,35113521463,false"
    })
    void theVectorEngineCountsWhatThePlainDecoderDoes(int n, int k, String convolution, boolean crc) {
        Framing framing = (crc ? Framing.of(Crc.CRC6) : Framing.BARE).withConvolution(Convolution.parse(convolution));
        int frames = 32;
        int errors = 0;
        for (DecoderProfile decoder : List.of(
                DecoderProfile.SC,
                DecoderProfile.SCL.withListSize(2),
                DecoderProfile.FAST_SSCL.withListSize(4),
                DecoderProfile.FAST_SSCL.withListSize(n == 32 ? 128 : 16))) {
            for (Channel channel : Channel.all()) {
                for (Arithmetic arithmetic : List.of(Arithmetic.FLOAT, Arithmetic.FIXED)) {
                    Link link = Link.construct(n, k, DESIGN, framing)
                            .withDecoder(decoder)
                            .withChannel(channel)
                            .withArithmetic(arithmetic);
                    Plan plan = new Plan(link, noise(channel), 5);
                    int[] plain = new int[frames];
                    int[] vector = new int[frames];
                    new ScalarChain().run(plan, 0, frames, plain);
                    VectorChain.create().run(plan, 0, frames, vector);
                    assertThat(vector).as(link.toString()).isEqualTo(plain);
                    errors += Arrays.stream(plain).sum();
                }
            }
        }
        assertThat(errors).isPositive();
    }

    @Test
    void theFastListKeepsThePathsOfThePlainOneOnAnyFrozenSet() {
        Random random = new Random(1);
        for (int trial = 0; trial < 60; trial++) {
            int[] information = IntStream.range(0, 64)
                    .filter(bit -> random.nextInt(7) < Integer.bitCount(bit) + 1)
                    .toArray();
            Link link = Link.of(PolarCode.of(64, information)).withFraming(USUAL);
            double[] llrs = random.doubles(64, -3, 3).toArray();
            int size = 1 << (trial % 5);
            assertThat(paths(link.withDecoder(DecoderProfile.FAST_SSCL.withListSize(size)), llrs))
                    .isEqualTo(paths(link.withDecoder(DecoderProfile.SCL.withListSize(size)), llrs));
        }
    }

    @Test
    void aListThatHoldsEveryWordRanksThemByLikelihood() {
        Link link = Link.construct(16, 5, DESIGN, USUAL).withDecoder(DecoderProfile.FAST_SSCL.withListSize(32));
        double[] llrs = new Random(2).doubles(16, -3, 3).toArray();
        List<String> words = IntStream.range(0, 32)
                .mapToObj(data -> link.codeword(
                        Bits.parse(Integer.toBinaryString(32 + data).substring(1))))
                .sorted(Comparator.comparingDouble(word -> IntStream.range(0, 16)
                        .mapToDouble(i -> word[i] * llrs[i])
                        .sum()))
                .map(Bits::format)
                .toList();
        assertThat(paths(link, llrs)).isEqualTo(words);
    }

    /** Only the frames that the plain code fails on reach the PAC decoder, so this must hold where LLRs tie too. */
    @Test
    void scFailsOnTheFramesThatItFailsOnWithoutTheConvolution() {
        for (Channel channel : Channel.all()) {
            Link pac = Link.construct(32, 16, DESIGN, USUAL)
                    .withDecoder(DecoderProfile.SC)
                    .withChannel(channel)
                    .withArithmetic(Arithmetic.FIXED);
            long[] frames = LongStream.range(0, 300).toArray();
            assertThat(new ScalarChain().failures(new Plan(pac, noise(channel), 1), frames))
                    .isNotEmpty()
                    .isEqualTo(new ScalarChain()
                            .failures(new Plan(pac.withFraming(Framing.BARE), noise(channel), 1), frames));
        }
    }

    private static List<String> paths(Link link, double[] llrs) {
        return link.decode(llrs).paths().stream()
                .map(path -> Bits.format(path.codeword()))
                .toList();
    }

    private static double noise(Channel channel) {
        if (channel.isInDecibels()) {
            return 0.85;
        }
        return channel.onlyErases() ? 0.4 : 0.08;
    }
}
