package org.polarscope.core.io;

import java.nio.file.Path;
import org.polarscope.core.io.internal.files.Inputs;
import org.polarscope.core.io.internal.importing.LlrCounts;
import org.polarscope.core.io.internal.importing.LlrFrames;

/** Reads a frame's channel LLRs as people write them. */
public final class LlrText {
    private static final String SEVERAL = "Save the frame by itself.";

    private LlrText() {}

    /** Text as {@link #parse} takes it, or a NumPy or MATLAB file with one array of n values. */
    public static double[] read(Path file, int n) {
        LlrFrames frames = LlrFrames.read(file, new LlrCounts(n, 0));
        return Inputs.naming(file.toString(), () -> frames.frame(frames.onlyIndex(SEVERAL)));
    }

    /**
     * Exactly n finite numbers, apart by white space, commas or semicolons, with optional brackets and comments. Commas
     * are decimal marks if that is what makes the count right. They may also lie under a heading, in a table or in JSON, or be the words of a
     * {@linkplain TestVectors test vector}.
     */
    public static double[] parse(String text, int n) {
        LlrFrames frames = LlrFrames.parse(text, new LlrCounts(n, 0));
        return frames.frame(frames.onlyIndex(SEVERAL));
    }
}
