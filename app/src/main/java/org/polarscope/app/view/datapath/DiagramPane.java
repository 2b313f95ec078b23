package org.polarscope.app.view.datapath;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Stream;
import javafx.beans.InvalidationListener;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.collections.FXCollections;
import javafx.collections.ObservableSet;
import javafx.geometry.Pos;
import javafx.scene.Cursor;
import javafx.scene.control.Button;
import javafx.scene.control.CheckMenuItem;
import javafx.scene.control.MenuButton;
import javafx.scene.control.MenuItem;
import javafx.scene.control.ToggleButton;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.controlsfx.control.SegmentedButton;
import org.polarscope.app.draw.Box;
import org.polarscope.app.draw.Ink;
import org.polarscope.app.draw.Scaled;
import org.polarscope.app.draw.Surface;
import org.polarscope.app.draw.TextStyle;
import org.polarscope.app.figure.datapath.Diagram;
import org.polarscope.app.figure.datapath.DiagramFigure;
import org.polarscope.app.figure.datapath.DiagramFitter;
import org.polarscope.app.figure.datapath.DiagramKind;
import org.polarscope.app.figure.datapath.FactorGraph;
import org.polarscope.app.figure.datapath.MachineState;
import org.polarscope.app.figure.datapath.Values;
import org.polarscope.app.model.frame.Decoding;
import org.polarscope.app.model.frame.Playback;
import org.polarscope.app.model.frame.Player;
import org.polarscope.app.ui.Context;
import org.polarscope.app.ui.Controls;
import org.polarscope.app.ui.FigurePane;
import org.polarscope.app.ui.WirePlaces;
import org.polarscope.core.machine.Wire;
import org.polarscope.core.program.Program;
import org.polarscope.core.tree.DecoderProfile;

/** The diagrams and the factor graph, with the buttons that choose among them. */
final class DiagramPane extends VBox {
    private static final int HOVER_VALUES = 32;

    /** Empty shows the factor graph. */
    final ObjectProperty<Optional<DiagramKind>> sheet = new SimpleObjectProperty<>(Optional.of(DiagramKind.UNIT));

    final ObservableSet<Wire> pinned = FXCollections.observableSet(new LinkedHashSet<>());
    final BooleanProperty criticalPath = new SimpleBooleanProperty();

    private final Context context;
    private final Player player;
    private final Playback playback;
    private final FigurePane pane;
    private final SegmentedButton sheets = new SegmentedButton();
    private final ToggleButton critical = Controls.toggle(
            "critical-path", "Critical path", "The longest path in the paper's decoder: G, RepSPC, m₃, Combine, m₂");
    private final Button nextUse;
    private final MenuButton wires = Controls.named(
            Controls.menu("pin-wire", "Pin"), "Pin a wire to watch its vector. Clicking a wire does the same.");
    private Optional<Diagram> diagram = Optional.empty();
    private Optional<Diagram> drawn = Optional.empty();
    private Optional<Wire> hovered = Optional.empty();
    private Optional<Scaled> placed = Optional.empty();

    DiagramPane(Context context, Player player, Playback playback) {
        this.context = context;
        this.player = player;
        this.playback = playback;
        pane = new FigurePane("diagram", "Datapath diagram", context.appearance(), this::paint).focusable();
        nextUse = Controls.button("next-use", "Next use", this::runToNextUse);
        Controls.named(nextUse, "Run to the next instruction that uses this block");
        critical.selectedProperty().bindBidirectional(criticalPath);
        HBox pinning = new HBox(wires);
        pinning.setId("pinning");
        pinning.setAlignment(Pos.CENTER);
        sheets.setMinWidth(0);
        getStyleClass().add("diagram-pane");
        getChildren()
                .addAll(Controls.bar(sheets, Controls.spacer(), nextUse, critical, pinning), Controls.growing(pane));
        setMinWidth(0);
        player.single().addListener((unused, was, is) -> rebuild());
        sheet.addListener((unused, was, is) -> rebuild());
        pinned.addListener((InvalidationListener) unused -> rebuild());
        List.of(
                        player.moment(),
                        playback.travel,
                        criticalPath,
                        context.workspace().selection().block())
                .forEach(source -> source.addListener((unused, was, is) -> pane.repaint()));
        context.workspace().restorableState().includeValue(sheet);
        pane.setOnMouseMoved(this::hover);
        pane.setOnMouseExited(event -> leave());
        pane.setOnMouseClicked(this::click);
        rebuild();
    }

