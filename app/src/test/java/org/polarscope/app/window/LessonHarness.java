package org.polarscope.app.window;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.polarscope.app.model.lesson.Lesson;
import org.polarscope.app.workspace.Analysis;
import org.polarscope.core.code.Block;

/** Plays a lesson in the real window, and leaves a step only when its numbers and its answer have been checked. */
abstract class LessonHarness extends WindowHarness {
    private List<Lesson.LessonStep> steps = List.of();
    private int index;
    private Claims claims;
    private boolean answered;

    /** The title counts as part of the first step. */
    void play(Lesson lesson, Runnable checks) {
        steps = lesson.steps();
        index = 0;
        interact(() -> window.lesson().start(lesson));
        arrive(lesson.title().replaceFirst("^\\d+", "") + " ");
        checks.run();
        leave();
        assertThat(index).as("The last step that is checked").isEqualTo(steps.size() - 1);
    }

    void next() {
        leave();
        interact(lookup("#lesson-next").queryButton()::fire);
        index++;
        arrive("");
    }

    private void arrive(String before) {
        await(() -> workspace.now().hasBestProbabilities());
        claims = new Claims(before + step().text());
        answered = false;
    }

    private void leave() {
        claims.assertNoNumberIsLeft();
        assertThat(answered)
                .as("The answer is checked")
                .isEqualTo(step().check() != null && step().check().answer() != null);
        solve();
    }

    void solve() {
        interact(lookup("#lesson-show").queryButton()::fire);
        settle();
    }

    Lesson.LessonStep step() {
        return steps.get(index);
    }

    void says(String phrase, Object... values) {
        claims.says(phrase, values);
    }

    void given(String phrase) {
        claims.given(phrase);
    }

    void answerIs(double value) {
        assertThat(step().check().answer()).isCloseTo(value, within(1e-9));
        answered = true;
    }

    /** The groups of a pattern that a label's text must hold. */
    Object[] shown(String id, String regex) {
        assertThat(text(id)).containsPattern(regex);
        java.util.regex.MatchResult found =
                Pattern.compile(regex).matcher(text(id)).results().findFirst().orElseThrow();
        return IntStream.rangeClosed(1, found.groupCount())
                .mapToObj(found::group)
                .toArray();
    }

    double[] numbers(String id, String regex) {
        return Arrays.stream(shown(id, regex))
                .mapToDouble(group -> Double.parseDouble(group.toString().replace('−', '-')))
                .toArray();
    }

    Analysis now() {
        return read(workspace::now);
    }

    /** The decoder's node for exactly these bits. */
    org.polarscope.core.tree.Node nodeAt(Block block) {
        org.polarscope.core.tree.Node node = now().tree().covering(block);
        assertThat(node.block()).isEqualTo(block);
        return node;
    }
}
