package org.polarscope.app.exercise;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;

/**
 * One exercise, with its solution.
 *
 * @param given what the student is told, by its keys in JSON
 * @param answer the right answer, likewise
 * @param steps in the order in which a student works. The last one is the answer.
 * @param diagnosis says where the work behind a wrong answer first went wrong, if the answer alone shows that
 */
public record Exercise(
        ExerciseKind kind,
        Map<String, Object> given,
        Map<String, Object> answer,
        String task,
        String rules,
        List<ExerciseStep> steps,
        ExercisePicture blank,
        ExercisePicture filled,
        Function<List<String>, Optional<String>> diagnosis) {
    public static final String CONVENTIONS = "Bits are counted from 0, and a bit string has bit 0 on the left. "
            + "Frozen bits of u are 0. The codeword x comes from u through the graph, with no bit reversal.";

    static final Function<List<String>, Optional<String>> NO_DIAGNOSIS = typed -> Optional.empty();

    public ExerciseStep lastStep() {
        return steps.get(steps.size() - 1);
    }

    /** Keys and values in turn, which keep their order. */
    static Map<String, Object> fields(Object... pairs) {
        Map<String, Object> fields = new LinkedHashMap<>();
        for (int i = 0; i < pairs.length; i += 2) {
            fields.put((String) pairs[i], pairs[i + 1]);
        }
        return Collections.unmodifiableMap(fields);
    }
}
