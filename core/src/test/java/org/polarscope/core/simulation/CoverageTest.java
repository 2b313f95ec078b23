package org.polarscope.core.simulation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.List;
import java.util.NavigableMap;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.polarscope.core.channel.Channel;
import org.polarscope.core.code.Edit;
import org.polarscope.core.code.PolarCode;
import org.polarscope.core.construction.Awgn;
import org.polarscope.core.construction.Design;
import org.polarscope.core.construction.Method;
import org.polarscope.core.link.Link;
import org.polarscope.core.link.Trial;
import org.polarscope.core.program.Arithmetic;
import org.polarscope.core.simulation.internal.ledger.Ledger;
import org.polarscope.core.tree.DecoderProfile;

/** Each limit on misses is 3.5 standard deviations above 5%, so a true 95% interval fails one once in 4000 seeds. */
class CoverageTest {
    private static final PolarCode BASELINE = PolarCode.construct(64, 32, new Design(Method.GAUSSIAN, 0.7));
    private static final int[] ORDER = new Design(Method.GAUSSIAN, 0.7).order(64);
    private static final double[] POINTS = {2, 2.5, 3, 3.5, 4};
    private static final int SEEDS = 400;
    private static final int MAX_MISSES = 35;

    /** The expected numbers of frames on which both fail, only the edited code, and only the baseline. */
    @ParameterizedTest
    @CsvSource({
        "100,0.5,0.1",
        "100,3,0",
        "100,5,5",
        "10,1,0.3",
        "3,1,1",
        "1000,50,5",
        "5,200,1",
        "0.5,0.5,0.5",
        "30,0,12"
    })
    void theRatiosIntervalHoldsEvenWhenTheCodesHardlyDiffer(double both, double onlyEdited, double onlyBaseline) {
        Random random = new Random(61);
        double truth = (both + onlyEdited) / (both + onlyBaseline);
        int misses = 0;
        for (int i = 0; i < 4000; i++) {
            long shared = poisson(random, both);
            misses += miss(
                    new PairedErrors(
                                    1_000_000,
                                    shared + poisson(random, onlyEdited),
                                    shared + poisson(random, onlyBaseline),
                                    shared)
                            .ratio(),
                    truth);
        }
        assertThat(misses).isLessThanOrEqualTo(248);
    }

    @Test
    void withManyErrorsTheRatiosIntervalIsTheNormalOne() {
        Estimate ratio = new PairedErrors(8_000_000, 10_116, 9680, 9300).ratio();
        assertThat(Math.log(ratio.upper() / ratio.lower()) / 2)
                .isCloseTo(1.96 * Math.sqrt((816 + 380) / (10_116.0 * 9680)), withinPercentage(2));
        assertThat(new PairedErrors(10, 3, 0, 0).ratio().upper()).isInfinite();
        assertThat(new PairedErrors(10, 0, 3, 0).ratio().lower()).isZero();
        assertThat(new PairedErrors(10, 0, 0, 0).ratio())
                .isEqualTo(new Estimate(Double.NaN, 0, Double.POSITIVE_INFINITY));
    }

    /** The engine's points each stop at their own 100 errors, and in fixed point. */
    @Test
    void theEnginesIntervalsHoldOverManySeeds() {
        PolarCode edited = swapped(1);
        MeasuredCurve own = engine(edited, 0, new StopRule(60_000, Long.MAX_VALUE));
        MeasuredCurve other = engine(BASELINE, 0, new StopRule(60_000, Long.MAX_VALUE));
        double loss = own.loss(other, 0.02).orElseThrow().value();
        double ratio = PairedErrors.of(own.points().get(3.0), other.points().get(3.0))
                .ratio()
                .value();
        int[] misses = new int[3];
        double paired = 0;
        double apart = 0;
        for (int seed = 1; seed <= SEEDS; seed++) {
            MeasuredCurve a = engine(edited, seed, StopRule.DEFAULT);
            MeasuredCurve b = engine(BASELINE, seed, StopRule.DEFAULT);
            Estimate measured = a.loss(b, 0.02).orElseThrow();
            Estimate unlisted = withoutLists(a).loss(withoutLists(b), 0.02).orElseThrow();
            misses[0] += miss(measured, loss);
            misses[1] += miss(unlisted, loss);
            misses[2] += miss(
                    PairedErrors.of(a.points().get(3.0), b.points().get(3.0)).ratio(), ratio);
            paired += measured.upper() - measured.lower();
            apart += unlisted.upper() - unlisted.lower();
        }
        assertThat(Arrays.stream(misses)).allMatch(count -> count <= MAX_MISSES);
        assertThat(misses[0]).as("not needlessly wide").isGreaterThan(5);
        assertThat(paired).isLessThan(0.7 * apart);
    }

