package org.polarscope.app.ui;

import java.util.HashMap;
import java.util.IdentityHashMap;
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
import org.polarscope.app.draw.TextStyle;

/** Draws on a JavaFX canvas. */
final class CanvasSurface implements Surface {
    private record StyledText(TextStyle type, String text) {}

    private static final Text RULER = new Text();
    private static final int MAX_MEASURED = 4096;

    /** Laying text out costs more than drawing it, and most labels return in every drawing. */
    private static final Map<StyledText, Double> WIDTHS = new HashMap<>();

    private final GraphicsContext graphics;
    private final Palette palette;
    private final double em;
    private final IdentityHashMap<Ink, Color> colours = new IdentityHashMap<>();
    private double dashes = -1;
    private final Map<TextStyle, Font> fonts = new HashMap<>();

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
        if (xy.length == 4) {
            if (stroke(style)) {
                graphics.strokeLine(xy[0], xy[1], xy[2], xy[3]);
            }
            return;
        }
        graphics.beginPath();
        graphics.moveTo(xy[0], xy[1]);
        for (int i = 2; i < xy.length; i += 2) {
            graphics.lineTo(xy[i], xy[i + 1]);
        }
        if (closed) {
            graphics.closePath();
        }
        if (fill(style)) {
            graphics.fill();
        }
        if (stroke(style)) {
            graphics.stroke();
        }
    }

    @Override
    public void rect(Style style, Box box, double cornerRadius) {
        double arc = 2 * cornerRadius;
        if (fill(style)) {
            if (arc == 0) {
                graphics.fillRect(box.x(), box.y(), box.width(), box.height());
            } else {
                graphics.fillRoundRect(box.x(), box.y(), box.width(), box.height(), arc, arc);
            }
        }
        if (stroke(style)) {
            graphics.strokeRoundRect(box.x(), box.y(), box.width(), box.height(), arc, arc);
        }
    }

    @Override
    public void circle(Style style, double x, double y, double radius) {
        if (fill(style)) {
            graphics.fillOval(x - radius, y - radius, 2 * radius, 2 * radius);
        }
        if (stroke(style)) {
            graphics.strokeOval(x - radius, y - radius, 2 * radius, 2 * radius);
        }
    }

    @Override
    public void wedge(Style style, double x, double y, double radius, double start, double extent) {
        if (fill(style)) {
            graphics.fillArc(x - radius, y - radius, 2 * radius, 2 * radius, start, extent, ArcType.ROUND);
        }
        if (stroke(style)) {
            graphics.strokeArc(x - radius, y - radius, 2 * radius, 2 * radius, start, extent, ArcType.ROUND);
        }
    }

    @Override
    public void text(TextStyle type, String text, double x, double y) {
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
    public double width(TextStyle type, String text) {
        if (WIDTHS.size() == MAX_MEASURED) {
            WIDTHS.clear();
        }
        return WIDTHS.computeIfAbsent(new StyledText(type, text), unused -> {
            RULER.setFont(font(type));
            RULER.setText(text);
            return RULER.getLayoutBounds().getWidth();
        });
    }

    /** Sets the style's fill, and returns whether it has one. */
    private boolean fill(Style style) {
        if (style.fill() != null) {
            graphics.setFill(colour(style.fill()));
        }
        return style.fill() != null;
    }

    private boolean stroke(Style style) {
        if (style.stroke() != null) {
            graphics.setStroke(colour(style.stroke()));
            graphics.setLineWidth(style.width());
            double dash = style.dashed() ? style.dashLength() : 0;
            if (dash != dashes) {
                dashes = dash;
                graphics.setLineDashes(dash);
            }
        }
        return style.stroke() != null;
    }

    private Color colour(Ink ink) {
        Color known = colours.get(ink);
        if (known == null) {
            known = Pictures.colour(palette.rgb(ink));
            colours.put(ink, known);
        }
        return known;
    }

    /** Half-pixel sizes keep the glyph cache small while a diagram is resized. */
    private Font font(TextStyle type) {
        return fonts.computeIfAbsent(
                type,
                unused -> Font.font(
                        "Inter", type.bold() ? FontWeight.BOLD : FontWeight.NORMAL, Math.round(2 * type.size()) / 2.0));
    }
}
