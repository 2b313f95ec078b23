package org.polarscope.app.window;

import java.util.Optional;
import javafx.animation.Animation;
import javafx.animation.KeyFrame;
import javafx.animation.Timeline;
import javafx.beans.InvalidationListener;
import javafx.beans.binding.Bindings;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.ProgressBar;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import org.kordamp.ikonli.feather.Feather;
import org.polarscope.app.model.curves.CurveModel;
import org.polarscope.app.text.EditWords;
import org.polarscope.app.text.NoSavingReason;
import org.polarscope.app.ui.Controls;
import org.polarscope.app.workspace.Background;
import org.polarscope.app.workspace.Workspace;
import org.polarscope.core.alteration.Suggestion;
import org.polarscope.core.simulation.Simulator;

/** What just happened, and what is still running. */
final class StatusLine extends HBox {
    private final Background background;
    private final CurveModel curves;
    private final Label activity = Controls.label("", "muted");
    private final ProgressBar bar = new ProgressBar();
    private final Button cancel;
    private final Timeline ticker = new Timeline();

    StatusLine(Workspace workspace, Background background, CurveModel curves, BooleanProperty presenting) {
        this.background = background;
        this.curves = curves;
        Label notice = Controls.elastic("notice");
        ObjectProperty<Optional<Suggestion>> preview = workspace.selection().preview();
        // A presentation wraps this line, so a preview's reasons would move the bits from under the pointer.
        notice.textProperty()
                .bind(Bindings.createStringBinding(
                        () -> preview.get()
                                .filter(unused -> !presenting.get())
                                .flatMap(edit -> NoSavingReason.why(
                                                workspace.now().tree(), edit)
                                        .map(why -> "No saving. " + why)
                                        .or(() -> Optional.of(EditWords.of(
                                                                workspace.now().tree(), edit)
                                                        .explanation())
                                                .filter(text -> !text.isEmpty())))
                                .orElse(workspace.notice().get()),
                        preview,
                        workspace.notice(),
                        presenting));
        activity.setId("activity");
        activity.setMinWidth(Region.USE_PREF_SIZE);
        bar.getStyleClass().add("small");
        bar.setAccessibleText("Progress");
        cancel = Controls.icon("cancel-work", Feather.X, "Cancel", () -> task().ifPresent(Background.Slot::cancel));
        getChildren().addAll(notice, activity, bar, cancel);
        getStyleClass().add("status");
        ticker.getKeyFrames().add(new KeyFrame(javafx.util.Duration.millis(200), event -> update()));
        background.running().addListener((InvalidationListener) unused -> update());
        curves.progress().addListener((unused, was, is) -> update());
        curves.paused().addListener((unused, was, is) -> update());
        update();
    }

    private Optional<Background.Slot> task() {
        return background.running().stream()
                .filter(slot -> !slot.title().isEmpty())
                .reduce((earlier, later) -> later);
    }

    private String simulationState() {
        if (curves.paused().get()) {
            return "Simulation paused";
        }
        return Simulator.isVectorised() ? "Simulating" : "Simulating without SIMD";
    }

    /** An indeterminate bar would redraw the window for as long as it showed, so unknown progress has none. */
    private void update() {
        Optional<Background.Slot> task = task();
        boolean simulating = curves.progress().get() < 1;
        String simulation = simulating ? simulationState() : "Simulation done";
        double progress = task.map(Background.Slot::progress)
                .orElse(simulating ? curves.progress().get() : -1);
        activity.setText(task.map(slot -> slot.title() + "…").orElse(simulation));
        bar.setProgress(Math.max(0, progress));
        Controls.setShown(bar, progress >= 0);
        Controls.setShown(cancel, task.isPresent());
        if (task.isPresent() && ticker.getStatus() != Animation.Status.RUNNING) {
            ticker.setCycleCount(Animation.INDEFINITE);
            ticker.play();
        } else if (task.isEmpty()) {
            ticker.stop();
        }
    }
}
