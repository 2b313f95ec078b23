package org.polarscope.app.view.importing;

import java.util.Arrays;
import java.util.List;
import javafx.scene.control.CheckBox;
import javafx.scene.control.ChoiceBox;
import org.polarscope.app.text.Phrases;
import org.polarscope.app.ui.Context;
import org.polarscope.app.ui.Form;
import org.polarscope.core.io.AtomicFiles;
import org.polarscope.core.io.CodeDocument;
import org.polarscope.core.io.CodeExport;
import org.polarscope.core.io.CodeForm;

/** Writes the current code for another tool. */
public final class CodeExportDialog {
    private CodeExportDialog() {}

    public static void show(Context context) {
        Form form = new Form();
        CodeExport first = CodeExport.Container.TEXT.usual();
        ChoiceBox<CodeExport.Container> container = form.choice(
                "code-container",
                "File",
                List.of(CodeExport.Container.values()),
                first.container(),
                CodeExport.Container::label);
        ChoiceBox<CodeForm> meaning = form.choice(
                "code-form",
                "Contents",
                List.of(CodeForm.values()),
                first.form(),
                one -> Phrases.capitalised(one.label()));
        CheckBox fromOne = form.check("code-base", "Indices start at 1", false);
        CheckBox reversed = form.check("code-reversed", "Bit-reversed order", false);
        form.note(
                "In an order or in scores, the edited information set comes first, and the design ranks the bits on each side of it.");
        CodeExport.loss(context.workspace().now().document())
                .ifPresent(loss -> form.warning("code-loss").setText(loss));
        container.valueProperty().addListener((unused, was, is) -> {
            meaning.getItems()
                    .setAll(Arrays.stream(CodeForm.values()).filter(is::holds).toList());
            meaning.setValue(is.usual().form());
            fromOne.setSelected(is.usual().indexBase() == 1);
        });
        context.dialogs().form("Export the code", "Export…", form, () -> {
            CodeExport export = new CodeExport(
                    container.getValue(), meaning.getValue(), fromOne.isSelected() ? 1 : 0, reversed.isSelected());
            CodeDocument document = context.workspace().now().document();
            String name = "polar-" + document.code().n() + "-" + document.code().k() + "-"
                    + export.form().id() + "." + export.container().extension();
            context.dialogs()
                    .files()
                    .save("Export the code", name)
                    .ifPresent(file -> context.background()
                            .slot()
                            .start(
                                    "Writing " + file.getFileName(),
                                    unused -> {
                                        AtomicFiles.write(file, out -> out.write(export.bytes(document)));
                                        return file;
                                    },
                                    written -> context.workspace()
                                            .notice()
                                            .set("Wrote " + written + " as "
                                                    + export.form().label() + ".")));
        });
    }
}
