package org.polarscope.app.curves;

import java.time.Duration;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.collections4.map.LRUMap;
import org.polarscope.core.code.PolarCode;
import org.polarscope.core.link.Link;
import org.polarscope.core.link.Trial;
import org.polarscope.core.program.Arithmetic;
import org.polarscope.core.simulation.Failures;
import org.polarscope.core.simulation.MeasuredCurve;
import org.polarscope.core.simulation.Simulator;
import org.polarscope.core.simulation.StopRule;
import org.polarscope.core.simulation.internal.engine.SpareBits;
import org.polarscope.core.simulation.internal.ledger.Ledger;

/** A ledger whose noise levels are the points of one code's curve, so that it has a curve for every edit of that code. Its counts are SC's. On the discrete channels a pruned decoder breaks ties otherwise, so they are not drawn as its curve. */
public final class CurveLedger {
    private static final Duration TIME = Duration.ofMinutes(1);

    /** At this many errors a swap's loss is known to about 0.001 dB, and a click can still read them all. */
    private static final long ERRORS = 20_000;

    /** The spare bits are chosen at the first level whose bound is below this. */
    private static final double WORKING_FER = 3e-3;

    /** A change in k moves every point along the axis. Beyond this they no longer cover the code's curve. */
    private static final double MAX_SHIFT_DB = 0.25;

    private final Link anchor;
    private final CurveSettings settings;

    /** The anchor's levels, the noisiest first. */
    private final List<Double> points;

    private final Ledger ledger;

    /** Finding out compiles the code, and every point of every refresh asks. */
    private final Map<Link, Boolean> exact = Collections.synchronizedMap(new LRUMap<>(16));

    /** Takes a while for long codes. The other code's bits are tracked too. */
    public CurveLedger(Link anchor, PolarCode other, CurveSettings settings) {
        this.anchor = anchor;
        this.settings = settings;
        points = settings.points().isEmpty()
                ? PointChooser.deeper(anchor)
                : settings.points().stream()
                        .sorted(Comparator.comparingDouble(anchor::noise).reversed())
                        .toList();
        double[] noises = points.stream().mapToDouble(anchor::noise).toArray();
        double working = points.stream()
                .filter(point -> PointChooser.bound(anchor, point) < WORKING_FER)
                .findFirst()
                .orElse(points.get(points.size() - 1));
        StopRule asked = settings.rule();
        ledger = new Ledger(
                anchor,
                List.of(other, SpareBits.unfrozen(anchor, noises[points.indexOf(working)])),
                noises,
                settings.seed(),
                new Ledger.Budget(
                        new StopRule(ERRORS, asked.equals(StopRule.DEFAULT) ? Long.MAX_VALUE : asked.maxFrames()),
                        Optional.of(TIME),
                        Ledger.MAX_BYTES));
    }

    /** Whether a ledger is worth having. With very many levels, their bookkeeping would crowd out the counts. */
    public static boolean isUseful(Link anchor, CurveSettings settings) {
        return anchor.rate().hasPayload()
                && Ledger.couldServe(anchor)
                && settings.arithmetics().contains(Arithmetic.FLOAT)
                && settings.points().size() <= 32;
    }

    /** Whether its counts still serve with another baseline, as after pinning an edit. */
    public boolean suits(Link baseline, CurveSettings other) {
        return reaches(baseline)
                && other.seed() == settings.seed()
                && other.points().equals(settings.points())
                && other.rule().equals(settings.rule());
    }

    /** Whether it has SC's counts for what a link sends. */
    public boolean measures(Link link) {
        return Ledger.couldServe(link) && link.arithmetic().equals(Arithmetic.FLOAT) && reaches(link);
    }

    /** Whether those counts are the link's own. */
    public boolean serves(Link link) {
        return measures(link) && (!link.hasTies() || exact.computeIfAbsent(link, Ledger::isExactFor));
    }

    /** The curve that a link's code has under SC, if the ledger {@linkplain #measures measures} it. */
    public Optional<MeasuredCurve> underSc(Link link) {
        if (!measures(link)) {
            return Optional.empty();
        }
        NavigableMap<Double, Failures> curve = new TreeMap<>();
        improve(link, curve);
        return Optional.of(new MeasuredCurve(link.channel(), curve));
    }

    public Simulator.Run start(Simulator simulator) {
        return ledger.start(simulator);
    }

    /**
     * Whether a point of a code's curve needs no other run: the ledger is still at work near it, or has met the stop rule
     * there.
     */
    public boolean covers(Trial trial) {
        boolean inReach = anchor.channel().isInDecibels()
                ? trial.level() <= points.get(points.size() - 1)
                : points.contains(trial.level());
        if (!inReach || !serves(trial.link())) {
            return false;
        }
        int index = indexNearest(trial.level());
        if (!ledger.isDone(index)) {
            return true;
        }
        Failures failures = ledger.failures(trial.link().code(), index);
        return failures.errors() >= settings.rule().frameErrors()
                || failures.frames() >= settings.rule().maxFrames();
    }

    /** Adds a code's points, each at its own level, unless the curve has that level from more frames. */
    void improve(Link link, NavigableMap<Double, Failures> curve) {
        PolarCode code = link.code();
        Set<Integer> bettered = new HashSet<>();
        curve.entrySet().removeIf(point -> {
            int index = indexNearest(point.getKey());
            boolean near = Math.abs(points.get(index) - point.getKey())
                    <= (settings.points().isEmpty() && anchor.channel().isInDecibels() ? MAX_SHIFT_DB : 0);
            if (near && point.getValue().frames() > ledger.failures(code, index).frames()) {
                bettered.add(index);
                return false;
            }
            return near;
        });
        for (int index = 0; index < points.size(); index++) {
            Failures failures = ledger.failures(code, index);
            if (failures.frames() > 0 && !bettered.contains(index)) {
                curve.put(level(link, index), failures);
            }
        }
    }

    /** From the level whose FER is nearest to a target, if one is within a decade and has errors enough to share out. */
    public Optional<FirstErrors> firstErrors(Link link, double fer) {
        if (!measures(link)) {
            return Optional.empty();
        }
        IntToDoubleFunction distance = index -> {
            Failures failures = ledger.failures(link.code(), index);
            return failures.errors() < FirstErrors.ENOUGH
                    ? Double.POSITIVE_INFINITY
                    : Math.abs(Math.log10(fer * failures.frames() / failures.errors()));
        };
        return IntStream.range(0, points.size())
                .boxed()
                .filter(index -> distance.applyAsDouble(index) <= 1)
                .min(Comparator.comparingDouble(distance::applyAsDouble))
                .map(index -> FirstErrors.measured(
                        ledger.firstErrors(link.code(), index), link.channel(), level(link, index), serves(link)));
    }

    /** A change in k moves an Eb/N0, but not a probability. */
    private double level(Link link, int index) {
        return points.get(index) + (anchor.channel().isInDecibels() ? shiftDb(link) : 0);
    }

    private boolean reaches(Link link) {
        return link.channel().equals(anchor.channel())
                && link.framing().equals(anchor.framing())
                && link.rate().hasPayload()
                && ledger.tracks(link.code())
                && Math.abs(shiftDb(link)) <= MAX_SHIFT_DB;
    }

    private double shiftDb(Link link) {
        return link.rate().shiftDbFrom(anchor.rate());
    }

    private int indexNearest(double level) {
        return points.indexOf(Collections.min(points, Comparator.comparingDouble(point -> Math.abs(point - level))));
    }
}
