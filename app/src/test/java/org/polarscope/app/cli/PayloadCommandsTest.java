package org.polarscope.app.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.polarscope.app.assets.Samples;
import org.polarscope.core.link.Link;
import org.polarscope.core.link.Receiver;
import org.polarscope.core.program.Arithmetic;
import org.polarscope.core.simulation.Frame;
import org.polarscope.core.tree.DecoderProfile;

/** Where the payload sits, in simulations and in the figures of the encoder. */
class PayloadCommandsTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(
            strings = {
                "32-16",
                "32-16 --quantization 6.5.1",
                "16-8-list",
                "5g-1024-512-crc16 --list-size 2 --decoder scl"
            })
    void aNonSystematicSimulationCountsThePayloadInU(String code) {
        String[] words = code.split(" ", -1);
        Link sample = Samples.open(words[0]).link();
        Link link = sample.withFraming(sample.framing().inU())
                .withDecoder(code.contains("scl") ? DecoderProfile.SCL.withListSize(2) : sample.decoder())
                .withArithmetic(code.contains("6.5.1") ? Arithmetic.FIXED : Arithmetic.FLOAT);
        JsonNode point = Commands.run("simulate " + code + " --ebn0 1 --max-frames 64 --non-systematic --json")
                .json()
                .at("/points/0");
        Receiver receiver = new Receiver(link);
        int errors = 0;
        for (int i = 0; i < point.path("frames").asInt(); i++) {
            Frame frame = Frame.of(link, link.rate().sigma(1), 1, i);
            errors += receiver.bitErrors(frame.sent(), frame.llrs());
        }
        assertThat(point.path("bitErrors").asInt()).isPositive().isEqualTo(errors);
    }

    @Test
    void withoutACrcOnlyTheBitErrorsGrow() {
        String line = "simulate 1024-512 --ebn0 2 --errors 100000 --max-frames 1024 --json";
        JsonNode systematic = Commands.run(line).json().at("/points/0");
        JsonNode inU = Commands.run(line + " --non-systematic").json().at("/points/0");
        assertThat(inU.path("frameErrors")).isEqualTo(systematic.path("frameErrors"));
        assertThat(inU.path("bitErrors").asInt())
                .isGreaterThan(2 * systematic.path("bitErrors").asInt());
    }

    @Test
    void theEncoderFigureAddsTheCrcToAPayload() {
        Path code = folder.resolve("crc.json");
        Commands.run("construct --n 16 --k 9 --crc crc6 -o", code).ok();
        // x⁸ + x⁶ leaves 000110 modulo x⁶ + x⁵ + 1.
        Commands.run("figure encoder --data 101000110", code, "-o", folder.resolve("whole.csv"))
                .ok();
        Commands.run("figure encoder --data 101", code, "-o", folder.resolve("payload.csv"))
                .ok();
        assertThat(folder.resolve("payload.csv")).hasSameTextualContentAs(folder.resolve("whole.csv"));
        Commands.run("figure encoder --data 10", code, "-o", folder.resolve("x.csv"))
                .refused("the 3 payload bits, or all 9");
    }

    @Test
    void onlyThePolarisationNeedsNoFile() {
        Commands.run("figure polarisation --length 8 -o", folder.resolve("alone.csv"))
                .ok();
        Commands.run("figure polarisation 8-3 -o", folder.resolve("code.csv")).ok();
        assertThat(folder.resolve("alone.csv")).hasSameTextualContentAs(folder.resolve("code.csv"));
        Commands.run("figure polarisation --save -o", folder.resolve("x.csv")).refused("--save needs a FILE");
        Commands.run("figure tree -o", folder.resolve("x.csv")).refused("needs a FILE");
    }
}
