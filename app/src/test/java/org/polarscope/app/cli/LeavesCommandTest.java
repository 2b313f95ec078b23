package org.polarscope.app.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.polarscope.app.cli.Commands.run;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LeavesCommandTest {
    @Test
    void theWrittenDocumentHasTheLeavesAndTheCyclesOfItsChoice(@TempDir Path folder) {
        Path file = folder.resolve("chosen.json");
        JsonNode result = run("leaves 1024-512 --decoder fast-ssc --ebn0 2.5 --rank 2 --json -o", file)
                .json();
        assertThat(result.get("method").asText()).isEqualTo("exact");
        JsonNode second = result.get("choices").get(1);
        assertThat(file).content().contains(second.get("leaves").get(0).asText());
        assertThat(run("analyze --json", file).json().get("cycles")).isEqualTo(second.get("cycles"));
        assertThat(run("search --ebn0 2.5 --json", file).json().get("front").findValues("bound"))
                .isEqualTo(second.get("front").findValues("bound"));
        assertThat(run("search 1024-512 --decoder fast-ssc --ebn0 2.5 --json")
                        .json()
                        .get("front"))
                .isEqualTo(result.get("presentFront"));
    }

    @Test
    void theTableAndTheJsonSayWhenTheChoiceIsGreedy() {
        String line = "leaves 512-376 --at-fer 1e-3 --count 2";
        assertThat(run(line).ok().out()).contains("Greedy:", "fewest cycles within the loss", "loss dB", "none added");
        JsonNode result = run(line + " --json").json();
        assertThat(result.get("method").asText()).isEqualTo("greedy");
        assertThat(result.get("choices").get(0).get("leaves")).hasSize(2);
    }

    @Test
    void leavesTooSlowToHelpGiveAWarningAndNoChoice() {
        Commands result = run("leaves 32-16 --ebn0 2 --leaf-cycles 100 --json");
        assertThat(result.json().get("choices")).isEmpty();
        assertThat(result.err()).contains("warning: No leaf");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "--count 2|--ebn0 or --at-fer",
                "--ebn0 2 --count 4|1, 2 or 3",
                "--ebn0 2 --max-length 12|length limit",
                "--ebn0 2 --leaf-cycles 0|from 1 to 1000 cycles",
                "--ebn0 2 --max-loss 0.5|maximum loss",
                "--ebn0 2 --rank 6|--rank",
                "--family best|worst",
                "--family mean --decoder scl|textbook decoder",
                "--n 8192|at most 4,096 codes",
                "--ebn0 2 --lock 32|32 is out of range",
                "--ebn0 2 --decoder sc|textbook decoder"
            })
    void badInputIsRefusedByItsCause(String flags, String cause) {
        run("leaves 32-16 " + flags).refused(cause);
    }

    @Test
    void aFamilysCyclesAreTheSweepsAndItsProfileGivesThem(@TempDir Path folder) {
        Path profile = folder.resolve("decoder.json");
        String family = " --n 128,256 --k 20:20:140 --method 5g --json --decoder";
        JsonNode worst =
                run("leaves --count 2" + family + " fast-ssc -o", profile).json();
        JsonNode mean =
                run("leaves --count 2 --family mean" + family + " fast-ssc").json();
        assertThat(worst.get("method").asText()).isEqualTo("exact");
        assertThat(worst.get("skipped")).hasSize(1);
        assertThat(worst.at("/present/cyclesByCode"))
                .containsExactlyElementsOf(
                        run("sweep" + family + " fast-ssc").json().get("rows").findValues("cycles"));
        JsonNode summary = run("sweep" + family, profile).json().at("/summary/0");
        assertThat(worst.at("/choices/0/worstCycles")).isEqualTo(summary.get("worstCycles"));
        assertThat(worst.at("/choices/0/meanCycles").doubleValue())
                .isEqualTo(summary.get("meanCycles").doubleValue())
                .isGreaterThanOrEqualTo(mean.at("/choices/0/meanCycles").doubleValue());
    }

    @Test
    void severalFilesAreAFamilyAndNoneIsOverwritten(@TempDir Path folder) {
        Path file = folder.resolve("code.json");
        run("convert 32-16 -o", file).ok();
        assertThat(run("leaves 512-376", file).ok().out())
                .contains("worst cycles", "2 codes", "stay as they are", "Exact:");
        assertThat(run("leaves 512-376", file, "-o", file).err()).contains("error:", "one of the family's codes");
        run("analyze", file).ok();
        run("leaves").refused("Give a FILE");
    }
}
