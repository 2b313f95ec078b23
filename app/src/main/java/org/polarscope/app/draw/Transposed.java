package org.polarscope.app.draw;

import java.util.stream.IntStream;

/** Swaps x and y, so that a tree drawn downwards grows to the right. It is for shapes: text stays upright. */
public record Transposed(Surface target) implements Surface {
    public static Box flip(Box box) {
        return new Box(box.y(), box.x(), box.height(), box.width());
    }

    @Override
    public Palette palette() {
        return target.palette();
    }

    @Override
    public double em() {
        return target.em();
    }

    @Override
    public void path(Style style, boolean closed, double... xy) {
        target.path(
                style,
                closed,
                IntStream.range(0, xy.length).mapToDouble(i -> xy[i ^ 1]).toArray());
    }

    @Override
    public void rect(Style style, Box box, double cornerRadius) {
        target.rect(style, flip(box), cornerRadius);
    }

    @Override
    public void circle(Style style, double x, double y, double radius) {
        target.circle(style, y, x, radius);
    }

    @Override
    public void wedge(Style style, double x, double y, double radius, double start, double extent) {
        target.wedge(style, y, x, radius, -90 - start - extent, extent);
    }

    @Override
    public void text(TextStyle type, String text, double x, double y) {
        target.text(type.centred(), text, y, x);
    }

    @Override
    public double width(TextStyle type, String text) {
        return target.width(type, text);
    }
}
