package org.polarscope.core.internal;

import java.util.function.DoublePredicate;

/** Finds where a condition starts to hold. */
public final class Bisection {
    private static final int HALVINGS = 44;

    private Bisection() {}

    /** The condition must not stop holding once it has begun. The range may run downwards. If the condition holds nowhere in it, the answer is the range's end. */
    public static double firstWhere(DoublePredicate holds, double from, double to) {
        double before = from;
        double after = to;
        for (int i = 0; i < HALVINGS; i++) {
            double middle = (before + after) / 2;
            if (holds.test(middle)) {
                after = middle;
            } else {
                before = middle;
            }
        }
        return (before + after) / 2;
    }
}
