package org.polarscope.core.simulation;

/** Two codes' errors on the same frames. */
public record PairedErrors(long frames, long errors, long baselineErrors, long shared) {
    public static final PairedErrors EMPTY = new PairedErrors(0, 0, 0, 0);

    static final double Z = 1.959963984540054;

    /** In natural logarithms, beyond any ratio of two counts. */
    private static final double FARTHEST = 50;

    /** Over the frames for which both know their failures. */
    public static PairedErrors of(Failures edited, Failures baseline) {
        long frames = Math.min(edited.knownFrames(), baseline.knownFrames());
        Failures own = edited.first(frames);
        Failures other = baseline.first(frames);
        return new PairedErrors(frames, own.errors(), other.errors(), own.sharedWith(other));
    }

    public long onlyEdited() {
        return errors - shared;
    }

    public long onlyBaseline() {
        return baselineErrors - shared;
    }

    PairedErrors plus(PairedErrors other) {
        return new PairedErrors(
                frames + other.frames,
                errors + other.errors,
                baselineErrors + other.baselineErrors,
                shared + other.shared);
    }

    /**
     * The edited code's FER over the baseline's, with a 95% score interval. Only the frames on which the codes differ
     * make it uncertain. Unlike the normal approximation to ln ratio, it holds when those are few or none. With no
     * baseline errors the ratio and its upper end are infinite, and with no errors at all the ratio is NaN.
     */
    public Estimate ratio() {
        double ratio = (double) errors / baselineErrors;
        double middle = Double.isNaN(ratio) ? 0 : Math.max(-FARTHEST, Math.min(FARTHEST, Math.log(ratio)));
        return new Estimate(
                ratio,
                errors == 0 ? 0 : limit(middle, -FARTHEST),
                baselineErrors == 0 ? Double.POSITIVE_INFINITY : limit(middle, FARTHEST));
    }

    private double limit(double inside, double outside) {
        double near = inside;
        double far = outside;
        for (int i = 0; i < 60; i++) {
            double between = (near + far) / 2;
            if (isPlausible(Math.exp(between))) {
                near = between;
            } else {
                far = between;
            }
        }
        return Math.exp(near);
    }

    /** The score test of errors − φ·baselineErrors, with its variance at the likeliest rates that have the ratio φ. */
    private boolean isPlausible(double ratio) {
        // Written for φ ≥ 1, where no terms cancel.
        if (ratio < 1) {
            return new PairedErrors(frames, baselineErrors, errors, shared).isPlausible(1 / ratio);
        }
        double any = (double) errors + onlyBaseline();
        double a = 1 + ratio;
        double b = baselineErrors * ratio * ratio - errors - 2.0 * onlyBaseline();
        double c = onlyBaseline() * (1 - ratio) * any;
        double root = Math.sqrt(b * b - 4 * a * c);
        double expectedOnlyBaseline = b > 0 ? -2 * c / (b + root) : (root - b) / (2 * a);
        double variance = a * expectedOnlyBaseline + any * (ratio - 1);
        // The counts are whole numbers, which without this allowance would cost coverage where they are small.
        double continuity = a / 4;
        return Math.abs(errors - ratio * baselineErrors) - continuity <= Z * Math.sqrt(variance);
    }
}
