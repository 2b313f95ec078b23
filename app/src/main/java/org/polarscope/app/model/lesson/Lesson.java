package org.polarscope.app.model.lesson;

import com.fasterxml.jackson.annotation.JsonProperty;
import com.fasterxml.jackson.annotation.JsonSetter;
import com.fasterxml.jackson.annotation.Nulls;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonMappingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.exc.UnrecognizedPropertyException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.polarscope.app.assets.Assets;
import org.polarscope.app.assets.Samples;
import org.polarscope.core.BadInputException;
import org.polarscope.core.channel.Rate;
import org.polarscope.core.code.Block;
import org.polarscope.core.code.PolarCode;
import org.polarscope.core.io.CodeDocument;
import org.polarscope.core.io.Documents;
import org.polarscope.core.io.TextFiles;

/** A lesson file. docs/lessons.md describes its keys. */
public record Lesson(
        @JsonSetter(nulls = Nulls.FAIL) String title,

        @JsonSetter(nulls = Nulls.FAIL, contentNulls = Nulls.FAIL)
        List<LessonStep> steps) {
    /** What is set up as the step starts, what it says and points at, and what it waits for. */
    public record LessonStep(
            @JsonSetter(nulls = Nulls.FAIL) String text,
            @Nullable String sample,
            @Nullable JsonNode code,
            @Nullable String decoder,
            @Nullable String tab,

            @JsonSetter(nulls = Nulls.AS_EMPTY, contentNulls = Nulls.FAIL)
            List<Double> llrs,

            @Nullable SimulatedFrame frame,
            @Nullable Block select,
            @Nullable Integer cursor,
            @Nullable String point,
            @Nullable StepGoal check) {
        public Optional<CodeDocument> document() {
            return Optional.ofNullable(sample)
                    .map(Samples::open)
                    .or(() -> Optional.ofNullable(code)
                            .filter(JsonNode::isObject)
                            .map(json -> Documents.parse(json.toString())));
        }
    }

    /** A frame of the simulation. Unlike given LLRs, it says what was sent. */
    public record SimulatedFrame(
            @JsonProperty(required = true) double ebN0Db,
            @JsonProperty(required = true) long seed,
            @JsonProperty(required = true) long index) {
        public SimulatedFrame {
            Rate.checkEbN0Db(ebN0Db);
            if (index < 0) {
                throw new BadInputException("A frame's \"index\" must be 0 or more, but is " + index + ".");
            }
        }
    }

    private static final ObjectMapper MAPPER = new ObjectMapper();

    public static List<Lesson> shipped() {
        return Assets.text(Assets.url("lessons/index.txt"))
                .lines()
                .map(name -> parse(Assets.text(Assets.url("lessons/" + name + ".json")), name))
                .toList();
    }

    public static Lesson read(Path file) {
        return parse(TextFiles.readUnicode(file), file.toString());
    }

    static Lesson parse(String json, String name) {
        try {
            Lesson lesson = MAPPER.readValue(json, Lesson.class);
            if (lesson == null
                    || lesson.steps.isEmpty()
                    || lesson.steps.get(0).document().isEmpty()) {
                throw new BadInputException(
                        "A lesson needs steps, and its first must have a \"sample\" or a \"code\".");
            }
            lesson.validate();
            return lesson;
        } catch (JsonProcessingException e) {

            throw new BadInputException(
                    name
                            + (e.getLocation() == null
                                    ? ""
                                    : ", line " + e.getLocation().getLineNr()) + ": " + explain(e),
                    e);
        } catch (BadInputException e) {
            throw new BadInputException(name + ": " + e.getMessage(), e);
        }
    }

    /** Finds a teacher's mistakes now, and not in front of a class. */
    private void validate() {
        PolarCode code = steps.get(0).document().orElseThrow().code();
        for (int i = 0; i < steps.size(); i++) {
            LessonStep step = steps.get(i);
            try {
                code = step.document().map(CodeDocument::code).orElse(code);
                Optional.ofNullable(step.decoder).ifPresent(StepGoal::checkDecoder);
                Optional.ofNullable(step.tab).ifPresent(StepGoal::checkTab);
                if (!step.llrs.isEmpty() && step.llrs.size() != code.n()) {
                    throw new BadInputException("It has " + step.llrs.size() + " LLRs, but N is " + code.n() + ".");
                }
                if (step.frame != null && !step.llrs.isEmpty()) {
                    throw new BadInputException("Give \"llrs\" or \"frame\", but not both.");
                }
                if (step.select != null) {
                    code.checkBit(step.select.end() - 1);
                }
                if (step.cursor != null) {
                    code.checkBit(step.cursor);
                }
                if (step.check != null) {
                    step.check.validate(code);
                }
            } catch (BadInputException e) {
                throw new BadInputException("Step " + (i + 1) + ": " + e.getMessage(), e);
            }
        }
    }

    private static String explain(JsonProcessingException e) {
        if (e.getCause() instanceof BadInputException cause) {
            return String.valueOf(cause.getMessage());
        }
        String key =
                e instanceof JsonMappingException mapping && !mapping.getPath().isEmpty()
                        ? mapping.getPath().get(mapping.getPath().size() - 1).getFieldName()
                        : null;
        if (e instanceof UnrecognizedPropertyException) {
            return "The key \"" + key + "\" is unknown.";
        }
        return key == null
                ? "This is not the JSON of a lesson."
                : "The key \"" + key + "\" is missing, broken or of the wrong type.";
    }
}
