package org.polarscope.core.simulation.internal.engine;

import java.util.List;
import org.polarscope.core.code.PolarCode;

/**
 * Finds the bits that floating-point SC would decide wrongly if it were told every earlier bit. They do not depend on the
 * frozen set. With the all-zero word, which the channel's symmetry allows, G is a + b and the pass is a plain butterfly.
 * An instance serves one thread.
 */
public interface Genie {
    /**
     * The errors at each σ on the same frames, which are those that a {@link Plan} with this seed decodes.
     *
     * @param tracked the bits to report, as a code's information bits
     */
    List<BitErrors> run(PolarCode tracked, double[] sigmas, long seed, long firstFrame, int frames);

    static Genie fastest() {
        return Chain.VECTOR ? VectorGenie.create() : new ScalarGenie();
    }
}
