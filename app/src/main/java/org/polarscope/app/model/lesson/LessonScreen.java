package org.polarscope.app.model.lesson;

import java.util.Optional;

/** What a step's goal can see and change in the window, apart from the workspace. */
public interface LessonScreen {
    /** The shown tab's name, in lower case. */
    String tab();

    void showTab(String name);

    /** The text of a label or button that is on screen, by its id. */
    Optional<String> textOf(String id);
}
