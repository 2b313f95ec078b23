package org.polarscope.app.view.export;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.Function;
import javafx.beans.value.ObservableValue;
import javafx.scene.control.CheckBox;
import javafx.scene.control.ChoiceBox;
import javafx.scene.control.Control;
import javafx.scene.control.TextField;
import org.controlsfx.validation.ValidationResult;
import org.controlsfx.validation.ValidationSupport;
import org.controlsfx.validation.decoration.StyleClassValidationDecoration;
import org.polarscope.app.curves.ChartDesign;
import org.polarscope.app.model.curves.ChartDraft;
import org.polarscope.app.ui.Form;

/** A form whose fields change a draft as they are typed in, and are marked while they are wrong. */
final class DraftForm {
    final Form form = new Form();
    private final ChartDraft draft;
    private final ValidationSupport validation = new ValidationSupport();
    private final Map<Control, String> wrong = new HashMap<>();
    private boolean filling;

    DraftForm(ChartDraft draft) {
        this.draft = draft;
        form.getStyleClass().add("dense-form");
        validation.setValidationDecorator(new StyleClassValidationDecoration("invalid", "invalid"));
    }

    TextField text(String id, String label, String prompt, BiFunction<ChartDesign, String, ChartDesign> edit) {
        TextField field = form.text(id, label, "");
        field.setPromptText(prompt);
        watch(field, field.textProperty(), edit);
        // The decorator needs a scene, which a page of the dialog gets only when it is shown.
        field.sceneProperty().subscribe(scene -> {
            if (scene != null && !validation.getRegisteredControls().contains(field)) {
                validation.registerValidator(
                        field,
                        false,
                        (control, text) ->
                                ValidationResult.fromErrorIf(control, wrong.get(control), wrong.containsKey(control)));
            }
        });
        return field;
    }

    <T> ChoiceBox<T> choice(
            String id,
            String label,
            List<T> values,
            Function<T, String> name,
            BiFunction<ChartDesign, T, ChartDesign> edit) {
        ChoiceBox<T> box = form.choice(id, label, values, values.get(0), name);
        watch(box, box.valueProperty(), edit);
        return box;
    }

    CheckBox check(String id, String label, BiFunction<ChartDesign, Boolean, ChartDesign> edit) {
        CheckBox box = form.check(id, label, false);
        watch(box, box.selectedProperty(), edit);
        return box;
    }

    <T> void watch(Control control, ObservableValue<T> value, BiFunction<ChartDesign, T, ChartDesign> edit) {
        value.addListener((unused, was, is) -> {
            wrong.remove(control);
            if (!filling && is != null) {
                draft.change(control.getId(), chart -> edit.apply(chart, is)).ifPresent(why -> wrong.put(control, why));
            }
        });
    }

    /** Sets controls without changing the draft. */
    void fill(Runnable setting) {
        boolean was = filling;
        filling = true;
        setting.run();
        filling = was;
    }
}
