package org.polarscope.core.simulation;

import org.polarscope.core.BadInputException;

/** A point is done at this many frame errors, or at the frame cap. */
public record StopRule(long frameErrors, long maxFrames) {
    public static final StopRule DEFAULT = new StopRule(100, 10_000_000);

    public StopRule {
        if (frameErrors < 1) {
            throw new BadInputException(
                    "The number of errors to stop at must be at least 1, but is " + frameErrors + ".");
        }
        if (maxFrames < 1) {
            throw new BadInputException("The frame cap must be at least 1, but is " + maxFrames + ".");
        }
    }

    public boolean isMet(Tally tally) {
        return tally.frameErrors() >= frameErrors || tally.frames() >= maxFrames;
    }

    /** From 0 to 1, by whichever limit is nearer. */
    public double progress(Tally tally) {
        return Math.min(1, Math.max((double) tally.frameErrors() / frameErrors, (double) tally.frames() / maxFrames));
    }
}
