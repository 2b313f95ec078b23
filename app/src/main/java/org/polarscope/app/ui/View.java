package org.polarscope.app.ui;

import java.util.List;
import java.util.Optional;
import javafx.scene.Node;
import org.polarscope.app.figure.spec.ExportableFigure;

/** One of the window's tabs. */
public interface View {
    Node content();

    /** Shown at the right of the tab bar. */
    default List<Node> tools() {
        return List.of();
    }

    /** The figures that it can export as it stands, the one on screen first. */
    default List<ExportableFigure> figures() {
        return List.of();
    }

    /** Empty unless it shows a factor graph. */
    default Optional<WirePlaces> wires() {
        return Optional.empty();
    }

    /** Moves forwards if the direction is 1, and back if it is −1, through whatever the view shows in steps. */
    default void step(int direction) {}

    /** Called as the tab comes into sight and leaves it, so that hidden views do no work. */
    default void setActive(boolean active) {}

    /** Gives the keyboard focus to the view's main control. */
    default void focus() {
        content().requestFocus();
    }
}
