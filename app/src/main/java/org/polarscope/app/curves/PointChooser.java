package org.polarscope.app.curves;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.polarscope.core.code.PolarCode;
import org.polarscope.core.io.CodeDocument;
import org.polarscope.core.link.Link;
import org.polarscope.core.link.Trial;
import org.polarscope.core.prediction.Predictor;
import org.polarscope.core.simulation.Simulator;
import org.polarscope.core.simulation.StopRule;

/** Chooses a curve's levels from the union bound, so that a curve runs from its shoulder to just past a FER of 10⁻⁴. */
public final class PointChooser {
    /** The estimated bound runs about a fifth below the measured FER there. */
    static final double FLOOR = 6.5e-5;

    /** About as far down as the chosen points reach. */
    public static final double DEEPEST_FER = 1e-5;

    static final int MAX_POINTS = 14;

    /** A curve that nothing predicts gets no further point once it is below this. */
    private static final double MEASURED_FLOOR = 1e-4;

    private PointChooser() {}

    /** Curves of the document's length start where its baseline's does. */
    static List<Double> forWindow(Link link, CodeDocument document) {
        Link reference = Stream.of(document.baselineLink(), document.link())
                .filter(own ->
                        own.rate().hasPayload() && own.code().n() == link.code().n())
                .findFirst()
                .orElse(link);
        return points(link, reference);
    }

    /** A curve starts where the chart's first one of its length and about its rate does. */
    static List<Double> forPrint(Link link, Collection<Link> all) {
        Link reference = all.stream()
                .filter(other -> other.code().n() == link.code().n()
                        && Math.abs(other.rate().shiftDbFrom(link.rate())) < 0.5)
                .findFirst()
                .orElseThrow();
        return even(link, reference);
    }

    /** How many of an unpredicted curve's points its counts so far call for: one more than have errors enough above the floor. */
    static int needed(List<Trial> points, StopRule rule, Simulator simulator) {
        long errors = Math.min(10, rule.frameErrors());
        return 1
                + (int) points.stream()
                        .map(point -> simulator.counts(point).tally())
                        .takeWhile(tally ->
                                tally.frameErrors() >= errors && tally.fer().value() >= MEASURED_FLOOR)
                        .count();
    }

    /** From the estimate, which is quick enough to follow every edit. */
    public static double bound(Link link, double level) {
        return Math.exp(link.code().logBound(link.estimatedErrorProbabilities(link.noise(level))));
    }

    /** A code's own points and one more, so that a curve that is a little worse still passes 10⁻⁴. */
    static List<Double> deeper(Link link) {
        if (!link.channel().isInDecibels()) {
            return new RoundProbabilities(link).deeper();
        }
        List<Double> points = new ArrayList<>(points(link, link));
        points.add(Math.round(1000 * (points.get(points.size() - 1) + step(link.code()))) / 1000.0);
        return points;
    }

    /** Starts where the reference code's curve does, so that the two can be compared point by point. */
    public static List<Double> points(Link link, Link reference) {
        if (!link.channel().isInDecibels()) {
            return new RoundProbabilities(reference).points(link);
        }
        double step = step(reference.code());
        double shoulder = shoulder(reference);
        int low = (int) (-4 / step);
        int high = (int) (40 / step);
        while (high - low > 1) {
            int middle = Math.floorDiv(low + high, 2);
            if (bound(reference, middle * step) >= shoulder) {
                low = middle;
            } else {
                high = middle;
            }
        }
        if (!Predictor.of(link).isAvailable()) {
            return listPoints(
                    low * step - (link.decoder().decidesAsSc() ? 0 : step),
                    reference.code().k() > 128 && reference.code().n() > 128 ? step / 2 : step);
        }
        List<Double> points = new ArrayList<>(List.of(low * step));
        // A ruined code would otherwise stretch the axis far beyond the reference's curve.
        for (double last = low * step;
                points.size() < MAX_POINTS
                        && bound(link, last) > FLOOR
                        && bound(reference, last - 3 * step) > FLOOR; ) {
            // The last point costs most of the frames, so it goes no further than it must.
            double from = last;
            last = bound(link, from + 1.4 * step) > FLOOR
                    ? from + step
                    : IntStream.rangeClosed(3, 7)
                            .mapToDouble(fifths -> from + fifths * step / 5)
                            .filter(level -> bound(link, level) <= FLOOR)
                            .findFirst()
                            .orElse(from + step);
            last = Math.round(1000 * last) / 1000.0;
            points.add(last);
        }
        return points;
    }

    /** The same stretch on an even grid, for print. It stops a little sooner, since its last step cannot be shortened. */
    public static List<Double> even(Link link, Link reference) {
        List<Double> uneven = points(link, reference);
        if (!Predictor.of(link).isAvailable() || !link.channel().isInDecibels()) {
            return uneven;
        }
        double step = link.code().n() >= 1024 ? 0.25 : link.code().n() > 64 ? 0.5 : 1;
        List<Double> points = new ArrayList<>(List.of(uneven.get(0)));
        for (double last = uneven.get(0); last < uneven.get(uneven.size() - 1) && bound(link, last) > 2 * FLOOR; ) {
            last += step;
            points.add(last);
        }
        return points;
    }

    /** For a curve that nothing predicts: more points than it will need. */
    private static List<Double> listPoints(double first, double step) {
        return IntStream.range(0, MAX_POINTS + 2)
                .mapToObj(i -> first + i * step)
                .toList();
    }

    /** The bound at which a curve starts. */
    static double shoulder(Link link) {
        return Math.min(0.4, 0.1 * link.code().k());
    }

    private static double step(PolarCode code) {
        return code.n() > 4096 ? 0.25 : code.n() > 128 ? 0.5 : 1;
    }
}
