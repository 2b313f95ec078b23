package org.polarscope.app;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.Parameter;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.MethodSource;
import org.polarscope.core.BadInputException;
import org.polarscope.core.alteration.Advisor;
import org.polarscope.core.code.Edit;
import org.polarscope.core.distance.MinimumDistance;
import org.polarscope.core.hardware.Verilog;
import org.polarscope.core.io.CodeDocument;
import org.polarscope.core.io.Documents;
import org.polarscope.core.link.Availability;
import org.polarscope.core.link.Link;
import org.polarscope.core.link.Reception;
import org.polarscope.core.link.Trial;
import org.polarscope.core.prediction.Predictor;
import org.polarscope.core.program.Arithmetic;
import org.polarscope.core.program.Program;
import org.polarscope.core.search.LeafRanking;
import org.polarscope.core.search.LeafRequest;
import org.polarscope.core.search.Search;
import org.polarscope.core.simulation.Frame;
import org.polarscope.core.simulation.PairedErrors;
import org.polarscope.core.simulation.Simulator;
import org.polarscope.core.simulation.StopRule;
import org.polarscope.core.trace.Tracer;

/** Every link through every service of the library. Each gives a result that is checked another way, or a reason. */
@ParameterizedClass(name = "{0}")
@MethodSource("org.polarscope.app.LinkMatrix#links")
class ServiceMatrixTest {
    private static final int FRAMES = 192;
    private static final StopRule RULE = new StopRule(Long.MAX_VALUE, FRAMES);

    @AutoClose
    private static final Simulator SIMULATOR = new Simulator(2);

    @Parameter
    Link link;

    @Test
    void decodingUndoesEncoding() {
        Reception reception = link.decode(LinkMatrix.llrs(link));
        assertThat(reception.payload()).isEqualTo(LinkMatrix.payload(link));
        assertThat(reception.crcOk()).isTrue();
    }

    @Test
    void simulationCountsWhatThePlainDecoderDoes() throws InterruptedException {
        Trial trial = link.at(LinkMatrix.level(link), 3);
        long failed = IntStream.range(0, FRAMES)
                .mapToObj(index -> Frame.of(trial, index))
                .filter(frame ->
                        !Arrays.equals(link.decodeRecovered(frame.llrs()).payload(), link.payload(frame.sent())))
                .count();
        assertThat(SIMULATOR.measure(trial, RULE).frameErrors())
                .isEqualTo(failed)
                .isLessThan(FRAMES * 3 / 4);
    }

    @Test
    void aComparisonCountsWhatEachLinkDoesAlone() throws InterruptedException {
        Link edited = link.apply(LinkMatrix.swap(link));
        double level = LinkMatrix.level(link);
        PairedErrors paired = SIMULATOR
                .compare(edited, link, List.of(level), 3, RULE)
                .finish()
                .get(level);
        assertThat(paired.errors())
                .isEqualTo(SIMULATOR.measure(edited.at(level, 3), RULE).frameErrors());
        assertThat(paired.baselineErrors())
                .isEqualTo(SIMULATOR.measure(link.at(level, 3), RULE).frameErrors());
    }

    /** The prediction is an upper bound. It is for SC, which pruned decoders in fixed point differ from by a few percent. */
    @Test
    void aPredictionIsNearTheSimulationOrSaysWhyThereIsNone() throws InterruptedException {
        Availability<Predictor> predictor = Predictor.of(link);
        assertThat(predictor.isAvailable()).isEqualTo(link.decoder().decidesAsSc());
        if (!predictor.isAvailable()) {
            assertThat(predictor.reason().orElseThrow()).contains(link.decoder().kindName());
            return;
        }
        double level = predictor.get().levelAt(2e-2).orElseThrow();
        assertThat(SIMULATOR
                        .measure(link.at(level, 3), new StopRule(400, 1_000_000))
                        .fer()
                        .value())
                .isBetween(0.8e-2, 2.4e-2);
    }

    @Test
    void suggestionsStateTheirTrueCyclesAndSwapsKeepThePayload() {
        Advisor advisor = Advisor.of(link, link.errorProbabilities(link.noise(LinkMatrix.level(link))));
        assertThat(advisor.singles())
                .isNotEmpty()
                .allMatch(one ->
                        link.withCode(link.code().apply(one.edit())).tree().cycles()
                                == link.tree().cycles() + one.cycleDelta());
        assertThat(advisor.swaps())
                .allMatch(one -> link.apply(one.edit()).rate().equals(link.rate()));
    }

