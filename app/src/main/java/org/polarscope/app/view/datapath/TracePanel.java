package org.polarscope.app.view.datapath;

import java.util.List;
import org.polarscope.app.figure.spec.ExportableFigure;
import org.polarscope.app.model.frame.Decoding;
import org.polarscope.core.trace.Tracer;

/** The part of the Datapath tab that shows one kind of trace. */
interface TracePanel {
    /** Whether the decoder has this kind of trace. */
    boolean shows(Tracer tracer);

    /** What stands beside the program, from left to right. */
    List<javafx.scene.Node> nodes();

    void focus();

    /** The figures of a frame at a cycle. The one on screen comes first. */
    List<ExportableFigure> figures(Decoding decoding, int cycle);
}
