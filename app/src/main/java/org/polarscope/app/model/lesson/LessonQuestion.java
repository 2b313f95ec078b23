package org.polarscope.app.model.lesson;

import com.fasterxml.jackson.annotation.JsonSetter;
import com.fasterxml.jackson.annotation.Nulls;
import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.polarscope.app.figure.datapath.FactorGraph;
import org.polarscope.app.text.Numbers;
import org.polarscope.core.BadInputException;
import org.polarscope.core.code.PolarCode;

/** What a step asks: a number, a bit string, one of some choices, or the values on some wires of the factor graph. */
public record LessonQuestion(
        @Nullable Double number,
        double within,
        @Nullable JsonNode bits,

        @JsonSetter(nulls = Nulls.AS_EMPTY, contentNulls = Nulls.FAIL)
        List<String> choices,

        @Nullable String correct,

        @JsonSetter(nulls = Nulls.AS_EMPTY, contentNulls = Nulls.FAIL)
        List<WireValue> wires) {
    private static final String ERASED = "?";

    /** A wire and its value, which is a number or, for an erasure, a question mark. */
    public record WireValue(
            @JsonSetter(nulls = Nulls.FAIL) int stage,
            @JsonSetter(nulls = Nulls.FAIL) int row,
            @JsonSetter(nulls = Nulls.FAIL) String value) {}

    /** Version 1 took any number this near as right. */
    static LessonQuestion ofNumber(double number) {
        return new LessonQuestion(number, 1e-6, null, List.of(), null, List.of());
    }

    /** Whether the answer is typed into one field. */
    public boolean isTyped() {
        return number != null || bits != null;
    }

    /** The right answer as it would be typed or chosen: a text for each wire, and otherwise one. */
    public List<String> answers() {
        if (number != null) {
            return List.of(Numbers.plain(number));
        }
        if (bits != null) {
            return List.of(TypedAnswers.bits(bits.asText()).orElseThrow());
        }
        return correct != null
                ? List.of(correct)
                : wires.stream().map(WireValue::value).toList();
    }

    /** Whether each part of an answer is right. */
    public List<Boolean> mark(List<String> given) {
        List<String> right = answers();
        return IntStream.range(0, right.size())
                .mapToObj(i -> isRight(given.get(i), right.get(i)))
                .toList();
    }

    /** What is wrong with an answer that is not right, without giving the right one away. */
    String complaint(List<String> given) {
        if (!wires.isEmpty()) {
            long right = mark(given).stream().filter(mark -> mark).count();
            return right + " of " + wires.size() + " right";
        }
        String text = given.get(0);
        if (text.isBlank()) {
            return prompt();
        }
        if (number != null) {
            return TypedAnswers.number(text).isPresent() ? "Not that value" : "That is not a number";
        }
        if (bits == null) {
            return "Not that one";
        }
        int length = answers().get(0).length();
        return TypedAnswers.bits(text)
                .map(typed -> typed.length() == length ? "Not those bits" : "It has " + Numbers.count(length, "bit"))
                .orElse("Type 0s and 1s");
    }

    String prompt() {
        if (isTyped()) {
            return "Type your answer";
        }
        return wires.isEmpty() ? "Choose one" : "Fill in the graph";
    }

    /** Such as "The answer is 0.9375." */
    String solution() {
        if (!choices.isEmpty()) {
            return "The answer is “" + correct + "”.";
        }
        String values = String.join(", ", answers()).replace('-', '−');
        return (wires.isEmpty() ? "The answer is " : "The values are ") + values + (values.endsWith(ERASED) ? "" : ".");
    }

    private boolean isRight(String given, String right) {
        if (bits != null) {
            return TypedAnswers.isBits(given, right);
        }
        if (!choices.isEmpty() || right.equals(ERASED)) {
            return given.strip().equals(right.strip());
        }
        double expected = TypedAnswers.number(right).orElseThrow();
        return TypedAnswers.isNumber(given, expected)
                || TypedAnswers.number(given).stream().anyMatch(typed -> Math.abs(typed - expected) <= within + 1e-12);
    }

    void validate(PolarCode code) {
        if (Stream.of(number != null, bits != null, !choices.isEmpty(), !wires.isEmpty())
                        .filter(given -> given)
                        .count()
                != 1) {
            throw new BadInputException(
                    "A question has exactly one of \"number\", \"bits\", \"choices\" and \"wires\".");
        }
        if (number != null && !Double.isFinite(number)) {
            throw new BadInputException("\"number\" is too large.");
        }
        if (!(within >= 0)) {
            throw new BadInputException("\"within\" must be 0 or more, but is " + within + ".");
        }
        if (bits != null
                && (!bits.isTextual() || TypedAnswers.bits(bits.asText()).isEmpty())) {
            throw new BadInputException("\"bits\" must be 0s and 1s in quotes, such as \"0011\", but is " + bits + ".");
        }
        if (choices.isEmpty() ? correct != null : correct == null || !choices.contains(correct)) {
            throw new BadInputException("\"correct\" must repeat one of the \"choices\" exactly.");
        }
        for (WireValue wire : wires) {
            FactorGraph.checkLength(code);
            code.checkBit(wire.row);
            if (wire.stage < 0 || wire.stage > code.block().stage()) {
                throw new BadInputException(
                        "A wire's \"stage\" runs from 0 to " + code.block().stage() + ", but is " + wire.stage + ".");
            }
            if (!wire.value.equals(ERASED) && TypedAnswers.number(wire.value).isEmpty()) {
                throw new BadInputException(
                        "A wire's \"value\" must be a number or \"?\", but is \"" + wire.value + "\".");
            }
        }
    }
}
