package org.polarscope.core.simulation.internal.engine;

import java.util.ArrayList;
import java.util.List;
import org.polarscope.core.code.Edit;
import org.polarscope.core.code.PolarCode;
import org.polarscope.core.construction.ErrorProbabilities;
import org.polarscope.core.link.Link;

/** The frozen bits that a {@link Genie} watches, in case an edit unfreezes them. */
public final class SpareBits {
    /** The tracked frozen bits may add this many entries a frame, at the noise level where they are chosen. */
    private static final double SPARE_ENTRIES = 0.2;

    private SpareBits() {}

    /** A code with as many of its best frozen bits unfrozen as could sensibly carry information at a noise level. */
    public static PolarCode unfrozen(Link link, double noise) {
        PolarCode code = link.code();
        ErrorProbabilities estimate = link.estimatedErrorProbabilities(noise);
        List<Integer> spare = new ArrayList<>();
        double entries = 0;
        for (int bit : estimate.order()) {
            if (!code.isInformation(bit)) {
                entries += Math.exp(estimate.log(bit));
                if (entries > SPARE_ENTRIES) {
                    break;
                }
                spare.add(bit);
            }
        }
        return code.apply(new Edit(List.of(), spare));
    }
}
