package org.polarscope.app.window;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.function.BiFunction;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.polarscope.app.model.lesson.Lesson;
import org.polarscope.app.model.lesson.LessonFiles;
import org.polarscope.app.model.lesson.LessonStep;
import org.polarscope.app.text.Phrases;
import org.polarscope.app.workspace.Analysis;
import org.polarscope.core.code.Block;

/** Plays a lesson in the real window, and leaves a step only when its numbers and its answer have been checked. */
abstract class LessonHarness extends WindowHarness {
    static final String REAL = "(−?[\\d.]+)";

    private List<LessonStep> steps = List.of();
    private int index;
    private Claims claims;
    private boolean answered;

    /** The title counts as part of the first step. */
    void play(String name) {
        Lesson lesson = LessonFiles.shipped(name);
        steps = lesson.steps();
        index = 0;
        interact(() -> window.lesson().start(lesson));
        arrive(lesson.title() + " ");
    }

    /** JUnit runs this before the superclass closes the window. */
    @AfterEach
    void everyStepWasChecked() {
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
        claims = new Claims(
                before + step().text() + " " + String.join(" ", step().hints()) + " " + step().explanation());
        answered = false;
    }

    private void leave() {
        claims.assertNoNumberIsLeft();
        assertThat(answered)
                .as("The answer is checked")
                .isEqualTo(step().asked().isPresent());
        solve();
    }

    void solve() {
        interact(lookup("#lesson-show").queryButton()::fire);
        settle();
    }

    LessonStep step() {
        return steps.get(index);
    }

    void says(String phrase, Object... values) {
        claims.says(phrase, values);
    }

    void given(String phrase) {
        claims.given(phrase);
    }

    void answerIs(double value) {
        assertThat(step().question().number()).isCloseTo(value, within(1e-9));
        answered = true;
    }

    /** For a bit string, a choice or the values on wires, which must be marked right. */
    void answerIs(String... parts) {
        assertThat(step().question().mark(List.of(parts))).hasSize(parts.length).doesNotContain(false);
        answered = true;
    }

    /** The values that a graph has on the wires of the question. */
    void wiresAre(BiFunction<Integer, Integer, String> value) {
        answerIs(step().question().wires().stream()
                .map(wire -> value.apply(wire.stage(), wire.row()))
                .toArray(String[]::new));
    }

    static String and(int[] bits) {
        return Phrases.join(Arrays.stream(bits).boxed().toList(), ", ").replaceFirst(", (\\d+)$", " and $1");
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
