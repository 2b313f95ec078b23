package org.polarscope.core.io.internal.overlays;

import java.util.Optional;
import org.polarscope.core.simulation.Estimate;
import org.polarscope.core.simulation.Tally;

/**
 * A point of another tool's curve. Whatever the file does not state is NaN, and a rate of 0 means that no error was seen.
 *
 * @param ferLimit an upper limit that the file states, for a point with no errors
 * @param noise ε or p, on a discrete channel */
public record CurvePoint(
        double ebN0Db,
        double esN0Db,
        double fer,
        double ber,
        double frames,
        double frameErrors,
        double ferLimit,
        double berLimit,
        double noise) {
    /** A point on AWGN. */
    public CurvePoint(
            double ebN0Db,
            double esN0Db,
            double fer,
            double ber,
            double frames,
            double frameErrors,
            double ferLimit,
            double berLimit) {
        this(ebN0Db, esN0Db, fer, ber, frames, frameErrors, ferLimit, berLimit, Double.NaN);
    }
    /** With its interval if there are counts. A value of 0 makes it an upper limit. */
    public Optional<Estimate> ferEstimate() {
        if (frames >= 1 && frameErrors <= frames) {
            long errors = (long) frameErrors;
            return Optional.of(new Tally((long) frames, errors, errors, errors).fer());
        }
        return estimate(fer, ferLimit);
    }

    /** With no errors the size of a burst is unknown, so the frames limit the BER no lower than the FER. */
    public Optional<Estimate> berEstimate() {
        return estimate(ber, berLimit);
    }

    /** Whichever of ε or p, Eb/N0 and Es/N0 the file gives. */
    public double level() {
        return !Double.isNaN(noise) ? noise : Double.isNaN(ebN0Db) ? esN0Db : ebN0Db;
    }

    /** The level, for a message. */
    String place() {
        return Cells.plain(level()) + (Double.isNaN(noise) ? " dB" : "");
    }

    private Optional<Estimate> estimate(double rate, double statedLimit) {
        if (rate > 1e-300) {
            return Optional.of(new Estimate(rate, rate, rate));
        }
        if (rate == 0 && statedLimit > 1e-300) {
            return Optional.of(new Estimate(0, 0, statedLimit));
        }
        return rate == 0 && frames >= 1 ? Optional.of(new Tally((long) frames, 0, 0, 0).fer()) : Optional.empty();
    }
}
