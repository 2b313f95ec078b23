package org.polarscope.core.construction;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.polarscope.core.channel.Channel;
import org.polarscope.core.code.PolarCode;

class SymmetricEstimateTest {
    /** The sums are from density evolution of min-sum SC. */
    @ParameterizedTest
    @CsvSource({"0.03, 2.545e-4", "0.04, 2.589e-3", "0.05, 1.819e-2"})
    void theQuickEstimateIsWithinAFactorOfFour(double p, double sum) {
        PolarCode code = PolarCode.construct(1024, 512, new Design(Method.FIVE_G, 1));
        assertThat(Math.exp(code.logBound(ErrorProbabilities.estimate(Channel.SYMMETRIC, 1024, p))))
                .isBetween(sum / 4, sum * 4);
    }

    @Test
    void aPerfectChannelShowsNoErrors() {
        ErrorProbabilities perfect = ErrorProbabilities.of(Channel.ERASURE, 8, 0);
        assertThat(Math.exp(perfect.shown(perfect.log(0)))).isZero();
        assertThat(perfect.order()).startsWith(7).endsWith(0);
    }
}
