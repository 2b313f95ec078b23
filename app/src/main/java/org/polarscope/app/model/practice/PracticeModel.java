package org.polarscope.app.model.practice;

import java.util.List;
import java.util.Optional;
import java.util.Random;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import org.polarscope.app.exercise.Exercise;
import org.polarscope.app.exercise.ExerciseKind;
import org.polarscope.app.exercise.ExercisePicture;

/** One exercise after another. Each has a code of its own, so nothing in the main window gives its answer away. */
public final class PracticeModel {
    /** An exercise, and its marking once it has been answered. */
    public record PracticeTurn(Exercise exercise, Optional<Marking> marking) {
        /** It stays blank until there is an answer. */
        public ExercisePicture picture() {
            return marking.isPresent() ? exercise.filled() : exercise.blank();
        }
    }

    private final Random random;
    private final ObjectProperty<ExerciseKind> kind = new SimpleObjectProperty<>(ExerciseKind.DESIGN);
    private final ObjectProperty<PracticeTurn> turn = new SimpleObjectProperty<>();
    private int answered;
    private int right;

    public PracticeModel(Random random) {
        this.random = random;
        next();
        kind.addListener((unused, was, is) -> next());
    }

    public ObjectProperty<ExerciseKind> kind() {
        return kind;
    }

    public ObservableValue<PracticeTurn> turn() {
        return turn;
    }

    public void next() {
        turn.set(new PracticeTurn(
                kind.get().draw(kind.get().usualLength(), random.nextInt(4) == 0, random), Optional.empty()));
    }

    /** Marks what was typed for each step. */
    public void check(List<String> typed) {
        finish(Marking.of(turn.get().exercise, typed));
    }

    public void giveUp() {
        finish(Marking.givenUp(turn.get().exercise));
    }

    public String score() {
        return answered == 0 ? "" : right + " of " + answered + " right";
    }

    private void finish(Marking marking) {
        if (turn.get().marking.isEmpty()) {
            answered++;
            right += marking.right() ? 1 : 0;
            turn.set(new PracticeTurn(turn.get().exercise, Optional.of(marking)));
        }
    }
}
