package org.polarscope.core.prediction;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.polarscope.core.BadInputException;
import org.polarscope.core.code.PolarCode;
import org.polarscope.core.construction.ErrorProbabilities;
import org.polarscope.core.internal.Lagrange;
import org.polarscope.core.link.Link;

/**
 * Every bit's error probability at closely spaced Es/N0, the rows, so that a code's whole curve is a few sums. Bits are
 * interpolated one by one, because their curves are smooth where a sum of them has a knee.
 */
final class BitCurves {
    private static final int ROWS_PER_KNOT = 4;

    /** Too small to show in the lowest FER, even for every bit of the longest code. */
    private static final double NEGLIGIBLE = 1e-21;

    private static final double[][] WEIGHTS = IntStream.rangeClosed(0, ROWS_PER_KNOT)
            .mapToObj(row -> Lagrange.weights(new double[] {-1, 0, 1, 2}, (double) row / ROWS_PER_KNOT))
            .toArray(double[][]::new);

    private final BitChannels bits;
    private final double firstDb;
    private final double rowDb;
    private final int rows;
    private final List<float[]> knots;

    /** Each bit's probabilities by row, for as long as they are not negligible. */
    private final float[][] byBit;

    private volatile @Nullable ErrorProbabilities lastAskedFor;

    /** The knots start one before the first row, and end one after the last. */
    BitCurves(BitChannels bits, double firstDb, double knotDb, List<float[]> knots) {
        this.bits = bits;
        this.firstDb = firstDb;
        this.knots = knots;
        rowDb = knotDb / ROWS_PER_KNOT;
        rows = (knots.size() - 3) * ROWS_PER_KNOT + 1;
        byBit = new float[knots.get(0).length][];
        float[] buffer = new float[rows];
        for (int bit = 0; bit < byBit.length; bit++) {
            int length = 0;
            for (double p; length < rows && (p = Math.exp(log(bit, length))) > NEGLIGIBLE; ) {
                buffer[length++] = (float) p;
            }
            byBit[bit] = Arrays.copyOf(buffer, length);
        }
    }

    int n() {
        return byBit.length;
    }

    PredictedCurve curve(Link link) {
        PolarCode code = link.code();
        if (code.n() != n()) {
            throw new BadInputException("The prediction is for N = " + n() + ", not " + code.n() + ".");
        }
        double[] sums = new double[rows];
        for (int bit : DensityEvolution.summed(link).information()) {
            add(bit, 1, sums);
        }
        return new PredictedCurve(this, link, sums);
    }

    /** At the nearest row. Shortened bits are barred. */
    ErrorProbabilities probabilities(double esN0Db) {
        int row = (int) Math.max(0, Math.min(rows - 1, Math.round(rowAt(esN0Db))));
        double noise = bits.channel().noiseAtEsN0(esN0Db(row));
        ErrorProbabilities known = lastAskedFor;
        if (known == null || known.noise() != noise) {
            double[] logs = new double[n()];
            Arrays.setAll(logs, bit -> bits.isShortened(bit) ? 0 : log(bit, row));
            known = ErrorProbabilities.ofLogs(bits.channel(), noise, logs);
            lastAskedFor = known;
        }
        return known;
    }

    /** At exactly this Es/N0, or at the nearer end of the range. */
    ErrorProbabilities probabilitiesBetweenRows(double esN0Db) {
        ErrorProbabilities nearest = probabilities(esN0Db);
        double row = Math.max(0, Math.min(rows - 1, rowAt(esN0Db)));
        int knot = Math.min((int) row / ROWS_PER_KNOT, knots.size() - 4);
        double[] weights = Lagrange.weights(new double[] {-1, 0, 1, 2}, row / ROWS_PER_KNOT - knot);
        double[] logs = new double[n()];
        Arrays.setAll(logs, bit -> nearest.isBarred(bit) ? nearest.log(bit) : log(bit, knot, weights));
        return ErrorProbabilities.ofLogs(nearest.channel(), nearest.channel().noiseAtEsN0(esN0Db(row)), logs);
    }

    void add(int bit, int sign, double[] sums) {
        float[] probabilities = byBit[bit];
        for (int row = 0; row < probabilities.length; row++) {
            sums[row] += sign * probabilities[row];
        }
    }

    double esN0Db(double row) {
        return firstDb + row * rowDb;
    }

    double rowAt(double esN0Db) {
        return (esN0Db - firstDb) / rowDb;
    }

    private double log(int bit, int row) {
        int knot = Math.min(row / ROWS_PER_KNOT, knots.size() - 4);
        return log(bit, knot, WEIGHTS[row - knot * ROWS_PER_KNOT]);
    }

    private double log(int bit, int knot, double[] weights) {
        double value = 0;
        for (int i = 0; i < weights.length; i++) {
            value += weights[i] * knots.get(knot + i)[bit];
        }
        return Math.min(-Math.exp(value), -Math.log(2));
    }
}
