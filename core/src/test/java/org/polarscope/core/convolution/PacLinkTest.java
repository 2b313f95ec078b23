package org.polarscope.core.convolution;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.polarscope.core.BadInputException;
import org.polarscope.core.channel.Channel;
import org.polarscope.core.code.Bits;
import org.polarscope.core.code.Edit;
import org.polarscope.core.code.Encoder;
import org.polarscope.core.code.PolarCode;
import org.polarscope.core.construction.Construction;
import org.polarscope.core.construction.ConstructionMethod;
import org.polarscope.core.framing.Framing;
import org.polarscope.core.framing.RateMatching;
import org.polarscope.core.hardware.Verilog;
import org.polarscope.core.io.CodeDocument;
import org.polarscope.core.io.CodeExport;
import org.polarscope.core.io.Documents;
import org.polarscope.core.link.Link;
import org.polarscope.core.link.Trial;
import org.polarscope.core.machine.Machine;
import org.polarscope.core.program.Arithmetic;
import org.polarscope.core.program.PlainDecoder;
import org.polarscope.core.program.Program;
import org.polarscope.core.simulation.CloseCalls;
import org.polarscope.core.simulation.Experiment;
import org.polarscope.core.simulation.Simulator;
import org.polarscope.core.simulation.StopRule;
import org.polarscope.core.trace.Branch;
import org.polarscope.core.trace.PathDecision;
import org.polarscope.core.trace.Tracer;
import org.polarscope.core.tree.DecoderProfile;

class PacLinkTest {
    private static final Link SMALL = Link.of(PolarCode.ofPattern("00010111"))
            .withFraming(Framing.BARE.withConvolution(Convolution.parse("111")))
            .withDecoder(DecoderProfile.SCL);

    @Test
    void theStagesGoFromVThroughUToTheCodeword() {
        assertThat(SMALL.stages(Bits.parse("1011")))
                .map(stage -> stage.key() + " " + Bits.format(stage.bits()))
                .containsExactly("payload 1011", "v 00010011", "u 00011110", "codeword 00011110");
    }

    /** AFF3CT's published FERs have 100 errors each. With 200 here, 35% is about three standard errors of the ratio. */
    @ParameterizedTest
    @CsvSource({"8,6.75e-2", "32,1.92e-2"})
    void reproducesThePublishedFerAt2Db(int size, double published) throws InterruptedException {
        Link link = Link.construct(
                        128,
                        64,
                        new Construction(ConstructionMethod.REED_MULLER, Channel.AWGN, 0.8),
                        Framing.BARE.withConvolution(Convolution.parse("133")))
                .withDecoder(DecoderProfile.FAST_SSCL.withListSize(size));
        try (Simulator simulator = new Simulator(2)) {
            assertThat(simulator
                            .measure(link.at(2, 1), new StopRule(200, 100_000))
                            .fer()
                            .value())
                    .isBetween(published / 1.35, published * 1.35);
        }
    }

    @Test
    void theMeasuredCostOfAnEditAgreesWithSimulatingIt() throws InterruptedException {
        Link link = Link.construct(
                32, 16, new Construction(ConstructionMethod.REED_MULLER, Channel.AWGN, 0.8), SMALL.framing());
        Link edited = link.apply(new Edit(List.of(7), List.of(24)));
        try (Simulator simulator = new Simulator(2)) {
            CloseCalls calls = CloseCalls.of(link.at(2, 1));
            calls.simulate(new StopRule(500, 100_000), simulator, progress -> true);
            long errors = simulator
                    .measure(edited.at(2, 1), new StopRule(Long.MAX_VALUE, calls.frames()))
                    .frameErrors();
            assertThat(calls.measure(edited.code(), simulator, soFar -> {})
                            .ratio()
                            .value())
                    .isCloseTo((double) errors / calls.errors(), withinPercentage(15));
        }
    }

    @Test
    void whatTakesFrozenBitsToBeZeroRefuses() {
        PolarCode bare = CodeDocument.of(SMALL).code();
        Program program = Program.of(bare, DecoderProfile.SC);
        Link pruned = SMALL.withDecoder(DecoderProfile.LOW_RATE);
        List<ThrowingCallable> calls = List.of(
                () -> Encoder.systematic(bare, new byte[4]),
                () -> Encoder.nonSystematic(bare, new byte[4]),
                () -> new PlainDecoder(program, Arithmetic.FLOAT),
                () -> new Machine(program, Arithmetic.FLOAT, new double[8]),
                () -> new Experiment(bare, DecoderProfile.SSC, Arithmetic.FLOAT, 2, 1).trial(),
                () -> pruned.decode(new double[8]),
                () -> CodeDocument.of(pruned),
                () -> Verilog.of(pruned.withArithmetic(Arithmetic.FIXED)).get(),
                () -> CodeDocument.of(
                        SMALL.withFraming(SMALL.framing().with(RateMatching.of(8, 7, RateMatching.Mode.SHORTENING)))));
        assertThat(calls)
                .allSatisfy(call -> assertThatThrownBy(call)
                        .isInstanceOf(BadInputException.class)
                        .hasMessageFindingMatch("PAC|convolution"));
        assertThat(CodeExport.loss(CodeDocument.of(SMALL)).orElseThrow()).contains("the convolution 111");
    }

    @Test
    void countsBelongToOneConvolution() throws InterruptedException {
        assertThat(SMALL.sharesCountsWith(SMALL.withFraming(Framing.BARE.inU())))
                .isFalse();
        Trial trial = SMALL.at(2, 1);
        try (Simulator simulator = new Simulator(1)) {
            simulator.measure(trial, new StopRule(10, 1000));
            String json =
                    Documents.format(CodeDocument.of(SMALL).withAllCounts(Map.of(trial, simulator.counts(trial))));
            assertThat(json).contains("\"version\": 3");
            assertThat(Documents.parse(json).allCounts()).containsOnlyKeys(trial);
            CodeDocument edited = Documents.parse(json.replace("\"convolution\": \"111\"", "\"convolution\": \"101\""));
            assertThat(edited.allCounts()).isEmpty();
            assertThat(edited.warnings()).singleElement().asString().contains("set aside");
        }
    }

    @Test
    void eachPathSetsAFrozenBitFromItsOwnEarlierBits() {
        byte[] sent = SMALL.codeword(Bits.parse("1011"));
        double[] llrs = {2, 2, 2, -2, -2, -2, -2, 2};
        List<PathDecision> turns =
                Tracer.of(SMALL).list().get().trace(llrs, Optional.of(sent)).turns();
        assertThat(turns.get(2).kind()).isEqualTo(PathDecision.Action.FROZEN);
        assertThat(turns.get(4).kind()).isEqualTo(PathDecision.Action.CONVOLVED);
        assertThat(turns.get(4).branches()).map(Branch::bit).containsExactly(0, 1);
        assertThat(turns.get(4).sent().orElseThrow().bit()).isEqualTo(1);
    }
}
