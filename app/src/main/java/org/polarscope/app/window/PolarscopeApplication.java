package org.polarscope.app.window;

import java.nio.file.Files;
import java.nio.file.InvalidPathException;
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
import org.polarscope.app.assets.UserFolder;
import org.polarscope.app.ui.SystemFilePicker;
import org.polarscope.app.workspace.Opened;
import org.polarscope.core.BadInputException;
import org.polarscope.core.io.CodeDocument;
import org.polarscope.core.io.Documents;

public final class PolarscopeApplication extends Application {
    private static CompletableFuture<Opened> first = new CompletableFuture<>();
    private static Optional<String> requested = Optional.empty();

    /** Reads the first document while JavaFX starts. */
    static void prepare(String[] args) {
        requested = Arrays.stream(args).findFirst();
        first = CompletableFuture.supplyAsync(() -> Opened.prepare(
                requested.flatMap(PolarscopeApplication::peek).orElseGet(() -> Samples.open(Samples.FIRST))));
    }

    @Override
    public void start(Stage stage) {
        Rectangle2D screen = Screen.getPrimary().getVisualBounds();
        MainWindow window = new MainWindow(
                stage,
                new SystemFilePicker(stage),
                first.join(),
                UserFolder.folder(),
                new Dimension2D(screen.getWidth(), screen.getHeight()));
        window.show();
        requested.ifPresent(window.files()::openNamed);
    }

    /**
     * Reads the file early, so that the window does not first show another code. Errors are reported when it is opened
     * as usual.
     */
    private static Optional<CodeDocument> peek(String name) {
        try {
            return Optional.of(Files.isRegularFile(Path.of(name)) ? Documents.read(Path.of(name)) : Samples.open(name));
        } catch (BadInputException | InvalidPathException notADocument) {
            return Optional.empty();
        }
    }
}
