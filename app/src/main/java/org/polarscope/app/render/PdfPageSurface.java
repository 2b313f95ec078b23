package org.polarscope.app.render;

import java.awt.Shape;
import java.awt.geom.Arc2D;
import java.awt.geom.Ellipse2D;
import java.awt.geom.PathIterator;
import java.awt.geom.RoundRectangle2D;
import java.nio.charset.StandardCharsets;
import java.util.HexFormat;
import org.polarscope.app.draw.Box;
import org.polarscope.app.draw.Ink;
import org.polarscope.app.draw.Palette;
import org.polarscope.app.draw.Style;
import org.polarscope.app.draw.Surface;
import org.polarscope.app.draw.TextStyle;

/**
 * Writes the operators of one PDF page directly, with y growing downwards. A class's sheets have thousands of pages, for
 * which the way through Java 2D is too slow.
 */
final class PdfPageSurface implements Surface {
    private final EmbeddedFont regular;
    private final EmbeddedFont bold;
    private final StringBuilder out = new StringBuilder();

    PdfPageSurface(EmbeddedFont regular, EmbeddedFont bold, double left, double pageHeight) {
        this.regular = regular;
        this.bold = bold;
        operator("cm 1 j", 1, 0, 0, -1, left, pageHeight);
    }

    byte[] content() {
        return out.toString().getBytes(StandardCharsets.US_ASCII);
    }

    @Override
    public Palette palette() {
        return Handout.COLUMN.palette();
    }

    @Override
    public double em() {
        return Handout.COLUMN.fontSize();
    }

    @Override
    public void path(Style style, boolean closed, double... xy) {
        paint(style, () -> polygon(closed, xy));
    }

    @Override
    public void rect(Style style, Box box, double cornerRadius) {
        if (cornerRadius == 0) {
            paint(style, () -> operator("re", box.x(), box.y(), box.width(), box.height()));
        } else {
            paint(
                    style,
                    () -> trace(new RoundRectangle2D.Double(
                            box.x(), box.y(), box.width(), box.height(), 2 * cornerRadius, 2 * cornerRadius)));
        }
    }

    @Override
    public void circle(Style style, double x, double y, double radius) {
        paint(style, () -> trace(new Ellipse2D.Double(x - radius, y - radius, 2 * radius, 2 * radius)));
    }

    @Override
    public void wedge(Style style, double x, double y, double radius, double start, double extent) {
        paint(
                style,
                () -> trace(
                        new Arc2D.Double(x - radius, y - radius, 2 * radius, 2 * radius, start, extent, Arc2D.PIE)));
    }

    @Override
    public void text(TextStyle type, String text, double x, double y) {
        colour("rg", type.ink());
        out.append("BT /").append(font(type).key()).append(' ');
        operator("Tf", type.size());
        operator("Tm", 1, 0, 0, -1, x - width(type, text) * type.align().fraction(), y + type.baselineDrop());
        out.append('<').append(font(type).encode(text)).append("> Tj ET\n");
    }

    @Override
    public double width(TextStyle type, String text) {
        return type.size() * font(type).width(text);
    }

    /** Draws a name as outlines. An invisible character carries its text, for searching and for screen readers. */
    void outlinedName(TextStyle type, String name, double x, double y, double width) {
        out.append("q\n");
        operator("cm", 1, 0, 0, 1, x, y + type.baselineDrop());
        paint(
                Style.filled(type.ink()),
                () -> NameOutline.polygons(name, type.size(), width).forEach(xy -> polygon(true, xy)));
        out.append("/Span <</ActualText <" + HexFormat.of().formatHex(name.getBytes(StandardCharsets.UTF_16))
                + ">>> BDC 3 Tr\n");
        text(type, "_", 0, -type.baselineDrop());
        out.append("EMC Q\n");
    }

    private EmbeddedFont font(TextStyle type) {
        return type.bold() ? bold : regular;
    }

    private void paint(Style style, Runnable shape) {
        if (style.fill() != null) {
            colour("rg", style.fill());
        }
        if (style.stroke() != null) {
            colour("RG", style.stroke());
            operator("w [", style.width());
            operator("] 0 d", style.dashed() ? new double[] {style.dashLength()} : new double[0]);
        }
        shape.run();
        String filled = style.stroke() == null ? "f" : "B";
        operator(style.fill() == null ? "S" : filled);
    }

    private void polygon(boolean closed, double... xy) {
        for (int i = 0; i < xy.length; i += 2) {
            operator(i == 0 ? "m" : "l", xy[i], xy[i + 1]);
        }
        if (closed) {
            operator("h");
        }
    }

    /** These shapes have no quadratic segments. */
    private void trace(Shape shape) {
        double[] points = new double[6];
        for (PathIterator path = shape.getPathIterator(null); !path.isDone(); path.next()) {
            switch (path.currentSegment(points)) {
                case PathIterator.SEG_MOVETO -> operator("m", points[0], points[1]);
                case PathIterator.SEG_LINETO -> operator("l", points[0], points[1]);
                case PathIterator.SEG_CUBICTO -> operator("c", points);
                default -> operator("h");
            }
        }
    }

    private void colour(String operator, Ink ink) {
        int rgb = palette().rgb(ink);
        operator(operator, (rgb >> 16) / 255.0, ((rgb >> 8) & 0xff) / 255.0, (rgb & 0xff) / 255.0);
    }

    /** Operands have two decimals, and never an exponent. */
    private void operator(String name, double... operands) {
        for (double operand : operands) {
            long hundredths = Math.round(100 * Math.abs(operand));
            out.append(operand < 0 ? "-" : "")
                    .append(hundredths / 100)
                    .append('.')
                    .append(hundredths / 10 % 10)
                    .append(hundredths % 10)
                    .append(' ');
        }
        out.append(name).append('\n');
    }
}
