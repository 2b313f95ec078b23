package org.polarscope.core.simulation;

/** What the engine has counted at one point. */
public record PointCount(Tally tally, Failures failures, PassCount passes) {
    public static final PointCount EMPTY = new PointCount(Tally.EMPTY, Failures.NONE);

    /** For a decoder that makes one pass. */
    public PointCount(Tally tally, Failures failures) {
        this(tally, failures, PassCount.NONE);
    }

    /** Counts with no record of which frames failed. */
    public static PointCount of(Tally tally) {
        return new PointCount(tally, Failures.of(tally.frames(), tally.frameErrors(), 0, new long[0]));
    }

    /** Whichever covers more frames, with the longer of the two lists of failed frames. */
    PointCount merge(PointCount other) {
        PointCount errors = mergeErrors(other);
        return new PointCount(
                errors.tally, errors.failures, other.passes.frames() > passes.frames() ? other.passes : passes);
    }

    private PointCount mergeErrors(PointCount other) {
        Tally fuller = other.tally.frames() > tally.frames() ? other.tally : tally;
        Failures list = other.failures.knownFrames() > failures.knownFrames() ? other.failures : failures;
        if (list.frames() == fuller.frames() && list.errors() == fuller.frameErrors()) {
            return new PointCount(fuller, list);
        }
        long[] failed = list.failed();
        // Counts from a file are taken on trust, and may contradict what was simulated here.
        return failed.length <= fuller.frameErrors()
                        && fuller.frameErrors() - failed.length <= fuller.frames() - list.knownFrames()
                ? new PointCount(fuller, Failures.of(fuller.frames(), fuller.frameErrors(), list.knownFrames(), failed))
                : of(fuller);
    }
}
