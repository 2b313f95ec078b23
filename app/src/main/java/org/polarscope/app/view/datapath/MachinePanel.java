package org.polarscope.app.view.datapath;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.polarscope.app.figure.datapath.DiagramKind;
import org.polarscope.app.figure.datapath.FactorGraph;
import org.polarscope.app.figure.kinds.DatapathKind;
import org.polarscope.app.figure.kinds.GraphKind;
import org.polarscope.app.figure.spec.ExportableFigure;
import org.polarscope.app.model.frame.Decoding;
import org.polarscope.app.model.frame.Playback;
import org.polarscope.app.model.frame.Player;
import org.polarscope.app.ui.Context;
import org.polarscope.app.ui.Controls;
import org.polarscope.app.ui.WirePlaces;
import org.polarscope.core.trace.Tracer;

/** A decoder with one path: the block diagrams and the inspector. */
final class MachinePanel implements TracePanel {
    private final DiagramPane diagram;
    private final Inspector inspector;

    MachinePanel(Context context, Player player, Playback playback) {
        diagram = Controls.growing(new DiagramPane(context, player, playback));
        inspector = new Inspector(context, player, diagram.pinned);
    }

    @Override
    public boolean shows(Tracer tracer) {
        return tracer.machine().isAvailable();
    }

    @Override
    public List<javafx.scene.Node> nodes() {
        return List.of(diagram, inspector);
    }

    @Override
    public void focus() {
        diagram.focus();
    }

    @Override
    public List<ExportableFigure> figures(Decoding decoding, int cycle) {
        List<ExportableFigure> figures = new ArrayList<>();
        for (DiagramKind kind : DiagramKind.values()) {
            if (kind.existsIn(decoding.link.decoder())) {
                figures.add(DatapathKind.figure(
                        kind, decoding.tracer, decoding.received, cycle, diagram.criticalPath.get()));
            }
        }
        if (decoding.link.code().n() <= FactorGraph.MAX_LENGTH) {
            figures.add(GraphKind.figure(
                    decoding.tracer,
                    () -> decoding.received,
                    decoding.received.isMadeByHand() || decoding.received.sent().isEmpty(),
                    cycle));
        }
        String shown = diagram.sheet.get().map(DiagramKind::label).orElse(GraphKind.NAME);
        figures.sort(Comparator.comparing(figure -> !figure.name().equals(shown)));
        return figures;
    }

    void showProcessingUnit() {
        diagram.sheet.set(Optional.of(DiagramKind.UNIT));
    }

    void showGraph() {
        diagram.sheet.set(Optional.empty());
    }

    Optional<WirePlaces> wires() {
        return diagram.wirePlaces();
    }
}
