package org.polarscope.app.figure.tree;

import org.polarscope.app.draw.Ink;
import org.polarscope.app.draw.Style;
import org.polarscope.app.draw.Surface;
import org.polarscope.core.tree.Node;
import org.polarscope.core.tree.NodeType;

/** A node's symbol: the paper's two tones, one for each half, and a shape for when hue cannot be relied on. */
public record Glyph(String label, Ink left, Ink right, Outline outline, boolean quarter) {
    /** Squares hold an SPC code and diamonds a repetition code. */
    public enum Outline {
        ROUND,
        SQUARE,
        DIAMOND
    }

    public static Glyph of(Node node) {
        return node.custom()
                .map(leaf -> new Glyph(leaf.name(), Ink.of(leaf.rgb()), Ink.of(leaf.rgb()), Outline.SQUARE, false))
                .orElseGet(() -> of(node.type()));
    }

    public static Glyph of(NodeType type) {
        String label = type.label();
        return switch (type) {
            case RATE_R, R0, CUSTOM -> new Glyph(label, Ink.MIXED, Ink.MIXED, Outline.ROUND, false);
            case ZERO_R -> new Glyph(label, Ink.FROZEN, Ink.MIXED, Outline.ROUND, false);
            case R1 -> new Glyph(label, Ink.MIXED, Ink.INFORMATION, Outline.ROUND, false);
            case RSPC -> new Glyph(label, Ink.MIXED, Ink.SPC, Outline.SQUARE, false);
            case ZERO_R1, ZERO_ONE -> new Glyph(label, Ink.FROZEN, Ink.INFORMATION, Outline.ROUND, false);
            case ZERO_SPC -> new Glyph(label, Ink.FROZEN, Ink.SPC, Outline.SQUARE, false);
            case REP -> new Glyph(label, Ink.REP, Ink.REP, Outline.DIAMOND, false);
            case REP_SPC -> new Glyph(label, Ink.REP, Ink.SPC, Outline.DIAMOND, false);
            case REP1 -> new Glyph(label, Ink.REP, Ink.INFORMATION, Outline.DIAMOND, false);
            case ZERO_REP_SPC -> new Glyph(label, Ink.FROZEN, Ink.REP_SPC, Outline.DIAMOND, false);
            case ZERO_ZERO_ONE -> new Glyph(label, Ink.FROZEN, Ink.INFORMATION, Outline.ROUND, true);
            case RATE_0 -> new Glyph(label, Ink.FROZEN, Ink.FROZEN, Outline.ROUND, false);
            case RATE_1 -> new Glyph(label, Ink.INFORMATION, Ink.INFORMATION, Outline.ROUND, false);
        };
    }

    public void draw(Surface surface, double x, double y, double radius) {
        Style edge = Style.line(Ink.TEXT, Math.min(surface.hairline(), radius / 5));
        if (outline == Outline.ROUND || !surface.palette().usesShapes()) {
            surface.circle(Style.filled(left), x, y, radius);
            if (!right.equals(left)) {
                surface.wedge(Style.filled(right), x, y, radius, -90, quarter ? 90 : 180);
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
