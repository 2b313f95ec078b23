package org.polarscope.app.figure.print;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.polarscope.app.draw.Box;
import org.polarscope.app.draw.Ink;
import org.polarscope.app.draw.Surface;
import org.polarscope.app.draw.TextStyle;

/** Text broken into lines. */
final class Paragraphs {
    private Paragraphs() {}

    /** Breaks at spaces, or anywhere in a word that is too long by itself. */
    static List<String> wrap(Surface surface, TextStyle type, String text, double width) {
        List<String> lines = new ArrayList<>();
        for (String rest = text; !rest.isEmpty(); ) {
            int end = rest.length();
            while (end > 2 && surface.width(type, rest.substring(0, end)) > width) {
                int space = rest.lastIndexOf(' ', end - 1);
                end = space > 0 ? space : rest.offsetByCodePoints(end, -1);
            }
            lines.add(rest.substring(0, end));
            rest = rest.substring(end).stripLeading();
        }
        return lines;
    }

    static double height(Surface surface, List<String> lines) {
        return 1.3 * surface.em() * lines.size();
    }

    static void draw(Surface surface, TextStyle type, List<String> lines, double x, double top) {
        for (int i = 0; i < lines.size(); i++) {
            surface.text(type, lines.get(i), x, top + 1.3 * surface.em() * (i + 0.5));
        }
    }

    /** A picture with its caption beneath, unless the page has no legend. */
    static void drawAbove(Surface surface, Page page, double height, String caption, Consumer<Box> picture) {
        drawAbove(surface, page, height, caption, caption, picture);
    }

    /** With room for a longer caption, so that the picture stays in its place while the caption grows to that. */
    static void drawAbove(
            Surface surface, Page page, double height, String caption, String longest, Consumer<Box> picture) {
        TextStyle type = surface.type(Ink.TEXT);
        List<String> lines =
                wrap(surface, type, page.legend() ? caption : "", page.area(0).width());
        double below = Math.max(
                height(surface, lines),
                height(
                        surface,
                        wrap(
                                surface,
                                type,
                                page.legend() ? longest : "",
                                page.area(0).width())));
        Box area = page.area(height + below);
        picture.accept(new Box(area.x(), area.y(), area.width(), area.height() - below - 0.3 * surface.em()));
        draw(surface, type, lines, area.x(), area.bottom() - below);
    }
}
