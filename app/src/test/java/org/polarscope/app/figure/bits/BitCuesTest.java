package org.polarscope.app.figure.bits;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.polarscope.app.draw.Box;
import org.polarscope.app.draw.Ink;
import org.polarscope.app.draw.Palette;
import org.polarscope.app.draw.RecordingSurface;
import org.polarscope.core.code.PolarCode;
import org.polarscope.core.construction.ErrorProbabilities;
import org.polarscope.core.link.Link;

class BitCuesTest {
    @Test
    void anInformationBitIsTheDarkerInTheStripAndThePlotInEveryPalette() {
        PolarCode code = PolarCode.ofPattern("01");
        Box box = new Box(0, 0, 300, 200);
        RecordingSurface strip = new RecordingSurface();
        new BitStrip(box, 20, 0, 2).drawCells(strip, Link.of(code), code);
        RecordingSurface dots = new RecordingSurface();
        ReliabilityPlot plot = new ReliabilityPlot(ErrorProbabilities.estimate(2, 0.8), 1, code.block(), box, 8);
        plot.drawBackdrop(dots);
        plot.draw(dots, Link.of(code), code);
        for (Palette.Scheme scheme : Palette.Scheme.values()) {
            for (boolean dark : new boolean[] {false, true}) {
                Palette palette = new Palette(scheme, dark);
                for (List<RecordingSurface.RecordedShape> bits : List.of(strip.rects, dots.circles)) {
                    assertThat(lightness(palette, bits.get(0)))
                            .as("frozen in %s", palette)
                            .isGreaterThan(160);
                    assertThat(lightness(palette, bits.get(1)))
                            .as("information in %s", palette)
                            .isLessThan(40);
                }
                int backdrop = lightness(palette, dots.rects.get(0));
                assertThat(dots.circles).allMatch(dot -> Math.abs(lightness(palette, dot) - backdrop) > 60);
            }
        }
    }

    private static int lightness(Palette palette, RecordingSurface.RecordedShape shape) {
        return Ink.of(palette.rgb(shape.style().fill())).grey() & 0xff;
    }
}
