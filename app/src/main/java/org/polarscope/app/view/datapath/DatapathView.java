package org.polarscope.app.view.datapath;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import javafx.scene.Node;
import javafx.scene.control.MenuButton;
import javafx.scene.control.MenuItem;
import javafx.scene.control.SeparatorMenuItem;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.polarscope.app.figure.datapath.DiagramKind;
import org.polarscope.app.figure.print.ExportableFigure;
import org.polarscope.app.figure.print.Recipe;
import org.polarscope.app.model.frame.Decoding;
import org.polarscope.app.model.frame.FrameChoice;
import org.polarscope.app.model.frame.Playback;
import org.polarscope.app.model.frame.Player;
import org.polarscope.app.text.Choices;
import org.polarscope.app.ui.Context;
import org.polarscope.app.ui.Controls;
import org.polarscope.app.ui.View;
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
    private final DiagramPane diagram;
    private final PathsPane paths;
    private final VBox content;
    private final MenuButton export;
    private final Background.Slot writing;
    private boolean inSight;

    public DatapathView(Context context) {
        this.context = context;
        player = new Player(context.workspace(), context.background());
        playback = new Playback(player);
        diagram = new DiagramPane(context, player, playback);
        writing = context.background().slot();
        player.step().addListener((unused, was, is) -> announce());
        PlaybackBar transport = new PlaybackBar(player, playback);
        InstructionList instructions = new InstructionList(context, player, playback);
        VBox left = new VBox(new SmallTree(context, player).pane, Controls.growing(instructions));
        left.getStyleClass().add("program");
        paths = new PathsPane(context, player, playback);
        List<Node> forMachine = List.of(Controls.growing(diagram), new Inspector(context, player, diagram.pinned));
        List<Node> forList = List.of(Controls.growing(paths), new PathsPanel(player));
        HBox main = new HBox(left);
        player.decoding().map(Decoding::isList).subscribe(isList -> {
            boolean focused = main.isFocusWithin();
            main.getChildren().remove(1, main.getChildren().size());
            main.getChildren().addAll(isList ? forList : forMachine);
            if (focused) {
                focus();
            }
        });
        main.setMinHeight(0);
        main.setPrefHeight(0);
        content = new VBox(
                Controls.bar(transport, Controls.spacer(), new FrameBar(context, player, playback)),
                new TimelinePane(context, player, playback).pane,
                Controls.growing(main));
        content.addEventFilter(KeyEvent.KEY_PRESSED, transport::handle);
        content.setMinSize(0, 0);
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
        MenuItem refusal = new MenuItem("Hardware exports do not cover list decoders");
        refusal.setDisable(true);
        List<MenuItem> exports = List.copyOf(export.getItems());
        player.decoding()
                .map(Decoding::isList)
                .subscribe(isList -> export.getItems().setAll(isList ? List.of(refusal) : exports));
    }

    @Override
    public Node content() {
        return content;
    }

    @Override
    public List<Node> tools() {
        return List.of(export);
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
    public void focus() {
        if (player.decoding().get().isList()) {
            paths.focus();
        } else {
            diagram.focus();
        }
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
        if (decoding.isList()) {
            return withRecipes(ExportableFigure.paths(
                    decoding.schedule, decoding::paths, player.step().get().cycle()));
        }
        List<ExportableFigure> offers = new ArrayList<>(ExportableFigure.datapath(
                decoding.program,
                decoding::newMachine,
                decoding.schedule.step(player.position()).cycle(),
                diagram.criticalPath.get()));
        String shown = diagram.sheet.get().map(DiagramKind::label).orElse(ExportableFigure.GRAPH);
        offers.sort(Comparator.comparing(offer -> !offer.name().equals(shown)));
        return withRecipes(offers);
    }

    /** Only a frame of the simulation can be made again. */
    private List<ExportableFigure> withRecipes(List<ExportableFigure> offers) {
        FrameChoice frame = player.frame().get();
        if (!frame.llrs().isEmpty() || !frame.data().isEmpty()) {
            return offers;
        }
        return offers.stream()
                .map(offer -> offer.from(Arrays.stream(DiagramKind.values())
                        .filter(sheet -> sheet.label().equals(offer.name()))
                        .findAny()
                        .map(sheet -> Recipe.of(Recipe.Kind.DATAPATH).with("diagram", Choices.id(sheet)))
                        .orElse(Recipe.of(
                                offer.name().equals(ExportableFigure.GRAPH)
                                        ? Recipe.Kind.GRAPH
                                        : offer.name().equals(ExportableFigure.PATHS)
                                                ? Recipe.Kind.PATHS
                                                : Recipe.Kind.TIMELINE))
                        .with("critical-path", diagram.criticalPath.get())
                        .with("ebn0", frame.ebN0Db())
                        .with("seed", frame.seed())
                        .with("frame", frame.index())
                        .with("quantization", frame.arithmetic())))
                .toList();
    }

    /** Loads a frame of the simulation, in floating point, at the first step. */
    public void decode(double ebN0Db, long seed, long index) {
        player.frame()
                .set(player.frame()
                        .get()
                        .withArithmetic(Arithmetic.FLOAT)
                        .withData("")
                        .withNoise(ebN0Db, seed, index));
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
        diagram.sheet.set(Optional.of(DiagramKind.UNIT));
    }
}
