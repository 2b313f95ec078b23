package org.polarscope.app.draw;

import java.util.Arrays;

/** Draws a figure of a fixed size onto part of another surface. */
public record Scaled(Surface target, double scale, double left, double top, double em) implements Surface {
    /** Centred in a box, as large as fits, up to a limit. */
    public static Scaled fit(Surface target, Box box, double width, double height, double em, double maxScale) {
        double scale = Math.max(0.01, Math.min(maxScale, Math.min(box.width() / width, box.height() / height)));
        return new Scaled(target, scale, box.centreX() - scale * width / 2, box.centreY() - scale * height / 2, em);
    }

    public double figureX(double x) {
        return (x - left) / scale;
    }

    public double figureY(double y) {
        return (y - top) / scale;
    }

    @Override
    public Palette palette() {
        return target.palette();
    }

    @Override
    public void path(Style style, boolean closed, double... xy) {
        double[] moved = new double[xy.length];
        Arrays.setAll(moved, i -> (i % 2 == 0 ? left : top) + scale * xy[i]);
        target.path(scaled(style), closed, moved);
    }

    @Override
    public void rect(Style style, Box box, double cornerRadius) {
        target.rect(
                scaled(style),
                new Box(left + scale * box.x(), top + scale * box.y(), scale * box.width(), scale * box.height()),
                scale * cornerRadius);
    }

    @Override
    public void circle(Style style, double x, double y, double radius) {
        target.circle(scaled(style), left + scale * x, top + scale * y, scale * radius);
    }

    @Override
    public void wedge(Style style, double x, double y, double radius, double start, double extent) {
        target.wedge(scaled(style), left + scale * x, top + scale * y, scale * radius, start, extent);
    }

    @Override
    public void text(TextStyle type, String text, double x, double y) {
        target.text(
                new TextStyle(scale * type.size(), type.ink(), type.align(), type.bold()),
                text,
                left + scale * x,
                top + scale * y);
    }

    @Override
    public double width(TextStyle type, String text) {
        return target.width(type, text);
    }

    private Style scaled(Style style) {
        return new Style(style.fill(), style.stroke(), scale * style.width(), style.dashed());
    }
}
