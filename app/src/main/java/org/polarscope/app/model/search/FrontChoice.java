package org.polarscope.app.model.search;

import java.util.Optional;
import org.polarscope.app.figure.chart.LeafFronts;
import org.polarscope.app.text.Decoders;
import org.polarscope.app.text.Phrases;
import org.polarscope.app.workspace.Analysis;
import org.polarscope.app.workspace.Workspace;
import org.polarscope.core.alteration.FrontPoint;
import org.polarscope.core.alteration.Suggestion;
import org.polarscope.core.code.Edit;

/** A point of the selected front: a code, with the decoder that it was found on. */
public record FrontChoice(SearchResult found, FrontPoint point) {
    /** The workspace would price the edit on its own decoder, which may lack the leaves. */
    public void preview(Workspace workspace) {
        Analysis now = workspace.now();
        Suggestion priced = now.advisor().price(Edit.between(now.code(), point.code()));
        int cycleDelta = point.cycles() - now.tree().cycles();
        workspace
                .selection()
                .preview()
                .set(Optional.of(new Suggestion(
                        priced.edit(), priced.matches(), cycleDelta, priced.boundRatio(), priced.loss())));
    }

    /** As one step of the history. */
    public void apply(Workspace workspace) {
        Analysis now = workspace.now();
        Edit edit = Edit.between(now.code(), point.code());
        if (found.decoder().equals(now.decoder())) {
            workspace.apply(edit);
            return;
        }
        String label = found.choice()
                        .map(choice -> LeafFronts.adding(choice.patterns()))
                        .orElse("Take the new leaves out")
                + (edit.isEmpty() ? "" : "; " + Phrases.edit(edit));
        workspace.change(label, now.document().withCode(point.code()).withDecoder(found.decoder()));
        workspace
                .notice()
                .set(Decoders.change(now.decoder(), point.cycles() - now.tree().cycles()) + ". " + label + ".");
    }
}
