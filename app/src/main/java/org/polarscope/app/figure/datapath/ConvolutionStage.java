package org.polarscope.app.figure.datapath;

import java.util.function.IntToDoubleFunction;
import org.polarscope.app.draw.Box;
import org.polarscope.app.draw.Ink;
import org.polarscope.app.draw.Style;
import org.polarscope.app.draw.Surface;
import org.polarscope.app.draw.TextStyle;
import org.polarscope.core.code.PolarCode;
import org.polarscope.core.convolution.Convolution;

/** The stage to the left of a PAC encoder's graph: v, and a wire from each of its data bits to every bit of u that adds it. */
final class ConvolutionStage {
    /** In ems, the room that it needs beside the graph, and above it for its heading. */
    static final double WIDTH = 9;

    static final double HEADING = 1.4;

    private final Convolution convolution;
    private final PolarCode code;
    private final byte[] v;

    ConvolutionStage(Convolution convolution, PolarCode code, byte[] u) {
        this.convolution = convolution;
        this.code = code;
        v = convolution.undo(u);
    }

    int bit(int row) {
        return v[row];
    }

    /** The wires end at {@code right}, and {@code y} gives each row's height. */
    void draw(Surface surface, TextStyle type, double right, IntToDoubleFunction y, double rowHeight) {
        double em = surface.em();
        double left = right - (WIDTH - 4) * em;
        Box panel = Box.between(
                left, y.applyAsDouble(0) - rowHeight / 2, right, y.applyAsDouble(code.n() - 1) + rowHeight / 2);
        surface.rect(Style.filled(Ink.PANEL).outlined(Ink.GRID, surface.hairline()), panel, 0.3 * em);
        String taps = convolution.toString();
        surface.text(surface.type(Ink.TEXT), "c = " + taps, left, panel.y() - HEADING * em / 2);

        for (int row : code.information()) {
            Style wire = v[row] == 1
                    ? Style.line(Ink.TEXT, 1.3 * surface.hairline())
                    : Style.line(Ink.FAINT, surface.hairline());
            for (int delay = 0; delay < Math.min(taps.length(), code.n() - row); delay++) {
                if (taps.charAt(delay) == '1') {
                    surface.line(wire, left, y.applyAsDouble(row), right, y.applyAsDouble(row + delay));
                }
            }
        }

        double height = Math.min(1.4 * type.size(), rowHeight - 1);
        for (int row = 0; row < code.n(); row++) {
            double middle = y.applyAsDouble(row);
            Box cell = new Box(left - 1.4 * type.size(), middle - height / 2, 1.1 * type.size(), height);
            surface.rect(Style.filled(Ink.LILAC.tint(0.1 + 0.4 * v[row])), cell, 2);
            surface.text(type.centred(), String.valueOf(v[row]), cell.centreX(), middle);
            TextStyle name = code.isInformation(row) ? type.strong() : type.in(Ink.MIXED);
            surface.text(name.right(), "v" + FactorGraph.subscript(row), cell.x() - 0.4 * type.size(), middle);
        }
    }
}
