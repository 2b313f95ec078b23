package org.polarscope.core.program;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.polarscope.core.RandomCodes;
import org.polarscope.core.Reference;
import org.polarscope.core.code.Edit;
import org.polarscope.core.code.PolarCode;
import org.polarscope.core.construction.Design;
import org.polarscope.core.construction.Method;
import org.polarscope.core.tree.DecoderProfile;
import org.polarscope.core.tree.DecoderTree;

class ProgramTest {
    @ParameterizedTest
    @MethodSource("org.polarscope.core.Reference#codeNames")
    void referenceCodesTakeTheirCycles(String name) {
        for (DecoderProfile profile : DecoderProfile.builtIn()) {
            Program program = Program.of(Reference.code(name), profile);
            int expected =
                    Reference.expected(name).get("cycles").get(profile.id()).intValue();
            assertThat(program.cycles()).isEqualTo(expected);
            assertThat(program.instructions().stream()
                                    .mapToInt(Instruction::cycles)
                                    .sum()
                            + profile.overhead())
                    .isEqualTo(expected);
        }
    }

    @Test
    void smallAndOddPatternsCompileAsTheReferenceDoes() {
        JsonNode cases = Reference.json("programs.json");
        assertThat(cases).hasSize(20);
        for (JsonNode expected : cases) {
            Program program = Program.of(
                    PolarCode.ofPattern(expected.get("pattern").asText()),
                    DecoderProfile.named(expected.get("decoder").asText()));
            assertThat(program.instructions())
                    .map(Instruction::toString)
                    .isEqualTo(expected.get("program")
                            .valueStream()
                            .map(JsonNode::asText)
                            .toList());
            assertThat(program.cycles()).isEqualTo(expected.get("cycles").intValue());
        }
    }

    @Test
    void scTakesTheTextbookCounts() {
        PolarCode code = Reference.code("1024-512");
        assertThat(Program.of(code, DecoderProfile.SC.withParallelism(1024)).cycles())
                .isEqualTo(2046);
        assertThat(Program.of(code, DecoderProfile.SC.withParallelism(128)).cycles())
                .isEqualTo(2080);
    }

    @Test
    void theStandInTakesThePapersCycles() {
        PolarCode code = PolarCode.construct(512, 376, new Design(Method.TAL_VARDY, 0.53));
        assertThat(Program.of(code, DecoderProfile.FAST_SSC).cycles()).isEqualTo(106);
    }

    @Test
    void spcDepthGrowsWithTheSpcLength() {
        assertThat(IntStream.of(8, 16, 64, 128, 256, 512).map(DecoderProfile.LOW_RATE::spcDepth))
                .containsExactly(0, 1, 1, 2, 2, 4);
    }

    @Property(tries = 500, seed = "3")
    void pricingAnEditEqualsCompilingIt(@ForAll long seed) {
        Random random = new Random(seed);
        PolarCode code = RandomCodes.next(random, 10);
        DecoderProfile profile = RandomCodes.decoder(random);
        Edit edit = Edit.toggling(
                code, random.ints(1 + random.nextInt(5), 0, code.n()).distinct().toArray());
        assertThat(DecoderTree.of(code, profile).cyclesAfter(edit))
                .isEqualTo(Program.of(code.apply(edit), profile).cycles());
    }
}
