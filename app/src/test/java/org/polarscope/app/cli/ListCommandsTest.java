package org.polarscope.app.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.polarscope.app.cli.Commands.run;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ListCommandsTest {
    @TempDir
    Path folder;

    private Path code;

    @BeforeEach
    void construct() {
        code = folder.resolve("code.json");
        run("construct --n 64 --k 32 --method 5g --crc crc6 -o", code).ok();
    }

    @Test
    void analyzeCountsStepsThePayloadAndTheDistance() {
        JsonNode result =
                run("analyze --json --decoder scl --list-size 4", code).json();
        assertThat(Stream.of(
                        "k",
                        "payloadBits",
                        "cycles",
                        "listSize",
                        "minimumDistance",
                        "minimumWeightWords",
                        "minimumWeightExact"))
                .map(key -> result.get(key).asText())
                .containsExactly("32", "26", "158", "4", "8", "6", "true");
    }

    @Test
    void decodeGivesThePayloadTheVerdictAndThePaths() throws IOException {
        String payload = "01101110010111011110001001";
        for (String flag : List.of("", " --non-systematic")) {
            String word = run("encode --json --data " + payload + flag, code)
                    .json()
                    .get("codeword")
                    .asText();
            Path llrs = Files.writeString(
                    folder.resolve("llr.txt"), word.replace("0", "+2 ").replace("1", "-2 "));
            JsonNode result = run("decode --json --decoder fast-sscl --list-size 4" + flag + " --llr", llrs, code)
                    .json();
            assertThat(result.get("data").asText()).isEqualTo(payload);
            assertThat(result.get("crcOk").asBoolean()).isTrue();
            assertThat(result.get("paths"))
                    .map(path -> path.get("metric").asDouble())
                    .containsExactly(0.0, 16.0, 16.0, 16.0);
            assertThat(run("decode --json" + flag + " --llr", llrs, code)
                            .json()
                            .get("crcOk")
                            .asBoolean())
                    .isTrue();
            run("decode --decoder scl --trace --llr", llrs, code).refused("do not cover list decoders");
        }
    }

    @Test
    void theFigureOfALongListShowsOnlyItsBestPaths() throws IOException {
        Path svg = folder.resolve("paths.svg");
        run("figure paths --decoder scl --list-size 32 --cycle 100 -o", svg, code)
                .ok();
        String whole = Files.readString(svg);
        run("figure paths --decoder scl --list-size 256 --cycle 100 -o", svg, code)
                .ok();
        String best = Files.readString(svg);
        assertThat(whole).contains("pruned").doesNotContain("the 16 best");
        assertThat(best).contains("the 16 best").doesNotContain("pruned").hasSizeLessThan(whole.length());
    }

    @Test
    void aListWithACrcBeatsOnePathAndBerCountsThePayload() {
        JsonNode single = point("simulate --decoder sc", code);
        JsonNode list = point("simulate --decoder fast-sscl", code);
        assertThat(list.get("frameErrors").asInt())
                .isLessThan(single.get("frameErrors").asInt() / 2);
        assertThat(list.get("ber").asDouble()).isCloseTo(list.get("bitErrors").asDouble() / (26 * 2000), within(1e-12));
        assertThat(point("simulate --decoder fast-sscl --adaptive", code)
                        .get("frameErrors")
                        .asInt())
                .isBetween(
                        list.get("frameErrors").asInt(),
                        single.get("frameErrors").asInt());
        assertThat(point("simulate --decoder scl --list-size 2 --ml-bound", "32-16")
                        .get("frameErrors")
                        .asInt())
                .isPositive()
                .isLessThan(point("simulate --decoder scl --list-size 2", "32-16")
                        .get("frameErrors")
                        .asInt());
    }

    @Test
    void whatHoldsOnlyForScSaysSo() {
        assertThat(run("predict --decoder scl --ebn0 3", code).ok().err()).contains("do not hold for a list");
        assertThat(run("suggest --decoder scl", code).ok().out()).contains("for SC and not the list");
    }

    @Test
    void badSizesAndCrcsAreRefused() {
        run("construct --n 32 --k 16 --crc crc16").refused("at least 17");
        run("construct --n 32 --k 16 --crc 0xZZ").refused("leading term");
        run("analyze --decoder scl --list-size 512", code).refused("from 1 to 256");
        run("analyze --list-size 8", code).refused("needs the decoder scl");
        run("encode --data 01", code).refused("26 payload bits");
        run("simulate --ebn0 2 --adaptive", code).refused("needs a list decoder");
        run("simulate --ebn0 2 --decoder scl --ml-bound", code).refused("no CRC");
    }

    private static JsonNode point(String command, Object file) {
        return run(command + " --json --ebn0 2.5 --errors 10000 --max-frames 2000", file)
                .json()
                .get("points")
                .get(0);
    }
}
