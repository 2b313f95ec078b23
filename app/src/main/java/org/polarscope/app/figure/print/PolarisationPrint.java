package org.polarscope.app.figure.print;

import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.polarscope.app.draw.Surface;
import org.polarscope.app.figure.polarisation.BitChannelCapacities;
import org.polarscope.app.figure.polarisation.PolarisationFigure;
import org.polarscope.app.figure.polarisation.PolarisationPlot;
import org.polarscope.app.figure.polarisation.PolarisationScene;
import org.polarscope.core.io.Csv;

/** Polarisation up to one length. */
public record PolarisationPrint(PolarisationScene scene) implements Figure.Drawing {
    @Override
    public void draw(Surface surface, Page page) {
        Paragraphs.drawAbove(
                surface,
                page,
                19 * surface.em(),
                scene.describe(),
                box -> new PolarisationFigure(scene, box, surface.em()).draw(surface));
    }

    /** Sorting and choosing concern the last length alone, so they leave the shorter ones out. */
    @Override
    public String csv() {
        BitChannelCapacities growth = scene.growth();
        if (scene.plot() == PolarisationPlot.UNPOLARISED) {
            return Csv.row("n", "unpolarised")
                    + IntStream.rangeClosed(0, growth.stages())
                            .mapToObj(stage -> Csv.row(1 << stage, growth.unpolarised(stage)))
                            .collect(Collectors.joining());
        }
        boolean sorted = scene.plot() == PolarisationPlot.SORTED;
        if (sorted || scene.choice().k() > 0) {
            return Csv.row("n", "index", "capacity", "chosen")
                    + IntStream.range(0, growth.n())
                            .map(place -> sorted ? scene.choice().bitAt(place) : place)
                            .mapToObj(bit -> Csv.row(
                                    growth.n(),
                                    bit,
                                    growth.capacity(growth.stages(), bit),
                                    scene.choice().has(bit)))
                            .collect(Collectors.joining());
        }
        StringBuilder csv = new StringBuilder(Csv.row("n", "index", "capacity"));
        for (int stage = 0; stage <= growth.stages(); stage++) {
            for (int index = 0; index < 1 << stage; index++) {
                csv.append(Csv.row(1 << stage, index, growth.capacity(stage, index)));
            }
        }
        return csv.toString();
    }
}
