package org.polarscope.app.curves;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.polarscope.app.draw.Ink;
import org.polarscope.app.figure.chart.ErrorRates;
import org.polarscope.app.figure.chart.Series;
import org.polarscope.core.io.ResultSet;
import org.polarscope.core.program.Arithmetic;
import org.polarscope.core.simulation.Curve;
import org.polarscope.core.simulation.Experiment;
import org.polarscope.core.simulation.Simulator;
import org.polarscope.core.simulation.Tally;

/** A subject with its points and its look. */
public record Track(
        Subject subject, Map<Double, Double> bounds, long seed, Ink ink, boolean dashed, Series.Marker marker) {
    private static final List<Ink> INKS = List.of(Ink.ACCENT, Ink.CHANGED, Ink.GOOD, Ink.LILAC, Ink.TEAL, Ink.DANGER);

    /** Colours and markers repeat at different periods, so that twelve curves are all distinct. */
    public static Track of(Subject subject, List<Double> points, long seed, int style, boolean baseline) {
        Map<Double, Double> bounds = new TreeMap<>();
        points.forEach(db -> bounds.put(db, Sweep.bound(subject.code(), db)));
        return new Track(
                subject, Collections.unmodifiableMap(bounds), seed, ink(style), baseline, Series.Marker.cycle(style));
    }

    public static Ink ink(int style) {
        return INKS.get(style % INKS.size());
    }

    public Track in(Ink other) {
        return new Track(subject, bounds, seed, other, dashed, marker);
    }

    public List<Experiment> experiments() {
        return bounds.keySet().stream().map(db -> subject.at(db, seed)).toList();
    }

    /** With the counts so far. The bound holds for floating point only. */
    public ErrorRates.Entry entry(Simulator simulator, boolean withBound) {
        NavigableMap<Double, Tally> counts = new TreeMap<>();
        experiments().forEach(experiment -> counts.put(experiment.ebN0Db(), simulator.tally(experiment)));
        counts.values().removeIf(tally -> tally.frames() == 0);
        ResultSet results =
                new ResultSet(subject.name(), subject.code().n(), subject.code().k(), new Curve(counts));
        return new ErrorRates.Entry(
                results,
                ink,
                dashed,
                marker,
                withBound && subject.arithmetic().equals(Arithmetic.FLOAT) ? bounds : Map.of());
    }
}
