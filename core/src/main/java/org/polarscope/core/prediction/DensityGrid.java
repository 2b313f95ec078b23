package org.polarscope.core.prediction;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.apache.commons.collections4.map.LRUMap;
import org.polarscope.core.channel.Channel;
import org.polarscope.core.code.PolarCode;

/**
 * Runs density evolution for one set of {@link BitChannels} at evenly spaced {@linkplain Channel#noiseAtEsN0 Es/N0}, the knots, and keeps the results. They do
 * not depend on the frozen set. Thread-safe.
 */
final class DensityGrid {

    /** Here even the first bit of the longest code, which any channel error spoils, is below the lowest FER. */
    private static final double TOP_DB = 16;

    /** Below any Es/N0 at which one bit in the longest code gets through. */
    private static final double BOTTOM_DB = -60;

    /** Room for edits that improve a code. */
    private static final double MARGIN_DB = 1;

    private static final int KEPT = 8;

    private static final Map<BitChannels, DensityGrid> RECENT = new LRUMap<>(KEPT);

    private final BitChannels bits;

    /** In dB. A longer code's curve is steeper. */
    private final double spacing;

    /** ln(−ln p) for each bit, which is nearly straight against dB from p = ½ down to the floor. */
    private final Map<Integer, float[]> knots = new ConcurrentHashMap<>();

    DensityGrid(BitChannels bits) {
        this.bits = bits;
        // The erasure channel's knots cost almost nothing.
        spacing = (bits.n() <= 4096 ? 0.5 : 0.25) / (bits.channel().onlyErases() ? 2 : 1);
    }

    /** Recent ones are shared. */
    static DensityGrid of(BitChannels bits) {
        synchronized (RECENT) {
            return RECENT.computeIfAbsent(bits, DensityGrid::new);
        }
    }

    /**
     * Covers these codes' curves from one FER down to another. This and the methods below can take seconds.
     *
     * @throws java.util.concurrent.CancellationException if the thread is interrupted
     */
    BitCurves covering(List<PolarCode> codes, double highestFer, double lowestFer) {
        int first = Integer.MAX_VALUE;
        int last = Integer.MIN_VALUE;
        for (PolarCode code : codes) {
            first = Math.min(first, lastKnotAbove(code, highestFer));
            last = Math.max(last, lastKnotAbove(code, lowestFer) + 1);
        }
        return between(first, last);
    }

    /** Covers these codes' whole curves, and those of any code that an edit makes worse or a little better. */
    BitCurves coveringEdits(List<PolarCode> codes) {
        int first = codes.stream()
                .mapToInt(code -> lastKnotAbove(code, Predictor.HIGHEST_FER))
                .min()
                .orElseThrow();
        return between(first - knot(MARGIN_DB), knot(TOP_DB));
    }

    private BitCurves between(int first, int last) {
        List<float[]> needed = new ArrayList<>();
        for (int knot = first - 1; knot <= last + 1; knot++) {
            needed.add(at(knot));
        }
        return new BitCurves(bits, first * spacing, spacing, needed);
    }

    /** Walks from where the Gaussian approximation puts it, since each step costs a density evolution. */
    private int lastKnotAbove(PolarCode code, double fer) {
        int low = knot(BOTTOM_DB);
        int high = knot(TOP_DB);
        while (high - low > 1) {
            int middle = Math.floorDiv(low + high, 2);
            if (code.logBound(bits.estimate(noise(middle))) >= Math.log(Math.min(fer, 0.4))) {
                low = middle;
            } else {
                high = middle;
            }
        }
        int knot = low;
        // A single bit's probability only nears ½.
        double sought = code.k() == 1 ? Math.min(fer, 0.45) : fer;
        while (knot > knot(BOTTOM_DB) && sum(code, knot) < sought) {
            knot--;
        }
        while (knot < knot(TOP_DB) - 1 && sum(code, knot + 1) >= sought) {
            knot++;
        }
        return knot;
    }

    private double sum(PolarCode code, int knot) {
        float[] values = at(knot);
        return Arrays.stream(code.information())
                .mapToDouble(bit -> Math.exp(-Math.exp(values[bit])))
                .sum();
    }

    private float[] at(int knot) {
        float[] values = knots.get(knot);
        if (values == null) {
            double[] wrong = DensityEvolution.errorProbabilities(bits, noise(knot));
            values = new float[wrong.length];
            for (int bit = 0; bit < wrong.length; bit++) {
                values[bit] = (float) Math.log(-Math.log(wrong[bit]));
            }
            knots.put(knot, values);
        }
        return values;
    }

    private double noise(int knot) {
        return bits.channel().noiseAtEsN0(knot * spacing);
    }

    private int knot(double esN0Db) {
        return (int) Math.round(esN0Db / spacing);
    }
}
