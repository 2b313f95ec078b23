package org.polarscope.app.view.datapath;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import javafx.geometry.Insets;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.polarscope.app.draw.Box;
import org.polarscope.app.draw.Surface;
import org.polarscope.app.figure.flips.PassRows;
import org.polarscope.app.figure.flips.PassesFigure;
import org.polarscope.app.figure.kinds.PassesKind;
import org.polarscope.app.figure.spec.ExportableFigure;
import org.polarscope.app.model.frame.Decoding;
import org.polarscope.app.model.frame.Player;
import org.polarscope.app.ui.Context;
import org.polarscope.app.ui.Controls;
import org.polarscope.app.ui.FigurePane;
import org.polarscope.app.workspace.Background;
import org.polarscope.core.trace.FlipHistory;
import org.polarscope.core.trace.Tracer;

/** SC-Flip: its passes over the frame, and what came of them. */
final class FlipPanel implements TracePanel {
    /** Up to this N times the number of passes, a frame takes about a millisecond. */
    private static final int QUICK = 4096;

    private static final double WIDEST_EMS = 48;

    private final Background.Slot tracing;
    private final Label verdict = Controls.label("");
    private final FigurePane figure;
    private final ScrollPane scroll;
    private final VBox content;
    private Optional<PassesFigure> passes = Optional.empty();

    FlipPanel(Context context, Player player) {
        tracing = context.background().slot();
        figure = new FigurePane("passes", "The passes of SC-Flip", context.appearance(), this::paint);
        context.appearance().onChange(this::resize);
        verdict.setId("passes-verdict");
        verdict.setWrapText(true);
        verdict.setMinHeight(Region.USE_PREF_SIZE);
        verdict.setPadding(new Insets(8, 12, 8, 12));
        scroll = new ScrollPane(figure);
        scroll.setFitToWidth(true);
        scroll.setFitToHeight(true);
        scroll.setFocusTraversable(true);
        scroll.setAccessibleText("The passes of SC-Flip");
        content = Controls.growing(new VBox(verdict, Controls.growing(scroll)));
        content.setPrefWidth(0);
        player.decoding().subscribe(this::load);
    }

    @Override
    public boolean shows(Tracer tracer) {
        return !tracer.machine().isAvailable() && !tracer.list().isAvailable();
    }

    @Override
    public List<javafx.scene.Node> nodes() {
        return List.of(content);
    }

    @Override
    public void focus() {
        scroll.requestFocus();
    }

    @Override
    public List<ExportableFigure> figures(Decoding decoding, int cycle) {
        return decoding.tracer.flips().optional().map(tracer -> PassesKind.figure(tracer, decoding.received)).stream()
                .toList();
    }

    private void load(Decoding now) {
        tracing.cancel();
        passes = Optional.empty();
        resize();
        Optional<String> refusal = now.tracer.flips().reason().or(now.link::missingCrc);
        verdict.setText(refusal.orElse("Decoding…"));
        if (refusal.isPresent()) {
            return;
        }
        Supplier<FlipHistory> trace = () -> now.tracer.flips().get().trace(now.received.llrs(), now.received.sent());
        if (now.link.code().n() * now.link.decoder().maxPasses() <= QUICK) {
            show(trace.get());
        } else {
            tracing.start("", unused -> trace.get(), this::show);
        }
    }

    private void show(FlipHistory history) {
        passes = Optional.of(new PassesFigure(history));
        verdict.setText(PassRows.verdict(history));
        resize();
    }

    private void resize() {
        figure.setMinHeight(
                passes.map(shown -> shown.height(figure.em()) + 2 * figure.em()).orElse(0.0));
        figure.repaint();
    }

    private void paint(Surface surface, Box box) {
        double em = surface.em();
        passes.ifPresent(shown -> shown.draw(
                surface, new Box(em, em / 2, Math.min(WIDEST_EMS * em, box.width() - 2 * em), box.height() - em)));
    }
}
