package org.polarscope.app.view.export;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import javafx.scene.control.ButtonBar;
import org.polarscope.app.render.OwnFigures;
import org.polarscope.app.saved.SavedFigure;
import org.polarscope.app.text.Numbers;
import org.polarscope.app.ui.Context;
import org.polarscope.app.ui.Dialogs;
import org.polarscope.core.io.CodeDocument;

/** Draws all the figures that the open document keeps. */
public final class Redrawing {
    private static final int LISTED = 8;

    private Redrawing() {}

    public static void start(Context context) {
        CodeDocument document = context.workspace().now().document();
        context.dialogs()
                .files()
                .folder("A folder for " + String.join(", ", document.figures().keySet()))
                .ifPresent(folder -> context.background()
                        .slot()
                        .start(
                                "",
                                unused -> SavedFigure.foreignFiles(document, folder),
                                foreign -> confirm(
                                        context, foreign, agreed -> redraw(context, document, folder, agreed))));
    }

    private static void confirm(Context context, List<Path> foreign, Consumer<List<Path>> onAgreed) {
        if (foreign.isEmpty()) {
            onAgreed.accept(foreign);
            return;
        }
        context.dialogs()
                .ask(
                        foreign.size() == 1 ? "Overwrite this file?" : "Overwrite these " + foreign.size() + " files?",
                        foreign.stream()
                                        .limit(LISTED)
                                        .map(OwnFigures::objection)
                                        .collect(Collectors.joining("\n"))
                                + (foreign.size() > LISTED ? "\nAnd " + (foreign.size() - LISTED) + " more." : ""),
                        new Dialogs.DialogButton("Skip", ButtonBar.ButtonData.YES, () -> onAgreed.accept(List.of())),
                        new Dialogs.DialogButton("Overwrite", ButtonBar.ButtonData.NO, () -> onAgreed.accept(foreign)));
    }

    private static void redraw(Context context, CodeDocument document, Path folder, List<Path> agreed) {
        context.background()
                .slot()
                .start(
                        "Redrawing the figures",
                        progress -> {
                            List<Path> written = new ArrayList<>();
                            SavedFigure.redrawAll(
                                    document,
                                    folder,
                                    agreed::contains,
                                    context.workspace().simulator(),
                                    progress,
                                    written::add);
                            int skipped = document.figures().size() - written.size();
                            return "Wrote " + Numbers.count(written.size(), "figure") + " to " + folder
                                    + (skipped == 0 ? "." : ", and skipped " + skipped + ".");
                        },
                        context::announce);
    }
}
