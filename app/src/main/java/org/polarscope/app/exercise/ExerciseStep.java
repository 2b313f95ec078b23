package org.polarscope.app.exercise;

import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** A few values that a student works out together, and how each is found. */
public record ExerciseStep(String label, Notation notation, List<WorkedValue> values) {
    /** How the values are written. */
    public enum Notation {
        /** 0, 1 or ?, with nothing between them. */
        BITS,
        INTEGERS,
        /** Rounded, so a value that is close is right. */
        PROBABILITIES,
        /** Indices of bits, in any order. */
        INDICES,
        WORDS
    }

    /** A value, and a sentence that leads to it. */
    public record WorkedValue(String text, String working) {}

    static ExerciseStep of(String label, Notation notation, int count, IntFunction<WorkedValue> value) {
        return new ExerciseStep(
                label, notation, IntStream.range(0, count).mapToObj(value).toList());
    }

    static ExerciseStep single(String label, Notation notation, Object value, String working) {
        return new ExerciseStep(label, notation, List.of(new WorkedValue(value.toString(), working)));
    }

    public List<String> texts() {
        return values.stream().map(WorkedValue::text).toList();
    }

    /** The values as a student would write them. */
    public String text() {
        return String.join(notation == Notation.BITS ? "" : ", ", texts());
    }

    public String working() {
        return values.stream().map(WorkedValue::working).distinct().collect(Collectors.joining(" "));
    }
}
