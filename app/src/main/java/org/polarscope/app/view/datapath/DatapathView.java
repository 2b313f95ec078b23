package org.polarscope.app.view.datapath;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import javafx.beans.property.ObjectProperty;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.control.MenuButton;
import javafx.scene.control.MenuItem;
import javafx.scene.control.SeparatorMenuItem;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.polarscope.app.figure.datapath.DataPlace;
import org.polarscope.app.figure.kinds.TimelineKind;
import org.polarscope.app.figure.spec.ExportableFigure;
import org.polarscope.app.model.frame.Decoding;
import org.polarscope.app.model.frame.FrameChoice;
import org.polarscope.app.model.frame.Playback;
import org.polarscope.app.model.frame.Player;
import org.polarscope.app.ui.Context;
import org.polarscope.app.ui.Controls;
import org.polarscope.app.ui.View;
import org.polarscope.app.ui.WirePlaces;
import org.polarscope.app.workspace.Background;
import org.polarscope.core.io.Listing;
import org.polarscope.core.io.TestVectors;
import org.polarscope.core.io.TextFiles;
import org.polarscope.core.io.Trace;
import org.polarscope.core.io.Vcd;
import org.polarscope.core.machine.Machine;
import org.polarscope.core.program.Arithmetic;
import org.polarscope.core.program.Instruction;

/** A frame going through the decoder, cycle by cycle. */
public final class DatapathView implements View {
    private final Context context;
    private final Player player;
    private final Playback playback;
    private final MachinePanel machinePanel;
    private final ObservableValue<TracePanel> panel;
    private final VBox content;
    private final MenuButton export;
    private final Background.Slot writing;
    private boolean inSight;

    public DatapathView(Context context) {
        this.context = context;
        player = new Player(context.workspace(), context.background());
        playback = new Playback(player);
        machinePanel = new MachinePanel(context, player, playback);
        writing = context.background().slot();
        player.step().addListener((unused, was, is) -> announce());
        PlaybackBar transport = new PlaybackBar(player, playback);
        InstructionList instructions = new InstructionList(context, player, playback);
        VBox left = new VBox(new SmallTree(context, player).pane, Controls.growing(instructions));
        left.getStyleClass().add("program");
        List<TracePanel> panels =
                List.of(machinePanel, new ListPanel(context, player, playback), new FlipPanel(context, player));
        panel = player.decoding()
                .map(now -> panels.stream()
                        .filter(one -> one.shows(now.tracer))
                        .findFirst()
                        .orElseThrow());
        HBox main = new HBox(left);
        panel.subscribe(shown -> {
            boolean focused = main.isFocusWithin();
            main.getChildren().remove(1, main.getChildren().size());
            main.getChildren().addAll(shown.nodes());
            if (focused) {
                focus();
            }
        });
        main.setMinHeight(0);
        main.setPrefHeight(0);
        ReceivedPane received = new ReceivedPane(context, player);
        content = new VBox(
                Controls.bar(transport, Controls.spacer(), new FrameBar(context, player, playback)),
                new TimelinePane(context, player, playback).pane,
                received.pane,
                Controls.growing(main));
        content.addEventFilter(KeyEvent.KEY_PRESSED, event -> {
            received.handle(event);
            if (!event.isConsumed()) {
                transport.handle(event);
            }
        });
        content.setMinSize(0, 0);
        content.getStyleClass().add("datapath");
        export = Controls.menu(
                "hardware-export",
                "Export for hardware",
                Controls.item(
                        "The decoder in Verilog…",
                        () -> VerilogDialog.show(context, player.frame().get().arithmetic(), writing)),
                instructions.wordsItem(),
                new SeparatorMenuItem(),
                export(
                        "Instruction listing…",
                        "program.txt",
                        (machine, file) -> TextFiles.write(file, out -> Listing.write(machine.program(), out))),
                export(
                        "Trace as CSV…",
                        "trace.csv",
                        (machine, file) -> TextFiles.write(file, out -> Trace.writeCsv(machine, out))),
                export(
                        "Waveform as VCD…",
                        "trace.vcd",
                        (machine, file) -> TextFiles.write(file, out -> Vcd.write(machine, out))),
                export("Test vectors for $readmemh…", "frame", TestVectors::write));
        MenuItem refusal = new MenuItem();
        refusal.textProperty()
                .bind(player.decoding()
                        .map(now -> "Hardware exports do not cover "
                                + (now.link.framing().isConvolved()
                                        ? "PAC codes"
                                        : now.link.decoder().kindPlural())));
        refusal.setDisable(true);
        List<MenuItem> exports = List.copyOf(export.getItems());
        panel.subscribe(shown -> export.getItems().setAll(shown.equals(machinePanel) ? exports : List.of(refusal)));
    }

