package org.polarscope.app.view.export;

import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Consumer;
import javafx.collections.FXCollections;
import javafx.scene.control.Button;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.controlsfx.control.PopOver;
import org.controlsfx.control.SearchableComboBox;
import org.polarscope.app.assets.Samples;
import org.polarscope.app.curves.CurveSpec;
import org.polarscope.app.curves.OverlayFile;
import org.polarscope.app.model.curves.ChartDraft;
import org.polarscope.app.text.Phrases;
import org.polarscope.app.ui.Context;
import org.polarscope.app.ui.Controls;
import org.polarscope.app.ui.OverlayDialog;
import org.polarscope.core.io.CodeDocument;
import org.polarscope.core.io.CodeImport;
import org.polarscope.core.io.ImportHints;

/** Asks which curve to add: the document's code, its baseline or a variant, a sample, or what a file holds. */
final class CurvePicker {
    private record CodeOption(String name, CurveSpec.Source source, String label) {
        @Override
        public String toString() {
            return name;
        }
    }

    private CurvePicker() {}

    static void show(Context context, ChartDraft draft, Button owner, Runnable onAdded) {
        SearchableComboBox<CodeOption> codes = new SearchableComboBox<>(FXCollections.observableArrayList(
                new CodeOption("This code", CurveSpec.Simulated.CODE, ""),
                new CodeOption("Its baseline", CurveSpec.Simulated.BASELINE, "")));
        draft.document()
                .variants()
                .forEach(variant -> codes.getItems()
                        .add(new CodeOption("Variant: " + variant.name(), CurveSpec.Simulated.of(variant), "")));
        Samples.names().stream()
                .map(Samples::open)
                .forEach(sample -> codes.getItems()
                        .add(new CodeOption(sample.name(), CurveSpec.Simulated.of(sample.link()), sample.name())));
        Controls.named(codes, "The code to add. Type to search.").setId("curve-code");
        codes.setPrefWidth(320);
        codes.setValue(codes.getItems().get(0));
        PopOver popOver = new PopOver();
        Button add = Controls.button("add-code-curve", "Add this code", () -> {
            popOver.hide();
            Optional.ofNullable(codes.getValue()).ifPresent(chosen -> draft.add(chosen.source, chosen.label));
            onAdded.run();
        });
        add.getStyleClass().add("accent");
        VBox content = new VBox(
                8,
                codes,
                new HBox(
                        8,
                        Controls.button("add-file-curve", "A code or a curve from a file…", () -> {
                            popOver.hide();
                            context.dialogs()
                                    .files()
                                    .open("Add a code, or another tool's curve")
                                    .ifPresent(file -> read(context, draft, file, onAdded));
                        }),
                        Controls.spacer(),
                        add));
        content.getStyleClass().add("popped");
        popOver.setContentNode(content);
        // The popover's own sheet, which is light, would outrank the scene's.
        popOver.getRoot().getStylesheets().addAll(owner.getScene().getStylesheets());
        popOver.setDetachable(false);
        popOver.setAnimated(false);
        popOver.setArrowLocation(PopOver.ArrowLocation.TOP_LEFT);
        popOver.show(owner);
    }

    private static void read(Context context, ChartDraft draft, Path file, Runnable onAdded) {
        Consumer<OverlayFile> overlay = curves -> {
            curves.curvesBeside(draft.document().link()).forEach(curve -> draft.add(new CurveSpec.Imported(curve), ""));
            if (!curves.warnings().isEmpty()) {
                context.dialogs().message(String.valueOf(file.getFileName()), String.join("\n", curves.warnings()));
            }
            onAdded.run();
        };
        context.background()
                .slot()
                .<Runnable>start(
                        "Opening " + file.getFileName(),
                        unused -> {
                            if (OverlayFile.isOne(file)) {
                                return OverlayDialog.read(context, file, overlay);
                            }
                            CodeDocument other = CodeImport.read(file).settled(ImportHints.NONE);
                            return () -> {
                                draft.add(CurveSpec.Simulated.of(other.link()), Phrases.title(other));
                                onAdded.run();
                            };
                        },
                        Runnable::run);
    }
}
