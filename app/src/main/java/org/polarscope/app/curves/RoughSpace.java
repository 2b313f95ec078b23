package org.polarscope.app.curves;

import java.util.Optional;
import java.util.Set;
import org.polarscope.core.alteration.SearchSpace;
import org.polarscope.core.construction.ErrorProbabilities;
import org.polarscope.core.link.Link;
import org.polarscope.core.tree.DecoderTree;

/**
 * A long code's search space by Gaussian approximation. It is as large as the real one, and tells whether a search is
 * too large long before the bounds or a prediction are ready.
 */
public final class RoughSpace {

    /** Shorter codes get their bounds within a second or two. */
    private static final int LONG = 16384;

    /** More than min-sum loses against the approximation. A search is smaller at a higher Eb/N0. */
    private static final double MARGIN_DB = 0.25;

    private RoughSpace() {}

    /** Empty for a short code. */
    public static Optional<SearchSpace> at(Link link, double sigma, double maxLoss, Set<Integer> locked) {
        return link.code().n() < LONG
                ? Optional.empty()
                : Optional.of(new SearchSpace(
                        DecoderTree.of(link.code(), link.decoder()), estimate(link, sigma), maxLoss, locked));
    }

    /** A little above the Eb/N0 at which the code has a FER in floating point. */
    public static Optional<SearchSpace> atFer(Link link, double fer, double maxLoss, Set<Integer> locked) {
        if (link.code().n() < LONG) {
            return Optional.empty();
        }
        double enough = 30;
        for (double step = 16; step > 0.1; step /= 2) {
            if (link.code().logBound(estimate(link, link.noise(enough - step))) <= Math.log(fer)) {
                enough -= step;
            }
        }
        return at(link, link.noise(enough + MARGIN_DB), maxLoss, locked);
    }

    private static ErrorProbabilities estimate(Link link, double sigma) {
        return link.estimatedErrorProbabilities(sigma);
    }
}
