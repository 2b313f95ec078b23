package org.polarscope.app.figure.print;

import org.polarscope.app.draw.Surface;
import org.polarscope.app.figure.polarisation.BitChannelCapacities;
import org.polarscope.app.figure.polarisation.PolarisationFigure;
import org.polarscope.core.io.Csv;

/** Polarisation up to one length. */
public record PolarisationPrint(BitChannelCapacities growth) implements Figure.Drawing {
    @Override
    public void draw(Surface surface, Page page) {
        Paragraphs.drawAbove(
                surface,
                page,
                19 * surface.em(),
                growth.describe(),
                box -> new PolarisationFigure(growth, box, surface.em()).draw(surface));
    }

    @Override
    public String csv() {
        StringBuilder csv = new StringBuilder(Csv.row("n", "index", "capacity"));
        for (int stage = 0; stage <= growth.stages(); stage++) {
            for (int index = 0; index < 1 << stage; index++) {
                csv.append(Csv.row(1 << stage, index, growth.capacity(stage, index)));
            }
        }
        return csv.toString();
    }
}
