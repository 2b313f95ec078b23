package org.polarscope.app.view.learn;

import java.util.Optional;
import javafx.scene.Node;
import javafx.scene.control.ButtonBase;
import javafx.scene.control.Labeled;
import org.polarscope.app.model.lesson.LessonScreen;
import org.polarscope.app.ui.WirePlaces;

/** The window as the lesson bar needs it. */
public interface LessonHost extends LessonScreen {
    /** A control that is on screen, by its id. */
    Optional<Node> find(String id);

    /** A presentation shows one view at a time, so this changes to the one that has the control. */
    void bringIntoSight(String id);

    /** Empty unless a factor graph is on screen. */
    Optional<WirePlaces> wires();

    @Override
    default Optional<String> textOf(String id) {
        return find(id).map(control -> control instanceof Labeled labeled ? labeled.getText() : null);
    }

    @Override
    default Optional<String> press(String id) {
        if (!(find(id).orElse(null) instanceof ButtonBase button) || button.isDisabled()) {
            return Optional.empty();
        }
        button.fire();
        // A button with an icon is named by its description, less the shortcut in brackets.
        return Optional.of(
                button.getText().isEmpty()
                        ? String.valueOf(button.getAccessibleText()).replaceFirst(" \\(.*\\)$", "")
                        : button.getText());
    }
}
