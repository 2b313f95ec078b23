package org.polarscope.core.simulation;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.DoublePredicate;
import java.util.function.DoubleUnaryOperator;
import org.polarscope.core.BadInputException;
import org.polarscope.core.channel.Channel;
import org.polarscope.core.channel.Rate;
import org.polarscope.core.code.PolarCode;
import org.polarscope.core.link.Link;
import org.polarscope.core.link.Trial;

/**
 * Measures edits of a code on any decoder. It is meant for those that have no prediction, such as a list. The baseline is simulated once. Each edit then
 * decodes only the frames that were close calls and a weighted sample of the rest, which is a few percent in all. The
 * calls block, and end if their thread is interrupted. Thread-safe.
 */
public final class CloseCalls {
    /** The curve's slope is measured over this much less noise. */
    private static final double SLOPE_DB = 0.1;

    /** Beyond this ratio either way, the curve bends too much for its slope to give the loss. */
    private static final double FARTHEST = 8;

    /** The samples have found much if they stand for more errors than this, and than this share of the baseline's. */
    private static final int FEW = 40;

    private static final double SMALL_SHARE = 0.1;

    /**
     * What is known once the baseline has run.
     *
     * @param slope how much ln FER falls in a dB
     */
    private record BaselineRun(long frames, long errors, Optional<Estimate> slope) {}

    private final Trial baseline;
    private final KeptFrames kept;
    private volatile BaselineRun ready = new BaselineRun(0, 0, Optional.empty());

    private CloseCalls(Trial baseline) {
        this.baseline = baseline;
        kept = new KeptFrames(baseline);
    }

    /** Nothing is simulated until {@link #simulate} is called. */
    public static CloseCalls of(Trial baseline) {
        return new CloseCalls(baseline);
    }

    /** The same at the level where the link has about this FER, which is found by simulation. Empty if it never has. */
    public static Optional<CloseCalls> near(Link baseline, double fer, long seed, Simulator simulator)
            throws InterruptedException {
        return simulator
                .levelAt(baseline, fer, seed, progress -> true)
                .map(level -> BigDecimal.valueOf(level.value())
                        .round(new MathContext(3))
                        .doubleValue())
                .map(level -> of(baseline.at(level, seed)));
    }

    public Trial baseline() {
        return baseline;
    }

    /** The baseline's errors, as of the last {@link #simulate} that has returned. */
    public long errors() {
        return ready.errors;
    }

    public long frames() {
        return ready.frames;
    }

    /** The memory that the kept frames take. It is at most 64 MB, at which the baseline stops. */
    public long bytes() {
        return kept.bytes();
    }

    /**
     * Runs the baseline, on from where it is, until it meets a rule.
     *
     * @param observer is told the progress, and returns whether to go on. If it stops, the frames so far are used
     */
    public void simulate(StopRule rule, Simulator simulator, DoublePredicate observer) throws InterruptedException {
        simulator.run(List.of(kept.noting(rule))).follow(observer);
        long frames = kept.frames();
        Link link = baseline.link();
        Redecoding quieter = kept.again(link.code(), link.channel().noiseAtEsN0(esN0Db() + SLOPE_DB), frames);
        simulator.run(List.of(quieter)).follow(progress -> true);
        Redecoding.Recount recount = quieter.soFar();
        Estimate ratio = ratio(recount);
        Estimate slope = new Estimate(
                -Math.log(ratio.value()) / SLOPE_DB,
                -Math.log(ratio.upper()) / SLOPE_DB,
                -Math.log(ratio.lower()) / SLOPE_DB);
        ready = new BaselineRun(
                frames,
                recount.errors().baselineErrors(),
                Optional.of(slope).filter(known -> known.value() > 0 && Double.isFinite(known.value())));
    }

