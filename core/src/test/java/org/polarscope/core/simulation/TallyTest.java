package org.polarscope.core.simulation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Map;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;
import org.polarscope.core.Reference;
import org.polarscope.core.code.PolarCode;
import org.polarscope.core.program.Arithmetic;
import org.polarscope.core.tree.DecoderProfile;

class TallyTest {
    /** With no errors, the Clopper–Pearson limit is 1 − 0.025^(1/n). */
    @Test
    void zeroErrorsGiveAnUpperLimit() {
        assertThat(new Tally(1000, 0, 0, 0).fer().upper()).isCloseTo(1 - Math.pow(0.025, 1e-3), withinPercentage(1e-4));
        assertThat(new Tally(10_000_000_000L, 0, 0, 0).fer().upper()).isCloseTo(3.689e-10, withinPercentage(0.1));
    }

    /** 400 runs at 95% miss 20 times on average, and more than 36 times once in 4000. */
    @Test
    void intervalsCoverTheTrueRates() throws InterruptedException {
        PolarCode code = Reference.code("32-16");
        Tally truth = SimulatorTest.simulate(
                new Experiment(code, DecoderProfile.LOW_RATE, Arithmetic.FLOAT, 3, 0),
                new StopRule(100_000, Long.MAX_VALUE),
                2);
        int ferMisses = 0;
        int berMisses = 0;
        for (int seed = 1; seed <= 400; seed++) {
            Tally run = SimulatorTest.simulate(
                    new Experiment(code, DecoderProfile.LOW_RATE, Arithmetic.FLOAT, 3, seed), StopRule.DEFAULT, 1);
            ferMisses += covers(run.fer(), truth.fer().value()) ? 0 : 1;
            berMisses += covers(run.ber(16), truth.ber(16).value()) ? 0 : 1;
        }
        assertThat(ferMisses).isBetween(3, 36);
        assertThat(berMisses).isBetween(3, 36);
    }

    @Test
    void lossIsInterpolatedOnTheLogScaleAndNeverExtrapolated() {
        Curve baseline = curve(10_000, 1_000_000);
        Curve worse = curve(1_000, 100_000);
        assertThat(baseline.ebN0At(1e-3).orElseThrow().value()).isCloseTo(2.5, within(1e-9));
        Estimate loss = worse.lossDb(baseline, Math.pow(10, -2.5)).orElseThrow();
        assertThat(loss.value()).isCloseTo(0.5, within(1e-9));
        assertThat(loss.upper() - loss.value()).isBetween(0.03, 0.06);
        assertThat(worse.lossDb(baseline, 5e-4)).isEmpty();
    }

    private static Curve curve(long framesAt2Db, long framesAt3Db) {
        return new Curve(new TreeMap<>(
                Map.of(2.0, new Tally(framesAt2Db, 100, 100, 100), 3.0, new Tally(framesAt3Db, 100, 100, 100))));
    }

    private static boolean covers(Estimate estimate, double truth) {
        return estimate.lower() <= truth && truth <= estimate.upper();
    }
}
