package org.polarscope.app.model.lesson;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import javafx.beans.property.ReadOnlyIntegerProperty;
import javafx.beans.property.ReadOnlyIntegerWrapper;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import org.polarscope.app.curves.Target;
import org.polarscope.app.workspace.Workspace;
import org.polarscope.core.code.Block;

/** A student's way through one lesson. Their own work is set aside until it ends. */
public final class LessonRun {
    /**
     * What the lesson bar shows of the present step.
     *
     * @param status a few words, such as "Not that value"
     * @param remark the hints given so far or, once the step is done, its explanation
     * @param marks whether each part of the last answer was right, or empty before there is one
     * @param solved whether Show me has answered the question
     */
    public record StepState(boolean done, String status, String remark, List<Boolean> marks, boolean solved) {}

    private final Lesson lesson;
    private final Workspace workspace;
    private final LessonScreen screen;
    private final LessonProgress progress;
    private final Set<Integer> passed;
    private final boolean finishedBefore;

    /** For each step that has been visited, what restores the window to how it began. */
    private final NavigableMap<Integer, Runnable> beginnings = new TreeMap<>();

    private final ReadOnlyObjectWrapper<StepState> state =
            new ReadOnlyObjectWrapper<>(new StepState(false, "", "", List.of(), false));
    private final ReadOnlyIntegerWrapper arrivals = new ReadOnlyIntegerWrapper();
    private int index;
    private Optional<Block> selectedAtFirst = Optional.empty();
    private int hintsGiven;
    private List<String> answer = List.of();
    private Optional<String> shown = Optional.empty();
    private boolean done;

    /** Starts where the student last stopped. */
    public LessonRun(Lesson lesson, Workspace workspace, LessonScreen screen, LessonProgress progress) {
        this.lesson = lesson;
        this.workspace = workspace;
        this.screen = screen;
        this.progress = progress;
        LessonProgress.LessonPosition position = progress.of(lesson);
        passed = new HashSet<>(position.passed());
        finishedBefore = position.finished();
        workspace.resume();
        workspace.suspend();
        workspace.addedCurves().clear();
        workspace.aimAt(Target.DEFAULT);
        screen.showTab("tree");
        begin(0);
        if (position.step() > 0) {
            goTo(position.step());
            workspace.notice().set("You stopped at this step. The lesson's title opens the list of its steps.");
        } else {
            arrive();
        }
    }

    public Lesson lesson() {
        return lesson;
    }

    public int index() {
        return index;
    }

    public LessonStep step() {
        return lesson.steps().get(index);
    }

    public ReadOnlyObjectProperty<StepState> state() {
        return state.getReadOnlyProperty();
    }

    /** Counts the times that a step has been entered. */
    public ReadOnlyIntegerProperty arrivals() {
        return arrivals.getReadOnlyProperty();
    }

    public boolean hasPassed(int step) {
        return passed.contains(step);
    }

    public boolean isLast() {
        return index == lesson.steps().size() - 1;
    }

    /** A step that was passed before, or that Show me could not do, holds nobody up. */
    public boolean canGoOn() {
        return done || hasPassed(index) || shown.isPresent();
    }

    public boolean hasHint() {
        return !done && hintsGiven < step().hints().size();
    }

    public void next() {
        if (!canGoOn()) {
            return;
        }
        if (isLast()) {
            progress.keep(lesson, new LessonProgress.LessonPosition(0, Set.of(), true));
            workspace.resume();
            workspace.notice().set("You finished “" + lesson.title() + "”. Your own work is back.");
        } else if (done) {
            beginnings.tailMap(index, false).clear();
            begin(index + 1);
            arrive();
        } else {
            goTo(index + 1);
        }
    }

    public void back() {
        if (index > 0) {
            goTo(index - 1);
        }
    }

    /** A step that has not been visited is reached by doing the steps before it, since it builds on them. */
    public void goTo(int target) {
        index = Objects.requireNonNull(beginnings.floorKey(target));
        Objects.requireNonNull(beginnings.get(index)).run();
        while (index < target) {
            carryOut();
            begin(index + 1);
        }
        workspace.notice().set("");
        arrive();
    }

    public void hint() {
        if (hasHint()) {
            hintsGiven++;
            check();
        }
    }

    /** Takes a text for each wire of the question, and otherwise one. */
    public void answer(List<String> parts) {
        if (!done) {
            answer = List.copyOf(parts);
            check();
        }
    }

    public void showMe() {
        if (done) {
            return;
        }
        List<String> sentences = new ArrayList<>(carryOut());
        step().asked().ifPresent(question -> {
            answer = question.answers();
            sentences.add(question.solution());
        });
        if (unmet().isPresent()) {
            sentences.add("The lesson does not say how to finish this step, so you may skip it.");
        }
        shown = Optional.of(String.join(" ", sentences));
        check();
    }

    /** Looks at the window again. A step stays done, so that looking around afterwards does not take that away. */
    public void check() {
        Optional<String> unmet = done ? Optional.empty() : unmet();
        done = unmet.isEmpty();
        if (done && passed.add(index)) {
            remember();
        }
        String remark = done
                ? step().explanation()
                : step().hints().stream()
                        .limit(hintsGiven)
                        .map(hint -> "Hint: " + hint)
                        .collect(Collectors.joining("\n"));
        StepState next = new StepState(
                done,
                unmet.orElse(step().isTask() ? "✓ Done" : ""),
                (shown.orElse("") + " " + remark).strip(),
                marks(),
                shown.isPresent());
        if (!next.equals(state.get())) {
            state.set(next);
        }
    }

    private List<Boolean> marks() {
        return step().asked()
                .filter(unused -> !answer.isEmpty())
                .map(question -> question.mark(answer))
                .orElse(List.of());
    }

    private Optional<String> unmet() {
        Optional<LessonQuestion> question = step().asked();
        if (question.isPresent() && answer.isEmpty()) {
            return Optional.of(question.get().prompt());
        }
        if (question.isPresent() && marks().contains(false)) {
            return Optional.of(question.get().complaint(answer));
        }
        return step().goal().flatMap(goal -> goal.unmet(workspace, screen, selectedAtFirst));
    }

    private List<String> carryOut() {
        return step().goal()
                .map(goal -> goal.carryOut(workspace, screen, Optional.ofNullable(step().point())))
                .orElse(List.of());
    }

    private void begin(int step) {
        index = step;
        step().setUp(workspace, screen);
        beginnings.put(index, workspace.snapshot());
    }

    private void arrive() {
        selectedAtFirst = workspace.selection().block().get();
        hintsGiven = 0;
        answer = List.of();
        shown = Optional.empty();
        done = false;
        remember();
        check();
        arrivals.set(arrivals.get() + 1);
    }

    private void remember() {
        progress.keep(lesson, new LessonProgress.LessonPosition(index, passed, finishedBefore));
    }
}
