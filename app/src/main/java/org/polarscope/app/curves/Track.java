package org.polarscope.app.curves;

import java.util.List;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import org.polarscope.app.draw.Ink;
import org.polarscope.app.figure.chart.ErrorRates;
import org.polarscope.app.figure.chart.Series;
import org.polarscope.core.io.ResultSet;
import org.polarscope.core.link.Link;
import org.polarscope.core.link.Trial;
import org.polarscope.core.prediction.PredictedCurve;
import org.polarscope.core.simulation.Curve;
import org.polarscope.core.simulation.Failures;
import org.polarscope.core.simulation.MeasuredCurve;
import org.polarscope.core.simulation.PointCount;
import org.polarscope.core.simulation.Simulator;
import org.polarscope.core.simulation.Tally;

/** A subject with its look. */
public record Track(NamedLink subject, Ink ink, Series.Line line, Series.Marker marker) {
    private static final List<Ink> INKS = List.of(Ink.ACCENT, Ink.CHANGED, Ink.GOOD, Ink.LILAC, Ink.TEAL, Ink.DANGER);

    /** Colours and markers repeat at different periods, so that twelve curves are all distinct. */
    public static Track of(NamedLink subject, int style, boolean baseline) {
        return new Track(
                subject, ink(style), baseline ? Series.Line.DASHED : Series.Line.SOLID, Series.Marker.cycle(style));
    }

    public static Ink ink(int style) {
        return INKS.get(style % INKS.size());
    }

    Track of(NamedLink other) {
        return new Track(other, ink, line, marker);
    }

    public Track in(Ink other) {
        return new Track(subject, other, line, marker);
    }

    public Link link() {
        return subject.link();
    }

    /** With the counts so far. Where the engine and a ledger both have a point, the one with more frames is drawn. */
    public ErrorRates.CurveResults entry(
            List<Trial> trials, Simulator simulator, Optional<CurveLedger> ledger, Optional<PredictedCurve> predicted) {
        NavigableMap<Double, Tally> tallies = new TreeMap<>();
        NavigableMap<Double, Failures> failures = new TreeMap<>();
        for (Trial trial : trials) {
            PointCount count = simulator.counts(trial);
            if (count.tally().frames() > 0) {
                tallies.put(trial.level(), count.tally());
                failures.put(trial.level(), count.failures());
            }
        }
        ledger.filter(levels -> levels.serves(link())).ifPresent(levels -> levels.improve(link(), failures));
        ResultSet results = ResultSet.of(subject.name(), link().rate(), new Curve(tallies));
        return new ErrorRates.CurveResults(results, new MeasuredCurve(failures), predicted, ink, line, marker);
    }
}
