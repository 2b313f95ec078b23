package org.polarscope.app.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.Parameter;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.MethodSource;
import org.polarscope.app.LinkMatrix;
import org.polarscope.core.alteration.Advisor;
import org.polarscope.core.alteration.FrontPoint;
import org.polarscope.core.code.Bits;
import org.polarscope.core.code.Edit;
import org.polarscope.core.construction.Construction;
import org.polarscope.core.construction.ConstructionMethod;
import org.polarscope.core.framing.Framing;
import org.polarscope.core.hardware.Verilog;
import org.polarscope.core.io.CodeDocument;
import org.polarscope.core.io.Documents;
import org.polarscope.core.link.Link;
import org.polarscope.core.prediction.ChannelLimits;
import org.polarscope.core.prediction.Predictor;
import org.polarscope.core.program.Arithmetic;
import org.polarscope.core.search.Search;
import org.polarscope.core.simulation.Simulator;
import org.polarscope.core.simulation.StopRule;
import org.polarscope.core.tree.DecoderProfile;

/** The links through every command. Each prints what the library gives, or refuses with the library's reason. */
@ParameterizedClass(name = "{0}")
@MethodSource("links")
class CommandMatrixTest {
    private static final StopRule RULE = new StopRule(1000, 192);

    @AutoClose
    private static final Simulator SIMULATOR = new Simulator(2);

    @Parameter
    Link link;

    @TempDir
    Path folder;

    private Path file;
    private String level;
    private String arithmetic;

    /** A discrete channel meets every framing, decoder and arithmetic, but not every combination: ServiceMatrixTest has those. */
    static Stream<Named<Link>> links() {
        return LinkMatrix.links().filter(named -> {
            Link link = named.getPayload();
            String decoder = (link.arithmetic().equals(Arithmetic.FLOAT)
                            ? DecoderProfile.FAST_SSCL
                            : DecoderProfile.LOW_RATE)
                    .id();
            return link.channel().isInDecibels()
                    || link.framing().equals(Framing.BARE)
                    || link.decoder().id().equals(decoder);
        });
    }

    @BeforeEach
    void write() {
        file = folder.resolve("code.json");
        Documents.write(
                file,
                CodeDocument.of(link)
                        .withConstruction(new Construction(ConstructionMethod.GAUSSIAN, link.channel(), noise())));
        level = " " + ChannelOptions.flag(link.channel()) + " " + LinkMatrix.level(link);
        arithmetic = " --quantization " + link.arithmetic();
    }

    @Test
    void analyzeSuggestEditAndConvert() {
        JsonNode analysis = Commands.run("analyze --json", file).json();
        double microseconds = link.tree().cycles() / link.decoder().clockMHz();
        assertThat(analysis.path("cycles").intValue()).isEqualTo(link.tree().cycles());
        assertThat(analysis.path("latencyMicroseconds").doubleValue()).isEqualTo(microseconds);
        assertThat(analysis.path("throughputMbps").doubleValue())
                .isCloseTo(link.rate().payloadBits() / microseconds, within(1e-6));
        assertThat(Commands.run("suggest --json", file).json().path("suggestions"))
                .hasSameSizeAs(
                        Advisor.of(link, link.errorProbabilities(noise())).singles());
        assertThat(Documents.read(edited()).link().withArithmetic(link.arithmetic()))
                .isEqualTo(link.apply(LinkMatrix.swap(link)));
        assertThat(Documents.parse(Commands.run("convert", file).ok().out())).isEqualTo(Documents.read(file));
    }

    @Test
    void encodeAndDecode() throws IOException {
        String payload = Bits.format(LinkMatrix.payload(link));
        assertThat(Commands.run("encode --data " + payload, file).ok().out().strip())
                .isEqualTo(Bits.format(link.encode(LinkMatrix.payload(link))));
        Path llrs = Files.write(
                folder.resolve("llrs.txt"),
                Arrays.stream(LinkMatrix.llrs(link)).mapToObj(String::valueOf).toList());
        assertThat(Commands.run("decode --json" + arithmetic, file, "--llr", llrs)
                        .json()
                        .path("data")
                        .textValue())
                .isEqualTo(payload);
        String received =
                "?" + Bits.format(link.encode(LinkMatrix.payload(link))).substring(1);
        assertThat(Commands.run("decode --json --received " + received + " --data " + payload + arithmetic, file)
                        .json()
                        .path("correct")
                        .booleanValue())
                .isTrue();
    }

