package org.polarscope.core.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.polarscope.core.BadInputException;
import org.polarscope.core.Reference;
import org.polarscope.core.code.Block;
import org.polarscope.core.code.PolarCode;
import org.polarscope.core.construction.Design;
import org.polarscope.core.construction.Method;
import org.polarscope.core.program.Arithmetic;
import org.polarscope.core.simulation.Experiment;
import org.polarscope.core.simulation.Tally;
import org.polarscope.core.tree.CustomLeaf;
import org.polarscope.core.tree.DecoderProfile;
import org.polarscope.core.tree.NodeType;

class DocumentsTest {
    private static final Path VERSION_1 = Reference.file("documents/version-1.json");

    @TempDir
    Path folder;

    @Test
    void version2HoldsTheLaterNodes() throws IOException {
        Path file = Reference.file("documents/version-2.json");
        CodeDocument document = Documents.read(file);
        assertThat(document.decoder()).contains(DecoderProfile.LOW_RATE.withTypeLimit(32));
        assertThat(Documents.format(document)).isEqualTo(Files.readString(file));
    }

    @Test
    void onlyTheLaterDecodersNeedALaterVersion() {
        for (DecoderProfile decoder : DecoderProfile.all()) {
            CodeDocument document = CodeDocument.of(PolarCode.of(8, 6, 7)).withDecoder(decoder.withParallelism(4));
            String text = Documents.format(document);
            int later = decoder.equals(DecoderProfile.SC_FLIP) ? 3 : 2;
            assertThat(text)
                    .contains("\"version\": " + (DecoderProfile.builtIn().contains(decoder) ? 1 : later));
            assertThat(Documents.parse(text).decoder()).isEqualTo(document.decoder());
        }
    }

    @Test
    void aListLongerThan32NeedsVersion3() {
        CodeDocument document = CodeDocument.of(PolarCode.of(8, 6, 7));
        assertThat(Documents.format(document.withDecoder(DecoderProfile.SCL.withListSize(32))))
                .contains("\"version\": 2");
        assertThat(Documents.format(document.withDecoder(DecoderProfile.SCL.withListSize(64))))
                .contains("\"version\": 3");
    }

    @Test
    void version1OpensWholeAndIsWrittenBackTheSame() throws IOException {
        CodeDocument document = Documents.read(VERSION_1);
        assertThat(document.code()).isEqualTo(PolarCode.of(64, 30, 31, 47, 62, 63));
        assertThat(document.baseline()).isEqualTo(PolarCode.of(64, 31, 47, 61, 62, 63));
        assertThat(document.name()).isEqualTo("a_b & 100% <x> \"σ\"");
        assertThat(document.design()).contains(new Design(Method.GAUSSIAN, 0.8));
        DecoderProfile decoder = DecoderProfile.FAST_SSC
                .withParallelism(16)
                .withClockMHz(400)
                .withNodes(Set.of(NodeType.ZERO_R, NodeType.R1, NodeType.REP))
                .withRepLimit(8)
                .withOverhead(2)
                .withSpcDepths(Map.of(8, 0, 64, 3))
                .withLeaves(List.of(new CustomLeaf("Pair", "00000011", 0x12898f, 2)));
        assertThat(document.decoder()).contains(decoder);
        assertThat(document.annotations()).containsExactly(new Annotation(new Block(32, 16), "one bit"));
        assertThat(document.counts())
                .isEqualTo(Map.of(
                        new Experiment(document.baseline(), decoder, Arithmetic.FIXED, 2.5, 7),
                        new Tally(4096, 101, 250, 700)));
        assertThat(Documents.format(document.withBaseline(document.code()))).doesNotContain("counts");
        assertThat(Documents.format(document))
                .isEqualTo(Files.readString(VERSION_1)
                        .replace("\"seed\": 7,\n", "\"seed\": 7,\n      \"fingerprint\": \"3559287108477e91\",\n"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE"})
    void encodingsAndLineEndsChangeNothing(String charset) throws IOException {
        for (String mark : List.of("", "\ufeff")) {
            Path file = Files.writeString(
                    folder.resolve("code.json"),
                    mark + Files.readString(VERSION_1).replace("\n", "\r\n"),
                    Charset.forName(charset));
            assertThat(Documents.read(file)).isEqualTo(Documents.read(VERSION_1));
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            {"n": 12, "information": []}                  | power of two
            {"n": 8, "information": [1, 1]}               | 1 is repeated
            {"n": 8, "information": [8]}                  | 8 is out of range
            {"n": 8, "information": [1.5]}                | "information[0]" must be a whole number
            {"n": 8, "information": [4294967297]}         | must be a smaller number
            {"n": "8", "information": []}                 | "n" must be a whole number
            {"n": 8}                                      | "information" is missing
            {"n": 8, "n": 4, "information": []}           | Duplicate
            {"n": 8, "k": 2, "information": [7]}          | "k" is 2
            {"n": 8, "information": [1,                   | broken at line 1
            {"n": 8, "information": []} {}                | broken at line 1
            {"version": 99}                               | format version 99
            [1, 2]                                        | must be an object
            {"n":8,"information":[],"design":{"method":"x"}} | Unknown construction method 'x'
            """)
    void aBrokenDocumentNamesItsCause(String json, String cause) {
        assertThatThrownBy(() -> Documents.parse(json))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining(cause);
    }

    @Test
    void aFailedWriteLeavesTheOldFileAndNoLitter() throws IOException {
        Path file = Files.writeString(folder.resolve("code.json"), "old");
        assertThatThrownBy(() -> TextFiles.write(file, out -> {
                    out.append("x".repeat(100_000));
                    throw new IOException("disk full");
                }))
                .hasMessageContaining("disk full");
        assertThat(file).hasContent("old");
        assertThat(folder.toFile().list()).containsExactly("code.json");
    }

    @Test
    void aDocumentInAMarkdownFenceKeepsAllThatItSays() {
        String json =
                "{\"version\": 2, \"n\": 8, \"information\": [3, 5, 6, 7], \"crc\": \"0xB\", \"decoder\": {\"base\": \"scl\"}}";
        assertThat(CodeImport.parse(("```json\r\n" + json + "\r\n```\r\n").getBytes(StandardCharsets.UTF_8), "pasted")
                        .document())
                .contains(Documents.parse(json));
    }
}
