package org.polarscope.app.view.practice;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import javafx.geometry.Pos;
import javafx.scene.control.Button;
import javafx.scene.control.ChoiceBox;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.TextField;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.polarscope.app.draw.Box;
import org.polarscope.app.draw.Scaled;
import org.polarscope.app.draw.Surface;
import org.polarscope.app.exercise.Exercise;
import org.polarscope.app.exercise.ExerciseKind;
import org.polarscope.app.exercise.ExercisePicture;
import org.polarscope.app.exercise.ExerciseStep;
import org.polarscope.app.model.practice.Marking;
import org.polarscope.app.model.practice.PracticeModel;
import org.polarscope.app.ui.Context;
import org.polarscope.app.ui.Controls;
import org.polarscope.app.ui.FigurePane;
import org.polarscope.app.ui.Form;
import org.polarscope.core.BadInputException;

/** An exercise with its picture on the left, and a field for each step on the right. */
public final class PracticeDialog {
    /** The picture is laid out in type of this size, and then scaled to fit. */
    private static final double EM = 10;

    private final PracticeModel model = new PracticeModel(new Random());
    private final Label task = Controls.paragraph("practice-task", "strong");
    private final Label rules = Controls.paragraph("practice-rules", "muted", "small");
    private final Label verdict = Controls.paragraph("practice-verdict");
    private final Label score = Controls.label("", "muted");
    private final List<TextField> fields = new ArrayList<>();
    private final ScrollPane steps = new ScrollPane();
    private final Button check = Controls.button("practice-check", "Check", this::check);
    private final Button giveUp = Controls.button("practice-solution", "Show the solution", model::giveUp);
    private final Button next = Controls.button("practice-next", "Next exercise", model::next);
    private final FigurePane picture;
    private final HBox content;

    private PracticeDialog(Context context) {
        picture = new FigurePane("practice-picture", "", context.appearance().snapshot(), this::paint);
        ChoiceBox<ExerciseKind> kind =
                Controls.choice("practice-kind", "Kind of exercise", List.of(ExerciseKind.values()), model.kind());
        HBox top = new HBox(12, kind, score);
        top.setAlignment(Pos.CENTER_LEFT);
        VBox left = new VBox(8, top, task, Controls.growing(picture), rules);
        left.setPrefWidth(0);
        steps.setFitToWidth(true);
        steps.setHbarPolicy(ScrollPane.ScrollBarPolicy.NEVER);
        steps.setPrefHeight(0);
        VBox right = new VBox(8, Controls.growing(steps), verdict, new HBox(6, check, giveUp, next));
        right.setMinWidth(480);
        right.setPrefWidth(480);
        content = new HBox(16, Controls.growing(left), right);
        content.setPrefSize(1160, 530);
        content.setMinHeight(0);
        model.turn().subscribe(this::show);
    }

    public static void show(Context context) {
        PracticeDialog dialog = new PracticeDialog(context);
        context.dialogs().show("Practise", dialog.content);
        dialog.content.lookup("#practice-kind").requestFocus();
    }

    private void paint(Surface surface, Box box) {
        ExercisePicture shown = model.turn().getValue().picture();
        Box natural = new Box(0, 0, EM * ExercisePicture.WIDTH, EM * shown.height());
        shown.draw(Scaled.fit(surface, box, natural.width(), natural.height(), EM, 2), natural);
    }

    private void show(PracticeModel.PracticeTurn turn) {
        Exercise exercise = turn.exercise();
        boolean answered = turn.marking().isPresent();
        task.setText(exercise.task());
        rules.setText(
                answered
                        ? exercise.kind().caption() + "\n" + exercise.rules()
                        : exercise.rules() + " " + Exercise.CONVENTIONS);
        score.setText(model.score());
        picture.setAccessibleText(turn.picture().description());
        picture.repaint();
        say(
                turn.marking().map(Marking::message).orElse(""),
                turn.marking()
                        .map(marking -> marking.right() ? "success" : "warning")
                        .orElse("muted"));
        // The kind's list keeps the focus while it is being stepped through.
        boolean fromButton = next.isFocused();
        check.setDisable(answered);
        giveUp.setDisable(answered);
        steps.setFocusTraversable(answered);
        steps.setVvalue(0);
        if (answered) {
            showSolution(exercise, turn.marking().get());
            next.requestFocus();
        } else {
            showFields(exercise);
            if (fromButton) {
                fields.get(0).requestFocus();
            }
        }
    }

    private void showFields(Exercise exercise) {
        Form form = new Form();
        form.setId("practice-steps");
        form.note(
                "Only the last field is needed. Fill in others to learn which step went wrong. Enter moves on, and in the last field checks.");
        fields.clear();
        for (ExerciseStep step : exercise.steps()) {
            int index = fields.size();
            TextField field = form.text("practice-step-" + index, step.label(), "");
            field.getStyleClass().add("compact");
            field.setPromptText(Marking.hint(step));
            field.setOnAction(event -> {
                event.consume();
                if (index + 1 < fields.size()) {
                    fields.get(index + 1).requestFocus();
                } else {
                    check();
                }
            });
            field.focusedProperty().addListener((unused, was, focused) -> {
                if (focused) {
                    steps.setVvalue(index / (fields.size() - 1.0));
                }
            });
            fields.add(field);
        }
        steps.setContent(form);
    }

    private void showSolution(Exercise exercise, Marking marking) {
        VBox solution = new VBox(3);
        solution.setId("practice-worked");
        for (int i = 0; i < fields.size(); i++) {
            ExerciseStep step = exercise.steps().get(i);
            Marking.StepMark mark = marking.steps().get(i);
            Label result = Controls.paragraph("practice-result-" + i, "strong");
            result.setText(step.label() + ": " + step.text()
                    + switch (mark) {
                        case SKIPPED -> "";
                        case RIGHT -> " (right)";
                        case WRONG -> " (you gave " + fields.get(i).getText().strip() + ")";
                    });
            if (mark != Marking.StepMark.SKIPPED) {
                result.getStyleClass().add(mark == Marking.StepMark.RIGHT ? "success" : "danger");
            }
            Label working = Controls.paragraph("", "small");
            working.setText(step.working());
            solution.getChildren().addAll(result, working);
        }
        steps.setContent(solution);
        marking.firstWrong().ifPresent(index -> steps.setVvalue(index / (fields.size() - 1.0)));
    }

    private void check() {
        try {
            model.check(fields.stream().map(TextField::getText).toList());
        } catch (BadInputException e) {
            say(String.valueOf(e.getMessage()), "accent");
        }
    }

    private void say(String text, String style) {
        verdict.setText(text);
        verdict.getStyleClass().setAll("label", style);
        Controls.setShown(verdict, !text.isEmpty());
    }
}
