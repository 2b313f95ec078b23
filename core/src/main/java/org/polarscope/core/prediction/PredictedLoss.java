package org.polarscope.core.prediction;

import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.OptionalDouble;
import org.polarscope.core.alteration.Suggestion;
import org.polarscope.core.channel.Channel;
import org.polarscope.core.code.Edit;
import org.polarscope.core.internal.Internal;

/** The predicted curves of a code and its baseline, and the loss between them at a target FER. */
public record PredictedLoss(double fer, PredictedCurve code, PredictedCurve baseline) {
    /** Smaller losses take millions of frames to see. They are as good as none, and would otherwise divide by zero. */
    private static final double NEGLIGIBLE_DB = 0.005;

    /** The code's {@linkplain Channel#loss loss} against the baseline. Empty if either curve never has the target FER. */
    public OptionalDouble loss() {
        return code.loss(baseline, fer);
    }

    /** The edited code against the same baseline. */
    public PredictedLoss after(Edit edit) {
        return new PredictedLoss(fer, code.after(edit), baseline);
    }

    /** The edited code against this one: what the edit alone costs. */
    public PredictedLoss of(Edit edit) {
        return new PredictedLoss(fer, code.after(edit), code);
    }

    /** Most cycles saved per loss first. Those that save none follow, and ties keep their order. */
    @Internal
    public List<Suggestion> ranked(List<Suggestion> suggestions) {
        double needed = code.levelAt(fer).orElse(Double.NaN);
        double negligible = lossOf(NEGLIGIBLE_DB);
        IdentityHashMap<Suggestion, Double> merit = new IdentityHashMap<>();
        for (Suggestion one : suggestions) {
            double loss = one.cycleDelta() >= 0
                    ? Double.NaN
                    : code.channel().loss(code.after(one.edit()).levelAt(fer).orElse(Double.NaN), needed);
            merit.put(one, Double.isNaN(loss) ? 0 : -one.cycleDelta() / Math.max(loss, negligible));
        }
        return suggestions.stream()
                .sorted(Comparator.<Suggestion>comparingDouble(one -> merit.getOrDefault(one, 0.0))
                        .reversed())
                .toList();
    }

    /**
     * For edits that all lead to one k: the least loss first. Those within a negligible loss of the best count as equal,
     * and the fastest leads. Edits that never reach the target come last, in the order given.
     */
    @Internal
    public List<Suggestion> leastLossFirst(List<Suggestion> suggestions) {
        IdentityHashMap<Suggestion, Double> losses = new IdentityHashMap<>();
        double reference = Double.NaN;
        for (Suggestion one : suggestions) {
            OptionalDouble needed = code.after(one.edit()).levelAt(fer);
            if (needed.isPresent()) {
                // Any edit can be the reference, and this code cannot: with a very bad bit it never reaches the target.
                reference = losses.isEmpty() ? needed.getAsDouble() : reference;
                losses.put(one, code.channel().loss(needed.getAsDouble(), reference));
            }
        }
        double harmless = losses.values().stream().min(Double::compare).orElse(0.0) + Math.abs(lossOf(NEGLIGIBLE_DB));
        return suggestions.stream()
                .sorted(Comparator.<Suggestion>comparingDouble(
                                one -> Math.max(losses.getOrDefault(one, Double.POSITIVE_INFINITY), harmless))
                        .thenComparingInt(one -> losses.containsKey(one) ? one.cycleDelta() : 0))
                .toList();
    }

    /** The loss that is as serious, on this channel and at the target, as so many dB are on AWGN. */
    @Internal
    public double lossOf(double decibels) {
        Channel channel = code.channel();
        OptionalDouble needed = baseline.levelAt(fer);
        if (channel.isInDecibels() || needed.isEmpty()) {
            return decibels;
        }
        return channel.loss(
                channel.levelAtEsN0(channel.esN0Db(needed.getAsDouble(), code.rate()) + decibels, code.rate()),
                needed.getAsDouble());
    }
}
