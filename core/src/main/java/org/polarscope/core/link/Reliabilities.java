package org.polarscope.core.link;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import org.apache.commons.collections4.map.LRUMap;
import org.polarscope.core.Limits;
import org.polarscope.core.channel.Channel;
import org.polarscope.core.code.PolarCode;
import org.polarscope.core.construction.Construction;
import org.polarscope.core.construction.ConstructionMethod;
import org.polarscope.core.construction.ErrorProbabilities;
import org.polarscope.core.framing.Framing;

/** Bit-channel error probabilities and constructions that take rate matching into account. */
final class Reliabilities {
    private record FramedLength(Framing framing, Channel channel, int n, double noise) {}

    /** Choosing a curve's points asks for the same few noise levels after every edit. */
    private static final Map<FramedLength, ErrorProbabilities> ESTIMATES =
            Collections.synchronizedMap(new LRUMap<>(96));

    private Reliabilities() {}

    /** It may take seconds, unless there is rate matching. */
    static ErrorProbabilities best(Framing framing, Channel channel, int n, double noise) {
        return framing.matching().isPresent()
                ? estimate(framing, channel, n, noise)
                : ErrorProbabilities.of(channel, n, noise);
    }

    static ErrorProbabilities estimate(Framing framing, Channel channel, int n, double noise) {
        FramedLength key = new FramedLength(framing, channel, n, noise);
        ErrorProbabilities known = ESTIMATES.get(key);
        if (known == null) {
            known = approximate(framing, channel, n, noise);
            ESTIMATES.put(key, known);
        }
        return known;
    }

    /** Not kept, for a caller that tries many noise levels once. */
    static ErrorProbabilities approximate(Framing framing, Channel channel, int n, double noise) {
        return framing.matching()
                .map(sent -> ErrorProbabilities.estimate(channel, sent.observations(), noise))
                .orElseGet(() -> ErrorProbabilities.estimate(channel, n, noise));
    }

    /** For a framing that is not 5G's. Bits that are not sent stay frozen. */
    static PolarCode construct(Framing framing, int n, int k, Construction construction) {
        Limits.checkDimension(n, k);
        framing.checkRoom(k);
        IntPredicate usable =
                bit -> framing.matching().filter(sent -> sent.freezes(bit)).isEmpty();
        return PolarCode.of(
                n,
                Arrays.stream(order(framing, n, construction))
                        .filter(usable)
                        .limit(k)
                        .toArray());
    }

    /** With rate matching, the estimate replaces the methods that follow the channel through the code. */
    private static int[] order(Framing framing, int n, Construction construction) {
        ConstructionMethod method = construction.method();
        boolean followsChannel =
                List.of(ConstructionMethod.TAL_VARDY, ConstructionMethod.GAUSSIAN, ConstructionMethod.REED_MULLER)
                                .contains(method)
                        || (method.equals(ConstructionMethod.BHATTACHARYYA)
                                && construction.channel().onlyErases());
        if (framing.matching().isEmpty() || !followsChannel) {
            return construction.order(n);
        }
        int[] order = estimate(framing, construction.channel(), n, construction.noise())
                .order();
        return method.equals(ConstructionMethod.REED_MULLER) ? ConstructionMethod.heaviestFirst(order) : order;
    }
}
