package org.polarscope.core.prediction;

import java.util.Arrays;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.TreeMap;
import org.polarscope.core.channel.Channel;
import org.polarscope.core.channel.Rate;
import org.polarscope.core.code.Edit;
import org.polarscope.core.code.PolarCode;
import org.polarscope.core.construction.ErrorProbabilities;
import org.polarscope.core.internal.Internal;
import org.polarscope.core.internal.Lagrange;
import org.polarscope.core.link.Link;

/** One code's predicted FER against the channel's level. Where its prediction does not reach, the answers are empty. */
public final class PredictedCurve {
    /** Well below the lowest FER, and well above the rounding that subtracting a bit leaves. */
    private static final double SMALLEST_SUM = 1e-15;

    private final BitCurves prediction;
    private final Link link;
    private final Rate rate;
    private final double[] sums;

    PredictedCurve(BitCurves prediction, Link link, double[] sums) {
        this.prediction = prediction;
        this.link = link;
        rate = link.rate();
        this.sums = sums;
    }

    public PolarCode code() {
        return link.code();
    }

    public Channel channel() {
        return link.channel();
    }

    public Rate rate() {
        return rate;
    }

    /** The edited code's curve, from the bits that change alone. */
    public PredictedCurve after(Edit edit) {
        Link next = link.withCode(link.code().apply(edit));
        Edit summed = Edit.between(DensityEvolution.summed(link), DensityEvolution.summed(next));
        double[] edited = sums.clone();
        summed.freeze().forEach(bit -> prediction.add(bit, -1, edited));
        summed.unfreeze().forEach(bit -> prediction.add(bit, 1, edited));
        return new PredictedCurve(prediction, next, edited);
    }

    /** The curve of another code of the same length and rate matching, over the same range. */
    @Internal
    public PredictedCurve of(Link other) {
        return prediction.curve(other);
    }

    /** Whether the predicted range starts at enough noise for this code's FER to be near its highest. */
    @Internal
    public boolean hasItsShoulder() {
        return sums[0] >= Predictor.HIGHEST_FER;
    }

    /** At most 1. */
    public OptionalDouble fer(double level) {
        double row = !rate.hasPayload() ? -1 : prediction.rowAt(channel().esN0Db(level, rate));
        return row < 0 || row > sums.length - 1
                ? OptionalDouble.empty()
                : OptionalDouble.of(Math.min(1, Math.exp(around((int) row).at(row))));
    }

    /** Where the FER first falls to a target. */
    public OptionalDouble levelAt(double fer) {
        for (int row = 0; rate.hasPayload() && row + 1 < sums.length && sums[row] >= fer; row++) {
            if (sums[row + 1] < fer) {
                return OptionalDouble.of(levelOfRow(around(row).fallsThrough(Math.log(fer), row, row + 1)));
            }
        }
        return OptionalDouble.empty();
    }

    /** The {@linkplain Channel#loss loss} against a baseline at a FER. */
    public OptionalDouble loss(PredictedCurve baseline, double fer) {
        OptionalDouble own = levelAt(fer);
        OptionalDouble other = baseline.levelAt(fer);
        return own.isPresent() && other.isPresent()
                ? OptionalDouble.of(channel().loss(own.getAsDouble(), other.getAsDouble()))
                : OptionalDouble.empty();
    }

    /** Each bit's error probability at about the noise level where this code has a FER. */
    @Internal
    public Optional<ErrorProbabilities> probabilitiesAt(double fer) {
        return levelAt(fer).stream()
                .mapToObj(level -> prediction.probabilities(channel().esN0Db(level, rate)))
                .findAny();
    }

    /** Each bit's error probability at exactly this level. Their sum over the information bits is {@link #fer}. */
    @Internal
    public ErrorProbabilities probabilitiesAtLevel(double level) {
        return prediction.probabilitiesBetweenRows(channel().esN0Db(level, rate));
    }

    /** FER by level, to draw: from the last point at which it is 1 to the first below the lowest FER. */
    public NavigableMap<Double, Double> points() {
        NavigableMap<Double, Double> points = new TreeMap<>();
        for (int row = 0; rate.hasPayload() && row < sums.length; row++) {
            if (row + 1 == sums.length || sums[row + 1] < 1) {
                points.put(levelOfRow(row), Math.min(1, Math.max(SMALLEST_SUM, sums[row])));
            }
            if (sums[row] < Predictor.LOWEST_FER) {
                break;
            }
        }
        return points;
    }

    /** ln FER by row, as a cubic that holds from this row to the next. */
    private Lagrange around(int row) {
        int first = Math.max(0, Math.min(row - 1, sums.length - 4));
        double[] rows = {first, first + 1, first + 2, first + 3};
        double[] logs = new double[rows.length];
        Arrays.setAll(logs, i -> Math.log(Math.max(SMALLEST_SUM, sums[first + i])));
        return new Lagrange(rows, logs);
    }

    private double levelOfRow(double row) {
        return channel().levelAtEsN0(prediction.esN0Db(row), rate);
    }
}
