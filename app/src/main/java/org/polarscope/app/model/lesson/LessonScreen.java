package org.polarscope.app.model.lesson;

import java.util.List;
import java.util.Optional;
import java.util.Set;

/** What a lesson can see and change in the window, apart from the workspace. */
public interface LessonScreen {
    /** The shown tab's name in lower case, or "chart" while the chart fills the window. */
    String tab();

    void showTab(String name);

    /** The text of a label or button that is on screen, by its id. */
    Optional<String> textOf(String id);

    /** Presses a button that is on screen, and returns its name. Empty if there is none with this id. */
    Optional<String> press(String id);

    /** Puts a frame into the datapath, at its first step. */
    void decode(List<Double> llrs);

    void decode(LessonStep.SimulatedFrame frame);

    void decode(LessonStep.SentWord word);

    /** Shows the datapath's frame on the factor graph. */
    void showGraph();

    /** The received bits of the datapath's frame that have been erased or inverted. */
    Set<Integer> changedBits();

    void changeBits(Set<Integer> bits);

    void show(LessonStep.PolarisedChannels channels);
}