    /** A swap of two borderline bits, a worse swap, and a change in k. */
    @ParameterizedTest
    @CsvSource({"1,3000", "1,30000", "4,3000", "0,3000", "0,30000"})
    void theLedgersLossIntervalHoldsOverManySeeds(int distance, int frames) {
        PolarCode edited = distance == 0 ? BASELINE.apply(Edit.toggling(BASELINE, ORDER[31])) : swapped(distance);
        List<MeasuredCurve> exact = ledger(edited, 0, 3_000_000);
        double loss = exact.get(0).loss(exact.get(1), 0.025).orElseThrow().value();
        double needed = exact.get(1).levelAt(0.025).orElseThrow().value();
        int[] misses = new int[2];
        for (int seed = 1; seed <= SEEDS; seed++) {
            List<MeasuredCurve> curves = ledger(edited, seed, frames);
            misses[0] += curves.get(0)
                    .loss(curves.get(1), 0.025)
                    .map(measured -> miss(measured, loss))
                    .orElse(1);
            misses[1] += miss(curves.get(1).levelAt(0.025).orElseThrow(), needed);
        }
        assertThat(Arrays.stream(misses)).allMatch(count -> count > 3 && count <= MAX_MISSES);
    }

    @Test
    void interpolationFollowsABendAndSkipsRoughPoints() {
        NavigableMap<Double, Failures> points = new TreeMap<>();
        for (double db : POINTS) {
            points.put(db, Failures.of(1L << 40, Math.round(0x1p40 * Math.exp(-0.7 * db * db)), 0, new long[0]));
        }
        points.put(4.5, Failures.of(1L << 40, 9, 0, new long[0]));
        MeasuredCurve curve = new MeasuredCurve(Channel.AWGN, points);
        assertThat(curve.levelAt(Math.exp(-0.7 * 3.25 * 3.25)).orElseThrow().value())
                .isCloseTo(3.25, within(1e-5));
        assertThat(curve.levelAt(1e-6)).isEmpty();
    }

    private static PolarCode swapped(int distance) {
        return BASELINE.apply(Edit.toggling(BASELINE, ORDER[31], ORDER[31 + distance]));
    }

    private static MeasuredCurve engine(PolarCode code, long seed, StopRule rule) {
        Link link = Link.of(code).withDecoder(DecoderProfile.LOW_RATE).withArithmetic(Arithmetic.FIXED);
        List<Trial> trials =
                Arrays.stream(POINTS).mapToObj(db -> link.at(db, seed)).toList();
        CountStore counts = new CountStore(true);
        Runs.finish(counts.jobs(trials, rule), 2);
        NavigableMap<Double, Failures> points = new TreeMap<>();
        trials.forEach(trial -> points.put(trial.level(), counts.get(trial).failures()));
        return new MeasuredCurve(Channel.AWGN, points);
    }

    private static List<MeasuredCurve> ledger(PolarCode edited, long seed, int frames) {
        double[] sigmas =
                Arrays.stream(POINTS).map(db -> Awgn.sigma(db, 64, 32)).toArray();
        Ledger ledger = Runs.ledger(BASELINE, List.of(edited), seed, new StopRule(Long.MAX_VALUE, frames), sigmas);
        return Stream.of(edited, BASELINE)
                .map(code -> {
                    NavigableMap<Double, Failures> points = new TreeMap<>();
                    for (int level = 0; level < sigmas.length; level++) {
                        points.put(Awgn.ebN0Db(sigmas[level], 64, code.k()), ledger.failures(code, level));
                    }
                    return new MeasuredCurve(Channel.AWGN, points);
                })
                .toList();
    }

    private static MeasuredCurve withoutLists(MeasuredCurve curve) {
        NavigableMap<Double, Failures> points = new TreeMap<>(curve.points());
        points.replaceAll((db, failures) -> failures.listing(0));
        return new MeasuredCurve(Channel.AWGN, points);
    }

    private static int miss(Estimate estimate, double truth) {
        return estimate.lower() <= truth && truth <= estimate.upper() ? 0 : 1;
    }

    private static long poisson(Random random, double mean) {
        long count = 0;
        for (double time = random.nextExponential(); time < mean; time += random.nextExponential()) {
            count++;
        }
        return count;
    }
}
