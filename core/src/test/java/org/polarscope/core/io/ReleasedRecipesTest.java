package org.polarscope.core.io;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.polarscope.core.code.Edit;
import org.polarscope.core.code.PolarCode;
import org.polarscope.core.construction.Design;
import org.polarscope.core.construction.Method;
import org.polarscope.core.framing.Crc;
import org.polarscope.core.framing.Framing;
import org.polarscope.core.link.Link;
import org.polarscope.core.link.Trial;
import org.polarscope.core.program.Arithmetic;
import org.polarscope.core.program.PlainDecoder;
import org.polarscope.core.program.Program;
import org.polarscope.core.simulation.Experiment;
import org.polarscope.core.simulation.Frame;
import org.polarscope.core.simulation.PointCount;
import org.polarscope.core.simulation.Simulator;
import org.polarscope.core.simulation.StopRule;
import org.polarscope.core.simulation.Tally;
import org.polarscope.core.tree.DecoderProfile;

/** The first release's way of using the library, on documents that it could not hold. */
class ReleasedRecipesTest {
    private static final StopRule RULE = new StopRule(Long.MAX_VALUE, 2048);
    private final Link link = Link.construct(
                    128, 64, new Design(Method.FIVE_G, 1).construction(), Framing.of(Crc.CRC11))
            .withDecoder(DecoderProfile.FAST_SSCL);
    private final CodeDocument document = Documents.parse(Documents.format(CodeDocument.of(link)));

    @Test
    void anExperimentOnADocumentsCodeHasItsCrcAlsoAfterAnEdit() throws InterruptedException {
        Edit edit = Edit.toggling(link.code(), link.code().information()[0], 0);
        Experiment own = experiment(document.code());
        Experiment edited = experiment(document.code().apply(edit));
        Experiment bare = experiment(link.code());
        assertThat(own).isNotEqualTo(bare);
        try (Simulator simulator = new Simulator(2);
                Simulator other = new Simulator(2)) {
            simulator.start(List.of(own, edited, bare), RULE).await(Duration.ofMinutes(2));
            assertThat(simulator.tally(own))
                    .isEqualTo(other.measure(link.at(2, 1), RULE))
                    .isNotEqualTo(simulator.tally(bare));
            assertThat(simulator.tally(edited))
                    .isEqualTo(other.measure(link.apply(edit).at(2, 1), RULE));
        }
    }

    @Test
    void thePlainDecoderChoosesThePathThatPassesTheCrc() {
        PlainDecoder checked = new PlainDecoder(Program.of(document.code(), link.decoder()), Arithmetic.FLOAT);
        PlainDecoder bare = new PlainDecoder(Program.of(link.tree()), Arithmetic.FLOAT);
        List<double[]> frames = IntStream.range(0, 100)
                .mapToObj(index -> Frame.of(experiment(document.code()), index).llrs())
                .toList();
        assertThat(frames)
                .allMatch(llrs ->
                        Arrays.equals(checked.decode(llrs), link.decode(llrs).codeword()))
                .anyMatch(llrs -> !Arrays.equals(checked.decode(llrs), bare.decode(llrs)));
    }

    @Test
    void aNewDocumentOfItsCodeKeepsTheCrc() {
        assertThat(CodeDocument.of(document.code()).link().framing()).isEqualTo(link.framing());
    }

    @Test
    void addingCountsKeepsThoseThatAProgramCannotSee() {
        Trial earlier = link.withDecoder(DecoderProfile.SC).at(1, 1);
        Tally tally = new Tally(100, 5, 9, 20);
        CodeDocument counted = document.withAllCounts(Map.of(earlier, PointCount.of(tally)))
                .withCounts(Map.of(experiment(document.code()), tally));
        CodeDocument read = Documents.parse(Documents.format(counted));
        assertThat(read.counts()).containsExactly(Map.entry(experiment(read.code()), tally));
        assertThat(read.withCounts(read.counts()).allCounts()).containsOnlyKeys(earlier, link.at(2, 1));
    }

    private Experiment experiment(PolarCode code) {
        return new Experiment(code, DecoderProfile.FAST_SSCL, Arithmetic.FLOAT, 2, 1);
    }
}
