package org.polarscope.core.simulation.internal.engine;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.polarscope.core.alteration.ExactSearch;
import org.polarscope.core.alteration.FrontPoint;
import org.polarscope.core.alteration.SearchSpace;
import org.polarscope.core.code.PolarCode;
import org.polarscope.core.construction.ErrorProbabilities;
import org.polarscope.core.link.Link;
import org.polarscope.core.machine.Machine;
import org.polarscope.core.program.Arithmetic;
import org.polarscope.core.program.PlainDecoder;
import org.polarscope.core.program.Program;
import org.polarscope.core.simulation.Frame;
import org.polarscope.core.tree.DecoderProfile;
import org.polarscope.core.tree.DecoderTree;
import org.polarscope.core.tree.internal.nodes.Cost;
import org.polarscope.core.tree.internal.nodes.NodeKind;
import org.polarscope.core.tree.internal.nodes.Operation;
import org.polarscope.core.tree.internal.nodes.PatternFamily;
import org.polarscope.core.tree.internal.nodes.Rule;
import org.polarscope.core.tree.internal.nodes.Unit;

/** The example of "Adding a node type": one value, which nothing else in the library knows of. */
class NewNodeTest {
    private static final NodeKind FOLDED_REP1 = NodeKind.leaf(
            "Rep1×",
            40,
            PatternFamily.endingIn("11111", 16),
            "Fold to 8, then Rep1",
            Operation.leaf(
                    "Rep1×",
                    new Unit("Rep1×", Rule.folded(8, Unit.REP1.rule())),
                    Cost.steps(2),
                    "A Rep1 word repeats across the node."));

    private static final DecoderProfile DECODER = DecoderProfile.FAST_SSC.withKind(FOLDED_REP1, true);
    private static final PolarCode CODE =
            PolarCode.ofPattern("0".repeat(27) + "11111" + "0".repeat(11) + "11111" + "0" + "1".repeat(15));

    @Test
    void itIsClassifiedAndCosted() {
        assertThat(Program.of(CODE, DECODER.withParallelism(16)).instructions())
                .map(instruction -> instruction.name() + " " + instruction.cycles())
                .containsExactly("F 4", "Rep1× 3", "G 4", "F 2", "Rep1× 2", "RSPC 3", "Combine 4");
    }

    @ParameterizedTest
    @ValueSource(strings = {"float", "6.5.1", "12.10.3"})
    void theMachineAndBothEnginesRunIt(String format) {
        Arithmetic arithmetic = Arithmetic.parse(format);
        Program program = Program.of(CODE, DECODER.withParallelism(16));
        Plan plan = new Plan(
                Link.of(program.code()).withDecoder(program.tree().profile()).withArithmetic(arithmetic), 1, 5);
        int[] scalar = new int[200];
        int[] vector = new int[200];
        new ScalarChain().run(plan, 0, 200, scalar);
        Chain.fastest().run(plan, 0, 200, vector);
        assertThat(vector).isEqualTo(scalar).contains(0);
        assertThat(Arrays.stream(vector).sum()).isPositive();
        Program reference = arithmetic.equals(Arithmetic.FLOAT) ? Program.of(CODE, DecoderProfile.SC) : program;
        for (int frame = 0; frame < 200; frame++) {
            double[] llrs = Frame.of(CODE, 1, 5, frame).llrs();
            assertThat(new Machine(program, arithmetic, llrs).finish())
                    .isEqualTo(new PlainDecoder(reference, arithmetic).decode(llrs));
        }
    }

    @Test
    void theExactSearchFindsIt() {
        SearchSpace space = new SearchSpace(
                DecoderTree.of(PolarCode.ofPattern("0000000100010111"), DECODER),
                ErrorProbabilities.talVardy(16, 0.8),
                1e9,
                Set.of());
        FrontPoint fastest = ExactSearch.front(space).get(0);
        assertThat(fastest.cycles()).isEqualTo(2 + DECODER.overhead());
        assertThat(fastest.code()).isEqualTo(PolarCode.ofPattern("0000000000011111"));
    }
}
