package org.polarscope.app.workspace;

import java.util.List;
import javafx.beans.binding.Bindings;
import javafx.beans.binding.BooleanBinding;
import javafx.beans.property.ReadOnlyIntegerProperty;
import javafx.beans.property.ReadOnlyIntegerWrapper;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;
import org.polarscope.core.io.CodeDocument;

/** The states that the document has been in. Recording a new one drops those that were undone. */
public final class History {
    private static final int MAX_REVISIONS = 500;

    public record Revision(String label, CodeDocument document, int cycles) {}

    private final ObservableList<Revision> revisions = FXCollections.observableArrayList();
    private final ObservableList<Revision> view = FXCollections.unmodifiableObservableList(revisions);
    private final ReadOnlyIntegerWrapper position = new ReadOnlyIntegerWrapper();

    public ObservableList<Revision> revisions() {
        return view;
    }

    public ReadOnlyIntegerProperty position() {
        return position.getReadOnlyProperty();
    }

    public BooleanBinding canUndo() {
        return position.greaterThan(0);
    }

    public BooleanBinding canRedo() {
        return position.lessThan(Bindings.size(revisions).subtract(1));
    }

    void restore(List<Revision> all, int at) {
        revisions.setAll(all);
        position.set(at);
    }

    void add(Revision revision) {
        revisions.remove(position.get() + 1, revisions.size());
        revisions.add(revision);
        if (revisions.size() > MAX_REVISIONS) {
            revisions.remove(1);
        }
        position.set(revisions.size() - 1);
    }

    Revision moveTo(int index) {
        position.set(index);
        return revisions.get(index);
    }
}
