package org.polarscope.app.render;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.Shape;
import java.awt.geom.Arc2D;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.awt.geom.RoundRectangle2D;
import org.polarscope.app.draw.Box;
import org.polarscope.app.draw.Style;
import org.polarscope.app.draw.TextStyle;
import org.polarscope.app.figure.chart.PanelsPainter;
import org.polarscope.app.figure.print.Figure;
import org.polarscope.app.figure.print.Page;

/** Draws through Java 2D, which SVG, PDF and PNG all sit behind. */
final class GraphicsSurface extends PrintSurface {
    private final Graphics2D graphics;

    private GraphicsSurface(Graphics2D graphics, Page page) {
        super(page);
        this.graphics = graphics;
    }

    /** Paints the cropped part of a figure on white, at the origin. */
    static void paint(Figure figure, Page page, Box crop, Graphics2D graphics) {
        graphics.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
        graphics.setRenderingHint(RenderingHints.KEY_TEXT_ANTIALIASING, RenderingHints.VALUE_TEXT_ANTIALIAS_ON);
        graphics.setRenderingHint(RenderingHints.KEY_FRACTIONALMETRICS, RenderingHints.VALUE_FRACTIONALMETRICS_ON);
        graphics.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
        graphics.setColor(Color.WHITE);
        graphics.fill(new Rectangle2D.Double(0, 0, crop.width(), crop.height()));
        graphics.translate(-crop.x(), -crop.y());
        if (figure instanceof Figure.Plot plot) {
            new PanelsPainter(page.palette(), page.lettering())
                    .paint(plot.panels(), page.legend(), graphics, crop.width(), crop.height());
        } else {
            ((Figure.Drawing) figure).draw(new GraphicsSurface(graphics, page), page);
        }
    }

    @Override
    public void path(Style style, boolean closed, double... xy) {
        Path2D path = new Path2D.Double();
        path.moveTo(xy[0], xy[1]);
        for (int i = 2; i < xy.length; i += 2) {
            path.lineTo(xy[i], xy[i + 1]);
        }
        if (closed) {
            path.closePath();
        }
        paint(style, path);
    }

    @Override
    public void rect(Style style, Box box, double cornerRadius) {
        paint(
                style,
                cornerRadius == 0
                        ? new Rectangle2D.Double(box.x(), box.y(), box.width(), box.height())
                        : new RoundRectangle2D.Double(
                                box.x(), box.y(), box.width(), box.height(), 2 * cornerRadius, 2 * cornerRadius));
    }

    @Override
    public void circle(Style style, double x, double y, double radius) {
        paint(style, new Ellipse2D.Double(x - radius, y - radius, 2 * radius, 2 * radius));
    }

    @Override
    public void wedge(Style style, double x, double y, double radius, double start, double extent) {
        paint(style, new Arc2D.Double(x - radius, y - radius, 2 * radius, 2 * radius, start, extent, Arc2D.PIE));
    }

    @Override
    public void text(TextStyle type, String text, double x, double y) {

        graphics.setColor(new Color(palette().rgb(type.ink())));
        lettering(type)
                .draw(graphics, text, x - width(type, text) * type.align().fraction(), y + type.baselineDrop());
    }

    private void paint(Style style, Shape shape) {
        if (style.fill() != null) {
            graphics.setColor(new Color(palette().rgb(style.fill())));
            graphics.fill(shape);
        }
        if (style.stroke() != null) {
            graphics.setColor(new Color(palette().rgb(style.stroke())));
            graphics.setStroke(new BasicStroke(
                    (float) style.width(),
                    BasicStroke.CAP_BUTT,
                    BasicStroke.JOIN_ROUND,
                    1,
                    style.dashed() ? new float[] {(float) style.dashLength()} : null,
                    0));
            graphics.draw(shape);
        }
    }
}
