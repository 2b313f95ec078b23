package org.polarscope.app.view.learn;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.MenuButton;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;
import org.polarscope.app.model.lesson.Lesson;
import org.polarscope.app.model.lesson.LessonProgress;
import org.polarscope.app.model.lesson.LessonRun;
import org.polarscope.app.model.lesson.LessonStep;
import org.polarscope.app.platform.Os;
import org.polarscope.app.text.Phrases;
import org.polarscope.app.ui.Context;
import org.polarscope.app.ui.Controls;
import org.polarscope.app.workspace.Workspace;

/** Shows the running lesson above the views. */
public final class LessonBar extends VBox {
    /** The characters of a step's text that the list of steps shows. */
    private static final int LISTED = 70;

    private final Context context;
    private final LessonHost host;
    private final LessonProgress progress;
    private final MenuButton title = Controls.named(Controls.menu("lesson-title", ""), "The lesson's steps");
    private final Label text = Controls.paragraph("lesson-text");
    private final Label remark = Controls.paragraph("lesson-remark", "remark");
    private final Label status = Controls.label("", "change", "strong");
    private final AnswerControls answers = new AnswerControls(parts -> withRun(now -> now.answer(parts)));
    private final Button hint = Controls.button("lesson-hint", "Hint", () -> withRun(LessonRun::hint));
    private final Button show = Controls.button("lesson-show", "Show me", () -> withRun(LessonRun::showMe));
    private final Button back = Controls.button("lesson-back", "Back", this::back);
    private final Button next = Controls.button("lesson-next", "Next", this::proceed);
    private final Runnable afterLayout = this::followTheWindow;
    private Optional<LessonRun> run = Optional.empty();

    public LessonBar(Context context, LessonHost host, LessonProgress progress) {
        this.context = context;
        this.host = host;
        this.progress = progress;
        Workspace workspace = context.workspace();
        title.getStyleClass().addAll("flat", "strong");
        title.setMnemonicParsing(false);
        title.setMinWidth(0);
        status.setId("lesson-state");
        next.getStyleClass().add("accent");
        HBox top = Controls.bar(
                title,
                Controls.spacer(),
                answers.typing,
                status,
                hint,
                show,
                back,
                next,
                Controls.icon("lesson-exit", Feather.X, "Leave the lesson and return to your work", workspace::resume));
        getChildren().addAll(top, text, answers.choices, remark);
        getStyleClass().add("lesson");
        Controls.setShown(this, false);
        answers.wires.setVisible(false);
        workspace.suspended().addListener((unused, was, suspended) -> {
            if (!suspended) {
                end();
            }
        });
    }

    /** The fields that a question puts on the graph. They belong over the whole window. */
    public Node overlay() {
        return answers.wires;
    }

    public LessonProgress progress() {
        return progress;
    }

    public void start(Lesson lesson) {
        LessonRun started = new LessonRun(lesson, context.workspace(), host, progress);
        run = Optional.of(started);
        Controls.setShown(this, true);
        // Whatever the student does ends in a layout pass, so that is the one place to check.
        getScene().addPostLayoutPulseListener(afterLayout);
        started.arrivals().subscribe(unused -> enter(started));
        started.state().addListener((unused, was, is) -> update(started));
    }

    public void proceed() {
        withRun(LessonRun::next);
    }

    /** For a clicker: does the step for the class if it is not done yet, and otherwise goes on. */
    public void next() {
        withRun(now -> (show.isDisabled() ? next : show).fire());
    }

    public void back() {
        withRun(LessonRun::back);
    }

    private void withRun(Consumer<LessonRun> action) {
        run.ifPresent(action);
    }

    private void end() {
        run = Optional.empty();
        Controls.setShown(this, false);
        answers.wires.setVisible(false);
        getScene().removePostLayoutPulseListener(afterLayout);
        context.hints().point(Optional.empty());
    }

    private void enter(LessonRun now) {
        LessonStep step = now.step();
        title.setText(now.lesson().title() + " · " + (now.index() + 1) + " of "
                + now.lesson().steps().size());
        text.setText(Os.current().keys(step.text()));
        next.setText(now.isLast() ? "Finish" : "Next");
        back.setDisable(now.index() == 0);
        Optional.ofNullable(step.point()).ifPresent(host::bringIntoSight);
        answers.ask(step.asked());
        Controls.setShown(hint, !step.hints().isEmpty());
        Controls.setShown(show, step.isTask());
        update(now);
        follow(now);
        if (step.asked().isPresent()) {
            answers.focus();
        } else {
            pointed(now).filter(unused -> step.isTask()).orElse(next).requestFocus();
        }
    }

    private void update(LessonRun now) {
        LessonRun.StepState state = now.state().get();
        boolean inUse = isFocusWithin() || answers.wires.isFocusWithin();
        status.setText(state.status());
        Controls.setTone(status, state.done() ? 1 : -Collections.frequency(state.marks(), false));
        remark.setText(Os.current().keys(state.remark()));
        Controls.setShown(remark, !state.remark().isEmpty());
        hint.setDisable(!now.hasHint());
        show.setDisable(state.done() || state.solved());
        next.setDisable(!now.canGoOn());
        answers.show(state);
        listSteps(now);
        if (inUse && state.done()) {
            next.requestFocus();
        }
    }

    private void listSteps(LessonRun now) {
        List<LessonStep> steps = now.lesson().steps();
        title.getItems()
                .setAll(IntStream.range(0, steps.size())
                        .mapToObj(i -> Controls.item(
                                (i + 1) + ". " + Phrases.shortened(steps.get(i).text(), LISTED)
                                        + (now.hasPassed(i) ? " ✓" : ""),
                                () -> now.goTo(i)))
                        .toList());
    }

    private void followTheWindow() {
        withRun(this::follow);
    }

    private void follow(LessonRun now) {
        now.check();
        context.hints().point(pointed(now));
        answers.wires.place(host::wires);
    }

    private Optional<Node> pointed(LessonRun now) {
        return Optional.ofNullable(now.step().point()).flatMap(host::find);
    }
}