    void focus() {
        pane.requestFocus();
    }

    FactorGraph graph() {
        Decoding decoding = player.single().get().decoding();
        return FactorGraph.at(decoding.newMachine(), decoding.received, player.position());
    }

    Optional<WirePlaces> wirePlaces() {
        return diagram.isPresent() || getScene() == null
                ? Optional.empty()
                : Optional.of(WirePlaces.in(pane, pane.box().grown(-4), graph()));
    }

    private void rebuild() {
        Program program = player.single().get().decoding().program;
        DecoderProfile decoder = program.tree().profile();
        List<Optional<DiagramKind>> available = new ArrayList<>();
        Arrays.stream(DiagramKind.values())
                .filter(one -> one.existsIn(decoder))
                .forEach(one -> available.add(Optional.of(one)));
        if (program.code().n() <= FactorGraph.MAX_LENGTH) {
            available.add(Optional.empty());
        }
        if (!available.contains(sheet.get())) {
            sheet.set(Optional.of(DiagramKind.UNIT));
        }
        if (!sheets.getButtons().stream()
                .map(ToggleButton::getUserData)
                .toList()
                .equals(available)) {
            sheets.getButtons().setAll(available.stream().map(this::sheetButton).toList());
        }
        sheets.getButtons()
                .forEach(button -> button.setSelected(button.getUserData().equals(sheet.get())));
        diagram = sheet.get().map(one -> one.of(program));
        drawn = Optional.empty();
        Controls.setShown(
                critical,
                diagram.filter(shown -> shown.links().stream().anyMatch(Diagram.Connection::critical))
                        .isPresent());
        Controls.setShown(
                nextUse,
                sheet.get()
                        .filter(one -> one != DiagramKind.UNIT && one != DiagramKind.ARCHITECTURE)
                        .isPresent());
        Controls.setShown(wires, diagram.isPresent());
        Stream<Wire> shownWires =
                diagram.stream().flatMap(shown -> shown.links().stream()).flatMap(link -> link.wire().stream());
        wires.getItems()
                .setAll(Stream.concat(shownWires, pinned.stream())
                        .distinct()
                        .sorted()
                        .map(this::pinItem)
                        .toList());
        pane.repaint();
    }

    private ToggleButton sheetButton(Optional<DiagramKind> which) {
        String label = which.map(DiagramKind::label).orElse("Graph");
        ToggleButton button = Controls.toggle(
                "sheet-" + which.map(DiagramKind::name).orElse("graph").toLowerCase(Locale.ROOT),
                label,
                which.isPresent() ? label + " diagram" : "Factor graph");
        button.setUserData(which);
        button.setOnAction(event -> {
            button.setSelected(true);
            sheet.set(which);
        });
        button.setOnMouseClicked(event -> focus());
        return button;
    }

    private MenuItem pinItem(Wire wire) {
        CheckMenuItem item = new CheckMenuItem(Values.name(wire));
        item.setSelected(pinned.contains(wire));
        item.setOnAction(event -> togglePin(wire));
        return item;
    }

    private void togglePin(Wire wire) {
        if (!pinned.remove(wire)) {
            pinned.add(wire);
        }
    }

    private void runToNextUse() {
        DiagramKind shown = sheet.get().orElseThrow();
        playback.step(() -> {
            if (!player.runTo(shown::isUsedBy)) {
                context.workspace().notice().set("This code's program never uses the " + shown.label() + " block.");
            }
        });
    }

