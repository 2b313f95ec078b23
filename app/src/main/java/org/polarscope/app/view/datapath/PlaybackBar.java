package org.polarscope.app.view.datapath;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import javafx.beans.binding.Bindings;
import javafx.geometry.Pos;
import javafx.scene.control.Button;
import javafx.scene.control.ButtonBase;
import javafx.scene.control.ChoiceBox;
import javafx.scene.control.Label;
import javafx.scene.control.Slider;
import javafx.scene.control.TextInputControl;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyCodeCombination;
import javafx.scene.input.KeyCombination;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;
import org.polarscope.app.model.frame.Playback;
import org.polarscope.app.model.frame.Player;
import org.polarscope.app.text.Phrases;
import org.polarscope.app.ui.Controls;
import org.polarscope.core.program.Program;

/** The playing controls and their keys. */
final class PlaybackBar extends HBox {
    private static final double SPEED_STEP = 0.25;

    private final Player player;
    private final Playback playback;
    private final Map<KeyCombination, Runnable> keys = new LinkedHashMap<>();

    PlaybackBar(Player player, Playback playback) {
        super(2);
        this.player = player;
        this.playback = playback;
        setAlignment(Pos.CENTER_LEFT);
        Button play = control(
                "play", Feather.PLAY, "Play or pause", "Space", () -> playback.playing.set(!playback.playing.get()));
        playback.playing.addListener(
                (unused, was, playing) -> play.setGraphic(new FontIcon(playing ? Feather.PAUSE : Feather.PLAY)));
        Slider speed = Controls.named(new Slider(Playback.SLOWEST, Playback.INSTANT, 0), "Cycles a second (+ and −)");
        speed.setId("speed");
        speed.getStyleClass().add("small");
        speed.setBlockIncrement(SPEED_STEP);
        speed.setPrefWidth(84);
        speed.valueProperty().bindBidirectional(playback.speed);
        Label speedText = Controls.label("", "muted", "speed");
        speedText.textProperty().bind(Bindings.createStringBinding(playback::speedText, playback.speed));
        for (KeyCode code : List.of(KeyCode.PLUS, KeyCode.EQUALS, KeyCode.ADD, KeyCode.MINUS, KeyCode.SUBTRACT)) {
            Runnable change = code == KeyCode.MINUS || code == KeyCode.SUBTRACT ? speed::decrement : speed::increment;
            keys.put(new KeyCodeCombination(code, KeyCombination.SHIFT_ANY), change);
        }
        Label cycle = Controls.label("", "strong", "cycle");
        cycle.setId("cycle");
        cycle.textProperty().bind(Bindings.createStringBinding(this::progress, player.step(), player.decoding()));
        getChildren()
                .addAll(
                        control(
                                "to-start",
                                Feather.SKIP_BACK,
                                "To the start",
                                "Home",
                                () -> playback.jump(() -> player.seek(0))),
                        control(
                                "back-instruction",
                                Feather.CHEVRONS_LEFT,
                                "Back an instruction",
                                "Shift+Left",
                                () -> playback.step(() -> player.stepInstruction(-1))),
                        control(
                                "back-cycle",
                                Feather.CHEVRON_LEFT,
                                "Back a cycle or time step",
                                "Left",
                                () -> playback.step(() -> player.stepCycle(-1))),
                        play,
                        control(
                                "next-cycle",
                                Feather.CHEVRON_RIGHT,
                                "Forward a cycle or time step",
                                "Right",
                                () -> playback.step(() -> player.stepCycle(1))),
                        control(
                                "next-instruction",
                                Feather.CHEVRONS_RIGHT,
                                "Forward an instruction",
                                "Shift+Right",
                                () -> playback.step(() -> player.stepInstruction(1))),
                        control(
                                "to-end",
                                Feather.SKIP_FORWARD,
                                "To the end",
                                "End",
                                () -> playback.jump(() -> player.seek(Integer.MAX_VALUE))),
                        control(
                                "run-to-node",
                                Feather.CROSSHAIR,
                                "Run to the selected node",
                                "R",
                                () -> playback.step(player::runToSelection)),
                        control(
                                "breakpoint",
                                Feather.OCTAGON,
                                "Set or clear a breakpoint on this instruction",
                                "B",
                                this::toggleBreakpoint),
                        speed,
                        speedText,
                        cycle);
        setMinWidth(Region.USE_PREF_SIZE);
    }

    /** Takes a key unless the focused control needs it for itself. */
    void handle(KeyEvent event) {
        Object target = event.getTarget();
        boolean pressable = target instanceof ButtonBase || target instanceof ChoiceBox<?>;
        if (target instanceof TextInputControl
                || target instanceof Slider
                || (pressable && event.getCode() == KeyCode.SPACE)) {
            return;
        }
        keys.forEach((key, action) -> {
            if (key.match(event)) {
                event.consume();
                action.run();
            }
        });
    }

    private String progress() {
        Program program = player.decoding().get().program;
        return Phrases.capitalised(program.tree().profile().timeUnit()) + " "
                + player.step().get().cycle() + " of " + program.cycles();
    }

    private void toggleBreakpoint() {
        playback.playing.set(false);
        player.toggleBreakpoint(player.step().get().instruction());
    }

    /** The buttons do not take the focus, so that Space always plays. Each has a key instead. */
    private Button control(String id, Feather icon, String name, String key, Runnable action) {
        keys.put(KeyCombination.valueOf(key), action);
        Button button = Controls.icon(id, icon, name + " (" + key + ")", action);
        button.setFocusTraversable(false);
        return button;
    }
}
