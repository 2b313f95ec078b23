package org.polarscope.app.view.datapath;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import javafx.beans.InvalidationListener;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.css.PseudoClass;
import javafx.geometry.Pos;
import javafx.scene.control.ContextMenu;
import javafx.scene.control.Label;
import javafx.scene.control.ListCell;
import javafx.scene.control.ListView;
import javafx.scene.control.MenuItem;
import javafx.scene.control.skin.VirtualFlow;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.HBox;
import javafx.scene.shape.Rectangle;
import org.jspecify.annotations.Nullable;
import org.polarscope.app.figure.datapath.Timeline;
import org.polarscope.app.model.frame.Decoding;
import org.polarscope.app.model.frame.Playback;
import org.polarscope.app.model.frame.Player;
import org.polarscope.app.ui.Context;
import org.polarscope.app.ui.Controls;
import org.polarscope.app.ui.Pictures;
import org.polarscope.core.hardware.Verilog;
import org.polarscope.core.link.Availability;
import org.polarscope.core.link.Link;
import org.polarscope.core.machine.Step;
import org.polarscope.core.program.Arithmetic;
import org.polarscope.core.program.Instruction;
import org.polarscope.core.program.Program;

/** The instruction RAM. A click seeks, and a click in the margin sets a breakpoint. */
final class InstructionList extends ListView<Integer> {
    private final Context context;
    private final Player player;
    private final Playback playback;
    private final BooleanProperty showsWords = new SimpleBooleanProperty();

    /** In hexadecimal. Empty unless they are wanted, and the decoder can be built. */
    private List<String> words = List.of();

    private boolean following;

    InstructionList(Context context, Player player, Playback playback) {
        this.context = context;
        this.player = player;
        this.playback = playback;
        setId("instructions");
        setAccessibleText("Instructions");
        getStyleClass().add("rows");
        setCellFactory(unused -> new InstructionCell());
        player.decoding().addListener((unused, was, is) -> fill());
        player.step().addListener((unused, was, is) -> follow());
        player.breakpoints().addListener((InvalidationListener) unused -> refresh());
        context.workspace().selection().block().addListener((unused, was, is) -> refresh());
        context.appearance().onChange(this::refresh);
        showsWords.addListener((unused, was, is) -> fill());
        setContextMenu(new ContextMenu(wordsItem()));
        getSelectionModel().selectedIndexProperty().addListener((unused, was, index) -> {
            if (!following && index.intValue() >= 0) {
                playback.step(() -> player.seek(player.decoding().get().schedule.firstStepOf(index.intValue())));
            }
        });
        fill();
    }

    MenuItem wordsItem() {
        MenuItem item = Controls.check("Show each instruction's word", showsWords);
        item.disableProperty().bind(player.decoding().map(decoding -> !canBeBuilt(decoding.program)));
        return item;
    }

    private static boolean canBeBuilt(Program program) {
        return verilog(program).isAvailable();
    }

    private static Availability<Verilog> verilog(Program program) {
        return Verilog.of(
                Link.of(program.code()).withDecoder(program.tree().profile()).withArithmetic(Arithmetic.FIXED));
    }

    private void fill() {
        Program program = player.decoding().get().program;
        words = showsWords.get()
                ? verilog(program).optional().map(Verilog::program).orElse(List.of())
                : List.of();
        following = true;
        getItems()
                .setAll(IntStream.range(
                                0,
                                program.instructions().size()
                                        + Integer.signum(
                                                program.tree().profile().overhead()))
                        .boxed()
                        .toList());
        refresh();
        following = false;
        follow();
    }

    private void follow() {
        Step step = player.step().get();
        int index = step.phase() == Step.Phase.OVERHEAD ? getItems().size() - 1 : step.instruction();
        following = true;
        getSelectionModel().clearSelection();
        if (index >= 0) {
            getSelectionModel().select(index);
        }
        following = false;
        VirtualFlow<?> flow = (VirtualFlow<?>) lookup(".virtual-flow");
        if (flow == null
                || flow.getFirstVisibleCell() == null
                || index <= flow.getFirstVisibleCell().getIndex()
                || index >= flow.getLastVisibleCell().getIndex()) {
            scrollTo(Math.max(0, index - 2));
        }
    }

    private final class InstructionCell extends ListCell<Integer> {
        private final Label margin = Controls.label("", "gutter");
        private final Rectangle swatch = new Rectangle(4, 14);
        private final Label text = Controls.elastic("", "small");
        private final Label cycles = Controls.label("", "muted", "small");
        private final HBox line = new HBox(5, margin, swatch, text, cycles);

        InstructionCell() {
            setPrefWidth(0);
            line.setAlignment(Pos.CENTER_LEFT);
            margin.addEventFilter(MouseEvent.MOUSE_PRESSED, event -> {
                event.consume();
                playback.playing.set(false);
                player.toggleBreakpoint(getIndex());
            });
        }

        @Override
        protected void updateItem(@Nullable Integer index, boolean empty) {
            super.updateItem(index, empty);
            Decoding decoding = player.decoding().get();
            List<Instruction> instructions = decoding.program.instructions();
            boolean exists = index != null && index <= instructions.size();
            setGraphic(exists ? line : null);
            Optional<Instruction> instruction = Optional.ofNullable(index)
                    .filter(at -> at < instructions.size())
                    .map(instructions::get);
            pseudoClassStateChanged(
                    PseudoClass.getPseudoClass("within"),
                    instruction
                            .flatMap(one -> context.workspace()
                                    .selection()
                                    .block()
                                    .get()
                                    .filter(block -> block.contains(one.block())))
                            .isPresent());
            if (index == null || !exists) {
                return;
            }
            int first = decoding.schedule.cyclesBefore(index) + 1;
            int count = instruction
                    .map(Instruction::cycles)
                    .orElse(decoding.program.tree().profile().overhead());
            int rgb = context.appearance()
                    .palette()
                    .rgb(Timeline.Group.of(decoding.program, index).ink());
            swatch.setFill(Pictures.colour(rgb));
            margin.setText(instruction.isEmpty() ? "" : "●");
            margin.pseudoClassStateChanged(
                    PseudoClass.getPseudoClass("set"), instruction.isPresent() && player.hasBreakpoint(index));
            text.setText(instruction
                    .map(one -> one.name() + "  " + one.block().offset() + "+"
                            + one.block().length())
                    .orElse("overhead"));
            cycles.setText(count == 0 ? "–" : count == 1 ? String.valueOf(first) : first + "–" + (first + count - 1));
            setAccessibleText(text.getText() + ", " + decoding.link.decoder().timeUnit() + " " + cycles.getText());
            if (!words.isEmpty()) {
                cycles.setText(instruction.isEmpty() ? "" : "0x" + words.get(index));
                setAccessibleText(getAccessibleText() + ", " + cycles.getText());
            }
        }
    }
}
