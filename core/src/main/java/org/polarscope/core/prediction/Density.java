package org.polarscope.core.prediction;

import java.util.Arrays;

/**
 * The distribution of an LLR over whole numbers of steps, given that 0 was sent. Every probability is a sum of products,
 * never a difference, so the tails keep their precision.
 */
@SuppressWarnings("ReferenceEquality")
final class Density {
    /** Errors come from the negative tail, so it is kept much further than the positive one. */
    private static final double NEGATIVE_TAIL = 1e-36;

    private static final double POSITIVE_TAIL = 1e-6;

    /** An alphabet this small is always kept as it is. */
    private static final int EXACT_LIMIT = 255;

    /** With a deviation of this many steps, steps twice as large change no error probability above 10⁻¹² by 1%. */
    private static final double WIDE = 48;

    /** The LLR of a punctured bit. */
    static final Density UNKNOWN = new Density(0, new double[] {1}, 1);

    /** The LLR of a shortened bit in floating point, which outweighs any other. It is known by its identity, not its value. */
    static final Density CERTAIN = new Density(1, new double[] {1}, 1);

    private final int lowest;
    private final double[] mass;

    private final double wrong;

    /** The magnitude at which G saturates. */
    private final int limit;

    /** How many times the steps have doubled since the channel. */
    private final int doublings;

    Density(int lowest, double[] mass, int limit) {
        this(lowest, mass, limit, 0);
    }

    private Density(int lowest, double[] mass, int limit, int doublings) {
        int from = 0;
        int to = mass.length - 1;
        for (; from < to && mass[from] < NEGATIVE_TAIL; from++) {
            mass[from + 1] += mass[from];
        }
        for (; to > from && lowest + to > 1 && mass[to] < POSITIVE_TAIL; to--) {
            mass[to - 1] += mass[to];
        }
        this.lowest = lowest + from;
        this.mass = Arrays.copyOfRange(mass, from, to + 1);
        this.limit = limit;
        this.doublings = doublings;
        // Each stage squares the total, so its rounding error would double every time.
        double total = 0;
        for (double part : this.mass) {
            total += part;
        }
        for (int i = 0; i < this.mass.length; i++) {
            this.mass[i] /= total;
        }
        double sum = at(0) / 2;
        for (int value = this.lowest; value < 0; value++) {
            sum += at(value);
        }
        wrong = sum;
    }

    /** The probability of a wrong decision. An LLR of 0 is wrong half the time, since the data is random. */
    double wrong() {
        return wrong;
    }

    /** {@code g(other).wrong()}, without the convolution. */
    double wrongAfterG(Density other) {
        if (this == CERTAIN || other == CERTAIN) {
            return 0;
        }
        if (doublings != other.doublings) {
            return doublings < other.doublings ? coarser().wrongAfterG(other) : wrongAfterG(other.coarser());
        }
        double sum = 0;
        double below = 0;
        for (int value = -other.lowest; value >= lowest; value--) {
            sum += at(value) * (below + other.at(-value) / 2);
            below += other.at(-value);
        }
        return sum;
    }

    /** Min-sum F of two independent LLRs: one has the magnitude, and the other at least as much. It has the finer of their steps. */
    Density f(Density other) {
        if (this == UNKNOWN || other == CERTAIN) {
            return this;
        }
        if (other == UNKNOWN || this == CERTAIN) {
            return other;
        }
        if (doublings != other.doublings) {
            return doublings > other.doublings ? finer().f(other) : f(other.finer());
        }
        int largest = Math.max(largestMagnitude(), other.largestMagnitude());
        double[] out = new double[2 * largest + 1];
        // This LLR's tails leave out the magnitude at hand and the other's include it, so equal magnitudes count once.
        double beyondPlus = 0;
        double beyondMinus = 0;
        double otherPlus = 0;
        double otherMinus = 0;
        for (int magnitude = largest; magnitude > 0; magnitude--) {
            double plus = other.at(magnitude);
            double minus = other.at(-magnitude);
            otherPlus += plus;
            otherMinus += minus;
            out[largest + magnitude] =
                    at(magnitude) * otherPlus + at(-magnitude) * otherMinus + plus * beyondPlus + minus * beyondMinus;
            out[largest - magnitude] =
                    at(magnitude) * otherMinus + at(-magnitude) * otherPlus + plus * beyondMinus + minus * beyondPlus;
            beyondPlus += at(magnitude);
            beyondMinus += at(-magnitude);
        }
        out[largest] = at(0) + other.at(0) * (beyondPlus + beyondMinus);
        return new Density(-largest, out, Math.min(limit, other.limit), doublings);
    }

