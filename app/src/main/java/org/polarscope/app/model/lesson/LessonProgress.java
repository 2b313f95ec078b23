package org.polarscope.app.model.lesson;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.polarscope.core.BadInputException;
import org.polarscope.core.io.TextFiles;

/** How far the student has come in each lesson, by its title. It is kept in a file, which other windows may write too. */
public final class LessonProgress {
    private static final ObjectMapper MAPPER = new ObjectMapper();

    /**
     * How far the student has come in one lesson.
     *
     * @param step where the student stopped, from 0
     * @param passed the steps whose task has been done
     * @param finished whether the end has ever been reached
     */
    public record LessonPosition(int step, Set<Integer> passed, boolean finished) {}

    private final Path file;

    public LessonProgress(Path home) {
        file = home.resolve("progress.json");
    }

    /** A lesson whose number of steps has changed starts again. */
    public LessonPosition of(Lesson lesson) {
        JsonNode kept = read().path(lesson.title());
        boolean finished = kept.path("finished").asBoolean();
        int step = kept.path("step").asInt();
        if (kept.path("steps").asInt() != lesson.steps().size()
                || step < 0
                || step >= lesson.steps().size()) {
            return new LessonPosition(0, Set.of(), finished);
        }
        return new LessonPosition(
                step, kept.path("passed").valueStream().map(JsonNode::asInt).collect(Collectors.toSet()), finished);
    }

    /** The title, with a tick if it has been finished, or with the step at which it was left. */
    public String label(Lesson lesson) {
        LessonPosition position = of(lesson);
        String left = position.step == 0
                ? ""
                : " (at step " + (position.step + 1) + " of " + lesson.steps().size() + ")";
        return lesson.title() + left + (position.finished ? " ✓" : "");
    }

    void keep(Lesson lesson, LessonPosition position) {
        ObjectNode all = read();
        all.putObject(lesson.title())
                .put("steps", lesson.steps().size())
                .put("step", position.step)
                .put("finished", position.finished)
                .set("passed", MAPPER.valueToTree(new TreeSet<>(position.passed)));
        try {
            Files.createDirectories(file.toAbsolutePath().getParent());
            TextFiles.write(file, all.toPrettyString());
        } catch (IOException | BadInputException e) {
            System.getLogger("polarscope")
                    .log(System.Logger.Level.WARNING, "Cannot save the progress: " + e.getMessage());
        }
    }

    /** A missing or damaged file means no progress. */
    private ObjectNode read() {
        try {
            return MAPPER.readTree(TextFiles.read(file)) instanceof ObjectNode all ? all : MAPPER.createObjectNode();
        } catch (IOException | BadInputException e) {
            return MAPPER.createObjectNode();
        }
    }
}