    @Test
    void aSearchFindsCodesOfTheSameRateWithTheirTrueCycles() {
        assertThat(new Search(link.at(LinkMatrix.level(link), 1), 10, Set.of()).exactFront())
                .isNotEmpty()
                .allSatisfy(point -> {
                    Link found = link.apply(Edit.between(link.code(), point.code()));
                    assertThat(found.rate()).isEqualTo(link.rate());
                    assertThat(found.tree().cycles()).isEqualTo(point.cycles());
                });
    }

    @Test
    void newLeavesSaveCyclesOrTheDecoderCannotTakeThem() {
        Search search = new Search(link.at(LinkMatrix.level(link), 1), 10, Set.of());
        LeafRequest request = new LeafRequest(1, 8, 1);
        if (link.decoder().isTextbook()) {
            assertThatThrownBy(() -> search.leaves(request, progress -> {}))
                    .isInstanceOf(BadInputException.class)
                    .hasMessageContaining("textbook");
            return;
        }
        LeafRanking ranking = search.leaves(request, progress -> {});
        assertThat(ranking.choices())
                .allSatisfy(choice -> assertThat(link.withDecoder(choice.decoder())
                                .withCode(choice.fastest().code())
                                .tree()
                                .cycles())
                        .isEqualTo(choice.fastest().cycles())
                        .isLessThanOrEqualTo(ranking.present().get(0).cycles()));
    }

    @Test
    void noWordIsLighterThanTheMinimumDistance() {
        int distance =
                MinimumDistance.of(link, MinimumDistance.QUICK).orElseThrow().distance();
        byte[] zero = link.encode(new byte[link.rate().payloadBits()]);
        for (int bit = 0; bit < link.rate().payloadBits(); bit++) {
            byte[] payload = new byte[link.rate().payloadBits()];
            payload[bit] = 1;
            byte[] sent = link.encode(payload);
            assertThat(IntStream.range(0, sent.length)
                            .map(i -> sent[i] ^ zero[i])
                            .sum())
                    .isGreaterThanOrEqualTo(distance);
        }
        assertThat(distance).isPositive();
    }

    @Test
    void theVerilogHoldsTheProgramOrSaysWhyItCannotBeBuilt() {
        Availability<Verilog> verilog = Verilog.of(link);
        assertThat(verilog.isAvailable())
                .isEqualTo(!link.decoder().isTextbook() && link.arithmetic().equals(Arithmetic.FIXED));
        verilog.ifAvailableOrElse(
                design -> assertThat(design.program())
                        .hasSameSizeAs(Program.of(link.tree()).instructions()),
                reason -> assertThat(reason).containsAnyOf("Choose fast-ssc", "PAC", "fixed point"));
    }

    @Test
    void aDocumentKeepsTheLinkAndItsCounts() throws InterruptedException {
        Trial trial = link.at(LinkMatrix.level(link), 3);
        SIMULATOR.measure(trial, RULE);
        CodeDocument read = Documents.parse(
                Documents.format(CodeDocument.of(link).withAllCounts(Map.of(trial, SIMULATOR.counts(trial)))));
        assertThat(read.link().withArithmetic(link.arithmetic())).isEqualTo(link);
        assertThat(read.allCounts()).containsExactly(Map.entry(trial, SIMULATOR.counts(trial)));
    }

    @Test
    void aTraceEndsWithThePlainDecodersWordAndTheOtherKindSaysWhyNot() {
        double[] llrs = Frame.of(link.at(LinkMatrix.level(link), 3), 0).llrs();
        Reception plain = link.decodeRecovered(llrs);
        Tracer tracer = Tracer.of(link);
        assertThat(Stream.of(
                                tracer.machine().reason(),
                                tracer.list().reason(),
                                tracer.flips().reason())
                        .flatMap(Optional::stream))
                .hasSize(2)
                .allMatch(reason -> reason.contains(link.decoder().id())
                        || (link.framing().isConvolved() && reason.contains("PAC")));
        tracer.flips()
                .optional()
                .ifPresent(flips -> assertThat(flips.trace(llrs, Optional.empty()).passes().stream()
                                .map(pass -> new Reception.FlipPass(pass.flipped(), pass.crcOk())))
                        .isEqualTo(plain.passes()));
        tracer.machine()
                .optional()
                .ifPresent(machine -> assertThat(machine.load(llrs).finish()).isEqualTo(plain.codeword()));
        tracer.list()
                .optional()
                .ifPresent(list -> assertThat(plain.paths()
                                .get(list.trace(llrs, Optional.empty()).chosen().rank())
                                .codeword())
                        .isEqualTo(plain.codeword()));
    }
}
