package org.polarscope.app.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.polarscope.app.assets.Samples;
import org.polarscope.core.channel.Channel;
import org.polarscope.core.io.CodeDocument;
import org.polarscope.core.io.Documents;
import org.polarscope.core.io.internal.overlays.CurveFile;
import org.polarscope.core.io.internal.overlays.CurvePoint;

/** The commands on the erasure and symmetric channels. */
class ChannelCommandsTest {
    @TempDir
    Path folder;

    @Test
    void theErasureSampleCanBeWorkedByHand() {
        assertThat(Documents.parse(Commands.run("construct --n 8 --k 4 --channel bec --noise 0.5")
                                .ok()
                                .out())
                        .code())
                .isEqualTo(Samples.open("8-4-erasure").code());
        double sum = 0.31640625 + 0.19140625 + 0.12109375 + 0.00390625;
        JsonNode analysis = Commands.run("analyze 8-4-erasure --json").json();
        assertThat(analysis.path("sumZ").doubleValue()).isCloseTo(sum, within(1e-12));
        assertThat(analysis.path("bound").doubleValue()).isCloseTo(sum / 2, within(1e-12));
        assertThat(Commands.run("predict 8-4-erasure --noise 0.5").ok().out())
                .contains("textbook ΣZ", "3.164e-01    6.328e-01")
                .doesNotContain("dB");
    }

    @Test
    void theLargestKWithinASumOfZ() {
        assertThat(sumZ(699)).isLessThanOrEqualTo(0.1);
        assertThat(sumZ(700)).isGreaterThan(0.1);
    }

    @ParameterizedTest
    @CsvSource({
        "bec,0.25,4.776e-5",
        "bec,0.3,1.835e-3",
        "bec,0.35,6.227e-2",
        "bsc,0.03,2.545e-4",
        "bsc,0.04,2.589e-3",
        "bsc,0.05,1.819e-2"
    })
    void the5gCodeIsPredicted(String channel, double noise, double fer) {
        JsonNode point = Commands.run("predict 5g-1024-512 --json --channel " + channel + " --noise " + noise)
                .json()
                .at("/points/0");
        assertThat(point.path("noise").doubleValue()).isEqualTo(noise);
        assertThat(point.path("fer").doubleValue()).isCloseTo(fer, withinPercentage(0.05));
    }

    /** AFF3CT's published points have 500 errors each, so the two differ by about 7% at one standard deviation. */
    @ParameterizedTest
    @CsvSource({"0.3,6.72e-4", "0.32,3.09e-3", "0.35,2.29e-2"})
    void aCodeDesignedForEachPointMatchesAff3ct(double noise, double fer) {
        assertThat(Commands.run("simulate --json --errors 300 --noise " + noise, erasureCode(512, noise))
                        .json()
                        .at("/points/0/fer")
                        .doubleValue())
                .isCloseTo(fer, withinPercentage(20));
    }

    @ParameterizedTest
    @CsvSource({
        "128,64,1.892,2.476,2.919,0.187",
        "1024,512,0.885,1.125,1.319,0.187",
        "1024,342,0.348,0.639,0.875,-0.493"
    })
    void limitsOnAwgn(int n, int k, double first, double second, double third, double shannon) {
        Path file = folder.resolve("code.json");
        Commands.run("construct --method 5g --n " + n + " --k " + k + " -o", file)
                .ok();
        JsonNode limits = Commands.run("limits --json", file).json();
        assertThat(limits.path("targets")
                        .valueStream()
                        .mapToDouble(target -> target.path("ebN0Db").doubleValue())
                        .toArray())
                .containsExactly(new double[] {first, second, third}, within(1e-3));
        assertThat(limits.path("shannonEbN0Db").doubleValue()).isCloseTo(shannon, within(1e-3));
    }

