package org.polarscope.app.model.practice;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.polarscope.app.exercise.Exercise;
import org.polarscope.app.exercise.ExerciseKind;
import org.polarscope.app.exercise.ExerciseStep;
import org.polarscope.app.text.Phrases;
import org.polarscope.core.code.Bits;
import org.polarscope.core.code.Encoder;

class PracticeModelTest {
    private final PracticeModel model = new PracticeModel(new Random(1));

    @ParameterizedTest
    @EnumSource
    void theSolutionIsHiddenUntilAnAnswerIsMarked(ExerciseKind kind) {
        Exercise exercise = start(kind);
        assertThat(model.turn().getValue().picture()).isSameAs(exercise.blank());
        model.check(exercise.steps().stream().map(ExerciseStep::text).toList());
        assertThat(marking().message()).isEqualTo("Right.");
        assertThat(model.turn().getValue().picture()).isSameAs(exercise.filled());
        model.next();
        model.giveUp();
        assertThat(model.score()).isEqualTo("1 of 2 right");
    }

    @Test
    void theFirstWrongStepIsNamed() {
        Exercise exercise = start(ExerciseKind.DECODE);
        List<String> typed = new ArrayList<>(
                exercise.steps().stream().map(ExerciseStep::text).toList());
        typed.set(1, exercise.steps().get(1).texts().get(0) + " 99");
        typed.set(3, "99 99");
        model.check(typed);
        assertThat(marking().firstWrong()).hasValue(1);
        assertThat(marking().message()).contains("F for rows 0 to 1", "Value 2 of 2", "not 99", "Row 1 gets F(");
    }

    @Test
    void aWrongWordAloneShowsTheFirstWrongDecision() {
        Exercise exercise = start(ExerciseKind.ERASURES);
        byte[] u = Encoder.transform(Bits.parse(exercise.lastStep().text()));
        u[5] ^= 1;
        u[7] ^= 1;
        model.check(onlyAnswer(exercise, Bits.format(Encoder.transform(u))));
        assertThat(marking().right()).isFalse();
        assertThat(marking().message()).contains("first wrong bit is u5", "Row 5 gets G(");
    }

    @Test
    void whatCannotBeReadIsNotMarked() {
        Exercise exercise = start(ExerciseKind.DECODE);
        for (String typed : List.of("", "0101", "0101010?", "many")) {
            assertThatThrownBy(() -> model.check(onlyAnswer(exercise, typed))).hasMessageContaining("Codeword x");
        }
        assertThat(model.turn().getValue().marking()).isEmpty();
    }

    @Test
    void aStudentWhoRoundsEachZToThreeDecimalsIsRight() {
        for (int round = 0; round < 300; round++) {
            Exercise exercise = start(ExerciseKind.DESIGN);
            List<Double> z = List.of((Double) exercise.given().get("erasure"));
            List<String> typed = new ArrayList<>();
            while (z.size() < 8) {
                z = z.stream()
                        .flatMap(one -> Stream.of(2 * one - one * one, one * one))
                        .map(one -> Math.round(1000 * one) / 1000.0)
                        .toList();
                typed.add(Phrases.join(z, " ").replace('.', ','));
            }
            List<String> bits = new ArrayList<>(exercise.lastStep().texts());
            Collections.reverse(bits);
            typed.add("{" + String.join(",", bits) + "}");
            assertThat(Marking.of(exercise, typed).message()).isEqualTo("Right.");
        }
    }

    private Exercise start(ExerciseKind kind) {
        model.kind().set(kind);
        model.next();
        return model.turn().getValue().exercise();
    }

    private Marking marking() {
        return model.turn().getValue().marking().orElseThrow();
    }

    private static List<String> onlyAnswer(Exercise exercise, String answer) {
        List<String> typed =
                new ArrayList<>(Collections.nCopies(exercise.steps().size() - 1, ""));
        typed.add(answer);
        return typed;
    }
}
