package org.polarscope.app.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.polarscope.core.io.Documents;

class BudgetTest {
    @TempDir
    Path folder;

    private static double[] losses(JsonNode front) {
        return front.valueStream()
                .mapToDouble(point -> point.get("lossDb").asDouble())
                .toArray();
    }

    /** A search with no budget and a wide limit on the bound must not find a faster code within it. */
    @ParameterizedTest
    @ValueSource(strings = {"0.01", "0.1"})
    void theFastestCodeIsWithinTheBudgetAndNoneFasterIs(String budget) {
        JsonNode front = Commands.run("search 512-376 --at-fer 1e-4 --json --max-loss-db " + budget)
                .json()
                .get("front");
        JsonNode wide = Commands.run("search 512-376 --at-fer 1e-4 --max-loss 4 --json")
                .json()
                .get("front");
        double allowed = Double.parseDouble(budget);
        assertThat(Arrays.stream(losses(front)).max().orElseThrow()).isLessThanOrEqualTo(allowed + 1e-4);
        assertThat(wide.valueStream().filter(point -> point.get("lossDb").asDouble() <= allowed))
                .isNotEmpty()
                .allMatch(point -> point.get("cycles").asInt()
                        >= front.get(0).get("cycles").asInt());
        assertThat(losses(wide)[0]).isGreaterThan(allowed);
    }

    @Test
    void leavesAndTheSwapSearchKeepToIt() {
        JsonNode choices = Commands.run(
                        "leaves 512-376 --decoder fast-ssc --max-length 8 --at-fer 1e-3 --max-loss-db 0.02 --json")
                .json()
                .get("choices");
        assertThat(choices).isNotEmpty().allMatch(choice -> losses(choice.get("front"))[0] <= 0.0201);
        JsonNode swaps = Commands.run(
                        "search 512-376 --method swaps --swaps 2 --errors 20 --at-fer 1e-2 --max-loss-db 0.02 --json")
                .json();
        assertThat(Arrays.stream(losses(swaps.get("front")))).isNotEmpty().allMatch(loss -> loss <= 0.0201);
    }

    @Test
    void aListsCodesArePickedByTheirMeasuredLoss() {
        Path code = folder.resolve("list.json");
        Path picked = folder.resolve("picked.json");
        Commands.run("construct --n 256 --k 128 --method 5g --crc crc6 -o", code)
                .ok();
        JsonNode result = Commands.run(
                        "search --decoder fast-sscl --list-size 4 --at-fer 1e-2 --max-loss-db 0.03 --errors 300 --json",
                        code,
                        "-o",
                        picked)
                .json();
        assertThat(result.at("/measured/frameErrors").asInt()).isGreaterThanOrEqualTo(300);
        assertThat(result.get("front"))
                .isNotEmpty()
                .allMatch(point -> point.get("lossDb").asDouble() <= 0.03 && point.has("lossDbUpper"));
        assertThat(Documents.read(picked).link().tree().cycles())
                .isEqualTo(result.at("/front/0/cycles").asInt());
    }

    @Test
    void aBudgetThatCannotBeMetOrHasNoFerIsRefused() {
        Commands.run("search 512-376 --max-loss-db 0.1").refused("needs --at-fer");
        Commands.run("search 512-376 --max-loss-db -0.9 --at-fer 1e-4").refused("Allow a larger loss");
    }
}