    @ParameterizedTest
    @CsvSource({"bec,0.45,6.50e-4,0.5", "bsc,0.085,2.15e-3,0.110028"})
    void limitsOnADiscreteChannel(String channel, double noise, double fer, double capacity) {
        String line = "limits 1024-512 --channel " + channel + " --noise " + noise;
        JsonNode limits = Commands.run(line + " --json").json();
        assertThat(limits.at("/points/0/fer").doubleValue()).isCloseTo(fer, withinPercentage(0.3));
        assertThat(limits.path("capacityNoise").doubleValue()).isCloseTo(capacity, within(1e-6));
        assertThat(Commands.run(line).ok().out()).contains("It is not a bound");
    }

    @Test
    void reedMullerTakesTheHeaviestRows() {
        assertThat(Documents.parse(Commands.run("construct --n 128 --k 64 --method reed-muller")
                                .ok()
                                .out())
                        .code()
                        .information())
                .containsExactly(IntStream.range(0, 128)
                        .filter(row -> Integer.bitCount(row) >= 4)
                        .toArray());
    }

    @Test
    void theFirstWrongGuessIsNamed() {
        // The four erasures cover a codeword, 11110000, whose u has its first 1 at u3.
        String line = "decode 8-4-erasure --decoder sc --received ????0000 --non-systematic --data ";
        JsonNode wrong = Commands.run(line + "1000 --json").json();
        assertThat(wrong.path("guessed")).map(JsonNode::intValue).containsExactly(3);
        assertThat(wrong.path("firstWrongGuess").intValue()).isEqualTo(3);
        assertThat(Commands.run(line + "1000").ok().out()).contains("the first wrong guess is u3");
        assertThat(Commands.run(line + "0000").ok().out()).contains("guessed   u3", "verdict   correct");
        assertThat(Commands.run("decode 8-4-erasure --json --received 1?111?11")
                        .json()
                        .path("guessed"))
                .isEmpty();
        assertThat(Commands.run("decode 8-4-erasure --json --channel bsc --noise 0.1 --received 11110111")
                        .json()
                        .path("codeword")
                        .textValue())
                .isEqualTo("11111111");
    }

    @ParameterizedTest
    @ValueSource(strings = {"bec --noise 0", "bec --noise 1", "bsc --noise 0", "bsc --noise 0.5", "bsc --noise 0.03"})
    void everyCommandWorksAtTheEndsOfTheRange(String where) {
        Path file = folder.resolve("code.json");
        Commands.run("construct --n 32 --k 16 --channel " + where + " -o", file).ok();
        Commands.run("edit --freeze 31 --unfreeze 0", file, "-o", file).ok();
        for (String command : List.of(
                "analyze",
                "suggest",
                "simulate --max-frames 64",
                "compare --max-frames 64",
                "predict --at-fer 1e-3 --tolerance 0.01",
                "limits --at-fer 1e-3",
                "search --at-fer 1e-3 --confirm --max-frames 64",
                "search --method swaps --swaps 1 --max-frames 64",
                "leaves --max-length 4")) {
            Commands run = Commands.run(command + " --json --channel " + where, file);
            assertThat(run.json().toString())
                    .as(command)
                    .contains("\"noise\"")
                    .doesNotContain("NaN", "Infinity", "Db", "sigma");
            Commands text = Commands.run(command + " --channel " + where, file).ok();
            assertThat(text.out() + text.err()).as(command).doesNotContain("NaN", "dB", "Eb/N0", "sigma");
        }
        Commands.run("rtl", file, "-o", folder.resolve("rtl")).ok();
    }

    @Test
    void aPerfectChannelNeverFailsAndAUselessOneNearlyAlways() {
        assertThat(Commands.run("predict 8-4-erasure --json --noise 0,1").json().path("points"))
                .map(point -> List.of(
                        point.path("fer").doubleValue(), point.path("sumZ").doubleValue()))
                .containsExactly(List.of(0.0, 0.0), List.of(1.0, 4.0));
        JsonNode points = Commands.run("simulate 8-4-erasure --json --noise 0,1 --max-frames 4000 --errors 4000")
                .json()
                .path("points");
        assertThat(points.at("/0/frameErrors").intValue()).isZero();
        assertThat(points.at("/1/fer").doubleValue()).isCloseTo(15.0 / 16, within(0.015));
    }

