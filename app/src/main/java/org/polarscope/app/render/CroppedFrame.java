package org.polarscope.app.render;

import org.polarscope.app.draw.Box;
import org.polarscope.app.draw.Surface;
import org.polarscope.app.figure.print.Figure;
import org.polarscope.app.figure.print.Page;

/** A frame of an animation. All the frames are cropped alike, so that nothing jumps between them. */
record CroppedFrame(Figure.Drawing drawing, Box crop) implements Figure.Drawing {
    @Override
    public void draw(Surface surface, Page page) {
        drawing.draw(surface, page);
    }

    @Override
    public String csv() {
        return drawing.csv();
    }
}
