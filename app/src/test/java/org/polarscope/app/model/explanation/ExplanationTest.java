package org.polarscope.app.model.explanation;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.polarscope.app.assets.Samples;
import org.polarscope.app.figure.datapath.MachineState;
import org.polarscope.core.code.PolarCode;
import org.polarscope.core.machine.Machine;
import org.polarscope.core.program.Arithmetic;
import org.polarscope.core.program.Program;
import org.polarscope.core.tree.DecoderProfile;

class ExplanationTest {
    private static final double[] LLRS = {1, 2, -3, 4, 5, 6, 7, -8, 0.5, 2, 3, 4, -5, 6, 7, 9};

    @Test
    void aFoldComesInTheFirstStepAndItsDecisionInTheSecond() {
        Machine machine = machine("0000000000000111", DecoderProfile.TYPE_I_V);
        assertThat(worked(machine, 1)).containsExactly("Fold 16 LLRs to 4 = 1.50  16.00  14.00  9.00");
        assertThat(worked(machine, 2))
                .containsExactly(
                        "Fold 16 LLRs to 4 = 1.50  16.00  14.00  9.00",
                        "SPC: signs 0000, parity holds",
                        "β = 00000000 00000000");
    }

    @Test
    void typeIvVotesOnAParityAndMendsEachClass() {
        assertThat(worked(machine("0001111111111111", DecoderProfile.TYPE_I_V), 2))
                .containsExactly(
                        "F across each class mod 4 = −0.50  2.00  −3.00  −4.00",
                        "Their sum = −5.50, so Rep = 1",
                        "Class 0: signs 0001, parity holds",
                        "Class 1: signs 0000, flip position 1, the weakest at 2.00",
                        "Class 2: signs 1000, parity holds",
                        "Class 3: signs 0100, parity holds",
                        "β = 01100001 00001000");
    }

    @Test
    void aRepOfSeveralWordsSumsThemAll() {
        Machine machine = machine("0000000000000001", DecoderProfile.LOW_RATE.withParallelism(8));
        assertThat(worked(machine, 1)).containsExactly("Holds 8 LLRs: 1.00  2.00  −3.00  4.00 …");
        assertThat(worked(machine, 2)).first().isEqualTo("Sum of 1.00  2.00  −3.00  4.00 … = 40.50, so Rep = 0");
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 3, 4, 512})
    void everyStepOfEveryDecoderHasItsWords(int parallelism) {
        PolarCode code = Samples.open("nodes").code();
        for (DecoderProfile decoder : Stream.concat(
                        DecoderProfile.all().stream().filter(DecoderProfile::decidesAsSc),
                        Stream.of(DecoderProfile.LOW_RATE.withTypeLimit(32)))
                .toList()) {
            Machine machine = new Machine(
                    Program.of(code, decoder.withParallelism(parallelism)),
                    Arithmetic.FIXED,
                    new Random(1).doubles(code.n(), -4, 8).toArray());
            for (int step = 0; step <= machine.schedule().lastStep(); step++) {
                assertThat(Explanation.of(MachineState.of(machine, step)).why()).endsWith(".");
            }
        }
    }

    private static Machine machine(String pattern, DecoderProfile decoder) {
        return new Machine(
                Program.of(
                        PolarCode.of(
                                16,
                                IntStream.range(0, 16)
                                        .filter(i -> pattern.charAt(i) == '1')
                                        .toArray()),
                        decoder),
                Arithmetic.FLOAT,
                LLRS);
    }

    private static List<String> worked(Machine machine, int step) {
        return Explanation.of(MachineState.of(machine, step)).worked();
    }
}
