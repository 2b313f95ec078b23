package org.polarscope.app.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CostTest {
    @TempDir
    Path folder;

    @Test
    void predictGivesPointsAndTheLossAtEachTarget() {
        JsonNode result = Commands.run("predict 2048-1024-altered --ebn0 4 --at-fer 1e-3,1e-6 --json")
                .json();
        assertThat(result.at("/points/0/fer").doubleValue()).isCloseTo(4.09e-6, withinPercentage(4));
        assertThat(result.at("/targets/0/lossDb").doubleValue()).isCloseTo(0.10, within(0.01));
        JsonNode deep = result.at("/targets/1");
        assertThat(deep.get("lossDb").doubleValue())
                .isCloseTo(0.58, within(0.01))
                .isEqualTo(deep.get("ebN0Db").doubleValue()
                        - deep.get("baselineEbN0Db").doubleValue());
        assertThat(Commands.run("predict 1024-512 --quantization 6.5.1 --ebn0 5")
                        .ok()
                        .out())
                .contains("1.3", "e-07");
        assertThat(Commands.run("predict 32-16 --tolerance 0.1").ok().out())
                .containsOnlyOnce("fewest bits")
                .contains("1.0e-12");
    }

    @Test
    void compareCountsWhatSimulateDoesAndItsIntervalIsPaired() {
        JsonNode point = Commands.run("compare 1024-512-altered --ebn0 2.5 --errors 1000 --json")
                .json()
                .at("/points/0");
        long frames = point.get("frames").longValue();
        assertThat(Commands.run("simulate 1024-512 --ebn0 2.5 --errors 1000 --json")
                        .json()
                        .at("/points/0/frames")
                        .longValue())
                .isEqualTo(frames);
        assertThat(Commands.run("simulate 1024-512-altered --ebn0 2.5 --errors 9999 --json --max-frames", frames)
                        .json()
                        .at("/points/0/frameErrors"))
                .isEqualTo(point.get("errors"));
        assertThat(point.get("errors").longValue() - point.get("onlyEdited").longValue())
                .isEqualTo(point.get("baselineErrors").longValue()
                        - point.get("onlyBaseline").longValue());
        assertThat(point.get("ratioUpper").doubleValue()
                        / point.get("ratioLower").doubleValue())
                .isBetween(1.02, 1.09);
        assertThat(Commands.run("compare 1024-512 --against 1024-512-altered --ebn0 2.5 --errors 1000 --json")
                        .json()
                        .at("/points/0/ratio")
                        .doubleValue())
                .isCloseTo(1 / point.get("ratio").doubleValue(), within(1e-12));
        assertThat(Commands.run("compare 32-16 --ebn0 20 --max-frames 100 --json")
                        .json()
                        .at("/points/0/ratio")
                        .isNull())
                .isTrue();
    }

    @Test
    void compareMeasuresTheLossWhereItsPointsAllowAndPredictsItAsPredictDoes() {
        JsonNode targets = Commands.run(
                        "compare 1024-512-altered --ebn0 2:0.5:3 --errors 300 --at-fer 1e-2,1e-6 --json")
                .json()
                .get("targets");
        double predicted = Commands.run("predict 1024-512-altered --at-fer 1e-2 --json")
                .json()
                .at("/targets/0/lossDb")
                .doubleValue();
        assertThat(targets.at("/0/predictedLossDb").doubleValue()).isEqualTo(predicted);
        assertThat(targets.at("/0/lossDb").doubleValue()).isCloseTo(predicted, within(0.02));
        // Independent curves of 300 errors would be about 0.08 dB wide.
        assertThat(targets.at("/0/lossDbUpper").doubleValue()
                        - targets.at("/0/lossDbLower").doubleValue())
                .isBetween(0.005, 0.05);
        assertThat(targets.at("/1/lossDb").isNull()).isTrue();
        assertThat(targets.at("/1/predictedLossDb").doubleValue()).isPositive();
    }

    @Test
    void compareGivesTheLossInTheChannelsUnitAndPredictsNoneForAList() {
        JsonNode target = Commands.run("compare 32-16 --channel bec --noise 0.15,0.25,0.35 --decoder scl --json")
                .json()
                .at("/targets/0");
        assertThat(target.get("fer").doubleValue()).isIn(1e-1, 1e-2);
        assertThat(target.get("lossNoise").isNumber()).isTrue();
        assertThat(target.get("lossNoise").doubleValue()).isZero();
        assertThat(target.get("predictedLossNoise").isNull()).isTrue();
    }

    @Test
    void suggestAndSearchPriceInDecibelsOnlyWhenAsked() {
        assertThat(Commands.run("suggest 1024-512 --json").json().findValues("lossDb"))
                .isEmpty();
        JsonNode swap =
                Commands.run("suggest 1024-512 --at-fer 1e-6 --json").json().at("/swaps/0");
        Path edited = folder.resolve("edited.json");
        Commands.run(
                        "edit 1024-512 --freeze",
                        list(swap.get("freeze")),
                        "--unfreeze",
                        list(swap.get("unfreeze")),
                        "-o",
                        edited)
                .ok();
        assertThat(Commands.run("predict --at-fer 1e-6 --json", edited)
                        .json()
                        .at("/targets/0/lossDb")
                        .doubleValue())
                .isCloseTo(swap.get("lossDb").doubleValue(), within(1e-4));
        JsonNode search = Commands.run("search 1024-512 --at-fer 1e-3 --json").json();
        assertThat(search.get("ebN0Db").doubleValue()).isCloseTo(3.045, within(0.01));
        assertThat(search.at("/front/0/lossDb").doubleValue()).isBetween(0.05, 0.3);
    }

    @Test
    void figuresDrawThePredictionAndTheLoss() throws IOException {
        Path csv = folder.resolve("figure.csv");
        Commands.run("figure error-rate 32-16 --ebn0 2 -o", csv).ok();
        assertThat(Files.readString(csv)).doesNotContain("Predicted");
        Commands.run("figure error-rate 32-16 --ebn0 2 --predict -o", csv).ok();
        assertThat(Files.readString(csv)).contains("Predicted FER", "1.0E-12");
        Commands.run("figure loss 1024-512-altered --ebn0 2,2.5,3 -o", csv).ok();
        assertThat(Files.readString(csv)).contains(",Loss,", "Predicted loss");
    }

    @ParameterizedTest
    @CsvSource({
        "predict 32-16 --at-fer 1e-13,from 1e-12 to 0.5",
        "predict 32-16 --at-fer often,must be a number",
        "predict 32-16 --ebn0 200,from -100 to 100",
        "compare 32-16 --against 8-3 --ebn0 2,N = 32 and 8",
        "search 32-16,--ebn0 or --at-fer",
        "suggest 32-16 --at-fer 1,from 1e-12 to 0.5",
        "suggest 32-16 --quantization 6.5.1,needs --at-fer",
        "figure loss 32-16 -o unused.svg,its own baseline"
    })
    void badInputIsRefusedByItsCause(String line, String cause) {
        Commands.run(line).refused(cause);
    }

    private static String list(JsonNode array) {
        return array.valueStream().map(JsonNode::asText).collect(Collectors.joining(","));
    }
}
