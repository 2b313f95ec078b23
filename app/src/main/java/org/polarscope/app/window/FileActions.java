package org.polarscope.app.window;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Supplier;
import javafx.scene.control.ButtonBar;
import org.polarscope.app.assets.Samples;
import org.polarscope.app.text.Phrases;
import org.polarscope.app.ui.Context;
import org.polarscope.app.ui.Dialogs;
import org.polarscope.app.workspace.Background;
import org.polarscope.app.workspace.Opened;
import org.polarscope.app.workspace.Workspace;
import org.polarscope.core.BadInputException;
import org.polarscope.core.code.PolarCode;
import org.polarscope.core.io.CodeDocument;
import org.polarscope.core.io.Documents;

/** Opening and saving. Work is replaced only after its successor has loaded, and after the user has agreed. */
final class FileActions {
    private final Workspace workspace;
    private final Dialogs dialogs;
    private final Background.Slot loading;

    FileActions(Context context) {
        workspace = context.workspace();
        dialogs = context.dialogs();
        loading = context.background().slot();
    }

    void open() {
        dialogs.files().open("Open a code", "json").ifPresent(this::open);
    }

    void open(Path file) {
        load("Opening " + file.getFileName(), Optional.of(file), () -> Opened.prepare(Documents.read(file)));
    }

    void openSample(String name) {
        load("Opening " + name, Optional.empty(), () -> Opened.prepare(Samples.open(name)));
    }

    /** A file, or else a sample. */
    void openNamed(String name) {
        if (Samples.exists(name) && !Files.isRegularFile(Path.of(name))) {
            openSample(name);
        } else {
            open(Path.of(name));
        }
    }

    void load(String title, Optional<Path> file, Supplier<Opened> source) {
        loading.start(title, unused -> source.get(), opened -> whenSafe(() -> workspace.open(opened, file)));
    }

    boolean save() {
        return workspace.file().get().map(this::saveTo).orElseGet(this::saveAs);
    }

    boolean saveAs() {
        PolarCode code = workspace.now().code();
        String name = workspace
                .file()
                .get()
                .map(file -> file.getFileName().toString())
                .orElse("polar-" + code.n() + "-" + code.k() + ".json");
        return dialogs.files().save("Save the code", name).map(this::saveTo).orElse(false);
    }

    /** Runs something that discards the open work, asking first if that has unsaved changes. */
    void whenSafe(Runnable discard) {
        if (!workspace.modified().get()) {
            discard.run();
            return;
        }
        dialogs.ask(
                "Save your changes?",
                Phrases.title(workspace.now().document()) + " has changes that are not saved.",
                new Dialogs.Choice("Save", ButtonBar.ButtonData.YES, () -> {
                    if (save()) {
                        discard.run();
                    }
                }),
                new Dialogs.Choice("Discard", ButtonBar.ButtonData.NO, discard));
    }

    private boolean saveTo(Path file) {
        CodeDocument document = workspace.now().document();
        try {
            Documents.write(file, document);
        } catch (BadInputException e) {
            dialogs.error(e);
            return false;
        }
        workspace.markSaved(file, document);
        workspace.notice().set("Saved " + file + ".");
        return true;
    }
}
