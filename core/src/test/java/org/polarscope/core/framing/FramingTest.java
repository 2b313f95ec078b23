package org.polarscope.core.framing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigInteger;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.polarscope.core.BadInputException;
import org.polarscope.core.RandomCodes;
import org.polarscope.core.code.Bits;
import org.polarscope.core.code.Encoder;
import org.polarscope.core.code.PolarCode;
import org.polarscope.core.framing.internal.Check;
import org.polarscope.core.framing.internal.Layout;
import org.polarscope.core.io.CodeDocument;
import org.polarscope.core.io.Documents;
import org.polarscope.core.link.Link;
import org.polarscope.core.link.Trial;
import org.polarscope.core.simulation.PointCount;
import org.polarscope.core.simulation.Tally;
import org.polarscope.core.tree.DecoderProfile;

class FramingTest {
    /** The check values of "123456789" under CRC-16/XMODEM, CRC-8/DVB-S2 and, before its final inversion, CRC-32/CKSUM. */
    @ParameterizedTest
    @CsvSource({"crc16, 31c3", "crc8, bc", "crc32, 89a1897f", "0x11021, 31c3"})
    void theRemaindersAreTheStandardOnes(String name, String expected) {
        byte[] message = Bits.parse("00" + new BigInteger("123456789".getBytes(StandardCharsets.US_ASCII)).toString(2));
        assertThat(Long.toHexString(Long.parseLong(
                        Bits.format(Crc.parse(name).append(message)).substring(72), 2)))
                .isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource({
        "crc7, one of crc6",
        "11021, leading term",
        "0x, leading term",
        "0x1, 1 to 32 bits",
        "0x200000001, 1 to 32 bits",
        "0x11020, odd",
        "0xFFFFFFFFFFFFFFFFFF, at most 32 bits",
        "-0x61, one of"
    })
    void aMalformedPolynomialIsRefused(String text, String cause) {
        assertThatThrownBy(() -> Crc.parse(text))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining(cause);
    }

    @Test
    void aDocumentKeepsItsCrcAndCountsOnlyThePayload() {
        CodeDocument document = CodeDocument.of(PolarCode.ofPattern("0001011101111111"))
                .withFraming(Framing.of(Crc.CRC6))
                .withDecoder(DecoderProfile.SCL.withListSize(4));
        assertThat(document.link().rate().payloadBits()).isEqualTo(5);
        assertThat(Documents.format(document)).contains("\"version\": 2", "\"crc\": \"crc6\"", "\"listSize\": 4");
        assertThat(Documents.parse(Documents.format(document))).isEqualTo(document);
        assertThatThrownBy(() -> document.withFraming(Framing.of(Crc.CRC11))).hasMessageContaining("at least 12");
    }

    @Test
    void everyCurveKeepsWhatItWasCountedWith() {
        CodeDocument document = CodeDocument.of(PolarCode.ofPattern("0001011101111111"))
                .withFraming(Framing.of(Crc.CRC6))
                .withDecoder(DecoderProfile.SCL);
        Link own = document.link();
        Map<Trial, PointCount> counts = new HashMap<>();
        Stream.of(
                        own,
                        own.withListing(Link.ListUse.ADAPTIVE),
                        own.withDecoder(DecoderProfile.SC),
                        own.withDecoder(DecoderProfile.SCL.withListSize(2)),
                        own.withFraming(Framing.BARE),
                        own.withFraming(Framing.BARE).withListing(Link.ListUse.ML_BOUND))
                .forEach(link -> counts.put(link.at(2, 1), PointCount.of(new Tally(100 + counts.size(), 1, 1, 1))));
        Map<Trial, PointCount> read = Documents.parse(Documents.format(document.withAllCounts(counts)))
                .allCounts();
        assertThat(read)
                .hasSize(6)
                .allSatisfy((trial, count) ->
                        assertThat(count.tally()).isEqualTo(counts.get(trial).tally()));
    }

    @Property(tries = 200, seed = "34")
    void theEnginesChecksAreTheCrc(@ForAll long seed) {
        Random random = new Random(seed);
        PolarCode code = RandomCodes.next(random, 7);
        Framing framing = RandomCodes.framing(random, code);
        byte[] word = Encoder.systematic(code, RandomCodes.bits(random, code.k()));
        byte[] repaired = word.clone();
        for (Check check : new Layout(framing, code).checks()) {
            if (IntStream.range(0, word.length)
                                    .map(i -> word[i] & check.taps()[i])
                                    .sum()
                            % 2
                    == 1) {
                IntStream.range(0, word.length).forEach(i -> repaired[i] ^= check.repair()[i]);
            }
        }
        assertThat(repaired).isEqualTo(new Layout(framing, code).mended(word));
        assertThat(new Layout(framing, code).passes(repaired)).isTrue();
        assertThat(new Layout(framing, code).passes(word)).isEqualTo(Arrays.equals(word, repaired));
    }
}
