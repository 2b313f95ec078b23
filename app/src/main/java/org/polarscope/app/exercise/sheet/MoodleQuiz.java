package org.polarscope.app.exercise.sheet;

import java.util.Base64;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.polarscope.app.exercise.Exercise;
import org.polarscope.app.exercise.ExerciseKind;
import org.polarscope.app.exercise.ExercisePicture;
import org.polarscope.app.exercise.ExerciseStep;

/** Moodle XML: a category for each kind, with a question for each sheet. It has no names, since Moodle deals the questions out. */
final class MoodleQuiz {
    static final String START = "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<quiz>\n";
    static final String END = "</quiz>\n";

    private MoodleQuiz() {}

    /** The questions that follow it belong to it. */
    static String category(ExerciseKind kind, long seed) {
        return "<question type=\"category\">\n<category>"
                + text("$course$/top/Polarscope seed " + seed + "/" + kind.id()) + "</category>\n</question>\n";
    }

    static String question(Exercise exercise, int sheet) {
        ExerciseStep answer = exercise.lastStep();
        // A numerical question would take 0011 to be 11.
        boolean numerical = answer.notation() == ExerciseStep.Notation.INTEGERS;
        String task = paragraph(exercise.task())
                + paragraph(Exercise.CONVENTIONS + " " + exercise.rules())
                + paragraph(
                        switch (answer.notation()) {
                            case BITS -> "Type the bits with nothing between them.";
                            case INDICES -> "Type the numbers in rising order, with commas between them.";
                            case WORDS -> "Type the letter alone.";
                            case INTEGERS, PROBABILITIES -> "Type the number alone.";
                        });
        String solution = exercise.steps().stream()
                .map(step -> "<p><strong>" + escaped(step.label() + ": " + step.text() + ".") + "</strong> "
                        + escaped(step.working()) + "</p>")
                .collect(Collectors.joining("", "", paragraph(exercise.kind().caption())));
        return "<question type=\"" + (numerical ? "numerical" : "shortanswer") + "\">\n"
                + "<name>"
                + text(String.format(Locale.ROOT, "%s %04d", exercise.kind().id(), sheet)) + "</name>\n"
                + illustrated("questiontext", task, exercise.blank())
                + illustrated("generalfeedback", solution, exercise.filled())
                + "<defaultgrade>1</defaultgrade>\n"
                + (numerical ? "" : "<usecase>0</usecase>\n")
                + spellings(answer).stream()
                        .map(spelling -> "<answer fraction=\"100\">" + text(spelling)
                                + (numerical ? "<tolerance>0</tolerance>" : "") + "</answer>\n")
                        .collect(Collectors.joining())
                + "</question>\n";
    }

    /** Moodle compares a short answer letter by letter, so each usual way of typing it is listed. */
    private static List<String> spellings(ExerciseStep answer) {
        List<String> separators =
                answer.notation() == ExerciseStep.Notation.BITS ? List.of("", " ", ",", ", ") : List.of(",", ", ", " ");
        return separators.stream()
                .map(separator -> String.join(separator, answer.texts()))
                .distinct()
                .toList();
    }

    private static String illustrated(String element, String html, ExercisePicture picture) {
        String file = element + ".png";
        return "<" + element + " format=\"html\">"
                + text(html + "<p><img src=\"@@PLUGINFILE@@/" + file + "\" alt=\"" + escaped(picture.description())
                        + "\" style=\"max-width: 100%\"></p>")
                + "\n<file name=\"" + file + "\" path=\"/\" encoding=\"base64\">"
                + Base64.getEncoder()
                        .encodeToString(Handouts.illustration(picture).png())
                + "</file></" + element + ">\n";
    }

    private static String paragraph(String text) {
        return "<p>" + escaped(text) + "</p>";
    }

    private static String text(String text) {
        return "<text>" + escaped(text) + "</text>";
    }

    private static String escaped(String text) {
        return text.replace("&", "&amp;").replace("<", "&lt;").replace(">", "&gt;");
    }
}
