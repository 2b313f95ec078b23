package org.polarscope.core.simulation;

import java.util.List;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.concurrent.CancellationException;
import java.util.function.DoublePredicate;
import org.polarscope.core.channel.Channel;
import org.polarscope.core.link.Link;
import org.polarscope.core.link.Trial;

/** Finds by simulation the level at which a link has a FER. Its points are spaced in {@linkplain Channel#noiseAtEsN0 Es/N0}. */
final class LevelSearch {
    private static final int ERRORS = 100;
    private static final double STEP_DB = 0.25;
    private static final double LOWEST_DB = -30;
    private static final double HIGHEST_DB = 20;
    private static final int MAX_POINTS = 80;

    private LevelSearch() {}

    /** Walks from much noise until the FER crosses the target, and halves the step if it lands among too few errors. */
    static Optional<Estimate> run(Link link, double fer, long seed, Simulator simulator, DoublePredicate observer)
            throws InterruptedException {
        Channel channel = link.channel();
        StopRule rule = new StopRule(ERRORS, (long) Math.ceil(ERRORS / fer));
        NavigableMap<Double, Failures> points = new TreeMap<>();
        double tooNoisy = Double.NaN;
        double goodEnough = Double.NaN;
        double db = start(link);
        while (points.size() < MAX_POINTS) {
            Trial trial = link.at(channel.levelAtEsN0(db, link.rate()), seed);
            if (!simulator.simulate(List.of(trial), rule).follow(observer)) {
                throw new CancellationException();
            }
            Failures failures = simulator.counts(trial).failures();
            if (points.put(trial.level(), failures) != null) {
                break;
            }
            Optional<Estimate> level = new MeasuredCurve(channel, points).levelAt(fer);
            if (level.isPresent()) {
                return level;
            }
            if (failures.fer().value() >= fer) {
                tooNoisy = db;
                db = Double.isNaN(goodEnough) ? db + STEP_DB : (db + goodEnough) / 2;
            } else {
                goodEnough = db;
                db = Double.isNaN(tooNoisy) ? db - STEP_DB : (db + tooNoisy) / 2;
            }
        }
        return Optional.empty();
    }

    /** A dB below the Es/N0 at which SC's estimated bound falls to 0.4. */
    private static double start(Link link) {
        double low = LOWEST_DB;
        for (double step = (HIGHEST_DB - LOWEST_DB) / 2; step > 0.1; step /= 2) {
            double noise = link.channel().noiseAtEsN0(low + step);
            low += link.code().logBound(link.estimatedErrorProbabilities(noise)) > Math.log(0.4) ? step : 0;
        }
        return low - 1;
    }
}
