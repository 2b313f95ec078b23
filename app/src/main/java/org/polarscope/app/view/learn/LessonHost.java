package org.polarscope.app.view.learn;

import java.util.List;
import java.util.Optional;
import javafx.scene.control.Labeled;
import org.polarscope.app.model.lesson.Lesson;
import org.polarscope.app.model.lesson.LessonScreen;

/** What a lesson may do to the window, beyond the workspace. */
public interface LessonHost extends LessonScreen {

    /** Puts a frame into the datapath, at its first step. */
    void decode(List<Double> llrs);

    /** The same, for a frame of the simulation. */
    void decode(Lesson.SimulatedFrame frame);

    /** A control that is on screen, by its id. */
    Optional<javafx.scene.Node> find(String id);

    @Override
    default Optional<String> textOf(String id) {
        return find(id).map(control -> control instanceof Labeled labeled ? labeled.getText() : null);
    }
}
