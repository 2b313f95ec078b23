package org.polarscope.app.model.lesson;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.lang.reflect.Proxy;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.polarscope.app.workspace.Models;
import org.polarscope.app.workspace.Workspace;
import org.polarscope.core.code.Block;

class LessonRunTest {
    private static final Lesson LESSON = LessonFiles.parse("""
            {"title": "Mine", "steps": [
              {"sample": "8-3", "text": "Freeze", "check": {"frozen": [5]}, "hints": ["First", "Second"], "explanation": "Because."},
              {"text": "Click", "check": {"selected": {"offset": 4, "length": 4}}},
              {"text": "Number", "question": {"number": 0.9375}},
              {"text": "Bits", "question": {"bits": "0011"}},
              {"text": "Choose", "question": {"choices": ["Yes", "No"], "correct": "No"}},
              {"text": "Unsolved", "check": {"k": 7}}]}
            """, "mine");

    @TempDir
    Path home;

    private final Models models = new Models("32-16");
    private final Workspace workspace = models.workspace;

    @AfterEach
    void close() {
        models.close();
    }

    /** These steps use nothing of the window but its tabs. */
    private LessonRun start() {
        LessonScreen screen = (LessonScreen) Proxy.newProxyInstance(
                getClass().getClassLoader(), new Class<?>[] {LessonScreen.class}, (unused, method, arguments) -> null);
        return new LessonRun(LESSON, workspace, screen, new LessonProgress(home));
    }

    @Test
    void hintsComeOneAtATimeAndTheExplanationAfterTheAnswer() {
        LessonRun run = start();
        run.hint();
        assertThat(run.state().get().remark()).isEqualTo("Hint: First");
        run.hint();
        assertThat(run.state().get().remark()).isEqualTo("Hint: First\nHint: Second");
        assertThat(run.hasHint()).isFalse();
        run.next();
        assertThat(run.index()).isZero();
        workspace.toggle(5);
        run.check();
        assertThat(run.state().get().remark()).isEqualTo("Because.");
    }

    @Test
    void backShowsAStepAsItBeganAndNextReturnsTheStudentsOwnCode() {
        LessonRun run = start();
        workspace.toggle(5, 3);
        run.check();
        run.next();
        run.back();
        assertThat(workspace.now().code().information()).containsExactly(5, 6, 7);
        assertThat(run.state().get().done()).isFalse();
        run.next();
        assertThat(workspace.now().code().information()).containsExactly(3, 6, 7);
    }

    @Test
    void showMeSaysWhatItDidOrThatItCannot() {
        LessonRun run = start();
        run.showMe();
        assertThat(run.state().get().remark()).isEqualTo("Froze bit 5. Because.");
        run.goTo(5);
        run.showMe();
        assertThat(run.state().get().remark()).contains("you may skip it");
        assertThat(run.canGoOn()).isTrue();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            2 | 15/16   | ✓ Done
            2 | 0,9375  | ✓ Done
            2 | 0.94    | ✓ Done
            2 | 0.9     | Not that value
            2 | most    | That is not a number
            3 | 00 11   | ✓ Done
            3 | 11      | It has 4 bits
            3 | 0101    | Not those bits
            3 | 3       | Type 0s and 1s
            4 | Yes     | Not that one
            4 | No      | ✓ Done
            """)
    void answersAreMarked(int step, String answer, String status) {
        LessonRun run = start();
        run.goTo(step);
        run.answer(List.of(answer));
        assertThat(run.state().get().status()).isEqualTo(status);
    }

    @Test
    void aWrongNodeIsNamed() {
        LessonRun run = start();
        run.goTo(1);
        workspace.selection().select(new Block(0, 4));
        run.check();
        assertThat(run.state().get().status()).isEqualTo("Not bits 0–3");
    }

    @Test
    void progressIsRememberedAndTheOwnWorkComesBack() throws IOException {
        LessonRun run = start();
        run.showMe();
        run.next();
        workspace.resume();
        assertThat(new LessonProgress(home).label(LESSON)).isEqualTo("Mine (at step 2 of 6)");

        LessonRun later = start();
        assertThat(later.index()).isEqualTo(1);
        assertThat(later.hasPassed(0)).isTrue();
        assertThat(workspace.now().code().information()).containsExactly(6, 7);
        later.goTo(5);
        later.showMe();
        later.next();
        assertThat(workspace.now().code().n()).isEqualTo(32);
        assertThat(new LessonProgress(home).label(LESSON)).isEqualTo("Mine ✓");

        Files.writeString(home.resolve("progress.json"), "[{");
        assertThat(start().index()).isZero();
    }
}
