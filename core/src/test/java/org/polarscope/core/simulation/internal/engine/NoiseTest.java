package org.polarscope.core.simulation.internal.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.HashSet;
import java.util.Random;
import java.util.Set;
import org.apache.commons.statistics.distribution.ChiSquaredDistribution;
import org.apache.commons.statistics.distribution.NormalDistribution;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.polarscope.core.Reference;
import org.polarscope.core.code.Bits;
import org.polarscope.core.code.Encoder;
import org.polarscope.core.code.PolarCode;
import org.polarscope.core.program.Arithmetic;
import org.polarscope.core.simulation.Experiment;
import org.polarscope.core.simulation.Frame;
import org.polarscope.core.simulation.SimulatorTest;
import org.polarscope.core.simulation.StopRule;
import org.polarscope.core.simulation.Tally;
import org.polarscope.core.tree.DecoderProfile;

/** The seeds are fixed, so these pass or fail for good; with a fresh seed, each would fail less than once in 10⁴. */
class NoiseTest {
    private static final NormalDistribution NORMAL = NormalDistribution.of(0, 1);

    @Test
    void thePolynomialsMatchTheLibraryFunctionsOutTo7Sigma() {
        Random random = new Random(13);
        for (int i = 0; i < 200_000; i++) {
            int first = (int) (Integer.toUnsignedLong(random.nextInt()) >>> random.nextInt(33));
            int second = random.nextInt();
            double u = ((first >>> 1) + ((second & 0xff) + 0.5) / 256) / 0x1p31;
            double radius = BoxMuller.radius(first, second);
            assertThat(radius * radius).isCloseTo(-2 * Math.log(u), within(2e-5));
            double angle = Math.PI * (second >> 9) / 0x1p23;
            assertThat((double) BoxMuller.cos(second)).isCloseTo(Math.cos(angle), within(1e-5));
            assertThat((double) BoxMuller.sin(second)).isCloseTo(Math.sin(angle), within(1e-5));
        }
        assertThat(BoxMuller.radius(0, 0)).isGreaterThan(7.4f);
        assertThat(BoxMuller.radius(-1, 0xff)).isZero();
    }

    /** No sample could be large enough, so this enumerates every generator output that reaches so far. */
    @ParameterizedTest
    @ValueSource(doubles = {5.5, 6, 6.5})
    void theFarTailsHaveTheirExactProbability(double threshold) {
        int angles = 1 << 12;
        long beyond = 0;
        for (int first = 0; Math.abs(BoxMuller.radius(first, 0)) > threshold; first += 2) {
            for (int fine = 0; fine < 256; fine++) {
                float radius = BoxMuller.radius(first, fine);
                for (int angle = 0; angle < angles && radius * BoxMuller.cos(angle << 19) > threshold; angle++) {
                    beyond += angle == 0 ? 1 : 2;
                }
            }
        }
        double probability = beyond / (0x1p39 * 2 * angles) / 2;
        assertThat(probability).isCloseTo(NORMAL.survivalProbability(threshold), withinPercentage(1));
    }

    @Test
    void samplesAreNormalAndUncorrelated() {
        PolarCode frozen = PolarCode.of(1024);
        long[] bins = new long[100];
        double neighbours = 0;
        double acrossFrames = 0;
        double[] previous = new double[1024];
        int frames = 4000;
        for (int frame = 0; frame < frames; frame++) {
            double[] z = Arrays.stream(Frame.of(frozen, 1, 14, frame).llrs())
                    .map(llr -> llr / 2 - 1)
                    .toArray();
            for (int i = 0; i < z.length; i++) {
                bins[(int) (NORMAL.cumulativeProbability(z[i]) * bins.length)]++;
                neighbours += z[i] * z[(i + 1) % z.length];
                acrossFrames += z[i] * previous[i];
            }
            previous = z;
        }
        double samples = 1024.0 * frames;
        double expected = samples / bins.length;
        double chiSquare = Arrays.stream(bins)
                .mapToDouble(count -> Math.pow(count - expected, 2) / expected)
                .sum();
        assertThat(ChiSquaredDistribution.of(bins.length - 1).survivalProbability(chiSquare))
                .isGreaterThan(1e-5);
        assertThat(neighbours / Math.sqrt(samples)).isCloseTo(0, within(4.5));
        assertThat(acrossFrames / Math.sqrt(samples)).isCloseTo(0, within(4.5));
    }

    @Test
    void codewordsAreRandomAndValid() {
        PolarCode code = Reference.code("odd-patterns");
        Set<String> seen = new HashSet<>();
        int ones = 0;
        for (int index = 0; index < 1000; index++) {
            byte[] sent = Frame.of(code, 1, 15, index).sent();
            byte[] data = Encoder.extract(code, sent);
            assertThat(Encoder.systematic(code, data)).isEqualTo(sent);
            seen.add(Bits.format(sent));
            ones += (int) Bits.format(data).chars().filter(bit -> bit == '1').count();
        }
        assertThat(seen).hasSizeGreaterThan(985);
        assertThat(ones / (1000.0 * code.k())).isCloseTo(0.5, within(0.02));
    }

    /** 11 dB is 5σ out. */
    @ParameterizedTest
    @ValueSource(doubles = {0, 4, 8, 11})
    void uncodedBerIsTheQFunction(double ebN0Db) throws InterruptedException {
        Experiment uncoded = new Experiment(
                PolarCode.ofPattern("1".repeat(1024)), DecoderProfile.LOW_RATE, Arithmetic.FLOAT, ebN0Db, 16);
        long frames = ebN0Db > 10 ? 1_000_000 : 20_000;
        Tally tally = SimulatorTest.simulate(uncoded, new StopRule(Long.MAX_VALUE, frames), 2);
        double expected = 1024.0 * frames * NORMAL.survivalProbability(Math.sqrt(2 * Math.pow(10, ebN0Db / 10)));
        assertThat((double) tally.bitErrors()).isCloseTo(expected, within(4.5 * Math.sqrt(expected)));
    }
}
