package org.polarscope.app.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.util.IntSummaryStatistics;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.polarscope.app.assets.Samples;
import org.polarscope.core.io.CodeDocument;
import org.polarscope.core.io.Documents;
import org.polarscope.core.io.Variant;
import org.polarscope.core.link.Link;
import org.polarscope.core.prediction.ChannelLimits;
import org.polarscope.core.prediction.Predictor;
import org.polarscope.core.tree.DecoderProfile;

class SweepCommandTest {
    @TempDir
    Path folder;

    private static JsonNode sweep(String flags, Object... more) {
        return Commands.run("sweep --json " + flags, more).json();
    }

    /** 222 and 200 are from an independent implementation. */
    @Test
    void everyKOnTwoDecoders() {
        JsonNode result = sweep("--n 1024 --k 1:1:1023 --method 5g --decoder fast-ssc,low-rate");
        assertThat(result.path("rows"))
                .hasSize(2046)
                .filteredOn(row -> row.path("k").intValue() == 512)
                .map(row -> row.path("cycles").intValue())
                .containsExactly(222, 200);
        IntSummaryStatistics lowRate = IntStream.range(0, 1023)
                .map(i -> result.path("rows").get(2 * i + 1).path("cycles").intValue())
                .summaryStatistics();
        assertThat(result.at("/summary/1/decoder").textValue()).isEqualTo("low-rate");
        assertThat(result.at("/summary/1/worstCycles").intValue()).isEqualTo(lowRate.getMax());
        assertThat(result.at("/summary/1/meanCycles").doubleValue()).isEqualTo(lowRate.getAverage());
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "--n 128 --k 50", "--n 128 --k 50 --method beta --crc crc8",
                        "--n 128 --k 50 --design-ebn0 1 --method gaussian",
                "--transmitted 100 --k 30", "--n 128 --k 50 --channel bec --noise 0.3",
                        "--nr uci --payload 14 --transmitted 100"
            })
    void aRowIsTheCodeThatConstructBuilds(String flags) {
        Link link =
                Documents.parse(Commands.run("construct " + flags).ok().out()).link();
        JsonNode row = sweep(flags).at("/rows/0");
        assertThat(row.path("cycles").intValue()).isEqualTo(link.tree().cycles());
        assertThat(row.path("throughputMbps").doubleValue()).isEqualTo(link.throughputMbps(link.tree()));
    }

    @Test
    void combinationsThatDoNotExistHaveAReason() {
        JsonNode result = sweep("--nr uci --payload 8,40,200 --transmitted 108");
        assertThat(result.path("rows"))
                .map(row -> row.path("payloadBits").intValue())
                .containsExactly(40);
        assertThat(result.at("/skipped/0/reason").textValue()).contains("under 12 bits");
        assertThat(result.at("/skipped/1/name").textValue()).isEqualTo("UCI, A = 200, E = 108");
    }

    @Test
    void everyVariantHasARowOnItsOwnDecoder() {
        CodeDocument document = Samples.open("1024-512-altered");
        Path file = folder.resolve("code.json");
        Documents.write(
                file,
                document.keeping(Variant.of("old", "", document.baselineLink().withDecoder(DecoderProfile.FAST_SSC)))
                        .keeping(Variant.of("new", "", document.link())));
        assertThat(sweep("", file).path("rows"))
                .map(row -> row.path("name").textValue() + " " + row.path("cycles"))
                .containsExactly("old 220", "new 165");
        assertThat(sweep("--variant old --decoder low-rate", file).path("rows"))
                .map(row -> row.path("cycles").intValue())
                .containsExactly(204);
    }

    @Test
    void aLevelIsPredictedOrElseSimulated() {
        JsonNode rows =
                sweep("32-16 --decoder sc,scl --list-size 1 --at-fer 1e-3").path("rows");
        Link link = Samples.open("32-16").link();
        double level = Predictor.of(link).get().levelAt(1e-3).orElseThrow();
        assertThat(rows.at("/0/ebN0Db").doubleValue()).isEqualTo(level);
        assertThat(rows.at("/0/gapDb").doubleValue())
                .isEqualTo(level - ChannelLimits.of(link).get().levelAt(1e-3).orElseThrow());
        // A list of one path is SC, and at this FER the union bound is within a few tenths of a dB.
        assertThat(rows.at("/1/ebN0Db").doubleValue()).isCloseTo(level, within(0.35));
        assertThat(sweep("32-16 --decoder scl --at-fer 1e-11")
                        .at("/rows/0/reason")
                        .textValue())
                .contains("too long");
    }

    @Test
    void mixedCountsAreNamed() {
        assertThat(Commands.run("sweep 32-16 --decoder sc,low-rate,scl").ok().out())
                .contains("textbook", "hardware", "steps", "The counts differ");
    }

    @Test
    void badSettingsAreRefusedAtOnce() {
        Commands.run("sweep --n 65536").refused("at most 20,000 rows");
        Commands.run("sweep --n 1024 --parallelism 1:1:20").refused("20,460");
        Commands.run("sweep --n 64 --k 1.5").refused("whole number");
        Commands.run("sweep --n 64 --method 5g --sigma 1").refused("--sigma does not apply");
        Commands.run("sweep 8-3 --list-size 2").refused("--list-size does not apply");
        Commands.run("sweep").refused("nothing to sweep");
    }
}
