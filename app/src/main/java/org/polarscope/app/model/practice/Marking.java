package org.polarscope.app.model.practice;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalInt;
import org.polarscope.app.exercise.Exercise;
import org.polarscope.app.exercise.ExerciseStep;
import org.polarscope.app.exercise.ExerciseStep.Notation;
import org.polarscope.app.model.lesson.TypedAnswers;
import org.polarscope.app.text.Numbers;
import org.polarscope.app.text.Phrases;
import org.polarscope.core.BadInputException;

/**
 * What a student's answer, and any steps that they typed, are worth.
 *
 * @param right whether the answer is, whatever the steps before it are
 * @param firstWrong the index of the first step that was typed and is wrong
 */
public record Marking(boolean right, OptionalInt firstWrong, List<StepMark> steps, String message) {
    /** Rounding each Z to three decimals on the way can move a later one by up to about this much. */
    private static final double ROUNDING = 0.0055;

    public enum StepMark {
        SKIPPED,
        RIGHT,
        WRONG
    }

    /** The worked solution is shown, and nothing is marked. */
    static Marking givenUp(Exercise exercise) {
        return new Marking(
                false,
                OptionalInt.empty(),
                Collections.nCopies(exercise.steps().size(), StepMark.SKIPPED),
                "The answer is " + exercise.lastStep().text() + ".");
    }

    /**
     * Refuses what cannot be read, so that a slip in typing does not give the solution away.
     *
     * @param typed for each step, and blank for one that was skipped
     */
    public static Marking of(Exercise exercise, List<String> typed) {
        int last = typed.size() - 1;
        List<StepMark> marks = new ArrayList<>();
        OptionalInt firstWrong = OptionalInt.empty();
        String mistake = "";
        for (int i = 0; i <= last; i++) {
            if (typed.get(i).isBlank()) {
                marks.add(StepMark.SKIPPED);
                continue;
            }
            ExerciseStep step = exercise.steps().get(i);
            List<String> items = read(step, typed.get(i));
            if (i == last && items.contains("?")) {
                throw new BadInputException(step.label() + ": a codeword has only 0s and 1s.");
            }
            Optional<String> fault = fault(step, items);
            marks.add(fault.isEmpty() ? StepMark.RIGHT : StepMark.WRONG);
            if (fault.isPresent() && firstWrong.isEmpty()) {
                firstWrong = OptionalInt.of(i);
                Optional<String> diagnosis = i == last ? exercise.diagnosis().apply(items) : Optional.empty();
                mistake = " "
                        + diagnosis.orElse(
                                "The first wrong step that you gave is “" + step.label() + "”. " + fault.get());
            }
        }
        if (marks.get(last) == StepMark.SKIPPED && firstWrong.isEmpty()) {
            throw new BadInputException(
                    (marks.contains(StepMark.RIGHT) ? "Right so far. " : "") + "Type your answer in the last field, “"
                            + exercise.lastStep().label() + "”.");
        }
        boolean right = marks.get(last) == StepMark.RIGHT;
        String verdict = firstWrong.isEmpty() ? "Right." : "The answer is right, but a step is not.";
        return new Marking(right, firstWrong, List.copyOf(marks), (right ? verdict : "Not right.") + mistake);
    }

    /** How to type a step. It never says how many leaves a tree has, which is part of the work. */
    public static String hint(ExerciseStep step) {
        int count = step.values().size();
        return switch (step.notation()) {
            case BITS -> count + " symbols, the top row first";
            case PROBABILITIES -> count + " numbers, to three decimals";
            case INDICES -> count + " indices";
            case INTEGERS -> count == 1 ? "a whole number" : "whole numbers, with spaces between";
            case WORDS -> count == 1 ? "A, B or C" : "rate-0, rate-1, Rep or SPC for each";
        };
    }

    private static List<String> read(ExerciseStep step, String typed) {
        List<String> items = switch (step.notation()) {
            case BITS ->
                TypedAnswers.bits(typed).map(bits -> List.of(bits.split(""))).orElse(List.of());
            case WORDS ->
                List.of(typed.toLowerCase(Locale.ROOT)
                        .replaceAll("\\br(?:ate)?[-– ]?([01])", "rate-$1")
                        .replaceAll("swap|[,;.]", " ")
                        .strip()
                        .split("\\s+"));
            // Whole numbers have no decimal comma, so every comma separates two of them.
            case INTEGERS, INDICES -> TypedAnswers.items(typed.replace(',', ' ').replaceAll("u|cycles?", ""));
            case PROBABILITIES -> TypedAnswers.items(typed);
        };
        boolean readable = switch (step.notation()) {
            case BITS -> items.size() == step.values().size();
            case WORDS ->
                items.stream()
                        .allMatch(word -> word.matches(step.values().size() == 1 ? "[abc]" : "rate-[01]|rep|spc"));
            case INTEGERS -> areNumbers(items);
            case INDICES, PROBABILITIES ->
                areNumbers(items) && items.size() == step.values().size();
        };
        if (!readable) {
            throw new BadInputException(step.label() + ": '" + Phrases.shortened(typed.strip(), 40)
                    + "' cannot be read. Type " + hint(step) + ".");
        }
        return items;
    }

    private static boolean areNumbers(List<String> items) {
        return !items.isEmpty()
                && items.stream().allMatch(item -> TypedAnswers.number(item).isPresent());
    }

    /** The first value that is wrong, and how to find the right one. */
    private static Optional<String> fault(ExerciseStep step, List<String> items) {
        List<ExerciseStep.WorkedValue> values = step.values();
        for (int i = 0; i < Math.min(values.size(), items.size()); i++) {
            ExerciseStep.WorkedValue value = values.get(i);
            if (step.notation() == Notation.INDICES) {
                if (items.stream().noneMatch(item -> matches(step.notation(), item, value.text()))) {
                    return Optional.of("You left out " + value.text() + ". " + value.working());
                }
            } else if (!matches(step.notation(), items.get(i), value.text())) {
                return Optional.of((values.size() == 1 ? "It" : "Value " + (i + 1) + " of " + values.size())
                        + " should be " + value.text() + ", not " + items.get(i) + ". " + value.working());
            }
        }
        return items.size() == values.size()
                ? Optional.empty()
                : Optional.of("It should have " + Numbers.count(values.size(), "value") + ", not " + items.size() + ". "
                        + step.working());
    }

    private static boolean matches(Notation notation, String item, String expected) {
        return switch (notation) {
            case BITS, WORDS -> item.equalsIgnoreCase(expected);
            case INTEGERS, INDICES -> number(item) == number(expected);
            case PROBABILITIES -> Math.abs(number(item) - number(expected)) <= ROUNDING;
        };
    }

    private static double number(String text) {
        return TypedAnswers.number(text).orElseThrow();
    }
}
