package org.polarscope.core.tree.internal.lists;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.function.BiFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.polarscope.core.RandomCodes;
import org.polarscope.core.Reference;
import org.polarscope.core.code.Bits;
import org.polarscope.core.code.PolarCode;
import org.polarscope.core.construction.Design;
import org.polarscope.core.construction.Method;
import org.polarscope.core.framing.Framing;
import org.polarscope.core.framing.internal.Layout;
import org.polarscope.core.link.Link;
import org.polarscope.core.link.Reception;
import org.polarscope.core.machine.Machine;
import org.polarscope.core.program.Arithmetic;
import org.polarscope.core.program.PlainDecoder;
import org.polarscope.core.program.Program;
import org.polarscope.core.tree.DecoderProfile;

class ListDecoderTest {
    @Test
    void theReferenceFramesKeepTheirPaths() throws IOException {
        JsonNode frames = new ObjectMapper()
                .readTree(Reference.file("reference/list-frames.json").toFile());
        assertThat(frames).hasSize(6);
        for (JsonNode frame : frames) {
            double[] llrs = new ObjectMapper().treeToValue(frame.get("llr"), double[].class);
            for (DecoderProfile decoder : List.of(DecoderProfile.SCL, DecoderProfile.FAST_SSCL)) {
                List<Survivor> paths = paths(
                        PolarCode.ofPattern(frame.get("pattern").asText()),
                        decoder.withListSize(frame.get("listSize").asInt()),
                        llrs);
                assertThat(paths).hasSize(frame.get("paths").size());
                for (int i = 0; i < paths.size(); i++) {
                    assertThat(Bits.format(paths.get(i).codeword()))
                            .isEqualTo(frame.get("paths").get(i).get("codeword").asText());
                    assertThat((double) paths.get(i).metric())
                            .isCloseTo(frame.get("paths").get(i).get("metric").asDouble(), within(1e-3));
                }
            }
        }
    }

    @ParameterizedTest
    @CsvSource({"128, 318, 79, 99, 116, 127", "1024, 2558, 327, 406, 491, 640"})
    void theTimeStepsAreTheReferences(int n, int scl, int two, int four, int eight, int thirtyTwo) {
        PolarCode code = PolarCode.construct(n, n / 2, new Design(Method.named("5g"), 1));
        assertThat(Program.of(code, DecoderProfile.SCL.withParallelism(n)).cycles())
                .isEqualTo(scl)
                .isEqualTo(2 * n + n / 2 - 2);
        assertThat(Stream.of(2, 4, 8, 32)
                        .map(size -> Program.of(
                                        code,
                                        DecoderProfile.FAST_SSCL
                                                .withListSize(size)
                                                .withParallelism(n))
                                .cycles()))
                .containsExactly(two, four, eight, thirtyTwo);
    }

    @Property(tries = 300, seed = "31")
    void fastSsclKeepsSclsPaths(@ForAll long seed) {
        Random random = new Random(seed);
        PolarCode code = RandomCodes.next(random, 7);
        double[] llrs = noisy(random, code.n());
        int size = 1 << random.nextInt(6);
        List<Survivor> expected = paths(code, DecoderProfile.SCL.withListSize(size), llrs);
        List<Survivor> actual = paths(code, DecoderProfile.FAST_SSCL.withListSize(size), llrs);
        assertThat(actual)
                .map(path -> Bits.format(path.codeword()))
                .containsExactlyInAnyOrderElementsOf(expected.stream()
                        .map(path -> Bits.format(path.codeword()))
                        .toList());
        assertThat(actual)
                .allSatisfy(path ->
                        assertThat((double) path.metric()).isCloseTo(distance(path.codeword(), llrs), within(1e-3)));
    }

