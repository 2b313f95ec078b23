package org.polarscope.app.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.polarscope.app.cli.Commands.run;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.polarscope.core.io.Documents;
import org.polarscope.core.tree.DecoderProfile;

class NrCommandsTest {
    @TempDir
    Path folder;

    @Test
    void aDciGoesFromItsPayloadToTheChannelAndBack() throws IOException {
        Path code = folder.resolve("dci.json");
        run("construct --nr dci --payload 8 --transmitted 108 --rnti 5212 -o", code)
                .ok();
        JsonNode stages = run("encode --json --data 00100101", code).json();
        assertThat(stages.fieldNames())
                .toIterable()
                .contains(
                        "payload",
                        "withCrc",
                        "interleaved",
                        "u",
                        "codeword",
                        "subBlockInterleaved",
                        "transmitted",
                        "information");
        assertThat(stages.get("withCrc").asText()).startsWith("001001010000").hasSize(36);
        String sent = stages.get("transmitted").asText();
        assertThat(run("encode --data 00100101", code).ok().out())
                .isEqualTo(sent + "\n")
                .hasSize(109);

        Path llrs = Files.writeString(
                folder.resolve("llr.txt"), sent.replace("0", "+2 ").replace("1", "-2 "));
        for (DecoderProfile decoder : DecoderProfile.all()) {
            JsonNode decoded = run(
                            "decode --json --quantization 6.5.1 --decoder " + decoder.id() + " --llr", llrs, code)
                    .json();
            assertThat(decoded.get("data").asText()).isEqualTo("00100101");
            assertThat(decoded.get("crcOk").asBoolean()).isTrue();
        }
        run("construct --nr dci --payload 8 --transmitted 108 --rnti 0x1 -o", code)
                .ok();
        assertThat(run("decode --json --llr", llrs, code).json().get("crcOk").asBoolean())
                .isFalse();
    }

    @Test
    void aLengthNeedNotBeAPowerOfTwo() {
        Path code = folder.resolve("short.json");
        run("construct --transmitted 100 --k 50 -o", code).ok();
        assertThat(Documents.read(code).code().information()).hasSize(50).doesNotContain(100, 127);
        assertThat(run("analyze --json", code).json().get("transmittedBits").asInt())
                .isEqualTo(100);
        run("edit --unfreeze 127", code).refused("shortened");
        assertThat(run("predict --json --ebn0 3", code)
                        .json()
                        .at("/points/0/fer")
                        .doubleValue())
                .isBetween(1e-2, 1e-1);
        assertThat(run("search --json --at-fer 1e-3", code).json().get("front"))
                .isNotEmpty()
                .allSatisfy(point -> assertThat(point.get("information")).allMatch(bit -> bit.asInt() < 100));
        assertThat(run("search --json --ebn0 3 --max-loss 1000", code).json().get("front"))
                .isNotEmpty()
                .allSatisfy(point -> assertThat(point.get("information")).allMatch(bit -> bit.asInt() < 100));
    }

    @Test
    void anEditedBlockSaysThatItIsNotTheStandards() {
        Path code = folder.resolve("uci.json");
        run("construct --nr uci --payload 12 --transmitted 32 -o", code).ok();
        assertThat(run("analyze --json", code).json().get("standard").asBoolean())
                .isTrue();
        assertThat(run("edit --freeze 7 --unfreeze 9 -o", code, code).ok().err())
                .contains("no longer the standard's");
        assertThat(run("analyze --json", code).json().get("standard").asBoolean())
                .isFalse();
    }

    @Test
    void flagsThatContradictTheStandardAreRefused() {
        run("construct --nr uci --payload 8 --transmitted 64").refused("short block code");
        run("construct --nr dci --payload 40").refused("--transmitted");
        run("construct --nr pbch --n 512").refused("leave out");
        run("construct --nr uci --payload 20 --transmitted 64 --rnti 5").refused("Only a DCI");
        run("construct --n 64 --k 40 --transmitted 36").refused("cannot carry");
    }
}
