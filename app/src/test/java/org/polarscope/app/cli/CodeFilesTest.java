package org.polarscope.app.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.polarscope.app.cli.Commands.run;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What construct, convert, encode and decode take in, and what they say about what they leave out. */
class CodeFilesTest {
    @TempDir
    private Path folder;

    @Test
    void aFrameIsChosenFromSeveral() throws IOException {
        Path llrs = Files.writeString(folder.resolve("frames.csv"), "2,1.5,2,1,2,1,3,1\n-2,-1,1.5,1,-3,-1,2,2\n");
        assertThat(run("decode 8-3 --json --frame 1 --llr", llrs)
                        .json()
                        .get("codeword")
                        .asText())
                .isEqualTo("11001100");
        assertThat(run("decode 8-3 --json --frame 0 --opposite-sign --llr", llrs)
                        .json()
                        .get("codeword")
                        .asText())
                .isEqualTo("11111111");
        run("decode 8-3 --llr", llrs).refused("2 frames of 8 LLRs, a row each. Choose one with --frame");
        run("decode 8-3 --frame 2 --llr", llrs).refused("no frame 2");
        run("decode 8-3 --frame 0 --recovered --llr", llrs).refused("no rate matching");
    }

    @ParameterizedTest
    @CsvSource({"100, ''", "54, ''", "140, ''", "128, ' --recovered'"})
    void llrsAfterRateRecoveryGiveThePayload(int transmitted, String flag) throws IOException {
        Path code = folder.resolve("uci.json");
        run("construct --nr uci --payload 24 --transmitted " + transmitted + " -o", code)
                .ok();
        String data = "011010011100010110100111";
        String codeword =
                run("encode --json --data " + data, code).json().get("codeword").asText();
        Path llrs = Files.writeString(
                folder.resolve("llrs.txt"), codeword.replace("1", "-2.5 ").replace("0", "2.5 "));
        Commands decoded = run("decode --json" + flag + " --llr", llrs, code);
        assertThat(decoded.json().get("data").asText()).isEqualTo(data);
        assertThat(decoded.json().get("crcOk").asBoolean()).isTrue();
        assertThat(decoded.err()).doesNotContain("warning");
    }

    @Test
    void aPolynomialWithoutItsLeadingTermIsKeptWithAWarning() {
        for (String line : List.of("construct --n 64 --k 32 --method 5g --crc 0x1021", "convert 32-16 --crc 0x1021")) {
            Commands built = run(line);
            assertThat(built.json().get("crc").asText()).isEqualTo("0x1021");
            assertThat(built.err()).contains("warning:", "12 bits", "crc16");
        }
    }

    @Test
    void convertSetsAndRemovesACrc() {
        Path code = folder.resolve("checked.json");
        run("convert 32-16 --crc 8-DVB-S2 -o", code).ok();
        assertThat(run("analyze --json", code).json().get("payloadBits").asInt())
                .isEqualTo(8);
        assertThat(run("convert --crc none", code).json().has("crc")).isFalse();
        run("convert 32-16 --crc CRC24A").refused("k must be at least 25");
        run("convert 32-16 --crc crc6 --to txt").refused("only a document");
        run("convert 5g-pbch --crc crc6").refused("The standard chooses");
    }

    @Test
    void anExportSaysWhatItLeavesOut() {
        Path code = folder.resolve("dci.json");
        run("construct --nr dci --payload 40 --transmitted 108 --rnti 0x4601 -o", code)
                .ok();
        assertThat(run("convert --to txt", code).ok().err())
                .contains("warning:", "CRC crc24c", "RNTI 0x4601", "shortening to E = 108");
        assertThat(run("convert", code).ok().err()).isEmpty();
        assertThat(run("convert 32-16 --to txt").ok().err()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
    convert 32-16                                     | --to-bit-reversed
    convert 32-16 --to document                       | --to-index-base 1
    convert 32-16 --to txt                            | --json
    convert 32-16                                     | --as frozen-mask
    convert 32-16                                     | --array mask
    convert @/mask.txt                                | --index-base 1
    construct --n 32 --k 16 --sigma 1 --transmitted 32 | --rate-matching shortening
    construct --nr pbch                               | --rnti 0
    construct --nr pbch -o @/pbch.json                | --json
    encode 8-3 --data 011                             | --decoder sc
    encode 8-3 --data 011                             | --parallelism 4
    encode 5g-pbch --data 01101001011010010110100101101001 | --non-systematic
    decode 8-3 --llr @/llrs.txt                       | --clock 50
    decode 8-3 --llr @/llrs.txt --trace               | --non-systematic
    """)
    void aFlagThatDoesNotApplyGetsAWarningAndChangesNothing(String line, String flag) throws IOException {
        Files.writeString(folder.resolve("mask.txt"), "0 0 0 0 0 0 0 1 0 1 1 1 1 1 1 1");
        Files.writeString(folder.resolve("llrs.txt"), "-2 -1 1.5 1 -3 -1 2 2");
        String[] words = line.split(" ", 2);
        Function<String, Commands> with = more -> run(
                        words[0],
                        Arrays.stream((words[1] + more).split(" "))
                                .map(word -> word.replace("@", folder.toString()))
                                .toArray())
                .ok();
        Commands plain = with.apply("");
        Commands flagged = with.apply(" " + flag);
        assertThat(plain.err()).doesNotContain("warning");
        assertThat(flagged.err()).contains("warning: " + flag.split(" ", 2)[0] + " is ignored");
        assertThat(flagged.out()).isEqualTo(plain.out());
    }

    @Test
    void aFigureTakesAFrameFromSeveral() throws IOException {
        Path all = Files.writeString(folder.resolve("all.csv"), "2,1.5,2,1,2,1,3,1\n-2,-1,1.5,1,-3,-1,2,2\n");
        Path one = Files.writeString(folder.resolve("one.csv"), "-2,-1,1.5,1,-3,-1,2,2\n");
        run("figure graph 8-3 --cycle 1 --llr", all, "-o", folder.resolve("no.tex"))
                .refused("--frame");
        assertThat(run("figure graph 8-3 --cycle 1 --frame 1 --llr", all, "-o", folder.resolve("a.svg"))
                        .ok()
                        .err())
                .doesNotContain("warning");
        run("figure graph 8-3 --cycle 1 --llr", one, "-o", folder.resolve("b.svg"))
                .ok();
        assertThat(folder.resolve("a.svg")).hasSameTextualContentAs(folder.resolve("b.svg"));
    }
}
