package org.polarscope.app.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.polarscope.app.cli.Commands.run;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.polarscope.app.assets.Samples;
import org.polarscope.app.figure.print.Latencies;
import org.polarscope.core.io.Documents;
import org.polarscope.core.io.Profiles;
import org.polarscope.core.tree.CustomLeaf;
import org.polarscope.core.tree.DecoderProfile;

class ToolsTest {
    @TempDir
    Path folder;

    @Test
    void searchListsItsFrontFastestFirst() {
        JsonNode front = run("search 1024-512 --ebn0 2.5 --max-loss 1.3 --lock 127 --json")
                .json()
                .get("front");
        assertThat(front.valueStream()
                        .map(point -> point.get("cycles").intValue())
                        .toList())
                .isSorted()
                .endsWith(204);
        assertThat(front)
                .allMatch(point -> point.get("information").size() == 512
                        && point.get("information").get(0).intValue() == 127
                        && point.get("loss").doubleValue() <= 1.3);
        Commands swaps = run("search 1024-512 --ebn0 2 --method swaps --swaps 1 --errors 20 --json");
        assertThat(swaps.err()).contains("combinations");
        assertThat(swaps.json().get("front").get(0).get("cycles").intValue()).isEqualTo(189);
    }

    @ParameterizedTest
    @CsvSource({"2048-683, 2.39, 253", "2048-1024, 2.5, 278"})
    void theFasterSamplesAreWhatSearchWrites(String name, String ebN0, int cycles) {
        Path file = folder.resolve("found.json");
        run("search " + name + " --ebn0 " + ebN0 + " --pick " + cycles + " -o", file)
                .ok();
        assertThat(Documents.read(file).code())
                .isEqualTo(Samples.open(name + "-exact").code());
    }

    @Test
    void rtlWritesItsFolderAndSaysWhatTheDesignNeeds() {
        JsonNode result =
                run("rtl 1024-512-altered --json -o", folder.resolve("new")).json();
        assertThat(result.get("cycles").intValue()).isEqualTo(165);
        assertThat(result.get("memoryBits").fieldNames())
                .toIterable()
                .containsExactly("channel", "alpha", "beta", "codeword", "instruction", "inputBuffer", "outputBuffer");
        assertThat(result.get("files"))
                .isNotEmpty()
                .allMatch(file -> Files.isRegularFile(folder.resolve("new").resolve(file.asText())));
        run("rtl 8-3 --decoder ssc -o", folder.resolve("none")).refused("textbooks");
        assertThat(folder.resolve("none")).doesNotExist();
    }

    @Test
    void aProfileFileIsADecoder() {
        Path file = folder.resolve("decoder.json");
        Profiles.write(
                file,
                DecoderProfile.LOW_RATE.withOverhead(0).withLeaves(List.of(new CustomLeaf("Mine", "00000111", 0, 5))));
        JsonNode analysis = run("analyze 8-3 --json --decoder", file).json();
        assertThat(analysis.get("cycles").intValue()).isEqualTo(5);
        assertThat(analysis.get("instructions").get(0).get("op").asText()).isEqualTo("Mine");
    }

    @Test
    void convertRoundTripsAndOtherCommandsTakeWhatIsCertain() {
        Path order = folder.resolve("a.pc");
        Path constant = folder.resolve("a.v");
        run("convert 1024-512-altered -o", order).ok();
        run("convert", order).refused("Pass --k");
        run("analyze", order).refused("'convert'");
        assertThat(run("convert --k 512 --to frozen-mask -o", constant, order)
                        .ok()
                        .err())
                .contains("most reliable first");
        assertThat(run("analyze --json", constant).json().get("cycles").intValue())
                .isEqualTo(165);
        assertThat(run("convert 8-3 --to info-indices --to-index-base 1").ok().out())
                .endsWith("\n6\n7\n8\n");
    }

    @ParameterizedTest
    @ValueSource(strings = {"tree", "pair", "bits", "datapath", "graph", "timeline", "error-rate", "front"})
    void everyFigureIsWritten(String kind) throws IOException {
        Path file = folder.resolve("figure.svg");
        run("figure " + kind + " 32-16 --max-frames 2000 -o", file).ok();
        assertThat(Files.readString(file)).contains("<svg", "<text");
    }

    @Test
    void aListsDatapathIsItsPaths() throws IOException {
        Path file = folder.resolve("paths.svg");
        run("figure datapath 16-8-list -o", file).ok();
        assertThat(Files.readString(file)).contains("Step 38 of 38, L = 4", "chosen");
        run("figure paths 16-8-list --step 15 -o", file).ok();
        assertThat(Files.readString(file)).contains("Step 15 of 38").doesNotContain("chosen");
        run("figure timeline 16-8-list -o", file).ok();
        assertThat(Files.readString(file)).contains("Time step");
    }

    @Test
    void thePapersFiguresAndTableAreRebuilt() throws IOException {
        run("paper-figures --format tex --max-frames 256 -o", folder).ok();
        assertThat(folder.toFile().list()).hasSize(13);
        assertThat(Latencies.ofThePaper().rows())
                .filteredOn(row -> !row.get(4).equals(0))
                .map(row -> row.subList(2, 4))
                .containsExactly(List.of(189, 186), List.of(304, 289));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            search 8-3 --ebn0 2 --max-loss 0.5          | maximum loss
            search 8-3 --ebn0 2 --method luck           | Unknown search method
            search 8-3 --ebn0 2 --lock 9                | out of range
            convert 8-3 --to jpeg                       | Unknown format
            convert 8-3 --to best-first.verilog         | cannot hold
            figure tree 8-3 -o a.bmp                    | not known
            figure tree 8-3 --font-size 5 -o a.pdf      | from 7 to 48
            figure tree 8-3 --width 1e6 -o a.png        | 60 inches
            figure graph 1024-512 -o a.svg              | up to 32
            figure graph 16-8-list -o a.svg             | do not cover list decoders
            figure paths 8-3 -o a.svg                   | has one path
            figure datapath 8-3 --cycle 9 -o a.svg      | from 0 to 4
            figure datapath 8-3 --width 2 -o a.svg      | 7 pt
            """)
    void badInputExitsWith2AndNamesItsCause(String line, String cause) {
        run(line).refused(cause);
    }
}
