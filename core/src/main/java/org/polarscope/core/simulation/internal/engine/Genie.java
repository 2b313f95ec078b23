package org.polarscope.core.simulation.internal.engine;

import java.util.List;
import org.polarscope.core.framing.RateMatching;
import org.polarscope.core.link.Link;

/**
 * Finds the bits that floating-point SC would decide wrongly if it were told every earlier bit. They do not depend on the
 * frozen set. With the all-zero word, which the channel's symmetry allows, G is a + b and the pass is a plain butterfly.
 * An LLR of 0 is decided as 0, so where ties are common it is wrong if the frame's random data has a 1 there. A CRC or parity checks then overwrite some of that data, which the genie ignores. An instance
 * serves one thread.
 */
public interface Genie {
    /**
     * The errors at each noise on the same frames, which are those that a {@link Plan} with this seed decodes.
     *
     * @param tracked a link in floating point, whose information bits are those to report. Of its framing only the rate matching counts.
     */
    List<BitErrors> run(Link tracked, double[] noises, long seed, long firstFrame, int frames);

    /** Whether LLRs of 0 are common. A punctured bit starts with one on any channel. */
    static boolean meetsTies(Link link) {
        return link.hasTies()
                || link.framing()
                        .matching()
                        .filter(sent -> sent.mode() == RateMatching.Mode.PUNCTURING)
                        .isPresent();
    }

    static Genie fastest() {
        return Chain.VECTOR ? VectorGenie.create() : new ScalarGenie();
    }
}
