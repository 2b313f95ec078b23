package org.polarscope.app.window;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import java.util.concurrent.Executors;
import java.util.concurrent.FutureTask;
import javafx.application.Platform;
import javafx.event.Event;
import javafx.geometry.Dimension2D;
import javafx.geometry.Point2D;
import javafx.scene.input.MouseButton;
import javafx.scene.input.MouseEvent;
import javafx.stage.Stage;
import org.polarscope.app.assets.Samples;
import org.polarscope.app.ui.SystemFilePicker;
import org.polarscope.app.workspace.Opened;
import org.polarscope.app.workspace.Workspace;

/** The real window on a real display, driven from another thread. */
final class LiveWindow {
    final Stage stage = new Stage();
    final MainWindow window;
    final Workspace workspace;

    private LiveWindow(Path home) {
        window = new MainWindow(
                stage,
                new SystemFilePicker(stage),
                Opened.prepare(Samples.open(Samples.FIRST)),
                home,
                new Dimension2D(1440, 900));
        workspace = window.context().workspace();
        window.show();
    }

    static LiveWindow open() throws Exception {
        org.testfx.api.FxToolkit.registerPrimaryStage();
        Path home = Files.createTempDirectory("polarscope");
        return fx(() -> new LiveWindow(home));
    }

    static <T> T fx(Callable<T> work) throws Exception {
        FutureTask<T> task = new FutureTask<>(work);
        Platform.runLater(task);
        return task.get();
    }

    static void act(Runnable action) throws Exception {
        fx(Executors.callable(action));
    }

    static void until(Callable<Boolean> condition) throws Exception {
        while (!fx(condition)) {
            Thread.sleep(10);
        }
    }

    void awaitBothCurves() throws Exception {
        until(() -> window.curves().entries().get().size() == 2
                && window.curves().progress().get() == 1);
    }

    javafx.scene.Node find(String id) {
        return stage.getScene().lookup("#" + id);
    }

    /** Sends the left button's event to a point of a node. */
    void mouse(String id, javafx.event.EventType<MouseEvent> type, double x, double y) {
        javafx.scene.Node target = find(id);
        Point2D at = target.localToScene(x, y);
        Event.fireEvent(
                target,
                new MouseEvent(
                        type,
                        at.getX(),
                        at.getY(),
                        0,
                        0,
                        MouseButton.PRIMARY,
                        1,
                        false,
                        false,
                        false,
                        false,
                        type == MouseEvent.MOUSE_PRESSED,
                        false,
                        false,
                        false,
                        false,
                        true,
                        null));
    }
}
