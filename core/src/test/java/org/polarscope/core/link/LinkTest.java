package org.polarscope.core.link;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;
import org.polarscope.core.BadInputException;
import org.polarscope.core.channel.Rate;
import org.polarscope.core.code.PolarCode;
import org.polarscope.core.program.Arithmetic;
import org.polarscope.core.simulation.Experiment;
import org.polarscope.core.tree.DecoderProfile;
import org.polarscope.core.tree.DecoderTree;

class LinkTest {
    private final PolarCode code = PolarCode.ofPattern("0000000000010111");
    private final Link quarter = Link.of(code);

    /** At rate 1/4, Es/N0 is 10·log10(4) = 6.0206 dB below Eb/N0, and 0 dB is σ² = 2. */
    @Test
    void convertsAmongTheNoiseLevels() {
        Rate rate = quarter.rate();
        assertThat(rate).isEqualTo(new Rate(4, 16));
        assertThat(rate.sigma(0)).isCloseTo(Math.sqrt(2), within(1e-12));
        assertThat(rate.esN0Db(3)).isCloseTo(-3.0206, within(1e-4));
        assertThat(rate.ebN0DbAtEsN0(-3.0206)).isCloseTo(3, within(1e-4));
        assertThat(rate.ebN0DbAtSigma(rate.sigma(3))).isCloseTo(3, within(1e-12));
        assertThat(Rate.sigmaAtEsN0(rate.esN0Db(3))).isCloseTo(rate.sigma(3), within(1e-12));
    }

    @Test
    void theSameNoiseIsAHigherEbN0AtALowerRate() {
        assertThat(quarter.rate().shiftDbFrom(new Rate(4, 8))).isCloseTo(3.0103, within(1e-4));
        assertThat(quarter.rate().shiftDbFrom(new Rate(3, 12))).isZero();
    }

    @Test
    void refusesAPointWithNoPayloadOrAnAbsurdEbN0() {
        Link empty = quarter.withCode(PolarCode.of(16));
        assertThatThrownBy(() -> empty.at(2, 1))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("k = 0");
        assertThatThrownBy(() -> quarter.at(Double.NaN, 1))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("-100 to 100");
        assertThat(empty.rate().withAtLeastOneBit()).isEqualTo(new Rate(1, 16));
        assertThat(empty.rate().bitsPerCycle(0)).isZero();
    }

    @Test
    void theDecoderCountsOnlyInFixedPointAndItsTimingNever() {
        Link plain = quarter.withDecoder(DecoderProfile.SC);
        assertThat(plain).isNotEqualTo(quarter);
        assertThat(plain.countsKey()).isEqualTo(quarter.countsKey()).hasSameHashCodeAs(quarter.countsKey());
        Link fixed = quarter.withArithmetic(Arithmetic.FIXED);
        assertThat(plain.withArithmetic(Arithmetic.FIXED).sharesCountsWith(fixed))
                .isFalse();
        assertThat(fixed.withDecoder(DecoderProfile.LOW_RATE.withParallelism(4).withOverhead(9))
                        .countsKey())
                .isEqualTo(fixed.countsKey())
                .hasSameHashCodeAs(fixed.countsKey());
    }

    @Test
    void throughputAgreesWithTheReleasedTree() {
        DecoderTree tree = DecoderTree.of(code, DecoderProfile.FAST_SSC.withClockMHz(250));
        assertThat(quarter.throughputMbps(tree)).isEqualTo(tree.throughputMbps());
    }

    @Test
    void anExperimentKeepsItsDecoderButIgnoresTimingInItsEquality() {
        DecoderProfile slow = DecoderProfile.FAST_SSC.withParallelism(4).withClockMHz(10);
        Experiment timed = new Experiment(code, slow, Arithmetic.FLOAT, 2, 1);
        Experiment usual = new Experiment(code, DecoderProfile.FAST_SSC, Arithmetic.FLOAT, 2, 1);
        assertThat(timed.decoder()).isEqualTo(slow);
        assertThat(timed).isEqualTo(usual).hasSameHashCodeAs(usual);
        assertThat(timed)
                .isNotEqualTo(new Experiment(code, DecoderProfile.SC, Arithmetic.FLOAT, 2, 1))
                .isNotEqualTo(new Experiment(code, slow, Arithmetic.FLOAT, 2.5, 1))
                .isNotEqualTo(new Experiment(code, slow, Arithmetic.FLOAT, 2, 2));
    }
}
