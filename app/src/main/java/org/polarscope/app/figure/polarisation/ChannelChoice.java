package org.polarscope.app.figure.polarisation;

import java.util.Comparator;
import java.util.stream.IntStream;
import org.polarscope.app.text.Numbers;
import org.polarscope.core.BadInputException;
import org.polarscope.core.construction.ErrorProbabilities;

/** The k best of N bit channels, which make a code. With k = 0 none is chosen. The ranking is slow, except on the erasure channel. */
public final class ChannelChoice {
    private final BitChannelCapacities growth;
    private final int k;
    private final int[] worstFirst;
    private final int[] places;
    private final double logErrors;

    public ChannelChoice(BitChannelCapacities growth, int k) {
        int n = growth.n();
        check(n, k);
        this.growth = growth;
        this.k = k;
        if (k == 0) {
            worstFirst = IntStream.range(0, n)
                    .boxed()
                    .sorted(Comparator.comparingDouble(bit -> growth.capacity(growth.stages(), bit)))
                    .mapToInt(Integer::intValue)
                    .toArray();
            logErrors = Double.NEGATIVE_INFINITY;
        } else {
            ErrorProbabilities errors = ErrorProbabilities.of(growth.channel(), n, growth.noise());
            int[] bestFirst = errors.order();
            worstFirst =
                    IntStream.range(0, n).map(place -> bestFirst[n - 1 - place]).toArray();
            logErrors = growth.noise() == 0 ? Double.NEGATIVE_INFINITY : errors.lowestLogBound(k);
        }
        places = new int[n];
        IntStream.range(0, n).forEach(place -> places[worstFirst[place]] = place);
    }

    public BitChannelCapacities growth() {
        return growth;
    }

    public int k() {
        return k;
    }

    /** The share of the channels that is chosen. */
    public double rate() {
        return (double) k / growth.n();
    }

    public boolean has(int bit) {
        return places[bit] >= growth.n() - k;
    }

    /** A bit's place when the channels are sorted, worst first. */
    public int placeOf(int bit) {
        return places[bit];
    }

    public int bitAt(int place) {
        return worstFirst[place];
    }

    /** The code of these bits, on this channel. */
    public static void check(int n, int k) {
        if (k < 0 || k > n) {
            throw new BadInputException("k must be from 0 to N = " + n + ", but is " + k + ".");
        }
    }

    /** The rate beside the capacity, and the bound on SC's FER. */
    public String describe() {
        double capacity = growth.capacity(0, 0);
        String rate = "The best k = " + k + " of " + growth.n() + " give the rate " + Numbers.fixed(rate(), 3)
                + (Math.abs(rate() - capacity) < 1e-12 ? ", at" : rate() < capacity ? ", below" : ", above")
                + " the capacity " + Numbers.fixed(capacity, 3) + ". ";
        if (!growth.channel().onlyErases()) {
            return rate + "Their error probabilities sum to " + number(logErrors)
                    + ", a bound on SC's FER that is tighter than ΣZ.";
        }
        return rate + "ΣZ = " + number(logErrors + Math.log(2))
                + " is the textbook bound on SC's FER, which counts every guess as a failure. "
                + "Half of all guesses are right, so a simulation stays under ΣZ/2 = " + number(logErrors) + ".";
    }

    private static String number(double log) {
        return Double.isInfinite(log)
                ? "0"
                : log > Math.log(1e-3) ? Numbers.brief(Math.exp(log), 4) : Numbers.scientificOfLog(log);
    }
}