    @Test
    void simulateAndCompare() throws InterruptedException {
        String run = " --json --errors 1000 --max-frames 192" + level + arithmetic;
        long errors =
                SIMULATOR.measure(link.at(LinkMatrix.level(link), 1), RULE).frameErrors();
        assertThat(Commands.run("simulate" + run, file)
                        .json()
                        .at("/points/0/frameErrors")
                        .longValue())
                .isEqualTo(errors);
        assertThat(Commands.run("compare" + run, edited())
                        .json()
                        .at("/points/0/baselineErrors")
                        .longValue())
                .isEqualTo(errors);
    }

    @Test
    void predictAndLimits() {
        assertThat(Commands.run("limits --json" + level, file)
                        .json()
                        .at("/points/0/fer")
                        .doubleValue())
                .isEqualTo(ChannelLimits.of(link).get().normalApproximation(LinkMatrix.level(link)));
        Commands run = Commands.run("predict --json" + level + arithmetic, file);
        Predictor.ofSc(link)
                .ifAvailableOrElse(
                        predictor -> assertThat(run.json().at("/points/0/fer").doubleValue())
                                .isEqualTo(predictor.fer(LinkMatrix.level(link))),
                        run::refused);
    }

    @Test
    void searchAndLeaves() {
        List<Integer> front = new Search(link.at(LinkMatrix.level(link), 1), 10, Set.of())
                .exactFront().stream().map(FrontPoint::cycles).toList();
        assertThat(Commands.run("search --json --max-loss 10" + level, file)
                        .json()
                        .path("front"))
                .map(point -> point.path("cycles").intValue())
                .isEqualTo(front);
        Commands leaves = Commands.run("leaves --json --max-loss 10 --max-length 4" + level, file);
        Search.whyNoLeaves(link.decoder())
                .ifPresentOrElse(
                        leaves::refused,
                        () -> assertThat(leaves.json().path("presentFront"))
                                .map(point -> point.path("cycles").intValue())
                                .isEqualTo(front));
    }

    @Test
    void rtl() {
        Commands run = Commands.run("rtl --json" + arithmetic, file, "-o", folder.resolve("rtl"));
        Verilog.of(link)
                .ifAvailableOrElse(
                        design -> assertThat(run.json().path("instructions").intValue())
                                .isEqualTo(design.program().size()),
                        run::refused);
    }

    @Test
    void figureAndFigures() throws IOException {
        Path chart = folder.resolve("chart.csv");
        Path frame = folder.resolve("frame.svg");
        Commands.run("figure error-rate --save --errors 1000 --max-frames 192" + level + arithmetic, file, "-o", chart)
                .ok();
        String trace = link.decoder().maxPasses() > 1 ? "passes" : "datapath --cycle 2";
        Commands.run("figure " + trace + " --save" + level + arithmetic, file, "-o", frame)
                .ok();
        List<String> drawn = List.of(Files.readString(chart), Files.readString(frame));
        assertThat(drawn.get(0))
                .contains(link.tree().cycles() + " " + link.decoder().timeUnit());
        Files.delete(chart);
        Files.delete(frame);
        Commands.run("figures", file).ok();
        assertThat(List.of(Files.readString(chart), Files.readString(frame))).isEqualTo(drawn);
    }

    private double noise() {
        return link.channel().isInDecibels() ? 0.8 : LinkMatrix.level(link);
    }

    private Path edited() {
        Edit swap = LinkMatrix.swap(link);
        Path edited = folder.resolve("edited.json");
        Commands.run(
                        "edit --freeze " + swap.freeze().get(0) + " --unfreeze "
                                + swap.unfreeze().get(0),
                        file,
                        "-o",
                        edited)
                .ok();
        return edited;
    }
}
