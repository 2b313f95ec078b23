package org.polarscope.app.figure.datapath;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.polarscope.app.assets.Samples;
import org.polarscope.app.draw.Box;
import org.polarscope.core.code.PolarCode;
import org.polarscope.core.machine.Activity;
import org.polarscope.core.machine.Machine;
import org.polarscope.core.machine.Mux;
import org.polarscope.core.machine.Wire;
import org.polarscope.core.program.Arithmetic;
import org.polarscope.core.program.Program;
import org.polarscope.core.tree.DecoderProfile;
import org.polarscope.core.tree.internal.nodes.LaterNodes;

class DiagramTest {
    private static final List<Program> PROGRAMS = Stream.of("nodes", "odd-patterns", "1024-512")
            .flatMap(name -> Stream.concat(
                            DecoderProfile.all().stream().filter(DecoderProfile::decidesAsSc),
                            Stream.of(DecoderProfile.LOW_RATE.withTypeLimit(32)))
                    .filter(decoder ->
                            !name.equals("1024-512") || decoder.has(LaterNodes.TYPE_I) || decoder.typeLimit() > 0)
                    .map(decoder -> Program.of(Samples.open(name).code(), decoder)))
            .toList();

    @ParameterizedTest
    @EnumSource(DiagramKind.class)
    void wiresAreOrthogonalAndNothingCrossesABlock(DiagramKind sheet) {
        for (Program program : PROGRAMS) {
            Diagram diagram = sheet.of(program);
            List<Box> blocks =
                    diagram.parts().stream().map(Diagram.Component::box).toList();
            for (Diagram.Connection link : diagram.links()) {
                assertThat(link.segments()).allMatch(segment -> segment.width() == 0 || segment.height() == 0);
                assertThat(Stream.concat(link.segments().stream(), link.tag().stream()))
                        .as("%s", link)
                        .noneMatch(piece -> blocks.stream()
                                .anyMatch(block -> block.grown(-0.5).overlaps(piece)));
            }
            assertThat(blocks)
                    .allMatch(block -> blocks.stream().filter(block::overlaps).count() == 1);
        }
    }

    @Test
    void blocksThatADecoderLacksAreAbsent() {
        assertThat(blocks(DecoderProfile.LOW_RATE))
                .containsExactlyInAnyOrder(
                        "F", "G", "Combine", "Rep", "Rep1", "RepSPC", "01", "Sign", "SPC", "RepSPC", "01");
        assertThat(blocks(DecoderProfile.FAST_SSC))
                .containsExactlyInAnyOrder("F", "G", "Combine", "Rep", "RepSPC", "01", "Sign", "SPC");
        assertThat(blocks(DecoderProfile.SC)).containsExactlyInAnyOrder("F", "G", "Combine", "Sign");
        assertThat(blocks(DecoderProfile.TYPE_I_V))
                .containsExactlyInAnyOrder(
                        "F",
                        "G",
                        "Combine",
                        "Sign",
                        "Rep",
                        "SPC",
                        "Type-I",
                        "Type-II",
                        "Type-III",
                        "Type-IV",
                        "Type-V");
    }

    @Test
    void everySelectedInputHasALitWire() {
        for (Program program : PROGRAMS) {
            Diagram diagram = DiagramKind.UNIT.of(program);
            Machine machine = new Machine(
                    program, Arithmetic.FIXED, new double[program.code().n()]);
            for (int step = 0; step <= machine.schedule().lastStep(); step++) {
                Activity activity = machine.seek(step);
                assertThat(diagram.links().stream()
                                .filter(link -> (link.selected().isPresent()
                                                || link.wire().equals(Optional.of(Wire.BETA1)))
                                        && link.active().test(activity))
                                .map(link -> link.wire().orElseThrow()))
                        .containsExactlyInAnyOrderElementsOf(Mux.ofProcessingUnit().stream()
                                .flatMap(mux -> activity.selection(mux).stream())
                                .toList());
            }
        }
    }

    private static List<String> blocks(DecoderProfile decoder) {
        return DiagramKind.UNIT.of(Program.of(Samples.open("nodes").code(), decoder)).parts().stream()
                .filter(part -> part.shape() == Diagram.Shape.BLOCK)
                .map(Diagram.Component::label)
                .toList();
    }

    @Test
    void inOneColumnEveryBlockHoldsItsLabelAndEveryArrowHasItsShaft() {
        Program program = Program.of(PolarCode.of(16, 15), DecoderProfile.LOW_RATE);
        double column = 3.5 * 72 * Diagram.EM / 7;
        for (DiagramKind sheet : DiagramKind.values()) {
            Diagram narrow = new DiagramFitter(sheet.of(program), label -> 8.0 * label.length()).to(column);
            assertThat(narrow.width()).as(sheet.label()).isLessThanOrEqualTo(column + 1e-6);
            assertThat(narrow.parts())
                    .filteredOn(part -> part.shape() != Diagram.Shape.MUX)
                    .allMatch(part -> part.box().width() > 8 * part.label().length());
            assertThat(narrow.links())
                    .filteredOn(link -> link.selected().isEmpty() || sheet == DiagramKind.UNIT)
                    .map(link -> link.segments().get(link.segments().size() - 1))
                    .allMatch(last -> last.width() + last.height() >= DiagramFitter.ARROW - 1e-6);
        }
    }

    @Test
    void aDecoderWithNothingBehindGHasNoM3() {
        assertThat(DiagramKind.UNIT
                        .of(Program.of(PolarCode.of(8, 7), DecoderProfile.SC))
                        .parts())
                .map(Diagram.Component::label)
                .contains("m₂", "β₁")
                .doesNotContain("m₃");
    }
}
