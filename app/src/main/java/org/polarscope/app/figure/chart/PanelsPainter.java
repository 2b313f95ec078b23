package org.polarscope.app.figure.chart;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.geom.Line2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.polarscope.app.assets.AwtText;
import org.polarscope.app.draw.Box;
import org.polarscope.app.draw.Ink;
import org.polarscope.app.draw.Palette;

/** Lays out a title, panels with their insets and captions, and the legend. */
public record PanelsPainter(Palette palette, AwtText lettering) {
    /** In ems. */
    public static final double TITLE = 1.6;

    public static final double CAPTION = 1.4;

    /** Returns the area inside the first panel's axes. */
    public Box paint(Panels figure, boolean withLegend, Graphics2D graphics, double width, double height) {
        double em = lettering.em();
        ChartLegend legend = new ChartLegend(figure, lettering, width);
        boolean below = withLegend && figure.legend() == LegendPlace.BELOW;
        double top = figure.title().isEmpty() ? 0 : TITLE * em;
        double bottom = height
                - (below ? legend.height() + 0.3 * em : 0)
                - (figure.caption(0).isEmpty() ? 0 : CAPTION * em);
        ChartPainter painter = new ChartPainter(palette, lettering, figure.errorBars());
        painter.text(graphics, figure.title(), width / 2, 1.05 * em, 0.5);
        List<Box> plots = new ArrayList<>();
        for (Panels.Panel panel : figure.panels()) {
            int index = plots.size();
            double each = width / figure.panels().size();
            Box plot = painter.paint(panel.chart(), graphics, new Box(index * each, top, each, bottom - top));
            Optional<Box> listed = withLegend && index == 0 ? legend.inside(plot) : Optional.empty();
            panel.inset().ifPresent(part -> drawInset(painter, graphics, panel.chart(), part, plot, listed));
            painter.text(graphics, figure.caption(index), plot.centreX(), bottom + em, 0.5);
            plots.add(plot);
        }
        if (withLegend) {
            Box box = legend.inside(plots.get(0))
                    .orElse(new Box(
                            Math.max(0, (width - legend.width()) / 2),
                            height - legend.height(),
                            legend.width(),
                            legend.height()));
            legend.draw(graphics, palette, box.x(), box.y());
        }
        return plots.get(0);
    }

    private void drawInset(
            ChartPainter painter, Graphics2D graphics, Chart chart, Zoom part, Box plot, Optional<Box> legend) {
        Box frame = InsetPlace.of(chart, part, plot, legend, lettering.em());
        Box inner = painter.paintInset(part.applyTo(chart), graphics, frame);
        Box source = InsetPlace.source(chart, part, plot);
        graphics.setColor(new Color(palette.rgb(Ink.TEXT)));
        graphics.setStroke(new BasicStroke(lettering.em() / 14));
        graphics.draw(new Rectangle2D.Double(source.x(), source.y(), source.width(), source.height()));
        if (!source.overlaps(frame)) {
            // To the side that has no tick labels.
            boolean above = frame.centreY() < source.centreY();
            graphics.draw(new Line2D.Double(
                    source.centreX() < inner.right() ? source.right() : source.x(),
                    above ? source.y() : source.bottom(),
                    inner.right(),
                    above ? inner.bottom() : inner.y()));
        }
    }
}
