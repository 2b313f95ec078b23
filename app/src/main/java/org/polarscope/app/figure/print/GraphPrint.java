package org.polarscope.app.figure.print;

import java.util.Optional;
import org.polarscope.app.draw.Box;
import org.polarscope.app.draw.Surface;
import org.polarscope.app.figure.datapath.FactorGraph;
import org.polarscope.app.figure.datapath.Values;
import org.polarscope.app.text.Numbers;
import org.polarscope.core.BadInputException;
import org.polarscope.core.io.Csv;

/** The factor graph, bare or with a step's values. */
public record GraphPrint(FactorGraph graph) implements Figure.Drawing {
    @Override
    public void draw(Surface surface, Page page) {
        int n = graph.code().n();
        double height = n * surface.em() * (n <= 8 ? 2 : 1.35);
        if (graph.finalKey().isEmpty()) {
            draw(surface, page.area(height));
        } else {
            Paragraphs.drawAbove(surface, page, height, graph.key(), graph.finalKey(), area -> draw(surface, area));
        }
    }

    private void draw(Surface surface, Box area) {
        int n = graph.code().n();
        double needed = graph.leastWidth(graph.values().isPresent() ? Page.MIN_FONT : surface.em());
        if (area.width() < needed || area.height() < 1.06 * n * Page.MIN_FONT) {
            throw new BadInputException("This graph needs " + Numbers.fixed(needed / Page.INCH + 0.05, 1) + " by "
                    + Numbers.fixed(1.35 * n * Page.MIN_FONT / Page.INCH, 1) + " in to be legible.");
        }
        graph.draw(surface, area, Optional.empty());
    }

    @Override
    public String csv() {
        Optional<Values> certain = graph.values().filter(Values::areCertain);
        StringBuilder csv = new StringBuilder(Csv.row("stage", "row", certain.isPresent() ? "known" : "llr", "bit"));
        for (int row = 0; row < graph.code().n() && graph.beforeConvolution(row).isPresent(); row++) {
            csv.append(Csv.row(
                    "v",
                    row,
                    Double.NaN,
                    graph.beforeConvolution(row).orElseThrow().doubleValue()));
        }
        for (int stage = 0; stage <= graph.code().block().stage(); stage++) {
            for (int row = 0; row < graph.code().n(); row++) {
                double llr = graph.llr(stage, row);
                csv.append(Csv.row(
                        stage,
                        row,
                        certain.isPresent() && !Double.isNaN(llr)
                                ? certain.get().llr((float) llr)
                                : llr,
                        graph.bit(stage, row)));
            }
        }
        return csv.toString();
    }
}
