package org.polarscope.app.view.learn;

import java.util.List;
import java.util.Optional;

/** What a lesson may do to the window, beyond the workspace. */
public interface LessonHost {
    /** The shown tab's name, in lower case. */
    String tab();

    void showTab(String name);

    /** Puts a frame into the datapath, at its first step. */
    void decode(List<Double> llrs);

    /** The same, for a frame of the simulation. */
    void decode(Lesson.SimulatedFrame frame);

    /** A control that is on screen, by its id. */
    Optional<javafx.scene.Node> find(String id);
}
