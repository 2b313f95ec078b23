package org.polarscope.core.io;

import java.nio.file.Path;
import java.util.Optional;
import org.polarscope.core.framing.Framing;
import org.polarscope.core.io.internal.importing.LlrCounts;
import org.polarscope.core.io.internal.importing.LlrFrames;
import org.polarscope.core.link.Link;

/** The frames of channel LLRs that a file or a text holds for a link. Positive means 0. */
public final class LlrInput {
    private final LlrFrames frames;
    private final Framing framing;

    private LlrInput(LlrFrames frames, Framing framing) {
        this.frames = frames;
        this.framing = framing;
    }

    /** From text, .npy, .mat or a test vector. With rate matching, a frame has E LLRs, or the N after rate recovery. */
    public static LlrInput read(Path file, Link link) {
        return new LlrInput(LlrFrames.read(file, counts(link)), link.framing());
    }

    /** For frames that are known to come after rate recovery, which their length does not show if E = N. */
    public static LlrInput readRecovered(Path file, Link link) {
        return new LlrInput(LlrFrames.read(file, new LlrCounts(0, link.code().n())), link.framing());
    }

    public static LlrInput parse(String text, Link link) {
        return new LlrInput(LlrFrames.parse(text, counts(link)), link.framing());
    }

    public int count() {
        return frames.count();
    }

    /** The N LLRs that a decoder starts from. Rate recovery is applied unless the input comes after it. */
    public double[] frame(long index) {
        return frames.received(index, framing);
    }

    /** Whether the input was taken to come after rate recovery. */
    public boolean isRecovered() {
        return frames.isRecovered();
    }

    /** A sentence, if a frame's numbers look like something other than its LLRs, such as bits or row numbers. */
    public Optional<String> warning(long index) {
        return frames.doubt(index, framing);
    }

    /** For an input in which positive means 1. */
    public LlrInput negated() {
        return new LlrInput(frames.negated(), framing);
    }

    /** Such as "3 frames of 8 LLRs, a row each". */
    @Override
    public String toString() {
        return frames.toString();
    }

    private static LlrCounts counts(Link link) {
        return LlrCounts.of(link.framing(), link.code().n());
    }
}
