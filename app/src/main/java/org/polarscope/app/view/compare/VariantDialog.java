package org.polarscope.app.view.compare;

import java.util.function.BiConsumer;
import javafx.scene.control.TextField;
import org.polarscope.app.ui.Context;
import org.polarscope.app.ui.Form;
import org.polarscope.app.workspace.VariantActions;
import org.polarscope.core.io.Variant;

/** Asks for a variant's name and note. */
public final class VariantDialog {
    private VariantDialog() {}

    public static void keep(Context context) {
        VariantActions actions = new VariantActions(context.workspace());
        ask(context, "Keep this code and decoder as a variant", "Keep", actions.freeName(), "", actions::keep);
    }

    static void rename(Context context, Variant variant) {
        ask(
                context,
                "Rename the variant",
                "Rename",
                variant.name(),
                variant.note(),
                (name, note) -> new VariantActions(context.workspace()).rename(variant, name, note));
    }

    private static void ask(
            Context context, String title, String verb, String name, String note, BiConsumer<String, String> accept) {
        Form form = new Form();
        TextField nameField = form.text("variant-name", "Name", name);
        TextField noteField = form.text("variant-note", "Note", note);
        noteField.setPromptText("Optional");
        form.setPrefWidth(400);
        context.dialogs().form(title, verb, form, () -> accept.accept(nameField.getText(), noteField.getText()));
        nameField.selectAll();
    }
}
