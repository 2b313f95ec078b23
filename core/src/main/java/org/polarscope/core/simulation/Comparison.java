package org.polarscope.core.simulation;

import java.util.LinkedHashMap;
import java.util.Map;

/** Two links being run on the same frames. */
public final class Comparison {
    private final Simulator.Run run;
    private final Map<Double, PairedPoint> points;

    Comparison(Simulator.Run run, Map<Double, PairedPoint> points) {
        this.run = run;
        this.points = points;
    }

    public Simulator.Run run() {
        return run;
    }

    /** The counts so far, by level, for the levels that have any frames. */
    public Map<Double, PairedErrors> soFar() {
        Map<Double, PairedErrors> pairs = new LinkedHashMap<>();
        points.forEach((level, point) -> pairs.put(level, point.pair()));
        pairs.values().removeIf(pair -> pair.frames() == 0);
        return pairs;
    }

    /** Waits for the run, and returns its counts by level. */
    public Map<Double, PairedErrors> finish() throws InterruptedException {
        run.follow(progress -> true);
        return soFar();
    }
}
