package org.polarscope.app.window;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import javafx.application.Platform;
import javafx.beans.InvalidationListener;
import javafx.scene.control.ButtonBar;
import javafx.stage.Stage;
import org.polarscope.app.text.Numbers;
import org.polarscope.app.text.Phrases;
import org.polarscope.app.ui.Appearance;
import org.polarscope.app.ui.Context;
import org.polarscope.app.ui.Dialogs;
import org.polarscope.app.workspace.Opened;
import org.polarscope.app.workspace.Workspace;
import org.polarscope.core.BadInputException;
import org.polarscope.core.code.Edit;
import org.polarscope.core.io.CodeDocument;
import org.polarscope.core.io.Documents;

/** Carries the layout, the recent files and any unsaved work from one run to the next. */
final class SessionPersistence {
    private final Path home;
    private final Stage stage;
    private final Context context;
    private final Panes panes;
    private final FileActions files;
    private final Recovery recovery;
    private List<Double> size;

    SessionPersistence(Path home, Settings settings, Stage stage, Context context, Panes panes, FileActions files) {
        this.home = home;
        this.stage = stage;
        this.context = context;
        this.panes = panes;
        this.files = files;
        size = settings.size();
        Workspace workspace = context.workspace();
        recovery = new Recovery(
                home, problem -> Platform.runLater(() -> workspace.notice().set(problem)));
        files.recent.setAll(settings.recent());
        stage.setMaximized(settings.maximised());
        for (int i = 0; i < Math.min(panes.all().size(), settings.dividers().size()); i++) {
            panes.all()
                    .get(i)
                    .setPosition(
                            Math.max(0.15, Math.min(0.95, settings.dividers().get(i))));
        }
        files.recent.addListener((InvalidationListener) unused -> saveSettings());
        workspace.unsavedWork().addListener((unused, was, is) -> recovery.keep(is));
    }

    /** Offers one recovery copy from a crashed window at each start. Cancelling keeps it for the next start. */
    void offerRecovery() {
        for (Path orphan : recovery.orphans()) {
            CodeDocument document;
            try {
                document = Documents.read(orphan);
            } catch (BadInputException e) {
                context.workspace().notice().set("Unsaved work was found, but cannot be read. " + e.getMessage());
                continue;
            }
            String edits = Phrases.edit(Edit.between(document.baseline(), document.code()))
                    + (document.allCounts().isEmpty()
                            ? ""
                            : "; " + Numbers.count(document.allCounts().size(), "simulated point"));
            context.dialogs()
                    .ask(
                            "Recover unsaved work?",
                            "Polarscope did not close properly while " + Phrases.title(document)
                                    + " had unsaved changes (" + edits + ").",
                            new Dialogs.DialogButton(
                                    "Recover",
                                    ButtonBar.ButtonData.YES,
                                    () -> files.load(
                                            "Recovering",
                                            () -> Opened.prepare(document).noting("Recovered."),
                                            opened -> {
                                                context.workspace().open(opened, Optional.empty());
                                                context.workspace().markUnsaved();
                                                recovery.forget(orphan);
                                            })),
                            new Dialogs.DialogButton(
                                    "Discard", ButtonBar.ButtonData.NO, () -> recovery.forget(orphan)));
            return;
        }
    }

    void close() {
        saveSettings();
        recovery.close();
    }

    private void saveSettings() {
        size = stage.isMaximized() || stage.isFullScreen() ? size : List.of(stage.getWidth(), stage.getHeight());
        Appearance appearance = context.appearance();
        new Settings(
                        List.copyOf(files.recent),
                        size,
                        stage.isMaximized(),
                        panes.all().stream().map(CollapsibleSplit::position).toList(),
                        appearance.dark().get(),
                        appearance.scheme().get())
                .write(home);
    }
}
