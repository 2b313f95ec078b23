package org.polarscope.core.link;

import java.util.Arrays;
import java.util.Collections;
import java.util.Map;
import java.util.stream.IntStream;
import org.apache.commons.collections4.map.LRUMap;
import org.polarscope.core.code.PolarCode;
import org.polarscope.core.construction.Design;
import org.polarscope.core.construction.ErrorProbabilities;
import org.polarscope.core.construction.Method;
import org.polarscope.core.framing.Framing;

/** Bit-channel error probabilities and constructions that take rate matching into account, by Gaussian approximation. */
final class Reliabilities {
    private record FramedLength(Framing framing, int n, double sigma) {}

    /** Choosing a curve's points asks for the same few noise levels after every edit. */
    private static final Map<FramedLength, ErrorProbabilities> ESTIMATES =
            Collections.synchronizedMap(new LRUMap<>(96));

    private Reliabilities() {}

    /** Tal and Vardy's, which may take seconds, unless there is rate matching. */
    static ErrorProbabilities best(Framing framing, int n, double sigma) {
        return framing.matching().isPresent() ? estimate(framing, n, sigma) : ErrorProbabilities.talVardy(n, sigma);
    }

    static ErrorProbabilities estimate(Framing framing, int n, double sigma) {
        FramedLength key = new FramedLength(framing, n, sigma);
        ErrorProbabilities known = ESTIMATES.get(key);
        if (known == null) {
            known = approximate(framing, n, sigma);
            ESTIMATES.put(key, known);
        }
        return known;
    }

    /** Not kept, for a caller that tries many noise levels once. */
    static ErrorProbabilities approximate(Framing framing, int n, double sigma) {
        return framing.matching()
                .map(sent -> ErrorProbabilities.estimate(
                        sigma,
                        IntStream.range(0, n)
                                .mapToDouble(bit -> sent.isShortened(bit) ? Double.POSITIVE_INFINITY : sent.copies(bit))
                                .toArray()))
                .orElseGet(() -> ErrorProbabilities.estimate(n, sigma));
    }

    /**
     * For a framing that is not 5G's. The Gaussian approximation replaces Tal-Vardy, and the other methods skip bits
     * that are not sent.
     */
    static PolarCode construct(Framing framing, int n, int k, Design design) {
        framing.checkRoom(k);
        if (framing.matching().isEmpty()) {
            return PolarCode.construct(n, k, design);
        }
        boolean evolved = design.method() == Method.TAL_VARDY || design.method() == Method.GAUSSIAN;
        int[] order = evolved ? estimate(framing, n, design.sigma()).order() : design.order(n);
        return PolarCode.of(
                n,
                Arrays.stream(order)
                        .filter(bit -> !framing.matching().get().freezes(bit))
                        .limit(k)
                        .sorted()
                        .toArray());
    }
}
