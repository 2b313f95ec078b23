package org.polarscope.core.simulation;

/** A measured value with its two-sided 95% confidence interval. */
public record Estimate(double value, double lower, double upper) {
    /** The normal quantile that leaves 2.5% above it. */
    static final double Z = 1.959963984540054;
}
