package org.polarscope.app.window;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.Predicate;
import java.util.stream.Stream;
import javafx.geometry.Dimension2D;
import javafx.geometry.Point2D;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.CheckMenuItem;
import javafx.scene.control.Labeled;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuBar;
import javafx.scene.control.MenuButton;
import javafx.scene.control.MenuItem;
import javafx.scene.control.TextInputControl;
import javafx.scene.input.KeyCode;
import javafx.stage.Stage;
import javafx.stage.Window;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;
import org.polarscope.app.assets.Samples;
import org.polarscope.app.draw.Box;
import org.polarscope.app.figure.chart.Chart;
import org.polarscope.app.figure.tree.PlacedNode;
import org.polarscope.app.figure.tree.TreeFigure;
import org.polarscope.app.ui.ChartPane;
import org.polarscope.app.ui.FilePicker;
import org.polarscope.app.view.tree.TreeView;
import org.polarscope.app.workspace.Opened;
import org.polarscope.app.workspace.Workspace;
import org.polarscope.core.code.Block;
import org.testfx.framework.junit5.ApplicationTest;
import org.testfx.util.WaitForAsyncUtils;

/** The real window, headless, with the engine paused and the system's file dialog replaced. */
abstract class WindowHarness extends ApplicationTest {
    @TempDir
    Path folder;

    MainWindow window;
    Workspace workspace;
    Stage stage;

    /** What the next file dialog answers. */
    Path nextFile;

    @Override
    public void start(Stage primary) {
        stage = new Stage();
        FilePicker picker = new FilePicker() {
            @Override
            public Optional<Path> open(String title, String... extensions) {
                return Optional.ofNullable(nextFile);
            }

            @Override
            public Optional<Path> folder(String title) {
                return Optional.ofNullable(nextFile);
            }

            @Override
            public Optional<Path> save(String title, String suggestedName) {
                return Optional.ofNullable(nextFile);
            }
        };
        window = new MainWindow(
                stage,
                picker,
                Opened.prepare(Samples.open(Samples.FIRST)),
                folder.resolve("home"),
                new Dimension2D(1440, 900));
        workspace = window.context().workspace();
        window.curves().paused().set(true);
        window.show();
    }

    @BeforeEach
    void awaitReliabilities() {
        await(this::isReady);
    }

    private boolean isReady() {
        return !workspace.now().probabilities().isEstimate()
                && workspace
                        .now()
                        .predictedLoss()
                        .flatMap(known -> Optional.of(known.code().fer(15).isPresent()))
                        .orElse(false);
    }

    @AfterEach
    void closeWindows() {
        interact(() -> List.copyOf(Window.getWindows()).forEach(Window::hide));
    }

    <T> T read(Callable<T> value) {
        return WaitForAsyncUtils.waitForAsyncFx(120_000, value);
    }

    /** The limit only turns a hang into a failure. */
    void await(Callable<Boolean> condition) {
        try {
            WaitForAsyncUtils.waitFor(1, TimeUnit.MINUTES, () -> read(condition));
        } catch (TimeoutException e) {
            throw new AssertionError("The window never reached the expected state", e);
        }
        settle();
    }

    void settle() {
        interact(() -> Window.getWindows().forEach(shown -> {
            shown.getScene().getRoot().applyCss();
            shown.getScene().getRoot().layout();
        }));
    }

    String text(String id) {
        Labeled label = lookup("#" + id).query();
        return read(() -> label.isVisible() ? label.getText() : "");
    }

    void open(String sample) {
        int before = read(() -> workspace.openings().get());
        interact(() -> window.files().openSample(sample));
        await(() -> workspace.openings().get() > before && isReady());
    }

    /** Runs a menu button's item as a click on it would. Headless popups misplace their contents. */
    void choose(String menu, String item) {
        MenuButton button = lookup("#" + menu).query();
        interact(() -> fire(button.getItems().stream(), item));
        settle();
    }

    void menu(String item) {
        MenuBar bar = lookup(".menu-bar").query();
        interact(() -> fire(bar.getMenus().stream().flatMap(WindowHarness::descendants), item));
        settle();
    }

    void enter(String field, String text) {
        TextInputControl input = lookup("#" + field).query();
        interact(() -> {
            input.requestFocus();
            input.setText(text);
        });
    }

    void submit(String field, String text) {
        enter(field, text);
        type(KeyCode.ENTER);
        settle();
    }

    /** Presses a dialog's button. */
    void press(String button) {
        Button found = from(listTargetWindows().stream()
                        .map(shown -> shown.getScene().getRoot())
                        .toArray(Node[]::new))
                .lookup((Node node) -> node instanceof Button candidate && button.equals(candidate.getText()))
                .query();
        interact(found::fire);
        interact(() -> {});
        settle();
    }

    Point2D at(String id, double x, double y) {
        Node node = lookup("#" + id).query();
        return read(() -> node.localToScreen(x, y));
    }

    Point2D cell(int bit) {
        interact(() -> workspace.selection().goTo(bit, workspace.now().code().n()));
        settle();
        Box cell = read(() -> window.strip().strip().cellOf(bit));
        return at("strip", cell.centreX(), cell.centreY());
    }

    TreeFigure tree() {
        return read(() -> ((TreeView) window.tabs().view(CenterTabs.Tab.TREE)).figure());
    }

    Point2D node(int offset, int length) {
        TreeFigure figure = tree();
        PlacedNode placed = figure.layout().covering(new Block(offset, length));
        return at("tree", figure.x(placed), figure.y(placed));
    }

    Chart chart(String id) {
        ChartPane pane = lookup("#" + id).query();
        await(() -> pane.chart().isPresent());
        return read(() -> pane.chart().orElseThrow());
    }

    void awaitChart(String id, Predicate<Chart> condition) {
        ChartPane pane = lookup("#" + id).query();
        await(() -> pane.chart().filter(condition).isPresent());
    }

    private static Stream<MenuItem> descendants(MenuItem item) {
        return item instanceof Menu menu
                ? menu.getItems().stream().flatMap(WindowHarness::descendants)
                : Stream.of(item);
    }

    private static void fire(Stream<MenuItem> items, String text) {
        MenuItem item = items.filter(
                        one -> one.getText() != null && one.getText().startsWith(text))
                .findFirst()
                .orElseThrow();
        assertThat(item.isDisable()).isFalse();
        if (item instanceof CheckMenuItem check) {
            check.setSelected(!check.isSelected());
        }
        item.fire();
    }
}
