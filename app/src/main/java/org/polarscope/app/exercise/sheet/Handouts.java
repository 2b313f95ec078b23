package org.polarscope.app.exercise.sheet;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.polarscope.app.exercise.Exercise;
import org.polarscope.app.exercise.ExercisePicture;
import org.polarscope.app.exercise.sheet.Homework.StudentSheet;
import org.polarscope.app.render.Handout;

/** What is printed on a student's sheet and on its key. */
final class Handouts {
    private Handouts() {}

    static Handout sheet(StudentSheet sheet) {
        return handout(
                "Polar codes: sheet ",
                sheet,
                sheet.name(),
                exercise -> List.of(
                        new Handout.Prose("Rules.", exercise.rules(), true),
                        illustration(exercise.blank()),
                        new Handout.AnswerLine(exercise.lastStep().label() + ":")));
    }

    static Handout key(StudentSheet sheet) {
        String reader = sheet.name().isEmpty() ? "Worked solutions" : sheet.name();
        return handout("Polar codes: key to sheet ", sheet, reader, exercise -> {
            List<Handout.HandoutPart> parts = new ArrayList<>();
            parts.add(new Handout.Prose(
                    exercise.lastStep().label() + ":", exercise.lastStep().text(), false));
            parts.add(illustration(exercise.filled()));
            parts.add(new Handout.Prose("", exercise.kind().caption(), true));
            exercise.steps()
                    .forEach(step -> parts.add(
                            new Handout.Prose(step.label() + ":", step.text() + ". " + step.working(), true)));
            return parts;
        });
    }

    static Handout.Illustration illustration(ExercisePicture picture) {
        return new Handout.Illustration(picture.height(), picture::draw);
    }

    private static Handout handout(
            String title, StudentSheet sheet, String reader, Function<Exercise, List<Handout.HandoutPart>> body) {
        List<Handout.HandoutSection> sections = new ArrayList<>();
        for (Exercise exercise : sheet.exercises()) {
            List<Handout.HandoutPart> parts = new ArrayList<>(List.of(new Handout.Prose("", exercise.task(), false)));
            parts.addAll(body.apply(exercise));
            sections.add(new Handout.HandoutSection((sections.size() + 1) + ". " + exercise.kind(), parts));
        }
        return new Handout(title + sheet.id(), reader, Exercise.CONVENTIONS, sections);
    }
}
