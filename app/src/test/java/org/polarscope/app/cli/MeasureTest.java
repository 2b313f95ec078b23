package org.polarscope.app.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class MeasureTest {
    @TempDir
    Path folder;

    @Test
    void theFirstSwapsAreMeasuredAsFullPairedSimulationFindsThem() {
        Path code = folder.resolve("code.json");
        Path edited = folder.resolve("edited.json");
        Commands.run("construct --n 256 --k 128 --method 5g --crc crc6 -o", code)
                .ok();
        JsonNode result = Commands.run("suggest --decoder fast-sscl --measure 2 --ebn0 2 --errors 400 --json", code)
                .json();
        JsonNode swaps = result.get("swaps");
        assertThat(swaps.findValues("ratio")).hasSize(2);

        JsonNode first = swaps.get(0);
        Function<String, String> bits =
                key -> first.get(key).valueStream().map(JsonNode::asText).collect(Collectors.joining(","));
        Commands.run(
                        "edit --freeze " + bits.apply("freeze") + " --unfreeze " + bits.apply("unfreeze"),
                        code,
                        "-o",
                        edited)
                .ok();
        double full = Commands.run(
                        "compare --decoder fast-sscl --ebn0 2 --errors 100000 --json --max-frames "
                                + result.at("/measured/frames"),
                        edited)
                .json()
                .at("/points/0/ratio")
                .asDouble();
        assertThat(full)
                .isBetween(
                        first.get("ratioLower").asDouble(),
                        first.get("ratioUpper").asDouble());
        assertThat(first.get("lossDb").asDouble())
                .isBetween(
                        first.get("lossDbLower").asDouble(),
                        first.get("lossDbUpper").asDouble());
        assertThat(Math.signum(first.get("lossDb").asDouble()))
                .isEqualTo(Math.signum(first.get("ratio").asDouble() - 1));
    }

    @Test
    void flagsThatCannotWorkAreRefused() {
        Commands.run("suggest 1024-512 --measure 2").refused("give --ebn0");
        Commands.run("suggest 1024-512 --measure 0 --ebn0 2").refused("at least 1");
        Commands.run("suggest 1024-512 --errors 5").refused("only --measure simulates");
        Commands.run("suggest 1024-512 --measure 1 --at-fer 1e-9").refused("more frames than --max-frames");
    }
}
