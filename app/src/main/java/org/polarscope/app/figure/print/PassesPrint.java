package org.polarscope.app.figure.print;

import org.polarscope.app.draw.Surface;
import org.polarscope.app.figure.flips.PassRows;
import org.polarscope.app.figure.flips.PassesFigure;
import org.polarscope.core.trace.FlipHistory;

/** SC-Flip's passes over a frame, above their outcome in words. */
public record PassesPrint(FlipHistory history) implements Figure.Drawing {
    @Override
    public void draw(Surface surface, Page page) {
        PassesFigure figure = new PassesFigure(history);
        Paragraphs.drawAbove(
                surface,
                page,
                figure.height(surface.em()) + 0.3 * surface.em(),
                PassRows.verdict(history),
                box -> figure.draw(surface, box));
    }

    @Override
    public String csv() {
        return PassRows.csv(history);
    }
}
