package org.polarscope.core.internal;

/** The polynomial through a few points. */
public final class Lagrange {

    private final double[] xs;
    private final double[] ys;

    public Lagrange(double[] xs, double[] ys) {
        this.xs = xs;
        this.ys = ys;
    }

    /** How much each point's value counts at x. */
    public static double[] weights(double[] xs, double x) {
        double[] weights = new double[xs.length];
        for (int i = 0; i < xs.length; i++) {
            weights[i] = 1;
            for (int j = 0; j < xs.length; j++) {
                weights[i] *= j == i ? 1 : (x - xs[j]) / (xs[i] - xs[j]);
            }
        }
        return weights;
    }

    public double at(double x) {
        double[] weights = weights(xs, x);
        double sum = 0;
        for (int i = 0; i < ys.length; i++) {
            sum += weights[i] * ys[i];
        }
        return sum;
    }

    public double slopeAt(double x) {
        double h = 1e-4 * (xs[xs.length - 1] - xs[0]);
        return (at(x + h) - at(x - h)) / (2 * h);
    }

    /** Where it falls through y, given that it is at least y at one place and below y at a later one. */
    public double fallsThrough(double y, double above, double below) {
        return Bisection.firstWhere(x -> at(x) < y, above, below);
    }
}
