package org.polarscope.core.construction;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.polarscope.core.channel.Channel;

class CapacitiesTest {
    /** Arıkan's example. */
    @Test
    void theErasureChannelOfOneHalfHasItsTextbookValues() {
        assertThat(Capacities.of(Channel.ERASURE, 4, 0.5)[2]).containsExactly(0.0625, 0.4375, 0.5625, 0.9375);
    }

    /** BPSK carries half a bit at σ = 0.9787, the rate-1/2 limit of 0.187 dB. */
    @Test
    void awgnStartsFromItsCapacityAndKeepsTheMean() {
        assertThat(Capacities.of(Channel.AWGN, 2, 0.9787)[0][0]).isCloseTo(0.5, within(1e-4));
        for (double sigma : new double[] {0.3, 0.6, 0.9787, 3}) {
            double[][] stages = Capacities.of(Channel.AWGN, 1024, sigma);
            for (double[] stage : stages) {
                assertThat(Arrays.stream(stage).average().orElseThrow())
                        .isBetween(stages[0][0] - 1e-3, stages[0][0] + 1e-6);
            }
        }
    }
}
