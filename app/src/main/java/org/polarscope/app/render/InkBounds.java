package org.polarscope.app.render;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.polarscope.app.draw.Box;
import org.polarscope.app.draw.Style;
import org.polarscope.app.draw.TextStyle;
import org.polarscope.app.figure.print.Figure;
import org.polarscope.app.figure.print.Page;

/** Draws nothing, and finds the box that a figure's ink would fill. */
final class InkBounds extends PrintSurface {
    private final List<String> texts = new ArrayList<>();
    private Optional<Box> bounds = Optional.empty();

    private InkBounds(Page page) {
        super(page);
    }

    /** The part of the drawing that is exported. A figure that nearly fills its column keeps the column's exact width. */
    static Box crop(Figure figure, Page page) {
        if (figure instanceof Figure.Plot plot) {
            plot.checkRoom(page);
            return new Box(0, 0, page.width(), plot.height(page));
        }
        return figure instanceof CroppedFrame frame ? frame.crop() : around(ink((Figure.Drawing) figure, page), page);
    }

    static Box ink(Figure.Drawing figure, Page page) {
        InkBounds surface = new InkBounds(page);
        figure.draw(surface, page);
        return surface.bounds.orElse(new Box(0, 0, 1, 1)).grown(1);
    }

    /** The crop that has this ink in its middle. */
    static Box around(Box ink, Page page) {
        double width = page.height() > 0 || ink.width() > 0.93 * page.width()
                ? Math.max(page.width(), ink.width() - 2)
                : ink.width();
        double height = Math.max(page.height(), ink.height());
        return new Box(ink.centreX() - width / 2, ink.centreY() - height / 2, width, height);
    }

    static List<String> texts(Figure.Drawing figure, Page page) {
        InkBounds surface = new InkBounds(page);
        figure.draw(surface, page);
        return surface.texts;
    }

    @Override
    public void path(Style style, boolean closed, double... xy) {
        for (int i = 0; i < xy.length; i += 2) {
            add(style, new Box(xy[i], xy[i + 1], 0, 0));
        }
    }

    @Override
    public void rect(Style style, Box box, double cornerRadius) {
        add(style, box);
    }

    @Override
    public void circle(Style style, double x, double y, double radius) {
        add(style, new Box(x, y, 0, 0).grown(radius));
    }

    @Override
    public void wedge(Style style, double x, double y, double radius, double start, double extent) {
        circle(style, x, y, radius);
    }

    @Override
    public void text(TextStyle type, String text, double x, double y) {
        texts.add(text);
        double width = width(type, text);
        add(
                Style.filled(type.ink()),
                new Box(x - width * type.align().fraction(), y - 0.55 * type.size(), width, 1.15 * type.size()));
    }

    private void add(Style style, Box box) {
        Box grown = box.grown(style.width() / 2);
        bounds = Optional.of(bounds.map(grown::union).orElse(grown));
    }
}
