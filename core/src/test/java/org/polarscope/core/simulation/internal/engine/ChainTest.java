package org.polarscope.core.simulation.internal.engine;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.polarscope.core.RandomCodes;
import org.polarscope.core.Reference;
import org.polarscope.core.code.Edit;
import org.polarscope.core.code.PolarCode;
import org.polarscope.core.link.Link;
import org.polarscope.core.program.Arithmetic;
import org.polarscope.core.program.PlainDecoder;
import org.polarscope.core.simulation.Experiment;
import org.polarscope.core.simulation.Frame;
import org.polarscope.core.simulation.Simulator;
import org.polarscope.core.tree.DecoderProfile;

class ChainTest {
    private static final Chain VECTOR = Chain.fastest();

    @Test
    void theTestsRunTheVectorChain() {
        assertThat(VECTOR).isInstanceOf(VectorChain.class);
    }

    @Property(tries = 400, seed = "11")
    void vectorAndScalarChainsCountTheSameErrorsInEveryFrame(@ForAll long seed) {
        Random random = new Random(seed);
        Plan plan = randomPlan(random);
        long first = random.nextLong() >>> 20;
        int[] expected = new int[70];
        int[] actual = new int[70];
        new ScalarChain().run(plan, first, 70, expected);
        VECTOR.run(plan, first, 70, actual);
        assertThat(actual).isEqualTo(expected);
    }

    @ParameterizedTest
    @ValueSource(strings = {"1", "11", "111", "10111"})
    void sumsOfThousandsOfBytesDoNotOverflow(String tail) {
        PolarCode code = PolarCode.ofPattern("0".repeat(4096 - tail.length()) + tail);
        Plan plan = new Plan(
                Link.of(code).withDecoder(DecoderProfile.TYPE_I_V).withArithmetic(Arithmetic.parse("8.8.7")), 50, 1);
        Plan clean = new Plan(plan.link, 0.5, 1);
        int[][] expected = new int[2][70];
        int[][] actual = new int[2][70];
        new ScalarChain().run(List.of(plan, clean), 0, 70, expected);
        VECTOR.run(List.of(plan, clean), 0, 70, actual);
        assertThat(actual).isDeepEqualTo(expected);
        assertThat(Arrays.stream(expected[0]).sum()).isPositive();
    }

    @Property(tries = 100, seed = "19")
    void plansThatShareTheirNoiseCountWhatEachWouldAlone(@ForAll long seed) {
        Random random = new Random(seed);
        Experiment first = randomExperiment(random);
        List<Plan> plans = new ArrayList<>(List.of(new Plan(first.trial())));
        while (plans.size() < 3) {
            PolarCode code = first.code()
                    .apply(Edit.toggling(
                            first.code(), random.nextInt(first.code().n())));
            if (code.k() > 0) {
                plans.add(new Plan(new Experiment(
                                code, RandomCodes.decoder(random), first.arithmetic(), random.nextInt(6), first.seed())
                        .trial()));
            }
        }
        int[][] expected = new int[3][70];
        int[][] actual = new int[3][70];
        new ScalarChain().run(plans, 9, 70, expected);
        VECTOR.run(plans, 9, 70, actual);
        assertThat(actual).isDeepEqualTo(expected);
    }

    @Property(tries = 200, seed = "12")
    void everyLaneHoldsThePlainDecodersCodeword(@ForAll long seed) {
        Plan plan = randomPlan(new Random(seed));
        Arithmetic arithmetic = plan.arithmetic;
        VectorDecoder decoder = ByteDecoder.fits(arithmetic) ? new ByteDecoder(plan.n) : new FloatDecoder(plan.n);
        decoder.seed(plan.seed, 0, false);
        decoder.run(plan, new int[decoder.batch()]);
        for (int frame = 0; frame < decoder.batch(); frame++) {
            int[] words = decoder.decided[frame / Rows.WIDTH];
            byte[] actual = new byte[plan.n];
            for (int i = 0; i < plan.n; i++) {
                actual[i] = (byte) ((words[i / 32 * Rows.WIDTH + frame % Rows.WIDTH] >>> i % 32) & 1);
            }
            assertThat(actual)
                    .isEqualTo(new PlainDecoder(plan.program, arithmetic)
                            .decode(Frame.of(plan.program.code(), plan.noise, plan.seed, frame)
                                    .llrs()));
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "-XX:MaxVectorSize=16 --add-modules=jdk.incubator.vector",
                "-XX:MaxVectorSize=32 --add-modules=jdk.incubator.vector",
                "-Dscalar"
            })
    void otherVectorWidthsAndNoModuleGiveTheSameCounts(String flags) throws Exception {
        List<String> command = new ArrayList<>(
                List.of(Path.of(System.getProperty("java.home"), "bin", "java").toString()));
        command.addAll(List.of(flags.split(" ")));
        command.addAll(List.of("-cp", System.getProperty("java.class.path"), Counts.class.getName()));
        Process child = new ProcessBuilder(command)
                .redirectError(ProcessBuilder.Redirect.DISCARD)
                .start();
        assertThat(new String(child.getInputStream().readAllBytes(), StandardCharsets.UTF_8))
                .isEqualTo(flags.contains("vector") + Counts.all());
        assertThat(child.waitFor()).isZero();
    }

    private static Plan randomPlan(Random random) {
        return new Plan(randomExperiment(random).trial());
    }

    private static Experiment randomExperiment(Random random) {
        return new Experiment(
                RandomCodes.nextWithInformation(random, 9),
                RandomCodes.decoder(random),
                RandomCodes.arithmetic(random),
                random.nextInt(16) - 3,
                random.nextLong());
    }

    static final class Counts {
        public static void main(String[] args) {
            System.out.print(Simulator.isVectorised() + all());
        }

        static String all() {
            StringBuilder out = new StringBuilder();
            for (String arithmetic : List.of("float", "6.5.1", "8.8.4", "10.8.3")) {
                int[] errors = new int[200];
                Experiment experiment = new Experiment(
                        Reference.code("nodes"), DecoderProfile.LOW_RATE, Arithmetic.parse(arithmetic), 3, 1);
                Chain.fastest().run(new Plan(experiment.trial()), 5, errors.length, errors);
                out.append(Arrays.toString(errors));
            }
            for (long seed = 0; seed < 24; seed++) {
                out.append(Arrays.deepToString(ListChainTest.counts(Chain.fastest(), seed)));
            }
            return out.toString();
        }
    }
}
