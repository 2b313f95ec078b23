package org.polarscope.core.simulation;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import org.polarscope.core.channel.Channel;

/** Two links being run on the same frames. */
public final class Comparison {
    private final Simulator.Run run;
    private final Channel channel;
    private final Map<Double, PairedPoint> points;

    Comparison(Simulator.Run run, Channel channel, Map<Double, PairedPoint> points) {
        this.channel = channel;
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

    /** The loss at a FER so far, with its paired interval. Empty unless both curves have points on either side of it. */
    public Optional<Estimate> loss(double fer) {
        NavigableMap<Double, Failures> edited = new TreeMap<>();
        NavigableMap<Double, Failures> baseline = new TreeMap<>();
        points.forEach((level, point) -> {
            List<Failures> both = point.failures();
            edited.put(level, both.get(0));
            baseline.put(level, both.get(1));
        });
        return new MeasuredCurve(channel, edited).loss(new MeasuredCurve(channel, baseline), fer);
    }

    /** Waits for the run, and returns its counts by level. */
    public Map<Double, PairedErrors> finish() throws InterruptedException {
        run.follow(progress -> true);
        return soFar();
    }
}
