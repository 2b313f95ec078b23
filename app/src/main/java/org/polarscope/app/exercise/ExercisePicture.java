package org.polarscope.app.exercise;

import org.polarscope.app.draw.Box;
import org.polarscope.app.draw.Surface;

/** The graph or tree of an exercise. Its size is in ems. */
public interface ExercisePicture {
    double WIDTH = 50;

    double height();

    /** What it shows, for someone who cannot see it. */
    String description();

    void draw(Surface surface, Box box);
}
