package org.polarscope.app.sweep;

/**
 * The Eb/N0, ε or p at which a link has the target FER. A value that is not known is NaN.
 *
 * @param margin half of a simulated level's 95% interval. NaN for a predicted level
 * @param gap the loss against the normal approximation, in the level's unit
 * @param reason why the level is not known, or empty
 */
public record NeededLevel(double level, double margin, double gap, String reason) {
    static final NeededLevel NOT_ASKED = unknown("");

    static NeededLevel unknown(String reason) {
        return new NeededLevel(Double.NaN, Double.NaN, Double.NaN, reason);
    }

    public boolean isKnown() {
        return !Double.isNaN(level);
    }

    public boolean isSimulated() {
        return !Double.isNaN(margin);
    }

    /** "predicted", "simulated", or empty if the level is not known. */
    public String source() {
        if (!isKnown()) {
            return "";
        }
        return isSimulated() ? "simulated" : "predicted";
    }
}
