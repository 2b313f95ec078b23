package org.polarscope.core.construction;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import org.polarscope.core.BadInputException;
import org.polarscope.core.Limits;
import org.polarscope.core.channel.Channel;
import org.polarscope.core.internal.Internal;

/** A way to rank a code's bits. Unlike the released {@link Method}, it can gain members. */
public final class ConstructionMethod {
    /** On the erasure channel it is exact, and the same as {@link #BHATTACHARYYA}. */
    public static final ConstructionMethod TAL_VARDY = new ConstructionMethod(
            "tal-vardy",
            "Tal-Vardy",
            (channel, n, noise) -> ErrorProbabilities.of(channel, n, noise).order());

    /** Another channel is taken to be the AWGN channel of the same Bhattacharyya parameter. */
    public static final ConstructionMethod GAUSSIAN = new ConstructionMethod(
            "gaussian",
            "Gaussian approximation",
            (channel, n, noise) ->
                    ErrorProbabilities.gaussian(channel, n, noise).order());

    public static final ConstructionMethod BHATTACHARYYA = new ConstructionMethod(
            "bhattacharyya",
            "Bhattacharyya",
            (channel, n, noise) -> Ranking.bestFirst(Bhattacharyya.logOdds(
                    n, channel.logBhattacharyya(ErrorProbabilities.withinLimits(channel, noise)))));
    public static final ConstructionMethod FIVE_G =
            new ConstructionMethod("5g", "5G sequence", (channel, n, noise) -> FiveGSequence.bestFirst(n));
    public static final ConstructionMethod BETA =
            new ConstructionMethod("beta", "β-expansion", (channel, n, noise) -> Ranking.bestFirst(new double[n]));

    /** The rows of greatest weight. Where k cuts through a weight, the more reliable rows of it are taken. */
    public static final ConstructionMethod REED_MULLER = new ConstructionMethod(
            "reed-muller",
            "Reed–Muller",
            (channel, n, noise) ->
                    heaviestFirst(ErrorProbabilities.of(channel, n, noise).order()));

    private interface Ranker {
        int[] bestFirst(Channel channel, int n, double noise);
    }

    private final String id;
    private final String label;
    private final Ranker ranker;

    private ConstructionMethod(String id, String label, Ranker ranker) {
        this.id = id;
        this.label = label;
        this.ranker = ranker;
    }

    /** Later releases may add to it. */
    public static List<ConstructionMethod> all() {
        return List.of(TAL_VARDY, GAUSSIAN, BHATTACHARYYA, FIVE_G, BETA, REED_MULLER);
    }

    public static ConstructionMethod named(String id) {
        return all().stream()
                .filter(method -> method.id.equalsIgnoreCase(id))
                .findFirst()
                .orElseThrow(() -> new BadInputException("Unknown construction method '" + id + "'. Use one of: "
                        + all().stream().map(ConstructionMethod::id).collect(Collectors.joining(", ")) + "."));
    }

    /** The name in files and on the command line. */
    public String id() {
        return id;
    }

    public String label() {
        return label;
    }

    public boolean dependsOnNoise() {
        return !equals(FIVE_G) && !equals(BETA);
    }

    /** Refuses a length that this method cannot rank, without ranking it. */
    @Internal
    public void checkLength(int n) {
        Limits.checkLength(n);
        if (equals(FIVE_G)) {
            FiveGSequence.checkLength(n);
        }
    }

    /** Row i has the weight 2^w, where i has w ones. Rows of one weight keep their order. */
    @Internal
    public static int[] heaviestFirst(int[] rows) {
        return Arrays.stream(rows)
                .boxed()
                .sorted(Comparator.comparingInt(row -> -Integer.bitCount(row)))
                .mapToInt(Integer::intValue)
                .toArray();
    }

    int[] bestFirst(Channel channel, int n, double noise) {
        Limits.checkLength(n);
        return ranker.bestFirst(channel, n, noise);
    }

    @Override
    public String toString() {
        return id;
    }
}
