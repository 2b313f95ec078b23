package org.polarscope.app.curves;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.polarscope.core.channel.Channel;
import org.polarscope.core.code.Edit;
import org.polarscope.core.link.Link;
import org.polarscope.core.prediction.PredictedCurve;
import org.polarscope.core.prediction.Predictor;
import org.polarscope.core.program.Arithmetic;

/** Round values of ε or p that cover a reference code's curve, the noisiest first. Other codes take theirs from the same values. */
final class RoundProbabilities {
    /** The ends of the curve are looked for on a grid of {@linkplain Channel#noiseAtEsN0 Es/N0}, whose estimates are kept between edits. */
    private static final double GRID_DB = 0.125;

    private static final double WORST_DB = -50;
    private static final double BEST_DB = 20;

    /** The step is the round one that covers the curve in at most this many. */
    private static final int MOST_STEPS = 9;

    private final Link reference;

    /** On the symmetric channel the estimate can be fifty times below min-sum's FER, so the prediction is used if there is one. */
    private final Optional<PredictedCurve> predicted;

    private final BigDecimal step;
    private final BigDecimal first;

    RoundProbabilities(Link reference) {
        this.reference = reference;
        predicted = Predictor.ofSc(reference.withArithmetic(Arithmetic.FLOAT))
                .optional()
                .filter(unused -> !reference.channel().onlyErases())
                .map(predictor -> predictor.curve(PointChooser.FLOOR / 10));
        double shoulder = noiseAt(PointChooser.shoulder(reference));
        double span = Math.max(shoulder - noiseAt(PointChooser.FLOOR), 1e-12);
        step = roundBelow(BigDecimal.valueOf(2.5 * span / MOST_STEPS));
        first = BigDecimal.valueOf(shoulder)
                .divide(step, 0, RoundingMode.HALF_UP)
                .max(BigDecimal.ONE)
                .multiply(step)
                .min(BigDecimal.valueOf(reference.channel().noiseAtEsN0(Double.NEGATIVE_INFINITY)));
    }

    List<Double> points(Link link) {
        List<BigDecimal> points = new ArrayList<>(List.of(first));
        if (!Predictor.of(link).isAvailable()) {
            // More than it will need. The counts say how far it goes.
            while (points.size() < PointChooser.MAX_POINTS + 2) {
                points.add(after(last(points)));
            }
        }
        // A ruined code would otherwise stretch the axis far beyond the reference's curve.
        while (points.size() < PointChooser.MAX_POINTS
                && isAboveFloor(link, last(points))
                && isAboveFloor(reference, points.get(Math.max(0, points.size() - 4)))) {
            points.add(after(last(points)));
        }
        return points.stream().map(BigDecimal::doubleValue).toList();
    }

    /** The reference's own points and one more. */
    List<Double> deeper() {
        List<Double> points = new ArrayList<>(points(reference));
        points.add(after(BigDecimal.valueOf(points.get(points.size() - 1))).doubleValue());
        return points;
    }

    /** Near 0, where a whole step would more than halve the noise, the values run 5, 2, 1, or take every other of those where the curve is shallow. A step that would end far below the floor is halved, since the last point costs most of the frames. */
    private BigDecimal after(BigDecimal noise) {
        BigDecimal next = noise.subtract(step);
        if (next.add(next).compareTo(noise) < 0) {
            BigDecimal near = roundBelow(noise);
            return isAboveFloor(reference, near)
                            && fer(reference, near.doubleValue()) > fer(reference, noise.doubleValue()) / 3
                    ? roundBelow(near)
                    : near;
        }
        boolean overshoots =
                isAboveFloor(reference, noise) && fer(reference, next.doubleValue()) < PointChooser.FLOOR / 3;
        return overshoots ? noise.subtract(step.multiply(new BigDecimal("0.5"))) : next;
    }

    /** The noisiest value of the grid at which the reference's FER is below a given one. */
    private double noiseAt(double fer) {
        Channel channel = reference.channel();
        int low = (int) (WORST_DB / GRID_DB);
        int high = (int) (BEST_DB / GRID_DB);
        while (high - low > 1) {
            int middle = Math.floorDiv(low + high, 2);
            if (fer(reference, channel.noiseAtEsN0(middle * GRID_DB)) >= fer) {
                low = middle;
            } else {
                high = middle;
            }
        }
        return channel.noiseAtEsN0(high * GRID_DB);
    }

    private boolean isAboveFloor(Link link, BigDecimal noise) {
        return fer(link, noise.doubleValue()) > PointChooser.FLOOR;
    }

    private double fer(Link link, double noise) {
        if (predicted.isEmpty()) {
            return PointChooser.bound(link, noise);
        }
        PredictedCurve curve = predicted.get().after(Edit.between(reference.code(), link.code()));
        // Beyond the predicted range a curve is above its shoulder, or below the floor.
        return curve.fer(noise)
                .orElseGet(() ->
                        noise > predicted.get().levelAt(PointChooser.FLOOR).orElse(0) ? 1 : 0);
    }

    /** The largest of 1, 2 and 5 times a power of ten that is less than a positive value. */
    private static BigDecimal roundBelow(BigDecimal value) {
        int exponent = value.precision() - value.scale() - 1;
        return Stream.of("5", "2", "1", "0.5")
                .map(mantissa -> new BigDecimal(mantissa).scaleByPowerOfTen(exponent))
                .filter(round -> round.compareTo(value) < 0)
                .findFirst()
                .orElseThrow();
    }

    private static BigDecimal last(List<BigDecimal> points) {
        return points.get(points.size() - 1);
    }
}
