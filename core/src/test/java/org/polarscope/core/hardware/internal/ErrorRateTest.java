package org.polarscope.core.hardware.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.polarscope.core.channel.Channel;
import org.polarscope.core.code.PolarCode;
import org.polarscope.core.construction.Design;
import org.polarscope.core.construction.Method;
import org.polarscope.core.framing.Framing;
import org.polarscope.core.framing.NrBlock;
import org.polarscope.core.framing.NrChannel;
import org.polarscope.core.hardware.Verilog;
import org.polarscope.core.hardware.internal.ErrorRateRun.Failure;
import org.polarscope.core.io.internal.overlays.CurveFile;
import org.polarscope.core.io.internal.overlays.CurvePoint;
import org.polarscope.core.link.Link;
import org.polarscope.core.link.Trial;
import org.polarscope.core.program.Arithmetic;

/** The exported harness under Verilator, against the engine. {@link ErrorRateBenchmark} is the long version. */
class ErrorRateTest {
    private static final int FRAMES = 1000;
    private static final String UNOPTIMISED = " OPT_FAST=-O0 OPT_GLOBAL=-O0";
    private static final String QUICK_BUILD = "make build/error_rate" + UNOPTIMISED;
    private static final Link LINK = Link.of(PolarCode.construct(128, 64, new Design(Method.GAUSSIAN, 0.8)))
            .withArithmetic(Arithmetic.FIXED);

    /** Its design serves every code of N = 128, so that only the harness is compiled again. */
    @TempDir
    static Path folder;

    @BeforeAll
    static void buildTheDesign() {
        // These skip the tests if a tool is missing.
        Tools.run(folder, "verilator -V");
        Tools.run(folder, "g++ --version");
        build(LINK, folder, QUICK_BUILD);
    }

    @ParameterizedTest
    @CsvSource({"awgn, 1.5", "bec, 0.4", "bsc, 0.06"})
    void itFailsOnTheEnginesFramesAndPrintsACurve(String channel, double level) throws IOException {
        Link link = LINK.withChannel(Channel.named(channel));
        rebuild(link);
        Trial trial = link.at(level, -7);
        CurveFile file = CurveFile.parse(ErrorRateRun.run(folder, trial, FRAMES), "rates.csv");
        List<Failure> failures = assertFailsAsTheEngine(folder, trial);

        assertThat(file.warnings()).isEmpty();
        assertThat(file.curves()).hasSize(1);
        assertThat(file.curves().get(0).channel()).isEqualTo(link.channel());
        CurvePoint point = file.curves().get(0).points().get(0);
        assertThat(List.of(point.level(), point.frames(), point.frameErrors()))
                .containsExactly(level, (double) FRAMES, (double) failures.size());
        assertThat(point.fer()).isCloseTo((double) failures.size() / FRAMES, withinPercentage(1e-3));
        assertThat(point.ber())
                .isCloseTo(
                        failures.stream().mapToInt(Failure::bitErrors).sum() / 64.0 / FRAMES, withinPercentage(1e-3));
    }

    @Test
    void a5gBlockIsSentAsItsPolarCodeAloneAndSaysSo() throws IOException {
        Link link = Link.of(new NrBlock(NrChannel.UCI, 32, 120, 0)).withArithmetic(Arithmetic.FIXED);
        rebuild(link);
        Trial bare = link.withFraming(Framing.BARE.inU()).at(1.5, 1);
        assertThat(ErrorRateRun.run(folder, bare, FRAMES))
                .contains("(128, 43) polar code alone, without the CRC", "rate matching");
        assertFailsAsTheEngine(folder, bare);
    }

    /** Verilator gives ports of up to 64 bits other types. */
    @Test
    void narrowPortsWorkAndBadInputIsRefused(@TempDir Path small) throws IOException {
        Link link = Link.of(PolarCode.ofPattern("0000001100111111")).withArithmetic(Arithmetic.parse("3.2.0"));
        build(link, small, QUICK_BUILD);
        assertThat(Tools.run(small, "make error-rate ARGS=3"))
                .startsWith("Eb/N0 (dB),frames,")
                .contains("\n3,10000,");
        ErrorRateRun.run(small, link.at(2, 1), FRAMES);
        List<Failure> failures = assertFailsAsTheEngine(small, link.at(2, 1));
        assertThat(ErrorRateRun.run(small, "--errors 3 2 -1"))
                .contains("\n2," + (failures.get(2).frame() + 1) + ",3,", "\n-1,");

        assertThat(ErrorRateRun.run(small, "2,5")).contains("from -100 to 100, but is '2,5'", "exit status 1");
        assertThat(ErrorRateRun.run(small, "--frames 1e5")).contains("--frames takes a whole number", "exit status 1");
        assertThat(ErrorRateRun.run(small, "--seed")).contains("--seed needs a value", "exit status 1");
        Verilog.of(link.withCode(PolarCode.of(16, 15))).get().write(small, "", 0.3);
        assertThat(ErrorRateRun.run(small, "2")).contains("Is program.hex from this export?", "exit status 1");
        Files.delete(small.resolve("program.hex"));
        assertThat(ErrorRateRun.run(small, "2")).contains("There is no program.hex here", "exit status 1");
    }

    private static List<Failure> assertFailsAsTheEngine(Path where, Trial trial) throws IOException {
        List<Failure> expected = ErrorRateRun.engineFailures(trial, FRAMES);
        assertThat(expected).hasSizeBetween(FRAMES / 50, FRAMES * 9 / 10);
        assertThat(ErrorRateRun.harnessFailures(where)).isEqualTo(expected);
        return expected;
    }

    private static void rebuild(Link link) {
        build(link, folder, "make -C build/verilator -f Vpolar_decoder.mk" + UNOPTIMISED);
    }

    private static void build(Link link, Path where, String command) {
        Verilog.of(link).get().write(where, "", 0.3);
        assertThat(Tools.run(where, command)).doesNotContain("exit status", "warning:");
    }
}