    /**
     * Measures one code. If the samples find many errors, as they do for a large edit, it decodes every frame instead.
     *
     * @param soFar is told the result over the frames so far, about 20 times a second
     */
    public MeasuredLoss measure(PolarCode code, Simulator simulator, Consumer<MeasuredLoss> soFar)
            throws InterruptedException {
        BaselineRun run = ready;
        Redecoding sample = again(code, run);
        follow(sample, code, run, simulator, soFar);
        if (!foundMuch(sample.soFar())) {
            return result(code, sample.soFar(), run);
        }
        soFar.accept(result(code, sample.soFar(), run));
        Redecoding all = kept.everyFrame(code, run.frames);
        follow(all, code, run, simulator, unused -> {});
        return result(code, all.soFar(), run);
    }

    /** The same, but it never decodes every frame. A large edit then has a wide interval. */
    public MeasuredLoss estimate(PolarCode code, Simulator simulator) throws InterruptedException {
        BaselineRun run = ready;
        Redecoding sample = again(code, run);
        follow(sample, code, run, simulator, unused -> {});
        return result(code, sample.soFar(), run);
    }

    private Redecoding again(PolarCode code, BaselineRun run) {
        if (code.n() != baseline.link().code().n()) {
            throw new BadInputException("The baseline has N = "
                    + baseline.link().code().n() + ", but the edited code has " + code.n() + ".");
        }
        Link edited = baseline.link().withCode(code);
        edited.framing().check(code);
        edited.rate().checkPayload();
        return kept.again(code, baseline.noise(), run.frames);
    }

    private void follow(
            Redecoding job, PolarCode code, BaselineRun run, Simulator simulator, Consumer<MeasuredLoss> soFar)
            throws InterruptedException {
        simulator.run(List.of(job)).follow(progress -> {
            soFar.accept(result(code, job.soFar(), run));
            return true;
        });
    }

    private static boolean foundMuch(Redecoding.Recount recount) {
        return recount.sampled() > Math.max(FEW, SMALL_SHARE * recount.errors().baselineErrors());
    }

    private MeasuredLoss result(PolarCode code, Redecoding.Recount recount, BaselineRun run) {
        Estimate ratio = ratio(recount);
        Optional<Estimate> loss = run.slope
                .filter(unused -> ratio.value() >= 1 / FARTHEST && ratio.value() <= FARTHEST && ratio.lower() > 0)
                .map(slope -> loss(baseline.link().withCode(code).rate(), ratio, slope));
        return new MeasuredLoss(ratio, loss, recount.errors().frames(), recount.decoded());
    }

    /** The paired interval, widened by what sampling adds. */
    private static Estimate ratio(Redecoding.Recount recount) {
        Estimate paired = recount.errors().ratio();
        if (recount.errors().baselineErrors() == 0) {
            return paired;
        }
        double scale = PairedErrors.Z / recount.errors().baselineErrors();
        return new Estimate(
                paired.value(),
                Math.max(
                        0,
                        paired.value()
                                - Math.hypot(
                                        paired.value() - paired.lower(),
                                        scale * Math.sqrt(recount.samplingVariance()))),
                paired.value()
                        + Math.hypot(
                                paired.upper() - paired.value(),
                                scale * Math.sqrt(recount.samplingVariance() + recount.unseenVariance())));
    }

    /** The edited code needs ln(ratio) / slope more dB of Es/N0. Its own rate turns that into a level. */
    private Estimate loss(Rate rate, Estimate ratio, Estimate slope) {
        double shift = Math.log(ratio.value()) / slope.value();
        double fromSlope = Math.abs(shift) * (slope.value() - slope.lower()) / slope.value();
        double below = Math.hypot(Math.log(ratio.value() / ratio.lower()) / slope.value(), fromSlope);
        double above = Math.hypot(Math.log(ratio.upper() / ratio.value()) / slope.value(), fromSlope);
        Channel channel = baseline.link().channel();
        double reference = channel.levelAtEsN0(esN0Db(), baseline.link().rate());
        DoubleUnaryOperator loss = db -> channel.loss(channel.levelAtEsN0(esN0Db() + db, rate), reference);
        return new Estimate(
                loss.applyAsDouble(shift), loss.applyAsDouble(shift - below), loss.applyAsDouble(shift + above));
    }

    private double esN0Db() {
        return baseline.link()
                .channel()
                .esN0Db(baseline.level(), baseline.link().rate());
    }
}
