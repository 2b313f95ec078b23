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