    /** G of two independent LLRs: their sum, saturated. It has the coarser of their steps. */
    Density g(Density other) {
        if (this == CERTAIN || other == UNKNOWN) {
            return this;
        }
        if (other == CERTAIN || this == UNKNOWN) {
            return other;
        }
        if (doublings != other.doublings) {
            return doublings < other.doublings ? coarser().g(other) : g(other.coarser());
        }
        double[] sums = this == other ? convolvedWithItself() : convolvedWith(other.mass);
        int lowestSum = lowest + other.lowest;
        int first = saturate(lowestSum);
        double[] out = new double[saturate(lowestSum + sums.length - 1) - first + 1];
        for (int i = 0; i < sums.length; i++) {
            out[saturate(lowestSum + i) - first] += sums[i];
        }
        Density sum = new Density(first, out, limit, doublings);
        return limit > EXACT_LIMIT && sum.deviation() > WIDE ? sum.coarser() : sum;
    }

    private double[] convolvedWith(double[] other) {
        double[] sums = new double[mass.length + other.length - 1];
        double[] shifted = new double[sums.length];
        for (int i = 0; i < mass.length; i++) {
            System.arraycopy(other, 0, shifted, i, other.length);
            addScaled(mass[i], shifted, i, i + other.length, sums);
        }
        return sums;
    }

    /** Half the work, since each product occurs twice. */
    private double[] convolvedWithItself() {
        double[] sums = new double[2 * mass.length - 1];
        double[] shifted = new double[sums.length];
        for (int i = 0; i < mass.length; i++) {
            sums[2 * i] += mass[i] * mass[i];
            System.arraycopy(mass, i + 1, shifted, 2 * i + 1, mass.length - i - 1);
            addScaled(2 * mass[i], shifted, 2 * i + 1, i + mass.length, sums);
        }
        return sums;
    }

    /** The terms come shifted into place, because the JIT only vectorises a loop that uses one index throughout. */
    private static void addScaled(double factor, double[] terms, int from, int to, double[] sums) {
        for (int i = from; i < to; i++) {
            sums[i] += factor * terms[i];
        }
    }

    /** Steps twice as large. An odd value is shared between its neighbours, which keeps the mean. */
    private Density coarser() {
        int first = Math.floorDiv(lowest, 2);
        double[] out = new double[mass.length / 2 + 2];
        for (int i = 0; i < mass.length; i++) {
            out[Math.floorDiv(lowest + i, 2) - first] += mass[i] / 2;
            out[Math.floorDiv(lowest + i + 1, 2) - first] += mass[i] / 2;
        }
        return new Density(first, out, (limit + 1) / 2, doublings + 1);
    }

    /** The same values, counted in steps half as large. */
    private Density finer() {
        double[] out = new double[2 * mass.length - 1];
        for (int i = 0; i < mass.length; i++) {
            out[2 * i] = mass[i];
        }
        return new Density(2 * lowest, out, 2 * limit, doublings - 1);
    }

    private int largestMagnitude() {
        return Math.max(-lowest, lowest + mass.length - 1);
    }

    private double deviation() {
        double mean = 0;
        double square = 0;
        for (int i = 0; i < mass.length; i++) {
            mean += i * mass[i];
            square += (double) i * i * mass[i];
        }
        return Math.sqrt(Math.max(0, square - mean * mean));
    }

    private int saturate(int value) {
        return Math.max(-limit, Math.min(limit, value));
    }

    private double at(int value) {
        int i = value - lowest;
        return i >= 0 && i < mass.length ? mass[i] : 0;
    }
}
