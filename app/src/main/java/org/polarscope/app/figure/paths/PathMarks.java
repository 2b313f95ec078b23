package org.polarscope.app.figure.paths;

import java.util.List;
import java.util.stream.Stream;
import org.polarscope.app.draw.Box;
import org.polarscope.app.draw.Ink;
import org.polarscope.app.draw.Style;
import org.polarscope.app.draw.Surface;
import org.polarscope.app.draw.TextStyle;

/** The symbols of the paths' figure. They are shapes, so that they need neither colour nor a font that has them. */
final class PathMarks {
    static final Ink SENT = Ink.ACCENT;
    static final String PRUNED = "pruned";

    private PathMarks() {}

    static Style edge(Surface surface, boolean sent, boolean kept, boolean alive) {
        Style line = sent
                ? Style.line(SENT, 3.5 * surface.hairline())
                : Style.line(alive ? Ink.TEXT : Ink.FAINT, (alive ? 1.2 : 0.9) * surface.hairline());
        return kept ? line : line.dash();
    }

    static void diamond(Surface surface, double x, double y, double size) {
        surface.path(
                Style.filled(SENT).outlined(Ink.PAPER, surface.hairline()),
                true,
                x - size,
                y,
                x,
                y - size,
                x + size,
                y,
                x,
                y + size);
    }

    static void cross(Surface surface, double x, double y, double size) {
        Style style = Style.line(Ink.DANGER, size / 2.5);
        surface.line(style, x - size, y - size, x + size, y + size);
        surface.line(style, x - size, y + size, x + size, y - size);
    }

    static void tick(Surface surface, double x, double y, double size) {
        surface.line(Style.line(Ink.GOOD, size / 2), x - size, y, x - size / 4, y + size, x + 1.2 * size, y - size);
    }

    /** On one line, leaving out what does not fit. */
    static void legend(Surface surface, Box line, boolean sentKnown, List<String> others, boolean boxes) {
        double em = surface.em();
        TextStyle type = surface.type(Ink.MUTED);
        double x = line.x();
        for (String name : Stream.concat(Stream.of("sent").filter(unused -> sentKnown), others.stream())
                .toList()) {
            if (x + 2 * em + surface.width(type, name) > line.right()) {
                return;
            }
            boolean sent = name.equals("sent");
            boolean kept = !name.equals(PRUNED);
            surface.line(edge(surface, sent, kept, kept), x, line.centreY(), x + 1.6 * em, line.centreY());
            if (sent) {
                diamond(surface, x + 0.8 * em, line.centreY(), 0.42 * em);
            }
            surface.text(type, name, x + 2 * em, line.centreY());
            x += 3 * em + surface.width(type, name);
        }
        String key = "Boxes hold the bit and the metric.";
        if (boxes && x + surface.width(type, key) <= line.right()) {
            surface.text(type, key, x, line.centreY());
        }
    }
}
