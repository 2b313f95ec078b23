package org.polarscope.app.window;

import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;
import javafx.scene.control.ButtonBar;
import javafx.scene.input.Clipboard;
import org.polarscope.app.assets.Samples;
import org.polarscope.app.curves.OverlayFile;
import org.polarscope.app.model.curves.CurveModel;
import org.polarscope.app.text.Phrases;
import org.polarscope.app.ui.Context;
import org.polarscope.app.ui.Dialogs;
import org.polarscope.app.ui.OverlayDialog;
import org.polarscope.app.view.importing.ImportDialog;
import org.polarscope.app.workspace.Background;
import org.polarscope.app.workspace.FileStamp;
import org.polarscope.app.workspace.Opened;
import org.polarscope.app.workspace.Workspace;
import org.polarscope.core.BadInputException;
import org.polarscope.core.code.PolarCode;
import org.polarscope.core.io.CodeDocument;
import org.polarscope.core.io.CodeImport;
import org.polarscope.core.io.Documents;
import org.polarscope.core.io.ImportHints;
import org.polarscope.core.io.Verdict;

/** Opening, importing and saving. Work is replaced only after its successor has loaded, and after the user has agreed. */
final class FileActions {
    private static final int MAX_RECENT = 10;

    final ObservableList<String> recent = FXCollections.observableArrayList();

    private final Context context;
    private final Workspace workspace;
    private final Dialogs dialogs;
    private final CurveModel curves;
    private final Background.Slot loading;

    FileActions(Context context, CurveModel curves) {
        this.context = context;
        this.curves = curves;
        workspace = context.workspace();
        dialogs = context.dialogs();
        loading = context.background().slot();
    }

    void open() {
        dialogs.files().open("Open or import a code").ifPresent(this::open);
    }

    /** A document, another tool's code, or a curve to overlay. */
    void open(Path file) {
        loading.start(
                "Opening " + file.getFileName(),
                unused -> {
                    if (OverlayFile.isOne(file)) {
                        return OverlayDialog.read(context, file, curves::overlay);
                    }
                    // The file's stamp is taken before reading, so that a change made meanwhile is noticed.
                    FileStamp stamp = FileStamp.of(file);
                    return interpret(CodeImport.read(file), Optional.of(stamp));
                },
                Runnable::run);
    }

    void overlay() {
        dialogs.files()
                .open("Overlay another tool's curves")
                .ifPresent(file -> loading.start(
                        "Opening " + file.getFileName(),
                        unused -> OverlayDialog.read(context, file, curves::overlay),
                        Runnable::run));
    }

    /** Takes what was pasted or dropped. Returns whether there was anything. */
    boolean receive(Clipboard source) {
        if (source.hasFiles() && !source.getFiles().isEmpty()) {
            open(source.getFiles().get(0).toPath());
        } else if (source.hasString()) {
            byte[] text = source.getString().getBytes(StandardCharsets.UTF_8);
            loading.start(
                    "Reading the text",
                    unused -> interpret(CodeImport.parse(text, "pasted text"), Optional.empty()),
                    Runnable::run);
        } else {
            return false;
        }
        return true;
    }

    void paste() {
        if (!receive(Clipboard.getSystemClipboard())) {
            dialogs.message("Nothing to paste", "Copy a mask, a list of indices, an order or a file first.");
        }
    }

    void openSample(String name) {
        load("Opening " + name, () -> Opened.prepare(Samples.open(name)));
    }

    /** A file, or else a sample. */
    void openNamed(String name) {
        if (Samples.exists(name) && !Files.isRegularFile(Path.of(name))) {
            openSample(name);
        } else {
            open(Path.of(name));
        }
    }

    void load(String title, Supplier<Opened> source) {
        load(title, source, opened -> workspace.open(opened, Optional.empty()));
    }

    void load(String title, Supplier<Opened> source, Consumer<Opened> replace) {
        loading.start(title, unused -> source.get(), opened -> whenSafe(() -> replace.accept(opened)));
    }

    void save() {
        save(() -> {});
    }

    void saveAs() {
        saveAs(() -> {});
    }

    /** @param then runs only once the work is on disk */
    private void save(Runnable then) {
        workspace.file().get().ifPresentOrElse(file -> saveOver(file, then), () -> saveAs(then));
    }

    private void saveOver(Path file, Runnable then) {
        FileStamp.Change change = workspace.changeOnDisk();
        if (change == FileStamp.Change.NONE) {
            saveTo(file, then);
            return;
        }
        boolean gone = change == FileStamp.Change.VANISHED;
        dialogs.ask(
                gone ? "The file is gone" : "The file has changed",
                file + (gone ? " was moved or deleted" : " was changed on disk") + " since you opened or saved it."
                        + (gone ? "" : " Overwriting it loses those changes."),
                new Dialogs.DialogButton("Save as…", ButtonBar.ButtonData.YES, () -> saveAs(then)),
                new Dialogs.DialogButton(
                        gone ? "Write it again" : "Overwrite", ButtonBar.ButtonData.NO, () -> saveTo(file, then)));
    }

    private void saveAs(Runnable then) {
        PolarCode code = workspace.now().code();
        String name = workspace
                .file()
                .get()
                .map(file -> file.getFileName().toString())
                .orElse("polar-" + code.n() + "-" + code.k() + ".json");
        dialogs.files().save("Save the code", name).ifPresent(file -> saveTo(file, then));
    }

    /** Runs something that discards the open work, asking first if that has unsaved changes. It ends any lesson. */
    void whenSafe(Runnable discard) {
        workspace.resume();
        if (!workspace.modified().get()) {
            discard.run();
            return;
        }
        dialogs.ask(
                "Save your changes?",
                Phrases.title(workspace.now().document()) + " has changes that are not saved.",
                new Dialogs.DialogButton("Save", ButtonBar.ButtonData.YES, () -> save(discard)),
                new Dialogs.DialogButton("Discard", ButtonBar.ButtonData.NO, discard));
    }

    /** Runs in the background, and returns what to do next in the window. Save never goes to another tool's file. */
    private Runnable interpret(CodeImport source, Optional<FileStamp> file) {
        Function<CodeDocument, Runnable> opener =
                document -> () -> load("Opening", () -> Opened.prepare(document), opened -> {
                    workspace.open(opened, source.document().isPresent() ? file : Optional.empty());
                    file.map(FileStamp::path).ifPresent(this::remember);
                });
        return source.document().map(opener).orElseGet(() -> {
            Verdict verdict = source.interpret(ImportHints.NONE);
            return verdict.question().isEmpty()
                    ? opener.apply(source.documentOf(verdict.readings().get(0)))
                    : () -> ImportDialog.show(
                            context,
                            source,
                            verdict,
                            document -> opener.apply(document).run());
        });
    }

    private void saveTo(Path file, Runnable then) {
        CodeDocument document = workspace.withCounts();
        try {
            Documents.write(file, document);
        } catch (BadInputException e) {
            dialogs.error(e);
            return;
        }
        workspace.markSaved(file, document);
        workspace.notice().set("Saved " + file + ".");
        remember(file);
        then.run();
    }

    private void remember(Path file) {
        recent.setAll(Stream.concat(Stream.of(file.toAbsolutePath().normalize().toString()), recent.stream())
                .distinct()
                .limit(MAX_RECENT)
                .toList());
    }
}
