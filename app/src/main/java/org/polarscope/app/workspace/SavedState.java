package org.polarscope.app.workspace;

import java.util.Optional;
import org.polarscope.app.saved.SavedChart;
import org.polarscope.core.io.CodeDocument;

/**
 * The state that needs no saving, and the file that holds it.
 *
 * @param document empty for work that exists nowhere but in the window
 */
record SavedState(Optional<CodeDocument> document, SavedChart chart, Optional<FileStamp> file) {
    /** Trying a sample on another built-in decoder, or with other curves beside it, is not work to be saved. */
    boolean lacks(Analysis now, SavedChart shown, DocumentCounts counts) {
        boolean browsing = file.isEmpty() && !now.decoder().isCustom();
        return document.map(kept -> browsing ? kept.withDecoder(now.decoder()) : kept)
                        .filter(now.document()::equals)
                        .isEmpty()
                || (file.isPresent() && !chart.equals(shown))
                || counts.areUnsaved(now.document(), file.isEmpty());
    }
}
