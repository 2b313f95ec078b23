package org.polarscope.app.ui;

import java.util.List;
import javafx.scene.control.MenuItem;
import org.polarscope.app.text.Phrases;
import org.polarscope.app.workspace.Selection;

/** The menu items that lock bits and mark them for the swap search. */
public final class SearchMarks {
    private SearchMarks() {}

    public static List<MenuItem> items(Selection selection, List<Integer> toLock, List<Integer> toTry, String what) {
        boolean locked = selection.locked().get().containsAll(toLock);
        boolean marked = selection.candidates().get().containsAll(toTry);
        return List.of(
                Controls.item(
                        (locked ? "Unlock " : "Lock ") + what + (locked ? "" : " against searches"),
                        () -> Selection.toggle(selection.locked(), toLock)),
                Controls.item(
                        (marked ? "Unmark " : "Mark ") + Phrases.bits(toTry) + " for the swap search",
                        () -> Selection.toggle(selection.candidates(), toTry)));
    }
}
