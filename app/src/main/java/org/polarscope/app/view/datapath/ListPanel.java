package org.polarscope.app.view.datapath;

import java.util.List;
import org.polarscope.app.figure.kinds.PathsKind;
import org.polarscope.app.figure.spec.ExportableFigure;
import org.polarscope.app.model.frame.Decoding;
import org.polarscope.app.model.frame.Playback;
import org.polarscope.app.model.frame.Player;
import org.polarscope.app.ui.Context;
import org.polarscope.app.ui.Controls;
import org.polarscope.core.trace.Tracer;

/** A list decoder: the tree of its paths, and the step worked out. */
final class ListPanel implements TracePanel {
    private final PathsPane paths;
    private final PathsInspector inspector;

    ListPanel(Context context, Player player, Playback playback) {
        paths = Controls.growing(new PathsPane(context, player, playback));
        inspector = new PathsInspector(player);
    }

    @Override
    public boolean shows(Tracer tracer) {
        return tracer.list().isAvailable();
    }

    @Override
    public List<javafx.scene.Node> nodes() {
        return List.of(paths, inspector);
    }

    @Override
    public void focus() {
        paths.focus();
    }

    @Override
    public List<ExportableFigure> figures(Decoding decoding, int cycle) {
        return List.of(PathsKind.figure(decoding.schedule, decoding::paths, decoding.received.values(), cycle));
    }
}
