package org.polarscope.core.framing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfEnvironmentVariable;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.polarscope.core.BadInputException;
import org.polarscope.core.RandomCodes;
import org.polarscope.core.Reference;
import org.polarscope.core.alteration.Advisor;
import org.polarscope.core.alteration.ExactSearch;
import org.polarscope.core.alteration.SearchSpace;
import org.polarscope.core.channel.Channel;
import org.polarscope.core.code.Bits;
import org.polarscope.core.code.Block;
import org.polarscope.core.code.Edit;
import org.polarscope.core.construction.ErrorProbabilities;
import org.polarscope.core.io.CodeDocument;
import org.polarscope.core.io.Documents;
import org.polarscope.core.link.Link;
import org.polarscope.core.link.Reception;
import org.polarscope.core.program.Arithmetic;
import org.polarscope.core.tree.DecoderProfile;
import org.polarscope.core.tree.DecoderTree;
import org.polarscope.core.tree.internal.lists.Survivor;

class NrTest {
    @Test
    void everyStageOfTheReferenceWordsIsReproduced() {
        JsonNode words = Reference.json("nr.json");
        assertThat(words).hasSize(18);
        for (JsonNode word : words) {
            Link link = link(block(word));
            Map<String, String> stages = link
                    .layout()
                    .stages(Bits.parse(word.get("payload").asText()))
                    .stream()
                    .collect(Collectors.toMap(Stage::key, stage -> Bits.format(stage.bits())));
            for (String key : List.of("payload", "withCrc", "u", "codeword", "transmitted")) {
                assertThat(stages.get(key))
                        .as("%s of %s", key, block(word))
                        .isEqualTo(word.get(key).asText());
            }
            assertThat(link.code().n()).isEqualTo(word.get("n").asInt());
            assertThat(block(word).matching().mode().id())
                    .isEqualTo(word.get("mode").asText());
            assertThat(word.get("information"))
                    .map(JsonNode::asInt)
                    .isEqualTo(Arrays.stream(link.code().information())
                            .filter(bit -> link.role(bit) != Role.PARITY_CHECK)
                            .boxed()
                            .toList());
            assertThat(word.get("parityChecks"))
                    .map(JsonNode::asInt)
                    .isEqualTo(link.layout().parityChecks());
        }
    }

    @Test
    @EnabledIfEnvironmentVariable(named = "POLARSCOPE_OTHER_FILES", matches = ".+")
    void anotherImplementationsWordsAreReproduced() throws IOException {
        int count = 0;
        for (String channel : List.of("uci", "dci")) {
            for (JsonNode word : new ObjectMapper()
                    .readTree(Path.of(System.getenv("POLARSCOPE_OTHER_FILES"), "python_5gtoolbox_" + channel + ".json")
                            .toFile())) {
                assertThat(Bits.format(send(
                                link(block(word)),
                                Bits.parse(word.get("payload").asText()))))
                        .as("%s", block(word))
                        .isEqualTo(word.get("bits").asText());
                count++;
            }
        }
        assertThat(count).isEqualTo(570);
    }

    @Property(tries = 300, seed = "41")
    void noiselessWordsDecodeWithAGoodCrc(@ForAll long seed) {
        Random random = new Random(seed);
        Link link = link(RandomCodes.nrBlock(random))
                .withDecoder(
                        random.nextBoolean()
                                ? RandomCodes.decoder(random)
                                : RandomCodes.listDecoder(random).withListSize(1 << random.nextInt(3)))
                .withArithmetic(random.nextBoolean() ? Arithmetic.FLOAT : Arithmetic.FIXED);
        byte[] payload = RandomCodes.bits(random, link.rate().payloadBits());
        Reception reception = link.decodeRecovered(link.framing().receive(llrs(send(link, payload))));
        assertThat(link.payload(reception.codeword()))
                .as("%s", link.framing().nr())
                .isEqualTo(payload);
        assertThat(reception.crcOk()).isTrue();
    }

    @Test
    void aWrongRntiFailsTheCrc() {
        Link sender = link(new NrBlock(NrChannel.DCI, 40, 216, 0x4601));
        double[] llrs = sender.framing().receive(llrs(send(sender, RandomCodes.bits(new Random(1), 40))));
        for (int rnti : new int[] {0x4601, 0x4600, 0xC601, 0}) {
            Link receiver = link(new NrBlock(NrChannel.DCI, 40, 216, rnti)).withDecoder(DecoderProfile.FAST_SSCL);
            assertThat(receiver.decodeRecovered(llrs).crcOk()).isEqualTo(rnti == 0x4601);
        }
    }

