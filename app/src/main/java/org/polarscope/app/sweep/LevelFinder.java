package org.polarscope.app.sweep;

import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;
import org.polarscope.core.link.Availability;
import org.polarscope.core.link.Link;
import org.polarscope.core.prediction.ChannelLimits;
import org.polarscope.core.prediction.Predictor;
import org.polarscope.core.simulation.Estimate;
import org.polarscope.core.simulation.Simulator;

/** Finds the level at which links have one FER: by prediction where there is one, and otherwise by simulation. */
final class LevelFinder implements AutoCloseable {
    static final int ERRORS = 100;

    private static final int MAX_SIMULATED_CODES = 200;

    /** The most that N·L·frames may be at one point. It allows a FER of 10⁻⁴ at N = 1024 with L = 8. */
    private static final double MAX_WORK = 1e10;

    private static final long SEED = 1;
    private static final String NEVER = "The FER never crosses the target.";

    private final double fer;
    private final int codes;
    private final BooleanSupplier goOn;
    private @Nullable Simulator simulator;

    LevelFinder(double fer, int codes, BooleanSupplier goOn) {
        this.fer = fer;
        this.codes = codes;
        this.goOn = goOn;
    }

    /** Ends with a {@link CancellationException} if a simulation is told to stop. */
    NeededLevel find(Link link) throws InterruptedException {
        Availability<ChannelLimits> limits = ChannelLimits.of(link);
        if (!limits.isAvailable()) {
            return NeededLevel.unknown(limits.reason().orElseThrow());
        }
        double limit = limits.get().levelAt(fer).orElse(Double.NaN);
        Availability<Predictor> predictor = Predictor.of(link);
        if (predictor.isAvailable()) {
            double level = predictor.get().levelAt(fer).orElse(Double.NaN);
            return Double.isNaN(level)
                    ? NeededLevel.unknown(NEVER)
                    : new NeededLevel(level, Double.NaN, link.channel().loss(level, limit), "");
        }
        String reason = predictor.reason().orElseThrow();
        if (codes > MAX_SIMULATED_CODES) {
            return NeededLevel.unknown(
                    reason + " A sweep simulates only if it has at most " + MAX_SIMULATED_CODES + " codes.");
        }
        if ((double) link.code().n() * link.decoder().paths() * ERRORS / fer > MAX_WORK) {
            return NeededLevel.unknown(reason + " At so low a FER a sweep would take too long to simulate it.");
        }
        return simulate(link)
                .map(level -> new NeededLevel(
                        level.value(),
                        level.upper() - level.value(),
                        link.channel().loss(level.value(), limit),
                        ""))
                .orElse(NeededLevel.unknown(NEVER));
    }

    private Optional<Estimate> simulate(Link link) throws InterruptedException {
        if (simulator == null) {
            simulator = Simulator.sharingCounts(Runtime.getRuntime().availableProcessors());
        }
        return simulator.levelAt(link, fer, SEED, unused -> goOn.getAsBoolean());
    }

    @Override
    public void close() {
        if (simulator != null) {
            simulator.close();
        }
    }
}
