package org.polarscope.app.model.lesson;

import com.fasterxml.jackson.annotation.JsonIgnoreProperties;
import com.fasterxml.jackson.annotation.JsonSetter;
import com.fasterxml.jackson.annotation.Nulls;
import java.util.List;
import java.util.Optional;
import org.polarscope.core.BadInputException;
import org.polarscope.core.io.CodeDocument;

/** A lesson, as its file states it. docs/lessons.md describes the keys. */
@JsonIgnoreProperties("version")
public record Lesson(
        @JsonSetter(nulls = Nulls.FAIL) String title,

        @JsonSetter(nulls = Nulls.FAIL, contentNulls = Nulls.FAIL)
        List<LessonStep> steps) {

    /** Finds a teacher's mistakes now, and not in front of a class. */
    void validate() {
        if (steps.isEmpty()) {
            throw new BadInputException("A lesson needs at least one step.");
        }
        Optional<CodeDocument> open = Optional.empty();
        for (int i = 0; i < steps.size(); i++) {
            LessonStep step = steps.get(i);
            try {
                Optional<CodeDocument> opened = step.document();
                open = opened.isPresent() ? opened : open;
                step.validate(open.orElseThrow(
                        () -> new BadInputException("The first step must have a \"sample\" or a \"code\".")));
            } catch (BadInputException e) {
                throw new BadInputException("Step " + (i + 1) + ": " + e.getMessage(), e);
            }
        }
    }
}
