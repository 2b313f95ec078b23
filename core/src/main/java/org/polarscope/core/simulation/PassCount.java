package org.polarscope.core.simulation;

import java.util.OptionalDouble;
import org.polarscope.core.BadInputException;

/**
 * How often a decoder such as SC-Flip has run again.
 *
 * @param frames those on which the passes were counted
 * @param extra the passes after each frame's first
 */
public record PassCount(long frames, long extra) {
    public static final PassCount NONE = new PassCount(0, 0);

    public PassCount {
        if (frames < 0 || extra < 0 || (frames == 0 && extra > 0)) {
            throw new BadInputException("Impossible counts: " + extra + " extra passes in " + frames + " frames.");
        }
    }

    /** The passes in a frame, the first included. Empty if none were counted. */
    public OptionalDouble mean() {
        return frames == 0 ? OptionalDouble.empty() : OptionalDouble.of(1 + (double) extra / frames);
    }

    PassCount plus(long moreFrames, long moreExtra) {
        return new PassCount(frames + moreFrames, extra + moreExtra);
    }
}