    private <T> Optional<T> under(MouseEvent event, Function<Diagram, BiFunction<Double, Double, Optional<T>>> lookup) {
        return drawn.flatMap(shown ->
                placed.flatMap(at -> lookup.apply(shown).apply(at.figureX(event.getX()), at.figureY(event.getY()))));
    }

    private Optional<DiagramKind> insideUnder(MouseEvent event) {
        return this.<Diagram.Component>under(event, shown -> shown::partAt).flatMap(Diagram.Component::inside);
    }

    private OptionalInt receivedUnder(MouseEvent event) {
        return diagram.isPresent()
                ? OptionalInt.empty()
                : graph().receivedAt(pane.box().grown(-4), context.appearance().em(), event.getX(), event.getY());
    }

    private void hover(MouseEvent event) {
        leave();
        receivedUnder(event).ifPresent(bit -> {
            pane.setCursor(Cursor.HAND);
            context.hints()
                    .show(
                            pane,
                            event.getX(),
                            event.getY(),
                            player.decoding().get().received.describe(bit));
        });
        Optional<DiagramKind> inside = insideUnder(event);
        hovered = inside.isPresent() ? Optional.empty() : under(event, shown -> shown::wireAt);
        MachineState moment = player.moment().get();
        hovered.map(wire -> moment.values().describe(wire, moment.activity(), HOVER_VALUES)
                        + (pinned.contains(wire) ? "\nClick to unpin" : "\nClick to pin"))
                .or(() -> inside.map(one -> "Click to look inside"))
                .ifPresent(text -> {
                    pane.setCursor(Cursor.HAND);
                    context.hints().show(pane, event.getX(), event.getY(), text);
                    pane.repaint();
                });
    }

    private void leave() {
        hovered.ifPresent(unused -> pane.repaint());
        hovered = Optional.empty();
        pane.setCursor(Cursor.DEFAULT);
        context.hints().hide();
    }

    private void click(MouseEvent event) {
        if (diagram.isEmpty()) {
            receivedUnder(event)
                    .ifPresentOrElse(
                            player::changeReceived,
                            () -> context.workspace()
                                    .selection()
                                    .select(graph().blockAt(
                                                    pane.box().grown(-4),
                                                    context.appearance().em(),
                                                    event.getX(),
                                                    event.getY())));
            hover(event);
            return;
        }
        insideUnder(event)
                .ifPresentOrElse(
                        inside -> sheet.set(Optional.of(inside)),
                        () -> this.<Wire>under(event, shown -> shown::wireAt).ifPresent(this::togglePin));
        leave();
    }

    private void paint(Surface surface, Box box) {
        if (diagram.isEmpty()) {
            graph().draw(
                            surface,
                            box.grown(-4),
                            context.workspace().selection().block().get());
            return;
        }
        Diagram shown = context.appearance().presentation().get()
                ? narrowed(diagram.get(), surface, box.grown(-4))
                : diagram.get();
        drawn = Optional.of(shown);
        Scaled scaled =
                Scaled.fit(surface, box.grown(-4), shown.width(), shown.height(), Diagram.EM, 0.2 * surface.em());
        placed = Optional.of(scaled);
        Set<Wire> marked = new HashSet<>(pinned);
        hovered.ifPresent(marked::add);
        MachineState moment = player.moment().get();
        new DiagramFigure(shown, moment, playback.travel.get(), criticalPath.get(), marked).draw(scaled);
    }

    /** Shortens the wires, so that the type can be nearer to the size of the rest. */
    private static Diagram narrowed(Diagram diagram, Surface surface, Box box) {
        TextStyle label = TextStyle.of(Diagram.EM, Ink.TEXT).strong();
        DiagramFitter fitter = new DiagramFitter(diagram, text -> surface.width(label, text));
        double scale = Math.min(0.85 * surface.em() / Diagram.EM, box.height() / diagram.height());
        return scale > 0 ? fitter.to(Math.max(fitter.leastWidth(), box.width() / scale)) : diagram;
    }
}
