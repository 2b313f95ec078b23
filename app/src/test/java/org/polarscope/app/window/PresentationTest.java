package org.polarscope.app.window;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.stream.Stream;
import javafx.geometry.Bounds;
import javafx.scene.Parent;
import javafx.scene.control.Labeled;
import javafx.scene.control.MenuButton;
import javafx.scene.control.MenuItem;
import javafx.scene.control.ScrollPane;
import javafx.scene.input.KeyCode;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import org.junit.jupiter.api.Test;
import org.polarscope.app.model.lesson.LessonFiles;
import org.polarscope.core.code.Edit;

class PresentationTest extends WindowHarness {
    @Test
    void noLabelIsClippedInAnyViewOnASmallProjector() {
        List<String> clipped = new ArrayList<>();
        menu("Presentation mode");
        for (String sample : List.of("1024-512-altered", "8-4-erasure", "5g-uci-parity")) {
            int before = read(() -> workspace.openings().get());
            interact(() -> window.files().openSample(sample));
            await(() -> workspace.openings().get() > before);
            MenuButton views = lookup("#presented-view").query();
            for (int[] size : new int[][] {{1280, 720}, {1024, 768}}) {
                resize(size[0], size[1]);
                for (MenuItem view : views.getItems()) {
                    if (view.isVisible() && view.getText() != null) {
                        interact(view::fire);
                        if (view.getText().equals("Datapath")) {
                            type(KeyCode.PAGE_DOWN);
                        }
                        settle();
                        interact(() -> findClipped(
                                stage.getScene().getRoot(),
                                text -> clipped.add(sample + ", " + size[0] + ", " + view.getText() + ": " + text)));
                    }
                }
            }
        }
        assertThat(clipped).isEmpty();
    }

    @Test
    void aClickerStepsWhatIsShownAndEscapeBringsTheLayoutBack() {
        open("8-3");
        Region tree = lookup("#tree").query();
        Bounds ordinary = read(tree::getLayoutBounds);
        menu("Presentation mode");
        assertThat(read(stage::isFullScreen)).isTrue();
        interact(() -> workspace.apply(new Edit(List.of(), List.of(0))));
        interact(() -> stage.getScene().lookup("#strip").requestFocus());
        type(KeyCode.PAGE_UP);
        assertThat(read(() -> workspace.now().code().k())).isEqualTo(3);
        type(KeyCode.PAGE_DOWN);
        assertThat(read(() -> workspace.now().code().k())).isEqualTo(4);
        type(KeyCode.PAGE_UP);
        Map.of(
                        "Datapath",
                        List.of("cycle", "Cycle 1 of"),
                        "Encoder",
                        List.of("encoder-step", "XOR 1 of"),
                        "Polarisation",
                        List.of("polarisation-length", "N = 4"))
                .forEach((view, expected) -> {
                    choose("presented-view", view);
                    interact(() -> stage.getScene().lookup("#code-picker").requestFocus());
                    type(KeyCode.PAGE_DOWN, KeyCode.PAGE_DOWN, KeyCode.PAGE_UP);
                    assertThat(text(expected.get(0))).startsWith(expected.get(1));
                });
        choose("presented-view", "Tree");
        choose("presented-view", "Error rate");
        type(KeyCode.ESCAPE);
        assertThat(read(stage::isFullScreen)).isFalse();
        await(() -> tree.getScene() != null
                && Math.abs(tree.getWidth() - ordinary.getWidth()) < 3
                && Math.abs(tree.getHeight() - ordinary.getHeight()) < 3);
        assertThat(read(() -> stage.getScene().lookup("#go-to-bit").isVisible()
                        && stage.getScene().lookup("#fill-window").isManaged()))
                .isTrue();
    }

    @Test
    void aClickerLeadsThroughALessonWithNothingClipped() {
        menu("Presentation mode");
        resize(1280, 720);
        interact(() -> window.lesson().start(LessonFiles.shipped("sc-by-hand")));
        String first = text("lesson-title");
        List<String> clipped = new ArrayList<>();
        for (int press = 0; press < 4; press++) {
            type(KeyCode.PAGE_DOWN);
            settle();
            interact(() -> findClipped(stage.getScene().getRoot(), clipped::add));
        }
        assertThat(text("lesson-title")).isNotEqualTo(first);
        type(KeyCode.PAGE_UP, 4);
        assertThat(text("lesson-title")).isEqualTo(first);
        assertThat(clipped).isEmpty();
    }

    private void resize(int width, int height) {
        interact(() -> {
            stage.setFullScreen(false);
            stage.setWidth(width);
            stage.setHeight(height);
        });
        await(() -> stage.getScene().getWidth() == width && stage.getScene().getHeight() == height);
    }

    /** Finds text that is shortened, and controls that leave the window or their bar. What is in a scrolling pane may lie below it. */
    private static void findClipped(javafx.scene.Node node, Consumer<String> found) {
        if (!node.isVisible()) {
            return;
        }
        if (node instanceof Labeled label
                && label.getText() != null
                && !label.getText().isEmpty()
                && label.lookup(".text") instanceof javafx.scene.text.Text shown) {
            Bounds bounds = label.localToScene(label.getLayoutBounds());
            boolean scrolls = Stream.iterate(node, Objects::nonNull, javafx.scene.Node::getParent)
                    .anyMatch(ScrollPane.class::isInstance);
            boolean leavesBar = Stream.iterate(node, Objects::nonNull, javafx.scene.Node::getParent)
                    .filter(HBox.class::isInstance)
                    .map(bar -> bar.localToScene(bar.getLayoutBounds()))
                    .anyMatch(bar -> bounds.getMinX() < bar.getMinX() - 1 || bounds.getMaxX() > bar.getMaxX() + 1);
            if (leavesBar
                    || shown.getText().endsWith("...")
                    || shown.getText().isEmpty()
                    || bounds.getMaxX() > node.getScene().getWidth() + 1
                    || (!scrolls && bounds.getMaxY() > node.getScene().getHeight() + 1)) {
                found.accept(label.getText());
            }
        }
        if (node instanceof Parent parent) {
            parent.getChildrenUnmodifiable().forEach(child -> findClipped(child, found));
        }
    }
}
