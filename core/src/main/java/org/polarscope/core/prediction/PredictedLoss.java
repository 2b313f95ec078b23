package org.polarscope.core.prediction;

import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.OptionalDouble;
import org.polarscope.core.alteration.Suggestion;
import org.polarscope.core.code.Edit;
import org.polarscope.core.internal.Internal;

/** The predicted curves of a code and its baseline, and the loss between them at a target FER. */
public record PredictedLoss(double fer, PredictedCurve code, PredictedCurve baseline) {
    /** Smaller losses take millions of frames to see. They are as good as none, and would otherwise divide by zero. */
    private static final double NEGLIGIBLE_DB = 0.005;

    /** How many dB more than the baseline the code needs. Empty if either curve never has the target FER. */
    public OptionalDouble lossDb() {
        return code.lossDb(baseline, fer);
    }

    /** The edited code against the same baseline. */
    public PredictedLoss after(Edit edit) {
        return new PredictedLoss(fer, code.after(edit), baseline);
    }

    /** The edited code against this one: what the edit alone costs. */
    public PredictedLoss of(Edit edit) {
        return new PredictedLoss(fer, code.after(edit), code);
    }

    /** Most cycles saved per dB first. Those that save none follow, and ties keep their order. */
    @Internal
    public List<Suggestion> ranked(List<Suggestion> suggestions) {
        double needed = code.levelAt(fer).orElse(Double.NaN);
        IdentityHashMap<Suggestion, Double> merit = new IdentityHashMap<>();
        for (Suggestion one : suggestions) {
            double loss = one.cycleDelta() >= 0
                    ? Double.NaN
                    : code.after(one.edit()).levelAt(fer).orElse(Double.NaN) - needed;
            merit.put(one, Double.isNaN(loss) ? 0 : -one.cycleDelta() / Math.max(loss, NEGLIGIBLE_DB));
        }
        return suggestions.stream()
                .sorted(Comparator.<Suggestion>comparingDouble(one -> merit.getOrDefault(one, 0.0))
                        .reversed())
                .toList();
    }
}
