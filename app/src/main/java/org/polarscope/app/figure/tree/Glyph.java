package org.polarscope.app.figure.tree;

import org.polarscope.app.draw.Ink;
import org.polarscope.app.draw.Style;
import org.polarscope.app.draw.Surface;

/** A node's symbol: the paper's two tones, one for each half, and a shape for when hue cannot be relied on. */
public record Glyph(String label, Ink left, Ink right, Outline outline, Fill split) {
    /** Where the second tone goes. A core stands for a short code inside a longer one. */
    public enum Fill {
        HALVES,
        QUARTER,
        CORE
    }
    /** Squares hold an SPC code and diamonds a repetition code. */
    public enum Outline {
        ROUND,
        SQUARE,
        DIAMOND
    }

    public void draw(Surface surface, double x, double y, double radius) {
        if (split == Fill.CORE) {
            new Glyph(label, left, left, outline, Fill.HALVES).draw(surface, x, y, radius);
            surface.circle(Style.filled(right), x, y, 0.5 * radius);
            return;
        }
        Style edge = Style.line(Ink.TEXT, Math.min(surface.hairline(), radius / 5));
        if (outline == Outline.ROUND || !surface.palette().usesShapes()) {
            surface.circle(Style.filled(left), x, y, radius);
            if (!right.equals(left)) {
                surface.wedge(Style.filled(right), x, y, radius, -90, split == Fill.QUARTER ? 90 : 180);
            }
            surface.circle(edge, x, y, radius);
            return;
        }
        double reach = outline == Outline.SQUARE ? 0.88 * radius : 1.08 * radius;
        double corner = outline == Outline.SQUARE ? reach : 0;
        double tall = outline == Outline.SQUARE ? reach : 1.3 * radius;
        double[] whole = {
            x - corner,
            y - tall,
            x + corner,
            y - tall,
            x + reach,
            y,
            x + corner,
            y + tall,
            x - corner,
            y + tall,
            x - reach,
            y
        };
        surface.path(Style.filled(left), true, whole);
        surface.path(
                Style.filled(right),
                true,
                x,
                y - tall,
                x + corner,
                y - tall,
                x + reach,
                y,
                x + corner,
                y + tall,
                x,
                y + tall);
        surface.path(edge, true, whole);
    }
}
