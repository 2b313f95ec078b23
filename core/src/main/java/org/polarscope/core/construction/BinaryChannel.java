package org.polarscope.core.construction;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.polarscope.core.channel.Channel;
import org.polarscope.core.channel.internal.LlrDistribution;

/**
 * A symmetric binary-input channel as pairs of mirrored output symbols, in order of likelihood ratio. Pair i is read
 * wrongly with probability {@code wrong[i]} and rightly with {@code wrong[i] + excess[i]}. Storing the excess avoids
 * cancellation in nearly useless channels.
 */
final class BinaryChannel {
    private static final int AWGN_SLICES = 8192;

    private final double[] wrong;
    private final double[] excess;

    BinaryChannel(double[] wrong, double[] excess) {
        this.wrong = wrong;
        this.excess = excess;
    }

    static BinaryChannel of(Channel channel, double noise) {
        if (!(channel.llrs(noise, 1) instanceof LlrDistribution.Lattice lattice)) {
            return awgn(noise);
        }
        int largest = Arrays.stream(lattice.multiples()).map(Math::abs).max().orElseThrow();
        double[] wrong = new double[largest + 1];
        double[] excess = new double[largest + 1];
        for (int i = 0; i < lattice.multiples().length; i++) {
            int multiple = lattice.multiples()[i];
            double mass = lattice.probabilities()[i];
            // An LLR of 0 is wrong half of the time.
            wrong[Math.abs(multiple)] += mass * (1 - Integer.signum(multiple)) / 2;
            excess[Math.abs(multiple)] += mass * Integer.signum(multiple);
        }
        int[] used = IntStream.rangeClosed(0, largest)
                .filter(size -> wrong[size] + excess[size] > 0)
                .toArray();
        return new BinaryChannel(
                Arrays.stream(used).mapToDouble(size -> wrong[size]).toArray(),
                Arrays.stream(used).mapToDouble(size -> excess[size]).toArray());
    }

    /** Slices |y| finely out to 12σ beyond the signal, integrating each slice by Simpson's rule. */
    private static BinaryChannel awgn(double sigma) {
        double[] wrong = new double[AWGN_SLICES];
        double[] excess = new double[AWGN_SLICES];
        double width = (1 + 12 * sigma) / AWGN_SLICES;
        double variance = sigma * sigma;
        for (int i = 0; i < AWGN_SLICES; i++) {
            for (int node = 0; node <= 2; node++) {
                double y = (i + node / 2.0) * width;
                double weight = (node == 1 ? 4 : 1) * width / (6 * sigma * Math.sqrt(2 * Math.PI));
                double right = weight * StrictMath.exp(-(y - 1) * (y - 1) / (2 * variance));
                wrong[i] += right * StrictMath.exp(-2 * y / variance);
                excess[i] -= right * StrictMath.expm1(-2 * y / variance);
            }
        }
        return new BinaryChannel(wrong, excess);
    }

    double errorProbability() {
        return sum(wrong);
    }

    /** 1 − 2p. */
    double advantage() {
        return sum(excess);
    }

    double bhattacharyya() {
        double z = 0;
        for (int i = 0; i < wrong.length; i++) {
            z += 2 * Math.sqrt(wrong[i] * (wrong[i] + excess[i]));
        }
        return z;
    }

    /** In bits. Each pair is a binary symmetric channel. */
    double capacity() {
        double capacity = 0;
        for (int i = 0; i < wrong.length; i++) {
            double mass = 2 * wrong[i] + excess[i];
            for (double part : new double[] {wrong[i], wrong[i] + excess[i]}) {
                capacity += part > 0 ? part * StrictMath.log(2 * part / mass) : 0;
            }
        }
        return capacity / StrictMath.log(2);
    }

    BinaryChannel minus() {
        double advantage = advantage();
        RatioHistogram out = new RatioHistogram(advantage * advantage);
        for (int i = 0; i < wrong.length; i++) {
            for (int j = 0; j <= i; j++) {
                double orders = i == j ? 1 : 2;
                double crossed = (wrong[i] + excess[i]) * wrong[j] + wrong[i] * (wrong[j] + excess[j]);
                out.add(orders * crossed, orders * excess[i] * excess[j]);
            }
        }
        return out.toChannel();
    }

    BinaryChannel plus() {
        RatioHistogram out = new RatioHistogram(advantage());
        for (int i = 0; i < wrong.length; i++) {
            for (int j = 0; j <= i; j++) {
                double orders = i == j ? 1 : 2;
                double both = wrong[i] * wrong[j];
                double first = excess[i] * wrong[j];
                double second = wrong[i] * excess[j];
                out.add(orders * both, orders * (first + second + excess[i] * excess[j]));
                out.add(orders * (both + Math.min(first, second)), orders * Math.abs(first - second));
            }
        }
        return out.toChannel();
    }

    BinaryChannel degrade(int pairs) {
        return wrong.length <= pairs ? this : new DegradingMerge(wrong, excess).reduceTo(pairs);
    }

    private static double sum(double[] values) {
        double sum = 0;
        for (double value : values) {
            sum += value;
        }
        return sum;
    }
}
