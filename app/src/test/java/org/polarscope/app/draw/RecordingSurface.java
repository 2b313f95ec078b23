package org.polarscope.app.draw;

import java.util.ArrayList;
import java.util.List;
import org.polarscope.app.assets.AwtText;

/** Keeps the shapes and the text that a figure draws. */
public final class RecordingSurface implements Surface {
    public record RecordedShape(Style style, Box box) {}

    public final List<RecordedShape> rects = new ArrayList<>();
    public final List<RecordedShape> circles = new ArrayList<>();
    public final List<String> texts = new ArrayList<>();

    @Override
    public Palette palette() {
        return new Palette(Palette.Scheme.COLOUR, false);
    }

    @Override
    public double em() {
        return 8;
    }

    @Override
    public void path(Style style, boolean closed, double... xy) {}

    @Override
    public void rect(Style style, Box box, double cornerRadius) {
        rects.add(new RecordedShape(style, box));
    }

    @Override
    public void circle(Style style, double x, double y, double radius) {
        circles.add(new RecordedShape(style, new Box(x, y, 0, 0).grown(radius)));
    }

    @Override
    public void wedge(Style style, double x, double y, double radius, double start, double extent) {}

    @Override
    public void text(TextStyle type, String text, double x, double y) {
        texts.add(text);
    }

    @Override
    public double width(TextStyle type, String text) {
        return AwtText.print(Typeface.SANS, type.size(), type.bold()).width(text);
    }
}
