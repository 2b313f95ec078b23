package org.polarscope.app.figure.print;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.polarscope.app.draw.Box;
import org.polarscope.app.draw.Ink;
import org.polarscope.app.draw.Style;
import org.polarscope.app.draw.Surface;
import org.polarscope.app.figure.bits.BitStrip;
import org.polarscope.app.figure.bits.ReliabilityPlot;
import org.polarscope.app.figure.bits.RoleMarks;
import org.polarscope.app.text.ChannelWords;
import org.polarscope.core.code.Block;
import org.polarscope.core.code.PolarCode;
import org.polarscope.core.construction.ErrorProbabilities;
import org.polarscope.core.framing.Role;
import org.polarscope.core.io.Csv;
import org.polarscope.core.link.Link;

/** A block's bits as cells, if they would be visible, over their error probabilities. */
public record BitsPrint(Link link, PolarCode baseline, ErrorProbabilities probabilities, Block block)
        implements Figure.Drawing {
    private static final double MIN_CELL = 2.5;

    @Override
    public void draw(Surface surface, Page page) {
        double em = surface.em();
        Box area = page.area(Math.min(0.68 * page.width(), 26 * em));
        List<Role> roles = RoleMarks.in(link, block);
        double legend = page.legend() ? 1.5 * em * (1 + (roles.size() + 1) / 2) : 0;
        Box plotBox = Box.between(area.x(), area.y() + 3.2 * em, area.right(), area.bottom() - 1.1 * em - legend);
        ReliabilityPlot plot = new ReliabilityPlot(probabilities, baseline.k(), block, plotBox, em);
        Box strip = new Box(plot.plot().x(), area.y() + 2.1 * em, plot.plot().width(), em);
        surface.text(
                surface.type(Ink.TEXT),
                "Error probability at " + ChannelWords.noise(probabilities)
                        + (probabilities.isEstimate() ? ", estimated" : ""),
                area.x(),
                area.y() + 0.7 * em);
        surface.text(surface.type(Ink.MUTED).right(), "Bits", strip.x() - 0.5 * em, strip.centreY());
        BitStrip cells = new BitStrip(strip, strip.width() / block.length(), block.offset(), block.length());
        if (cells.cell() >= MIN_CELL) {
            cells.drawCells(surface, link, baseline);
        } else {
            cells.drawRuns(surface, link);
        }
        plot.draw(surface, link, baseline);
        surface.text(surface.type(Ink.TEXT).centred(), "Bit index", strip.centreX(), plotBox.bottom() + 0.5 * em);
        if (page.legend()) {
            double top = area.bottom() - legend + 0.75 * em;
            drawLegend(surface, area.x(), top);
            for (int i = 0; i < roles.size(); i++) {
                double x = area.x() + (i % 2) * 11 * em;
                double y = top + 1.5 * em * (1 + Math.floorDiv(i, 2));
                RoleMarks.drawInPlot(surface, roles.get(i), x + 0.5 * em, y, 0.2 * em);
                RoleMarks.drawSample(
                        surface,
                        roles.get(i),
                        new Box(
                                x + 1.2 * em,
                                y - em / 2,
                                Math.max(0.5 * em, Math.min(em, cells.cell() - 2 * surface.hairline())),
                                em));
                surface.text(surface.type(Ink.MUTED), RoleMarks.name(roles.get(i)), x + 2.5 * em, y);
            }
        }
    }

    private void drawLegend(Surface surface, double left, double y) {
        double em = surface.em();
        double x = left;
        Map<String, Style> entries = new LinkedHashMap<>();
        entries.put("information", Style.filled(Ink.TEXT));
        entries.put("frozen", Style.filled(Ink.FAINT));
        if (!link.code().equals(baseline)) {
            entries.put("changed", Style.line(Ink.CHANGED, 1.5 * surface.hairline()));
        }
        for (Map.Entry<String, Style> entry : entries.entrySet()) {
            surface.circle(entry.getValue(), x + 0.5 * em, y, entry.getValue().fill() == null ? 0.4 * em : 0.2 * em);
            surface.text(surface.type(Ink.MUTED), entry.getKey(), x + 1.2 * em, y);
            x += 2.2 * em + surface.width(surface.type(Ink.MUTED), entry.getKey());
        }
    }

    @Override
    public String csv() {
        StringBuilder csv = new StringBuilder(
                Csv.row("bit", "information", "baselineInformation", "errorProbability", "log10ErrorProbability"));
        for (int bit = block.offset(); bit < block.end(); bit++) {
            double log = probabilities.isBarred(bit)
                    ? Double.NEGATIVE_INFINITY
                    : probabilities.shown(probabilities.log(bit));
            csv.append(
                    Csv.row(bit, link.code().count(bit, 1), baseline.count(bit, 1), Math.exp(log), log / Math.log(10)));
        }
        return csv.toString();
    }
}
