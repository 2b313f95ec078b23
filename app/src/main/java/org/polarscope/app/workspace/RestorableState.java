package org.polarscope.app.workspace;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import javafx.beans.value.WritableValue;
import javafx.collections.ObservableList;

/** View state that is saved when a lesson starts and restored when it ends, in the order in which it was included. */
public final class RestorableState {
    private final List<Supplier<Runnable>> savers = new ArrayList<>();

    /** A saver records the present state, and returns what restores it. */
    public void include(Supplier<Runnable> saver) {
        savers.add(saver);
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

    /** Records all of it, and returns what restores it. */
    Runnable save() {
        List<Runnable> restorers = savers.stream().map(Supplier::get).toList();
        return () -> restorers.forEach(Runnable::run);
    }
}
