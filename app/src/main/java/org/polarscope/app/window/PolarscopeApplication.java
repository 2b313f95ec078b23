package org.polarscope.app.window;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import javafx.application.Application;
import javafx.geometry.Dimension2D;
import javafx.geometry.Rectangle2D;
import javafx.stage.Screen;
import javafx.stage.Stage;
import org.polarscope.app.assets.Samples;
import org.polarscope.app.ui.SystemFilePicker;
import org.polarscope.app.workspace.Opened;

public final class PolarscopeApplication extends Application {
    private static CompletableFuture<Opened> first = new CompletableFuture<>();
    private static Optional<String> requested = Optional.empty();

    /** Reads the first sample while JavaFX starts. */
    static void prepare(String[] args) {
        requested = Arrays.stream(args).findFirst();
        first = CompletableFuture.supplyAsync(() -> Opened.prepare(Samples.open(Samples.FIRST)));
    }

    @Override
    public void start(Stage stage) {
        Rectangle2D screen = Screen.getPrimary().getVisualBounds();
        Path home = Path.of(System.getProperty("polarscope.home", System.getProperty("user.home") + "/.polarscope"));
        MainWindow window = new MainWindow(
                stage,
                new SystemFilePicker(stage),
                first.join(),
                home,
                new Dimension2D(screen.getWidth(), screen.getHeight()));
        window.show();
        requested.ifPresent(window.files()::openNamed);
    }
}
