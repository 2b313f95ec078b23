package org.polarscope.core.alteration;

import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.polarscope.core.BadInputException;
import org.polarscope.core.code.PolarCode;
import org.polarscope.core.construction.ErrorProbabilities;
import org.polarscope.core.tree.DecoderTree;

/**
 * The codes that a search may return: those of the starting code's N and k whose bound is within a loss.
 *
 * @param probabilities at the noise level of interest, since a bound ranks codes well only there
 * @param maxLoss the highest bound allowed, as a multiple of the lowest that this N and k can have
 * @param locked bits that must stay as they are in the starting code
 */
public record SearchSpace(DecoderTree start, ErrorProbabilities probabilities, double maxLoss, Set<Integer> locked) {
    public SearchSpace {
        checkLoss(maxLoss);
        if (start.code().k() == 0) {
            throw new BadInputException("A code with k = 0 has no information bits to move.");
        }
        int n = start.code().n();
        if (probabilities.n() != n) {
            throw new BadInputException("The probabilities are for N = " + probabilities.n() + ", not " + n + ".");
        }
        locked.forEach(start.code()::checkBit);
        locked = Stream.concat(
                        locked.stream(),
                        IntStream.range(0, n).filter(probabilities::isBarred).boxed())
                .collect(Collectors.toUnmodifiableSet());
    }

    public static void checkLoss(double maxLoss) {
        if (!(maxLoss >= 1 && maxLoss <= 1e100)) {
            throw new BadInputException(
                    "The maximum loss is a multiple of the lowest bound, from 1 to 1e100, but is " + maxLoss + ".");
        }
    }

    public double lowestLogBound() {
        return probabilities.lowestLogBound(start.code().k());
    }

    /** Allows for rounding, so that a loss of exactly 1 admits the best code. */
    double logCap() {
        double lowest = lowestLogBound();
        return lowest + Math.log(maxLoss) + 1e-12 * Math.max(1, Math.abs(lowest));
    }

    FrontPoint price(PolarCode code, int cycles) {
        return new FrontPoint(code, cycles, code.logBound(probabilities));
    }
}
