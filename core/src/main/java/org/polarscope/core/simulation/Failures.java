package org.polarscope.core.simulation;

import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.polarscope.core.BadInputException;
import org.polarscope.core.internal.Internal;

/** How many of a seed's first frames failed and, for as many of those frames as is known, which. */
public final class Failures {
    public static final Failures NONE = new Failures(0, 0, 0, new long[0], 0);

    private final long frames;
    private final long errors;
    private final long knownFrames;

    /** In order. Only the first {@link #listed} belong to this value, so a longer one may share the array. */
    private final long[] failed;

    private final int listed;

    @Internal
    public Failures(long frames, long errors, long knownFrames, long[] failed, int listed) {
        this.frames = frames;
        this.errors = errors;
        this.knownFrames = knownFrames;
        this.failed = failed;
        this.listed = listed;
    }

    /** The list has every frame that failed among the first {@code knownFrames}, in order. */
    @Internal
    public static Failures of(long frames, long errors, long knownFrames, long[] failed) {
        boolean possible = knownFrames >= 0
                && knownFrames <= frames
                && errors >= failed.length
                && errors - failed.length <= frames - knownFrames;
        for (int i = 0; i < failed.length; i++) {
            possible &= failed[i] > (i == 0 ? -1 : failed[i - 1]) && failed[i] < knownFrames;
        }
        if (!possible) {
            throw new BadInputException(
                    "The list of failed frames does not fit " + errors + " errors in " + frames + " frames.");
        }
        return new Failures(frames, errors, knownFrames, failed.clone(), failed.length);
    }

    public long frames() {
        return frames;
    }

    public long errors() {
        return errors;
    }

    public long knownFrames() {
        return knownFrames;
    }

    public long[] failed() {
        return Arrays.copyOf(failed, listed);
    }

    public Estimate fer() {
        return asTally().fer();
    }

    /** Good for its frame errors only: it has one wrong bit in each. */
    @Internal
    public Tally asTally() {
        return new Tally(frames, errors, errors, errors);
    }

    /** The same counts, listing at most this many frames. */
    @Internal
    public Failures listing(int most) {
        return listed <= most ? this : new Failures(frames, errors, failed[most], failed, most);
    }

    /** The counts over the first frames, which must be known. */
    @Internal
    public Failures first(long count) {
        int found = Arrays.binarySearch(failed, 0, listed, count);
        int before = found >= 0 ? found : -found - 1;
        return new Failures(count, before, count, failed, before);
    }

    /** The number of listed frames on which both fail. */
    long sharedWith(Failures other) {
        long shared = 0;
        for (int i = 0, j = 0; i < listed && j < other.listed; ) {
            long mine = failed[i];
            long theirs = other.failed[j];
            shared += mine == theirs ? 1 : 0;
            i += mine <= theirs ? 1 : 0;
            j += theirs <= mine ? 1 : 0;
        }
        return shared;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Failures that
                && frames == that.frames
                && errors == that.errors
                && knownFrames == that.knownFrames
                && Arrays.equals(failed, 0, listed, that.failed, 0, that.listed);
    }

    @Override
    public int hashCode() {
        return Objects.hash(frames, errors, knownFrames);
    }

    @Override
    public String toString() {
        return errors + " of " + frames;
    }
}
