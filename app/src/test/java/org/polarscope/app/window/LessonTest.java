package org.polarscope.app.window;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import javafx.geometry.Bounds;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.input.KeyCode;
import javafx.scene.layout.Region;
import org.junit.jupiter.api.Test;
import org.polarscope.app.model.lesson.Lesson;
import org.polarscope.app.model.lesson.LessonFiles;
import org.polarscope.app.model.lesson.LessonStep;
import org.polarscope.app.platform.Os;

class LessonTest extends WindowHarness {
    /** Each goal must be unmet as its step starts, and met by what "Show me" does in the real window. */
    @Test
    void everyLessonPlaysToItsEndAndGivesTheWorkBack() {
        clickOn(cell(127));
        List<Lesson> lessons = new ArrayList<>(LessonFiles.course());
        lessons.add(LessonFiles.tour());
        assertThat(lessons.stream().flatMap(lesson -> lesson.steps().stream()).filter(LessonStep::isTask))
                .allMatch(step -> !step.hints().isEmpty() && !step.explanation().isEmpty());
        // These are as the first two releases shipped them.
        Stream.of("sc-by-hand", "lists", "challenge")
                .forEach(name ->
                        lessons.add(LessonFiles.read(Path.of("src/test/resources/lessons/version-1", name + ".json"))));
        for (Lesson lesson : lessons) {
            interact(() -> window.lesson().start(lesson));
            for (LessonStep step : lesson.steps()) {
                await(() -> workspace.now().hasBestProbabilities());
                assertThat(text("lesson-text")).isEqualTo(Os.current().keys(step.text()));
                assertThat(read(() -> stage.getScene().lookup("#pointer").isVisible()))
                        .as(step.point())
                        .isTrue();
                interact(() -> assertThePointerClearsAParagraph(step.point()));
                Button next = lookup("#lesson-next").query();
                assertThat(read(next::isDisabled)).as(step.text()).isEqualTo(step.isTask());
                if (step.isTask()) {
                    interact(lookup("#lesson-show").queryButton()::fire);
                    assertThat(text("lesson-state")).as(step.text()).isEqualTo("✓ Done");
                    assertThat(text("lesson-remark"))
                            .matches(
                                    "(Pressed|Chose|Opened|Selected|Changed|Froze|Unfroze|The answer is|The values are) .*")
                            .endsWith(Os.current().keys(step.explanation()));
                }
                interact(next::fire);
            }
            assertThat(text("latency")).isEqualTo("198 cycles");
            assertThat(read(() -> workspace.modified().get())).isTrue();
        }
        menu("Undo");
        assertThat(text("latency")).isEqualTo("204 cycles");
    }

    private void assertThePointerClearsAParagraph(String id) {
        if (stage.getScene().lookup("#" + id) instanceof Label label && label.isWrapText()) {
            Region ring = (Region) stage.getScene().lookup("#pointer");
            assertThat(ring.getHeight() - label.getHeight())
                    .as(id)
                    .isGreaterThanOrEqualTo(
                            ring.getInsets().getTop() + ring.getInsets().getBottom());
        }
    }

    @Test
    void aTeachersLessonChecksWhatTheStudentDoes() throws IOException {
        nextFile = Files.writeString(folder.resolve("lesson.json"), """
                {"title": "Mine", "steps": [
                  {"code": {"n": 8, "information": [3, 5, 6, 7]}, "text": "Freeze bit 3.", "point": "strip", "check": {"frozen": [3]}},
                  {"text": "What is k?", "check": {"answer": 3}}]}
                """);
        menu("Open a lesson");
        assertThat(text("lesson-state")).isEqualTo("Your turn");
        clickOn(cell(3));
        await(() -> !stage.getScene().lookup("#lesson-next").isDisabled());
        clickOn("#lesson-next").write("4\n");
        assertThat(text("lesson-state")).isEqualTo("Not that value");
        submit("lesson-answer", "3");
        type(KeyCode.ENTER);
        assertThat(text("rate")).isEqualTo("512 / 1024");
    }

    @Test
    void theListOfStepsLeadsToTheWindowThatPlayingGives() {
        for (String name : List.of("erasures", "sc-by-hand", "lists")) {
            Lesson lesson = LessonFiles.shipped(name);
            int last = lesson.steps().size() - 2;
            interact(() -> window.lesson().start(lesson));
            choose("lesson-title", (last + 1) + ". ");
            String jumped = text("cycle") + text("verdict") + text("step-worked");
            choose("lesson-title", "1. ");
            assertThat(text("cycle")).matches("\\w+ 0 of.*");
            while (!text("lesson-title").contains("· " + (last + 1) + " of")) {
                interact(window.lesson()::next);
                settle();
            }
            assertThat(text("cycle") + text("verdict") + text("step-worked")).isEqualTo(jumped);
        }
    }

    @Test
    void valuesAreFilledInOnTheGraph() {
        interact(() -> window.lesson().start(LessonFiles.shipped("erasures")));
        settle();
        write("?\n?\n0\n1\n");
        assertThat(text("lesson-state")).isEqualTo("3 of 4 right");
        clickOn("#wire-2-2");
        submit("wire-2-2", "?");
        assertThat(text("lesson-state")).isEqualTo("✓ Done");
    }

    @Test
    void aFirstStartOffersTheTourUntilItIsTaken() {
        clickOn("#tour-start");
        assertThat(text("lesson-title")).isEqualTo("A first swap · 1 of 5");
        clickOn("#lesson-exit");
        assertThat(read(() -> stage.getScene().lookup(".tour-offer").isVisible()))
                .isFalse();
        interact(stage::hide);
        assertThat(Settings.isFirstStart(folder.resolve("home"))).isFalse();
    }

    @Test
    void aSmallProjectorStillShowsTheWorkedStep() {
        interact(() -> {
            stage.setWidth(1280);
            stage.setHeight(690);
            window.context().appearance().presentation().set(true);
            window.lesson().start(LessonFiles.shipped("sc-by-hand"));
        });
        submit("lesson-answer", "-1");
        type(KeyCode.ENTER);
        type(KeyCode.RIGHT);
        await(() -> !stage.getScene().lookup("#lesson-next").isDisabled());
        Function<String, Bounds> bounds = id -> read(() -> {
            Node node = stage.getScene().lookup(id);
            return node.localToScene(node.getLayoutBounds());
        });
        assertThat(bounds.apply("#step-worked").getMaxY())
                .isLessThanOrEqualTo(bounds.apply("#step-text").getMaxY());
        assertThat(bounds.apply("#verdict").getMaxY())
                .isLessThanOrEqualTo(bounds.apply(".status").getMinY());
    }
}
