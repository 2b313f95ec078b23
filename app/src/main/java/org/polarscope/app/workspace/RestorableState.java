package org.polarscope.app.workspace;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import javafx.beans.value.WritableValue;
import javafx.collections.ObservableList;

/** What a lesson gives back along with the document. Each model and view names its own, and they return in that order. */
public final class RestorableState {
    private final List<Supplier<Runnable>> keepers = new ArrayList<>();

    /** A keeper notes the present state, and returns what brings it back. */
    public void include(Supplier<Runnable> keeper) {
        keepers.add(keeper);
    }

    public <T> void includeValue(WritableValue<T> property) {
        include(() -> {
            T value = property.getValue();
            return () -> property.setValue(value);
        });
    }

    public <T> void includeItems(ObservableList<T> list) {
        include(() -> {
            List<T> items = List.copyOf(list);
            return () -> list.setAll(items);
        });
    }

    /** Returns what gives them back. */
    Runnable setAside() {
        List<Runnable> returns = keepers.stream().map(Supplier::get).toList();
        return () -> returns.forEach(Runnable::run);
    }
}