    @Property(tries = 200, seed = "32")
    void onePathIsSc(@ForAll long seed) {
        Random random = new Random(seed);
        PolarCode code = RandomCodes.next(random, 8);
        double[] llrs = noisy(random, code.n());
        Arithmetic arithmetic = RandomCodes.arithmetic(random);
        BiFunction<DecoderProfile, Arithmetic, byte[]> decoded =
                (decoder, format) -> new PlainDecoder(Program.of(code, decoder), format).decode(llrs);
        assertThat(decoded.apply(DecoderProfile.SCL.withListSize(1), arithmetic))
                .isEqualTo(decoded.apply(DecoderProfile.SC, arithmetic));
        assertThat(decoded.apply(DecoderProfile.FAST_SSCL.withListSize(1), arithmetic))
                .isEqualTo(decoded.apply(DecoderProfile.FOUR_NODE, arithmetic));
        assertThat(decoded.apply(DecoderProfile.FAST_SSCL.withListSize(1), Arithmetic.FLOAT))
                .isEqualTo(decoded.apply(DecoderProfile.SC, Arithmetic.FLOAT));
    }

    @Property(tries = 200, seed = "33")
    void aListThatHoldsEveryWordIsMaximumLikelihood(@ForAll long seed) {
        Random random = new Random(seed);
        int n = 8 << random.nextInt(4);
        PolarCode code = PolarCode.of(
                n,
                random.ints(0, n)
                        .distinct()
                        .limit(1 + random.nextInt(5))
                        .sorted()
                        .toArray());
        Framing framing = RandomCodes.framing(random, code);
        double[] llrs = noisy(random, n);
        int payload = framing.payloadBits(code);
        byte[] best = IntStream.range(0, 1 << payload)
                .mapToObj(value -> new Layout(framing, code)
                        .encode(Bits.parse(
                                Integer.toBinaryString(value | (1 << payload)).substring(1))))
                .min(Comparator.comparingDouble(word -> distance(word, llrs)))
                .orElseThrow();
        Link link = Link.of(code)
                .withFraming(framing)
                .withDecoder(RandomCodes.listDecoder(random).withListSize(1 << code.k()));
        Reception reception = link.decodeRecovered(llrs);
        assertThat(reception.codeword()).isEqualTo(best);
        assertThat(reception.crcOk()).isTrue();
    }

    @Test
    void metricsDoNotSaturate() {
        double[] llrs = new double[64];
        Arrays.fill(llrs, -7.5);
        Survivor only = Link.of(PolarCode.of(64))
                .withDecoder(DecoderProfile.FAST_SSCL)
                .withArithmetic(Arithmetic.FIXED)
                .decodeRecovered(llrs)
                .survivors()
                .get(0);
        assertThat(Arithmetic.FIXED.real(only.metric())).isEqualTo(64 * 7.5);
    }

    @Test
    void sizesBeyondTheLimitsAreRefused() {
        assertThatThrownBy(() -> DecoderProfile.SCL.withListSize(512)).hasMessageContaining("1 to 256, but is 512");
        assertThatThrownBy(() -> DecoderProfile.SCL.withListSize(3)).hasMessageContaining("but is 3");
        assertThatThrownBy(() -> DecoderProfile.LOW_RATE.withListSize(8)).hasMessageContaining("needs the decoder scl");
        assertThatThrownBy(() -> Program.of(PolarCode.of(32768, 1), DecoderProfile.SCL.withListSize(32)))
                .hasMessageContaining("allows L up to 16");
        assertThatThrownBy(() -> new Machine(
                        Program.of(PolarCode.of(4, 3), DecoderProfile.SCL), Arithmetic.FLOAT, new double[4]))
                .hasMessageContaining("do not cover list decoders");
    }

    private static double[] noisy(Random random, int n) {
        return DoubleStream.generate(() -> (float) (1 + 2 * random.nextGaussian()))
                .limit(n)
                .toArray();
    }

    private static double distance(byte[] word, double[] llrs) {
        return IntStream.range(0, word.length)
                .filter(i -> (llrs[i] < 0) != (word[i] == 1))
                .mapToDouble(i -> Math.abs(llrs[i]))
                .sum();
    }

    private static List<Survivor> paths(PolarCode code, DecoderProfile decoder, double[] llrs) {
        return Link.of(code).withDecoder(decoder).decodeRecovered(llrs).survivors();
    }
}