    @Test
    void aWorseCodeHasAPositiveLoss() {
        Path file = folder.resolve("code.json");
        Commands.run("edit 8-4-erasure --freeze 3 --unfreeze 4 -o", file).ok();
        JsonNode target =
                Commands.run("predict --json --at-fer 1e-3", file).json().at("/targets/0");
        assertThat(target.path("lossNoise").doubleValue())
                .isPositive()
                .isEqualTo(target.path("baselineNoise").doubleValue()
                        - target.path("noise").doubleValue());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
simulate 8-4-erasure --ebn0 2 | Give its ε with --noise
simulate 8-3 --noise 0.2 | Add --channel bec or --channel bsc
simulate 8-4-erasure | Missing --noise
compare 8-3 | Missing --ebn0
predict 8-4-erasure --noise 0.1,1.2 | must be from 0 to 1, but is 1.2
limits 8-3 --channel bsc --noise 0.6 | must be from 0 to 0.5, but is 0.6
search 8-4-erasure | with --noise or --at-fer
search 8-4-erasure --noise 0.1,0.2 | takes one value
analyze 8-3 --channel rayleigh | awgn, bec, bsc
construct --n 8 --k 4 --noise 0.3 | --noise needs --channel
construct --n 8 --k 4 --channel bec --sigma 0.3 | Give its ε with --noise
construct --n 8 --k 4 --channel bec --noise -0.1 | must be from 0 to 1
decode 8-4-erasure --received 01?1 | sends 8 bits, but 4
decode 8-4-erasure --received 01x10000 | one is 'x'
decode 8-4-erasure --received 01?10000 --data 01 | 4
decode 8-4-erasure --received 01?10000 --noise 0.2 | --noise does not apply
decode 8-4-erasure | either --llr or --received
""")
    void badInputNamesItsCure(String line, String cure) {
        Commands.run(line).refused(cure);
    }

    @ParameterizedTest
    @ValueSource(strings = {"bec", "bsc"})
    void whatIsWrittenReadsBackOnItsChannel(String name) throws IOException {
        Channel channel = Channel.named(name);
        Path file = folder.resolve("code.json");
        Path csv = folder.resolve("r.csv");
        Path pyber = folder.resolve("r.txt");
        Path order = folder.resolve("order.pc");
        Commands.run("construct --n 16 --k 8 --noise 0.125 --channel " + name + " -o", file)
                .ok();
        Path json = Files.writeString(
                folder.resolve("r.json"),
                Commands.run("simulate --json --errors 10 --noise 0.2,0.3", file, "--csv", csv, "--pyber", pyber)
                        .ok()
                        .out());
        for (Path results : List.of(csv, pyber, json)) {
            CurveFile read = CurveFile.read(results);
            assertThat(read.warnings()).isEmpty();
            assertThat(read.curves()).singleElement().satisfies(curve -> {
                assertThat(curve.channel()).isEqualTo(channel);
                assertThat(curve.points()).map(CurvePoint::noise).containsExactly(0.2, 0.3);
            });
        }
        Commands.run("convert", file, "-o", order).ok();
        assertThat(Files.readString(order)).startsWith("16\n" + name + "\n0.125\n");
        CodeDocument back =
                Documents.parse(Commands.run("convert --k 8", order).ok().out());
        assertThat(back.link()).isEqualTo(Documents.read(file).link());
        assertThat(back.construction()).isEqualTo(Documents.read(file).construction());
    }

    @Test
    void editMovesACodeToAnotherChannelAndKeepsItsDesign() {
        CodeDocument moved =
                Documents.parse(Commands.run("edit 8-3 --channel bsc").ok().out());
        assertThat(moved.link().channel()).isEqualTo(Channel.SYMMETRIC);
        assertThat(moved.construction()).isEqualTo(Samples.open("8-3").construction());
    }

    private double sumZ(int k) {
        return Commands.run("predict --json --noise 0.2", erasureCode(k, 0.2))
                .json()
                .at("/points/0/sumZ")
                .doubleValue();
    }

    private Path erasureCode(int k, double noise) {
        Path file = folder.resolve("erasure.json");
        Commands.run("construct --n 1024 --channel bec --k " + k + " --noise " + noise + " -o", file)
                .ok();
        return file;
    }
}