    @Test
    void aListSetsEachParityCheckFromItsOwnPath() {
        Link link = link(new NrBlock(NrChannel.UCI, 12, 32, 0)).withDecoder(DecoderProfile.FAST_SSCL);
        DecoderTree tree = DecoderTree.of(link.code(), link.decoder());
        assertThat(link.layout().parityChecks())
                .containsExactly(10, 12, 18)
                .allMatch(bit -> tree.covering(new Block(bit, 1)).block().length() == 1);
        List<Survivor> paths =
                link.decodeRecovered(RandomCodes.llrs(new Random(3), 32)).survivors();
        assertThat(paths)
                .hasSize(8)
                .allSatisfy(path -> assertThat(link.layout().constraints())
                        .allMatch(check -> IntStream.range(0, 32)
                                                .map(i -> check.taps()[i] & path.codeword()[i])
                                                .sum()
                                        % 2
                                == 0));
    }

    @ParameterizedTest
    @CsvSource({
        "UCI, 11, 100, short block code",
        "UCI, 1013, 2000, two code blocks",
        "UCI, 360, 1088, two code blocks",
        "UCI, 12, 20, at least that",
        "UCI, 40, 8193, 8192",
        "DCI, 141, 864, 1 to 140",
        "DCI, 0, 108, 1 to 140",
        "DCI, 100, 108, at least that",
        "PBCH, 24, 864, always has"
    })
    void aSizeOutsideTheStandardNamesItsRule(NrChannel channel, int payload, int transmitted, String rule) {
        assertThatThrownBy(() -> new NrBlock(channel, payload, transmitted, 0))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining(rule);
    }

    @Test
    void aDocumentKeepsItsBlockAndNeverUnfreezesAShortenedBit() {
        NrBlock block = new NrBlock(NrChannel.UCI, 19, 54, 0);
        CodeDocument document =
                CodeDocument.of(block.code()).withFraming(Framing.of(block)).withDecoder(DecoderProfile.SCL);
        assertThat(Documents.parse(Documents.format(document))).isEqualTo(document);
        assertThatThrownBy(() -> document.withCode(block.code().apply(Edit.toggling(block.code(), 63))))
                .hasMessageContaining("Bit 63 is shortened");

        ErrorProbabilities probabilities = Link.of(block).errorProbabilities(0.7);
        DecoderTree tree = DecoderTree.of(
                block.code(),
                document.link().withDecoder(DecoderProfile.FAST_SSCL).decoder());
        assertThat(ExactSearch.front(new SearchSpace(tree, probabilities, 1e9, Set.of())))
                .isNotEmpty()
                .allSatisfy(point -> {
                    assertThat(Framing.of(block).refusal(point.code())).isEmpty();
                    assertThat(point.cycles())
                            .isEqualTo(
                                    DecoderTree.of(point.code(), tree.profile()).cycles());
                });
        assertThat(new Advisor(tree, probabilities).singles())
                .allMatch(one -> Framing.of(block)
                        .refusal(block.code().apply(one.edit()))
                        .isEmpty());
    }

    @Test
    void reliabilitiesFollowTheCopiesOfEachBit() {
        double[] twice = new double[64];
        Arrays.fill(twice, 2);
        ErrorProbabilities repeated = ErrorProbabilities.estimate(Channel.AWGN, twice, 1);
        ErrorProbabilities quieter = ErrorProbabilities.estimate(64, Math.sqrt(0.5));
        IntStream.range(0, 64)
                .forEach(bit -> assertThat(repeated.log(bit)).isCloseTo(quieter.log(bit), withinPercentage(1e-6)));

        // With the second of two bits shortened the first has the channel to itself, and with the first punctured the
        // second does.
        double alone = Math.log(0.158655);
        assertThat(ErrorProbabilities.estimate(Channel.AWGN, new double[] {1, Double.POSITIVE_INFINITY}, 1)
                        .log(0))
                .isCloseTo(alone, within(1e-4));
        assertThat(ErrorProbabilities.estimate(Channel.AWGN, new double[] {0, 1}, 1)
                        .log(1))
                .isCloseTo(alone, within(1e-4));
        assertThat(ErrorProbabilities.estimate(Channel.AWGN, new double[] {0, 1}, 1)
                        .log(0))
                .isCloseTo(Math.log(0.5), within(1e-6));
    }

    private static NrBlock block(JsonNode word) {
        return new NrBlock(
                NrChannel.named(word.get("channel").asText()),
                word.get("A").asInt(),
                word.get("E").asInt(),
                word.path("rnti").asInt());
    }

    private static Link link(NrBlock block) {
        return Link.of(block.code()).withFraming(Framing.of(block));
    }

    private static byte[] send(Link link, byte[] payload) {
        return link.framing().matching().orElseThrow().transmit(link.codeword(payload));
    }

    private static double[] llrs(byte[] bits) {
        return IntStream.range(0, bits.length).mapToDouble(i -> 4 - 8 * bits[i]).toArray();
    }
}
