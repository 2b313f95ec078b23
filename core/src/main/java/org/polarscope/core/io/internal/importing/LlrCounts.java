package org.polarscope.core.io.internal.importing;

import java.util.List;
import java.util.stream.Stream;
import org.polarscope.core.framing.Framing;

/**
 * How many LLRs a frame may have.
 *
 * @param sent one for each transmitted bit, or 0 if the LLRs are known to come after rate recovery
 * @param recovered one for each bit of the codeword, or 0 if there is no rate recovery or the count cannot tell
 */
public record LlrCounts(int sent, int recovered) {
    /** E, or else N. */
    public static LlrCounts of(Framing framing, int n) {
        return new LlrCounts(framing.transmitted(n), framing.transmitted(n) == n ? 0 : n);
    }

    List<Integer> sizes() {
        return Stream.of(sent, recovered).filter(size -> size > 0).toList();
    }

    @Override
    public String toString() {
        return sent == 0 || recovered == 0
                ? "N = " + (sent + recovered)
                : "E = " + sent + " (or, after rate recovery, N = " + recovered + ")";
    }
}
