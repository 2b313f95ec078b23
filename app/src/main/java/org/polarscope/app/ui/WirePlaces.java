package org.polarscope.app.ui;

import javafx.geometry.BoundingBox;
import javafx.geometry.Bounds;
import org.polarscope.app.draw.Box;
import org.polarscope.app.figure.datapath.FactorGraph;

/** Where the wires of a factor graph are on screen. */
public interface WirePlaces {
    /** The stretch on which a wire's value is written, in the scene's coordinates. Stage 0 is u. */
    Bounds of(int stage, int row);

    /** Of a graph that is drawn in this part of a pane. */
    static WirePlaces in(FigurePane pane, Box area, FactorGraph graph) {
        return (stage, row) -> {
            Box place = graph.placeOf(
                    area, pane.em(), Math.min(stage, graph.code().block().stage()), row);
            return pane.localToScene(new BoundingBox(place.x(), place.y(), place.width(), place.height()));
        };
    }
}
