package org.polarscope.core.prediction;

import java.util.Arrays;

/**
 * The distribution of an LLR over whole numbers of steps, given that 0 was sent. Every probability is a sum of products,
 * never a difference, so the tails keep their precision.
 */
final class Density {
    /** Errors come from the negative tail, so it is kept much further than the positive one. */
    private static final double NEGATIVE_TAIL = 1e-36;

    private static final double POSITIVE_TAIL = 1e-6;

    /** An alphabet this small is always kept as it is. */
    private static final int EXACT_LIMIT = 255;

    /** With a deviation of this many steps, steps twice as large change no error probability above 10⁻¹² by 1%. */
    private static final double WIDE = 48;

    private final int lowest;
    private final double[] mass;

    /** The magnitude at which G saturates. */
    private final int limit;

    Density(int lowest, double[] mass, int limit) {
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
        // Each stage squares the total, so its rounding error would double every time.
        double total = 0;
        for (double part : this.mass) {
            total += part;
        }
        for (int i = 0; i < this.mass.length; i++) {
            this.mass[i] /= total;
        }
    }

    /** The probability of a wrong decision. An LLR of 0 is wrong half the time, since the data is random. */
    double wrong() {
        double sum = at(0) / 2;
        for (int value = lowest; value < 0; value++) {
            sum += at(value);
        }
        return sum;
    }

    /** {@code g().wrong()}, without the convolution. */
    double wrongAfterG() {
        double sum = 0;
        double below = 0;
        for (int value = -lowest; value >= lowest; value--) {
            sum += at(value) * (below + at(-value) / 2);
            below += at(-value);
        }
        return sum;
    }

    /** Min-sum F of two such LLRs: one has the magnitude, and the other at least as much. */
    Density f() {
        int largest = Math.max(-lowest, lowest + mass.length - 1);
        double[] out = new double[2 * largest + 1];
        double beyondPlus = 0;
        double beyondMinus = 0;
        for (int magnitude = largest; magnitude > 0; magnitude--) {
            double plus = at(magnitude);
            double minus = at(-magnitude);
            out[largest + magnitude] = plus * (2 * beyondPlus + plus) + minus * (2 * beyondMinus + minus);
            out[largest - magnitude] = 2 * (plus * beyondMinus + minus * beyondPlus + plus * minus);
            beyondPlus += plus;
            beyondMinus += minus;
        }
        out[largest] = at(0) * (2 * (beyondPlus + beyondMinus) + at(0));
        return new Density(-largest, out, limit);
    }

    /** G of two such LLRs: their sum, saturated. */
    Density g() {
        double[] sums = new double[2 * mass.length - 1];
        double[] shifted = new double[sums.length];
        for (int i = 0; i < mass.length; i++) {
            double twice = 2 * mass[i];
            sums[2 * i] += mass[i] * mass[i];
            // The JIT only vectorises a loop that uses one index throughout.
            System.arraycopy(mass, i + 1, shifted, 2 * i + 1, mass.length - i - 1);
            for (int j = 2 * i + 1; j < i + mass.length; j++) {
                sums[j] += twice * shifted[j];
            }
        }
        int first = saturate(2 * lowest);
        double[] out = new double[saturate(2 * lowest + sums.length - 1) - first + 1];
        for (int i = 0; i < sums.length; i++) {
            out[saturate(2 * lowest + i) - first] += sums[i];
        }
        Density sum = new Density(first, out, limit);
        return limit > EXACT_LIMIT && sum.deviation() > WIDE ? sum.coarser() : sum;
    }

    /** Steps twice as large. An odd value is shared between its neighbours, which keeps the mean. */
    private Density coarser() {
        int first = Math.floorDiv(lowest, 2);
        double[] out = new double[mass.length / 2 + 2];
        for (int i = 0; i < mass.length; i++) {
            out[Math.floorDiv(lowest + i, 2) - first] += mass[i] / 2;
            out[Math.floorDiv(lowest + i + 1, 2) - first] += mass[i] / 2;
        }
        return new Density(first, out, (limit + 1) / 2);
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
