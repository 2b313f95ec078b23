package org.polarscope.app.ui;

import java.util.HashMap;
import java.util.Map;
import javafx.scene.canvas.GraphicsContext;
import javafx.scene.paint.Color;
import javafx.scene.shape.ArcType;
import javafx.scene.shape.StrokeLineCap;
import javafx.scene.shape.StrokeLineJoin;
import javafx.scene.text.Font;
import javafx.scene.text.FontWeight;
import javafx.scene.text.Text;
import javafx.scene.text.TextAlignment;
import org.polarscope.app.draw.Box;
import org.polarscope.app.draw.Ink;
import org.polarscope.app.draw.Palette;
import org.polarscope.app.draw.Style;
import org.polarscope.app.draw.Surface;
import org.polarscope.app.draw.Type;

/** Draws on a JavaFX canvas. */
final class CanvasSurface implements Surface {
    private static final Text RULER = new Text();

    private final GraphicsContext graphics;
    private final Palette palette;
    private final double em;
    private final Map<Ink, Color> colours = new HashMap<>();
    private final Map<Type, Font> fonts = new HashMap<>();

    CanvasSurface(GraphicsContext graphics, Palette palette, double em) {
        this.graphics = graphics;
        this.palette = palette;
        this.em = em;
        graphics.setLineJoin(StrokeLineJoin.ROUND);
        graphics.setLineCap(StrokeLineCap.BUTT);
    }

    @Override
    public Palette palette() {
        return palette;
    }

    @Override
    public double em() {
        return em;
    }

    @Override
    public void path(Style style, boolean closed, double... xy) {
        graphics.beginPath();
        graphics.moveTo(xy[0], xy[1]);
        for (int i = 2; i < xy.length; i += 2) {
            graphics.lineTo(xy[i], xy[i + 1]);
        }
        if (closed) {
            graphics.closePath();
        }
        paint(style, graphics::fill, graphics::stroke);
    }

    @Override
    public void rect(Style style, Box box, double cornerRadius) {
        double arc = 2 * cornerRadius;
        if (arc == 0) {
            paint(
                    style,
                    () -> graphics.fillRect(box.x(), box.y(), box.width(), box.height()),
                    () -> graphics.strokeRect(box.x(), box.y(), box.width(), box.height()));
        } else {
            paint(
                    style,
                    () -> graphics.fillRoundRect(box.x(), box.y(), box.width(), box.height(), arc, arc),
                    () -> graphics.strokeRoundRect(box.x(), box.y(), box.width(), box.height(), arc, arc));
        }
    }

    @Override
    public void circle(Style style, double x, double y, double radius) {
        double size = 2 * radius;
        paint(
                style,
                () -> graphics.fillOval(x - radius, y - radius, size, size),
                () -> graphics.strokeOval(x - radius, y - radius, size, size));
    }

    @Override
    public void wedge(Style style, double x, double y, double radius, double start, double extent) {
        double size = 2 * radius;
        paint(
                style,
                () -> graphics.fillArc(x - radius, y - radius, size, size, start, extent, ArcType.ROUND),
                () -> graphics.strokeArc(x - radius, y - radius, size, size, start, extent, ArcType.ROUND));
    }

    @Override
    public void text(Type type, String text, double x, double y) {
        graphics.setFont(font(type));
        graphics.setFill(colour(type.ink()));
        graphics.setTextAlign(
                switch (type.align()) {
                    case LEFT -> TextAlignment.LEFT;
                    case CENTRE -> TextAlignment.CENTER;
                    case RIGHT -> TextAlignment.RIGHT;
                });
        graphics.fillText(text, x, y + type.baselineDrop());
    }

    @Override
    public double width(Type type, String text) {
        RULER.setFont(font(type));
        RULER.setText(text);
        return RULER.getLayoutBounds().getWidth();
    }

    private void paint(Style style, Runnable fill, Runnable stroke) {
        if (style.fill() != null) {
            graphics.setFill(colour(style.fill()));
            fill.run();
        }
        if (style.stroke() != null) {
            graphics.setStroke(colour(style.stroke()));
            graphics.setLineWidth(style.width());
            graphics.setLineDashes(style.dashed() ? style.dashLength() : 0);
            stroke.run();
        }
    }

    private Color colour(Ink ink) {
        return colours.computeIfAbsent(ink, unused -> {
            int rgb = palette.rgb(ink);
            return Color.rgb(rgb >> 16, (rgb >> 8) & 0xff, rgb & 0xff);
        });
    }

    /** Half-pixel sizes keep the glyph cache small while a diagram is resized. */
    private Font font(Type type) {
        return fonts.computeIfAbsent(
                type,
                unused -> Font.font(
                        "Inter", type.bold() ? FontWeight.BOLD : FontWeight.NORMAL, Math.round(2 * type.size()) / 2.0));
    }
}
