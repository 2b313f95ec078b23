package org.polarscope.core.simulation;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.polarscope.core.channel.Channel;
import org.polarscope.core.internal.Lagrange;

/** One code's frame errors by level. Curves that are compared must come from one seed and one length. */
public record MeasuredCurve(Channel channel, NavigableMap<Double, Failures> points) {
    /** A point with fewer errors is too rough to be joined to others, or interpolated. */
    public static final int FIRM = 10;

    /** Added to each count's variance. Otherwise two codes that have not yet differed would seem exactly equal. */
    private static final double UNSEEN = 1.5;

    /** Points this near in dB, as after a small change in k, fail on much the same frames. */
    private static final double NEAR = 0.1;

    /** A count, and the change in level that one more error in it makes. */
    private record Term(Failures failures, double weight) {}

    private record Crossing(double level, List<Term> terms) {}

    public MeasuredCurve {
        points = Collections.unmodifiableNavigableMap(new TreeMap<>(points));
    }

    /** Where the FER first falls to a target. Empty rather than extrapolated. */
    public Optional<Estimate> levelAt(double fer) {
        return crossing(fer).map(own -> estimate(own.level, variance(own.terms)));
    }

    /**
     * The {@linkplain Channel#loss loss} against a baseline at a FER. Frames that only one of the two has run add noise that
     * does not cancel, so they are left out if that gives the narrower interval.
     */
    public Optional<Estimate> loss(MeasuredCurve baseline, double fer) {
        MeasuredCurve own = inStepWith(baseline);
        MeasuredCurve other = baseline.inStepWith(this);
        Optional<Estimate> whole = difference(baseline, fer);
        return own.equals(this) && other.equals(baseline)
                ? whole
                : Stream.of(own.difference(other, fer), whole)
                        .flatMap(Optional::stream)
                        .min(Comparator.comparingDouble(loss -> loss.upper() - loss.lower()));
    }

    private MeasuredCurve inStepWith(MeasuredCurve other) {
        NavigableMap<Double, Failures> cut = new TreeMap<>(points);
        double near = channel.isInDecibels() ? NEAR : 1e-9;
        cut.replaceAll((db, own) -> other.points.subMap(db - near, db + near).entrySet().stream()
                .min(Comparator.comparingDouble(point -> Math.abs(point.getKey() - db)))
                .map(point ->
                        own.first(Math.min(own.knownFrames(), point.getValue().knownFrames())))
                .orElse(own));
        return new MeasuredCurve(channel, cut);
    }

    private Optional<Estimate> difference(MeasuredCurve baseline, double fer) {
        return crossing(fer)
                .flatMap(own -> baseline.crossing(fer).map(other -> {
                    double variance = variance(own.terms) + variance(other.terms);
                    for (Term a : own.terms) {
                        for (Term b : other.terms) {
                            // Shared noise can only narrow the interval, so an unknown covariance is safely taken as 0.
                            variance -= 2
                                    * a.weight
                                    * b.weight
                                    * covariance(a.failures, b.failures).orElse(0);
                        }
                    }
                    return estimate(channel.loss(own.level, other.level), variance);
                }));
    }

    private Optional<Crossing> crossing(double fer) {
        List<Map.Entry<Double, Failures>> firm = (channel.isInDecibels() ? points : points.descendingMap())
                .entrySet().stream()
                        .filter(point -> point.getValue().errors() >= FIRM)
                        .toList();
        double log = Math.log(fer);
        for (int i = 0; i + 1 < firm.size(); i++) {
            if (logFer(firm.get(i)) >= log && logFer(firm.get(i + 1)) < log) {
                return Optional.of(interpolate(firm.subList(bends(firm, i) ? i - 1 : i, i + 2), log));
            }
        }
        return Optional.empty();
    }

    /** Whether the point before a pair can show how the curve bends. A chord alone would be off by about 0.01 dB. */
    private static boolean bends(List<Map.Entry<Double, Failures>> firm, int i) {
        if (i == 0) {
            return false;
        }
        double before = firm.get(i).getKey() - firm.get(i - 1).getKey();
        double within = firm.get(i + 1).getKey() - firm.get(i).getKey();
        double slopes = (logFer(firm.get(i - 1)) - logFer(firm.get(i)))
                / before
                / ((logFer(firm.get(i)) - logFer(firm.get(i + 1))) / within);
        return before / within >= 0.5 && slopes > 0.3 && slopes < 1.7;
    }

    /** The crossing lies between the last two points. */
    private static Crossing interpolate(List<Map.Entry<Double, Failures>> used, double log) {
        double[] dbs = used.stream().mapToDouble(Map.Entry::getKey).toArray();
        Lagrange curve = new Lagrange(
                dbs, used.stream().mapToDouble(MeasuredCurve::logFer).toArray());
        double level = curve.fallsThrough(log, dbs[dbs.length - 2], dbs[dbs.length - 1]);
        double[] weights = Lagrange.weights(dbs, level);
        double slope = curve.slopeAt(level);
        List<Term> terms = new ArrayList<>();
        for (int i = 0; i < dbs.length; i++) {
            Failures failures = used.get(i).getValue();
            terms.add(new Term(failures, -weights[i] / slope / failures.errors()));
        }
        return new Crossing(level, terms);
    }

    /** Of terms in order from the noisiest. */
    private static double variance(List<Term> terms) {
        double variance = 0;
        for (int i = 0; i < terms.size(); i++) {
            Term a = terms.get(i);
            double passing = 1 - (double) a.failures.errors() / a.failures.frames();
            variance += a.weight * a.weight * (a.failures.errors() * passing + UNSEEN);
            for (Term b : terms.subList(i + 1, terms.size())) {
                // Where the frames are unknown, one that fails with less noise is taken to fail with more.
                double nested = b.failures.errors() * Math.min(1, (double) a.failures.frames() / b.failures.frames());
                variance += 2
                        * a.weight
                        * b.weight
                        * covariance(a.failures, b.failures).orElse(nested * passing);
            }
        }
        return variance;
    }

    /** Of two error counts, if the frames that both have run are known. */
    private static OptionalDouble covariance(Failures a, Failures b) {
        PairedErrors pair = PairedErrors.of(a, b);
        return pair.frames() < Math.min(a.frames(), b.frames())
                ? OptionalDouble.empty()
                : OptionalDouble.of(pair.shared() - (double) pair.errors() * pair.baselineErrors() / pair.frames());
    }

    private static double logFer(Map.Entry<Double, Failures> point) {
        return Math.log((double) point.getValue().errors() / point.getValue().frames());
    }

    private static Estimate estimate(double value, double variance) {
        double margin = PairedErrors.Z * Math.sqrt(Math.max(0, variance));
        return new Estimate(value, value - margin, value + margin);
    }
}
