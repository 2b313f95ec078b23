package org.polarscope.app.workspace;

import org.polarscope.app.saved.SavedChart;
import org.polarscope.app.text.ChannelWords;
import org.polarscope.core.construction.Construction;
import org.polarscope.core.construction.ErrorProbabilities;
import org.polarscope.core.io.CodeDocument;
import org.polarscope.core.link.Link;

/** A document made ready to show. Preparing one is slow for long codes, so it can be done on any thread. */
public record Opened(CodeDocument document, ErrorProbabilities probabilities, String notice) {
    public static Opened prepare(CodeDocument document) {
        Construction design = document.constructionOrTypical();
        ErrorProbabilities probabilities = probabilitiesAtHand(document.withConstruction(design));
        // A faulty chart must be refused now, before the open work is replaced.
        SavedChart.of(document);
        String picked = document.construction().isPresent()
                ? ""
                : " It states no design, so reliabilities are " + ChannelWords.construction(design) + ".";
        return new Opened(document.withConstruction(design), probabilities, (document.description() + picked).strip())
                .noting(String.join(" ", document.warnings()));
    }

    /** The best if those take no time, and otherwise the estimate. */
    static ErrorProbabilities probabilitiesAtHand(CodeDocument document) {
        Link link = document.link();
        double noise = document.noise();
        ErrorProbabilities probabilities = ErrorProbabilities.ifAtHand(
                        link.channel(), link.code().n(), noise)
                .filter(unused -> link.framing().matching().isEmpty())
                .orElseGet(() -> link.estimatedErrorProbabilities(noise));
        probabilities.order();
        return probabilities;
    }

    public Opened noting(String more) {
        return new Opened(document, probabilities, (more + " " + notice).strip());
    }
}