    @Override
    public Node content() {
        return content;
    }

    @Override
    public List<Node> tools() {
        return List.of(placeChoice(), export);
    }

    @Override
    public Optional<WirePlaces> wires() {
        return machinePanel.wires();
    }

    /** It shows what the link does, since a 5G block leaves no choice. */
    private Node placeChoice() {
        ObjectProperty<FrameChoice> frame = player.frame();
        MenuButton menu = Controls.named(Controls.menu("frame-place", ""), DataPlace.HELP);
        ObservableValue<DataPlace> used = player.decoding().map(now -> DataPlace.of(now.link));
        menu.textProperty().bind(used.map(DataPlace::toString));
        for (DataPlace place : DataPlace.values()) {
            MenuItem item = Controls.radio(
                    place.toString(),
                    used.map(place::equals),
                    () -> frame.set(frame.get().withPlace(place)));
            item.disableProperty()
                    .bind(context.workspace()
                            .analysis()
                            .map(now -> !now.link().framing().isSystematic()));
            menu.getItems().add(item);
        }
        return menu;
    }

    @Override
    public void setActive(boolean active) {
        playback.playing.set(false);
        inSight = active;
        player.setActive(active);
        announce();
        if (active) {
            focus();
        }
    }

    @Override
    public void step(int direction) {
        playback.step(() -> player.stepCycle(direction));
    }

    @Override
    public void focus() {
        panel.getValue().focus();
    }

    private void announce() {
        context.workspace()
                .selection()
                .running()
                .set(inSight ? player.instruction().map(Instruction::block) : Optional.empty());
    }

    private MenuItem export(String text, String suggestedName, BiConsumer<Machine, Path> write) {
        return Controls.item(
                text,
                () -> context.dialogs()
                        .files()
                        .save(text.replace("…", ""), suggestedName)
                        .ifPresent(file -> {
                            Machine machine = player.decoding().get().newMachine();
                            writing.start(
                                    "Writing " + file.getFileName(),
                                    unused -> {
                                        write.accept(machine, file);
                                        return file;
                                    },
                                    written -> context.workspace()
                                            .notice()
                                            .set("Wrote " + written
                                                    + (suggestedName.contains(".")
                                                            ? "."
                                                            : "-llr.hex and -codeword.hex.")));
                        }));
    }

    @Override
    public List<ExportableFigure> figures() {
        Decoding decoding = player.current();
        int cycle = decoding.schedule.step(player.position()).cycle();
        return Stream.concat(
                        panel.getValue().figures(decoding, cycle).stream(),
                        Stream.of(TimelineKind.figure(decoding.schedule, cycle)))
                .map(decoding::describe)
                .toList();
    }

    /** Loads a frame of the simulation, in floating point, at the first step. */
    public void decode(double level, long seed, long index) {
        player.frame()
                .set(player.frame()
                        .get()
                        .withArithmetic(Arithmetic.FLOAT)
                        .withData("")
                        .withNoise(level, seed, index));
        playback.jump(() -> player.seek(0));
    }

    /** Loads given LLRs, in floating point, at the first step. */
    public void decode(List<Double> llrs) {
        player.frame()
                .set(player.frame()
                        .get()
                        .withArithmetic(Arithmetic.FLOAT)
                        .withLlrs(llrs.stream().mapToDouble(Double::doubleValue).toArray()));
        playback.jump(() -> player.seek(0));
        machinePanel.showProcessingUnit();
    }

    /** Loads the codeword of some data as a noiseless erasure or symmetric channel delivers it, at the first step. */
    public void send(String data, DataPlace place) {
        player.frame()
                .set(player.frame()
                        .get()
                        .withArithmetic(Arithmetic.FLOAT)
                        .withPlace(place)
                        .withData(data)
                        .withLevel(0));
        playback.jump(() -> player.seek(0));
    }

    public void showGraph() {
        machinePanel.showGraph();
    }

    /** The received bits that have been erased or inverted by hand. */
    public Set<Integer> changedBits() {
        return player.frame().get().changed();
    }

    public void changeBits(Set<Integer> bits) {
        player.frame().set(player.frame().get().withChanged(bits));
    }
}
