package org.polarscope.app.exercise;

import java.util.Optional;
import org.polarscope.app.draw.Box;
import org.polarscope.app.draw.Ink;
import org.polarscope.app.draw.Style;
import org.polarscope.app.draw.Surface;
import org.polarscope.app.figure.datapath.FactorGraph;
import org.polarscope.core.code.PolarCode;

/** The factor graph with a box on each wire, which is empty where the student is to fill it in. */
record GraphPicture(PolarCode code, WireText text) implements ExercisePicture {
    /** In ems. */
    private static final double BOX_WIDTH = 4.6;

    /** Stage 0 is u, and the last stage is x. */
    interface WireText {
        String at(int stage, int row);
    }

    /** The same graph with only one stage filled in. */
    GraphPicture only(int shown) {
        return new GraphPicture(code, (stage, row) -> stage == shown ? text.at(stage, row) : "");
    }

    @Override
    public double height() {
        return code.n() * (code.n() <= 16 ? 2 : 1.5);
    }

    @Override
    public String description() {
        return "The factor graph for N = " + code.n() + ", with u on the left and x on the right";
    }

    @Override
    public void draw(Surface surface, Box box) {
        double em = surface.em();
        FactorGraph graph = new FactorGraph(code, BOX_WIDTH);
        graph.draw(surface, box, Optional.empty());
        Style frame = Style.filled(Ink.PAPER).outlined(Ink.FAINT, surface.hairline());
        for (int stage = 0; stage <= code.block().stage(); stage++) {
            for (int row = 0; row < code.n(); row++) {
                Box place = graph.placeOf(box, em, stage, row).grown(-0.18 * em);
                surface.rect(frame, place, 0);
                String value = text.at(stage, row);
                if (!value.isEmpty()) {
                    surface.text(surface.type(Ink.TEXT).centred(), value, place.centreX(), place.centreY());
                }
            }
        }
    }
}
