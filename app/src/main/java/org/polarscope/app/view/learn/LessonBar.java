package org.polarscope.app.view.learn;

import java.util.List;
import java.util.Optional;
import javafx.scene.control.Button;
import javafx.scene.control.ButtonBase;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;
import org.polarscope.app.model.lesson.Lesson;
import org.polarscope.app.model.lesson.StepGoal;
import org.polarscope.app.platform.Os;
import org.polarscope.app.text.Numbers;
import org.polarscope.app.ui.Context;
import org.polarscope.app.ui.Controls;
import org.polarscope.app.workspace.Opened;
import org.polarscope.app.workspace.Workspace;
import org.polarscope.core.tree.DecoderProfile;

/**
 * Leads through a lesson in the main window. The open document is saved in memory and restored when the lesson ends.
 */
public final class LessonBar extends HBox {
    private final Context context;
    private final Workspace workspace;
    private final LessonHost host;
    private final Label title = Controls.label("", "heading");
    private final Label text = Controls.paragraph("lesson-text");
    private final Label state = Controls.label("", "change", "strong");
    private final TextField answer = new TextField();
    private final Button show = Controls.button("lesson-show", "Show me", this::solve);
    private final Button next = Controls.button("lesson-next", "Next", this::advance);
    private final Runnable check = this::check;
    private List<Lesson.LessonStep> steps = List.of();
    private String name = "";
    private int index;
    private boolean reached;

    public LessonBar(Context context, LessonHost host) {
        this.context = context;
        this.host = host;
        workspace = context.workspace();
        title.setId("lesson-title");
        state.setId("lesson-state");
        state.setMinWidth(Region.USE_PREF_SIZE);
        answer.setId("lesson-answer");
        answer.setAccessibleText("Your answer");
        answer.setPrefColumnCount(4);
        answer.setMinWidth(Region.USE_PREF_SIZE);
        answer.getStyleClass().add("compact");
        answer.textProperty().addListener((unused, was, is) -> check());
        answer.setOnAction(event -> next.fire());
        next.getStyleClass().add("accent");
        text.setPrefWidth(400);
        getChildren()
                .addAll(
                        Controls.growing(new VBox(1, title, text)),
                        answer,
                        state,
                        show,
                        next,
                        Controls.icon(
                                "lesson-exit",
                                Feather.X,
                                "Leave the lesson and return to your work",
                                workspace::resume));
        getStyleClass().add("lesson");
        Controls.setShown(this, false);
        workspace.suspended().addListener((unused, was, suspended) -> {
            Controls.setShown(this, suspended);
            // Whatever the student does ends in a layout pass, so that is the one place to check.
            if (suspended) {
                getScene().addPostLayoutPulseListener(check);
            } else {
                getScene().removePostLayoutPulseListener(check);
                context.hints().point(Optional.empty());
            }
        });
    }

    public void start(Lesson lesson) {
        workspace.resume();
        steps = lesson.steps();
        name = lesson.title();
        workspace.suspend();
        enter(0);
    }

    /** The keyboard's way to the next step. */
    public void proceed() {
        if (isVisible()) {
            next.fire();
        }
    }

    /** For a clicker: does the step for the class if it is not done yet, and otherwise goes on. */
    public void next() {
        if (isVisible()) {
            (reached ? next : show).fire();
        }
    }

    public void back() {
        if (isVisible() && index > 0) {
            enter(index - 1);
        }
    }

    private void advance() {
        if (index + 1 < steps.size()) {
            enter(index + 1);
        } else {
            workspace.resume();
            workspace.notice().set("You finished “" + name + "”. Your own work is back.");
        }
    }

    private void enter(int step) {
        index = step;
        reached = false;
        Lesson.LessonStep now = steps.get(index);
        now.document()
                .ifPresent(document -> workspace.open(
                        Opened.prepare(document.withDecoder(document.decoder().orElse(DecoderProfile.LOW_RATE))),
                        Optional.empty()));
        Optional.ofNullable(now.decoder()).ifPresent(id -> workspace.useDecoder(DecoderProfile.named(id)));
        String tab = now.tab();
        if (tab != null) {
            host.showTab(tab);
        } else if (step == 0) {
            host.showTab("tree");
        }
        Optional.ofNullable(now.select()).ifPresent(workspace.selection()::select);
        Optional.ofNullable(now.cursor())
                .ifPresent(bit ->
                        workspace.selection().goTo(bit, workspace.now().code().n()));
        if (!now.llrs().isEmpty()) {
            host.decode(now.llrs());
        }
        Optional.ofNullable(now.frame()).ifPresent(host::decode);
        title.setText(name + " · " + (index + 1) + " of " + steps.size());
        text.setText(Os.current().keys(now.text()));
        next.setText(index + 1 < steps.size() ? "Next" : "Finish");
        answer.clear();
        Controls.setShown(answer, goal().map(StepGoal::answer).isPresent());
        Controls.setShown(show, goal().isPresent());
        check();
        (answer.isVisible() ? answer : goal().flatMap(unused -> pointed()).orElse(next)).requestFocus();
    }

    private Optional<StepGoal> goal() {
        return Optional.ofNullable(steps.get(index).check());
    }

    private Optional<javafx.scene.Node> pointed() {
        return Optional.ofNullable(steps.get(index).point()).flatMap(host::find);
    }

    private void solve() {
        goal().ifPresent(goal -> {
            Optional.ofNullable(goal.answer()).ifPresent(value -> answer.setText(Numbers.plain(value)));
            goal.show(workspace, host, pointed().orElse(null) instanceof ButtonBase button ? button::fire : () -> {});
        });
        check();
    }

    /** A goal stays reached, so that looking around afterwards does not take it away. */
    private void check() {
        if (!workspace.suspended().get()) {
            return;
        }
        Optional<String> unmet =
                reached ? Optional.empty() : goal().flatMap(goal -> goal.unmet(workspace, host, answer.getText()));
        reached = unmet.isEmpty();
        state.setText(unmet.orElse(goal().isPresent() ? "✓ Done" : ""));
        Controls.setTone(state, reached ? 1 : 0);
        next.setDisable(!reached);
        show.setDisable(reached);
        context.hints().point(pointed());
    }
}
