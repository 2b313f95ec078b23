package org.polarscope.app.view.datapath;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.beans.InvalidationListener;
import javafx.collections.ObservableSet;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.layout.VBox;
import org.polarscope.app.draw.Box;
import org.polarscope.app.figure.datapath.MachineState;
import org.polarscope.app.figure.datapath.MemoryFigure;
import org.polarscope.app.figure.datapath.Values;
import org.polarscope.app.model.explanation.Explanation;
import org.polarscope.app.model.frame.Player;
import org.polarscope.app.model.frame.SinglePath;
import org.polarscope.app.ui.Appearance;
import org.polarscope.app.ui.Context;
import org.polarscope.app.ui.Controls;
import org.polarscope.app.ui.FigurePane;
import org.polarscope.core.machine.Mux;
import org.polarscope.core.machine.Wire;

/** The step worked out, the pinned wires, the memories, and sent against decoded bits. */
final class Inspector extends VBox {
    private static final int PINNED_VALUES = 16;

    /** In ems of the figures. */
    private static final double ROOM_FOR_OUTCOME = 25;

    private final Player player;
    private final Set<Wire> pinned;
    private final Label title = Controls.paragraph("step-title", "heading");
    private final Label why = Controls.paragraph("step-why", "muted", "small");
    private final Label worked = Controls.paragraph("step-worked", "worked");
    private final Label muxes = Controls.paragraph("step-muxes", "muted", "small");
    private final Label wires = Controls.paragraph("pinned-wires", "pinned", "small");
    private final Label verdict = Controls.paragraph("verdict", "small", "change");
    private final FigurePane memories;
    private final FigurePane outcome;

    Inspector(Context context, Player player, ObservableSet<Wire> pinned) {
        this.player = player;
        this.pinned = pinned;
        Appearance appearance = context.appearance();
        memories = new FigurePane(
                "memories",
                "Memories",
                appearance,
                (surface, box) -> memoryFigure(box, surface.em()).draw(surface));
        outcome = new FigurePane(
                "outcome",
                "Sent against decoded bits",
                appearance,
                (surface, box) -> player.single()
                        .get()
                        .outcome()
                        .draw(surface, box, player.moment().get()));
        memories.setOnMouseMoved(event -> memoryFigure(memories.box(), appearance.em())
                .describe(event.getX(), event.getY())
                .ifPresentOrElse(
                        text -> context.hints().show(memories, event.getX(), event.getY(), text),
                        context.hints()::hide));
        outcome.setOnMouseMoved(event -> context.hints()
                .show(
                        outcome,
                        event.getX(),
                        event.getY(),
                        player.single().get().outcome().describe(outcome.box(), appearance.em(), event.getX())));
        List.of(memories, outcome)
                .forEach(pane -> pane.setOnMouseExited(event -> context.hints().hide()));
        ScrollPane text = new ScrollPane(new VBox(4, title, wires, worked, why, muxes));
        text.setFitToWidth(true);
        text.setId("step-text");
        getChildren().addAll(Controls.growing(text), Controls.growing(memories), verdict, outcome);
        getStyleClass().add("inspector");
        setMinHeight(0);
        // In a low window the rows of bits are hidden, to leave room for the worked step.
        Runnable fit = () -> Controls.setShown(outcome, getHeight() >= ROOM_FOR_OUTCOME * appearance.em());
        heightProperty().addListener((unused, was, is) -> fit.run());
        appearance.onChange(fit);
        player.moment().addListener((unused, was, is) -> update());
        player.single().addListener((unused, was, is) -> showVerdict());
        pinned.addListener((InvalidationListener) unused -> update());
        showVerdict();
        update();
    }

    private MemoryFigure memoryFigure(Box box, double em) {
        return new MemoryFigure(player.moment().get(), box.grown(-2), em);
    }

    private void showVerdict() {
        SinglePath single = player.single().get();
        verdict.setText(single.verdict());
        Controls.setTone(
                verdict,
                !single.outcome().isSentKnown()
                        ? 0
                        : single.outcome().firstWrongBit().isPresent() ? -1 : 1);
    }

    private void update() {
        MachineState moment = player.moment().get();
        Explanation explanation = Explanation.of(moment);
        Values values = moment.values();
        title.setText(explanation.title());
        why.setText(explanation.why());
        fill(worked, "\n", explanation.worked().stream());
        fill(
                muxes,
                " · ",
                Mux.ofProcessingUnit().stream()
                        .filter(mux -> mux.existsIn(moment.program().tree().profile()))
                        .flatMap(mux -> moment
                                .activity()
                                .selection(mux)
                                .map(input -> Values.name(mux) + " ← " + Values.name(input, moment.activity()))
                                .stream()));
        fill(wires, "\n", pinned.stream().map(wire -> values.describe(wire, moment.activity(), PINNED_VALUES)));
        memories.repaint();
        outcome.repaint();
    }

    private static void fill(Label label, String separator, Stream<String> parts) {
        label.setText(parts.collect(Collectors.joining(separator)));
        Controls.setShown(label, !label.getText().isEmpty());
    }
}
