package org.polarscope.app.workspace;

import java.util.Optional;
import org.polarscope.app.saved.SavedChart;
import org.polarscope.app.text.Phrases;
import org.polarscope.core.construction.Design;
import org.polarscope.core.construction.ErrorProbabilities;
import org.polarscope.core.framing.Framing;
import org.polarscope.core.io.CodeDocument;

/** A document made ready to show. Preparing one is slow for long codes, so it can be done on any thread. */
public record Opened(CodeDocument document, ErrorProbabilities probabilities, String notice) {
    public static Opened prepare(CodeDocument document) {
        Design design = document.designOrTypical();
        int n = document.code().n();
        Framing framing = document.link().framing();
        Optional<ErrorProbabilities> cached = framing.matching().isPresent()
                ? Optional.empty()
                : ErrorProbabilities.cachedTalVardy(n, design.sigma());
        ErrorProbabilities probabilities =
                cached.orElseGet(() -> document.link().estimatedErrorProbabilities(design.sigma()));
        probabilities.order();
        // A faulty chart must be refused now, before the open work is replaced.
        SavedChart.of(document);
        String picked = document.design().isPresent()
                ? ""
                : " It states no design, so reliabilities are " + Phrases.design(design) + ".";
        return new Opened(document.withDesign(design), probabilities, (document.description() + picked).strip())
                .noting(String.join(" ", document.warnings()));
    }

    public Opened noting(String more) {
        return new Opened(document, probabilities, (more + " " + notice).strip());
    }
}
