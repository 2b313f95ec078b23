package org.polarscope.core.simulation.internal.engine;

import java.util.List;
import org.polarscope.core.link.Link;

/**
 * Finds the bits that floating-point SC would decide wrongly if it were told every earlier bit. They do not depend on the
 * frozen set. With the all-zero word, which the channel's symmetry allows, G is a + b and the pass is a plain butterfly.
 * An LLR of 0 is decided as 0, so where ties are common it is wrong if the frame's own data has a 1 there. An instance
 * serves one thread.
 */
public interface Genie {
    /**
     * The errors at each noise on the same frames, which are those that a {@link Plan} with this seed decodes.
     *
     * @param tracked a bare link in floating point, whose information bits are those to report
     */
    List<BitErrors> run(Link tracked, double[] noises, long seed, long firstFrame, int frames);

    static Genie fastest() {
        return Chain.VECTOR ? VectorGenie.create() : new ScalarGenie();
    }
}
