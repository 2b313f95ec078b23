package org.polarscope.app.window;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.util.function.Function;
import javafx.geometry.Bounds;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.input.KeyCode;
import javafx.scene.layout.Region;
import org.junit.jupiter.api.Test;
import org.polarscope.app.model.lesson.Lesson;
import org.polarscope.app.platform.Os;
import org.polarscope.core.BadInputException;

class LessonTest extends WindowHarness {
    /** Each goal must be unmet as its step starts, and met by what "Show me" does in the real window. */
    @Test
    void everyLessonPlaysToItsEndAndGivesTheWorkBack() {
        clickOn(cell(127));
        assertThat(Lesson.shipped()).hasSize(8);
        for (Lesson lesson : Lesson.shipped()) {
            interact(() -> window.lesson().start(lesson));
            for (Lesson.LessonStep step : lesson.steps()) {
                await(() -> workspace.now().hasBestProbabilities());
                assertThat(text("lesson-text")).isEqualTo(Os.current().keys(step.text()));
                assertThat(read(() -> stage.getScene().lookup("#pointer").isVisible()))
                        .as(step.point())
                        .isTrue();
                interact(() -> assertThePointerClearsAParagraph(step.point()));
                Button next = lookup("#lesson-next").query();
                assertThat(read(next::isDisabled)).as(step.text()).isEqualTo(step.check() != null);
                if (step.check() != null) {
                    interact(lookup("#lesson-show").queryButton()::fire);
                    assertThat(text("lesson-state")).as(step.text()).isEqualTo("✓ Done");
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
        clickOn("#lesson-next").write("4");
        assertThat(text("lesson-state")).isEqualTo("Not that value");
        submit("lesson-answer", "3");
        assertThat(text("rate")).isEqualTo("512 / 1024");

        Files.writeString(
                nextFile,
                "{\"title\": \"Typo\", \"steps\": [{\"sample\": \"8-3\", \"text\": \"\", \"check\": {\"frozen\": [9]}}]}");
        assertThatThrownBy(() -> Lesson.read(nextFile))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("Step 1: Bit index 9");
        Files.writeString(
                nextFile, "{\"title\": \"Typo\", \"steps\": [{\"sample\": \"8-3\", \"text\": \"\", \"chek\": {}}]}");
        assertThatThrownBy(() -> Lesson.read(nextFile)).hasMessageContaining("\"chek\" is unknown");
        Files.writeString(nextFile, "{\"title\": \"Урок\"}", Charset.forName("windows-1251"));
        assertThatThrownBy(() -> Lesson.read(nextFile)).hasMessageContaining("Save it as UTF-8");
    }

    @Test
    void aSmallProjectorStillShowsTheWorkedStep() {
        interact(() -> {
            stage.setWidth(1280);
            stage.setHeight(690);
            window.context().appearance().presentation().set(true);
            window.lesson().start(Lesson.shipped().get(1));
        });
        submit("lesson-answer", "-1");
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
