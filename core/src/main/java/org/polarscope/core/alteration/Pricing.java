package org.polarscope.core.alteration;

import java.util.List;
import org.polarscope.core.code.Edit;
import org.polarscope.core.construction.ErrorProbabilities;
import org.polarscope.core.tree.DecoderTree;

/** Prices edits to one code in cycles and in bound. */
final class Pricing {
    /** Below this share of the bound, subtraction loses precision, so the bound is summed again. */
    private static final double CANCELLATION = 1e-6;

    private final DecoderTree tree;
    private final ErrorProbabilities probabilities;
    private final double logBound;
    private final double borderlineShare;

    Pricing(DecoderTree tree, ErrorProbabilities probabilities, double logBorderline) {
        this.tree = tree;
        this.probabilities = probabilities;
        logBound = tree.code().logBound(probabilities);
        borderlineShare = Math.exp(logBorderline - logBound);
    }

    Suggestion price(Edit edit, List<Match> matches) {
        double ratio = 1;
        for (int bit : edit.unfreeze()) {
            ratio += share(bit);
        }
        for (int bit : edit.freeze()) {
            ratio -= share(bit);
        }
        if (ratio < CANCELLATION) {
            ratio = Math.exp(tree.code().apply(edit).logBound(probabilities) - logBound);
        }
        double loss = Double.isFinite(ratio) ? ratio - 1 - edit.deltaK() * borderlineShare : Double.POSITIVE_INFINITY;
        return new Suggestion(edit, matches, tree.cyclesAfter(edit) - tree.cycles(), ratio, loss);
    }

    private double share(int bit) {
        return Math.exp(probabilities.log(bit) - logBound);
    }
}
