package org.polarscope.app.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.polarscope.app.assets.Samples;
import org.polarscope.core.code.Bits;
import org.polarscope.core.io.CodeDocument;
import org.polarscope.core.io.Documents;
import org.polarscope.core.link.Link;
import org.polarscope.core.link.Trial;
import org.polarscope.core.simulation.Frame;
import org.polarscope.core.trace.FlipEvent;
import org.polarscope.core.tree.DecoderProfile;

class FlipCommandsTest {
    private static final String FLIP = " 16-8-list --decoder sc-flip --flips 3";
    private static final Link LINK = Samples.open("16-8-list").link().withDecoder(DecoderProfile.SC_FLIP.withFlips(3));
    private static final Trial TRIAL = LINK.at(2, 1);

    @TempDir
    Path folder;

    @Test
    void whatCannotWorkIsRefusedWithTheReason() {
        Commands.run("simulate 32-16 --decoder sc-flip --ebn0 2").refused("needs a CRC");
        Commands.run("analyze 16-8-list --decoder sc-flip --flips 65").refused("from 1 to 64");
        Commands.run("analyze 16-8-list --flips 2").refused("sc-flip");
        Commands.run("decode 16-8-list --decoder sc-oracle --received 0000000000000000")
                .refused("only be simulated");
        Commands.run("figure passes 16-8-list -o", folder.resolve("passes.svg")).refused("one pass");
    }

    @Test
    void theMeanPassesAreThoseOfThePlainDecoderInSimulateAndOnTheChart() throws IOException {
        double mean = IntStream.range(0, 256)
                .map(index -> LINK.decodeRecovered(Frame.of(TRIAL, index).llrs())
                        .passes()
                        .size())
                .average()
                .orElseThrow();
        String run = FLIP + " --ebn0 2 --errors 1000 --max-frames 256";
        assertThat(Commands.run("simulate --json" + run)
                        .json()
                        .at("/points/0/meanPasses")
                        .doubleValue())
                .isEqualTo(mean)
                .isGreaterThan(1);
        Path chart = folder.resolve("chart.csv");
        Commands.run("figure error-rate --metric passes --oracle" + run + " -o", chart)
                .ok();
        assertThat(Files.readString(chart))
                .contains("Mean passes", String.valueOf(mean).substring(0, 5), "Oracle bound");
    }

    @Test
    void decodeListsThePassesOfAFrameThatAFlipSaves() throws IOException {
        Frame frame = Frame.of(
                TRIAL, FlipEvent.SAVED.find(TRIAL, 0, 1000, tried -> {}).orElseThrow());
        Path llrs = Files.write(
                folder.resolve("llrs.txt"),
                Arrays.stream(frame.llrs()).mapToObj(String::valueOf).toList());
        JsonNode result = Commands.run("decode --json" + FLIP + " --llr", llrs).json();
        JsonNode passes = result.path("passes");
        assertThat(result.path("codeword").textValue()).isEqualTo(Bits.format(frame.sent()));
        assertThat(result.path("cycles").intValue())
                .isEqualTo(passes.size() * LINK.tree().cycles());
        assertThat(passes.get(0).toString()).isEqualTo("{\"flipped\":null,\"crcOk\":false}");
        assertThat(passes.get(passes.size() - 1).path("crcOk").booleanValue()).isTrue();
    }

    @Test
    void aFrameBeyondOneFlipIsLostWithEveryFlipAllowed() {
        Frame frame = Frame.of(
                TRIAL,
                FlipEvent.BEYOND_ONE_FLIP.find(TRIAL, 0, 1000, tried -> {}).orElseThrow());
        Link patient = LINK.withDecoder(DecoderProfile.SC_FLIP.withFlips(64));
        assertThat(patient.decodeRecovered(frame.llrs()).payload()).isNotEqualTo(LINK.payload(frame.sent()));
    }

    @Test
    void aSweepSaysThatItCountsOnePass() {
        assertThat(Commands.run("sweep" + FLIP + ",5").ok().out()).contains("T = 3", "T = 5", "from 1 to T + 1");
    }

    @Test
    void aDocumentWithSoNewADecoderHasTheThirdFormat() {
        assertThat(Documents.format(CodeDocument.of(LINK))).contains("\"version\": 3", "\"flips\": 3");
    }
}
