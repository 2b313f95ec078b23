package org.polarscope.app.model.lesson;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonMappingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.exc.UnrecognizedPropertyException;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import org.polarscope.app.assets.Assets;
import org.polarscope.app.text.Phrases;
import org.polarscope.core.BadInputException;
import org.polarscope.core.io.TextFiles;

/** Reads lessons: the shipped course, the tour, and a teacher's own files. */
public final class LessonFiles {
    private static final int VERSION = 2;
    private static final ObjectMapper MAPPER = new ObjectMapper();

    private LessonFiles() {}

    /** The shipped lessons, in the order in which they are meant to be taken. */
    public static List<Lesson> course() {
        return Assets.text(Assets.url("lessons/index.txt"))
                .lines()
                .map(LessonFiles::shipped)
                .toList();
    }

    public static Lesson tour() {
        return shipped("tour");
    }

    public static Lesson shipped(String name) {
        return parse(Assets.text(Assets.url("lessons/" + name + ".json")), name);
    }

    public static Lesson read(Path file) {
        return parse(TextFiles.readUnicode(file), file.toString());
    }

    static Lesson parse(String json, String name) {
        try {
            JsonNode root = MAPPER.readTree(json);
            if (!root.isObject()) {
                throw new BadInputException(
                        "This is not a lesson, which is a JSON object with \"title\" and \"steps\".");
            }
            if (root.path("version").asInt() > VERSION) {
                throw new BadInputException("It is a lesson of version " + root.get("version")
                        + ", and this Polarscope reads versions up to " + VERSION + ".");
            }
            Lesson lesson = MAPPER.readValue(json, Lesson.class);
            lesson.validate();
            return lesson;
        } catch (JsonProcessingException e) {
            throw new BadInputException(name + place(e) + ": " + cause(e), e);
        } catch (BadInputException e) {
            throw new BadInputException(name + ": " + e.getMessage(), e);
        }
    }

    /** The step if it is known, since Jackson notices a faulty key only at the end of its object. Otherwise the line. */
    private static String place(JsonProcessingException e) {
        if (e instanceof JsonMappingException mapping
                && mapping.getPath().size() > 1
                && mapping.getPath().get(1).getIndex() >= 0) {
            return ": Step " + (mapping.getPath().get(1).getIndex() + 1);
        }
        return e instanceof JsonMappingException || e.getLocation() == null
                ? ""
                : ", line " + e.getLocation().getLineNr() + ", column "
                        + e.getLocation().getColumnNr();
    }

    private static String cause(JsonProcessingException e) {
        if (e.getCause() instanceof BadInputException cause) {
            return String.valueOf(cause.getMessage());
        }
        if (e instanceof UnrecognizedPropertyException unknown) {
            return "The key \"" + unknown.getPropertyName() + "\" is unknown. The keys here are "
                    + Phrases.join(
                            unknown.getKnownPropertyIds().stream()
                                    .map(String::valueOf)
                                    .sorted()
                                    .toList(),
                            ", ") + ".";
        }
        if (e instanceof JsonMappingException mapping) {
            return mapping.getPath().stream()
                    .map(JsonMappingException.Reference::getFieldName)
                    .filter(Objects::nonNull)
                    .reduce((outer, inner) -> inner)
                    .map(key -> "The key \"" + key + "\" is missing, or its value is of the wrong type.")
                    .orElse("This is not the JSON of a lesson.");
        }
        return "The JSON is broken here. Look for a missing or extra comma, quote or bracket.";
    }
}
