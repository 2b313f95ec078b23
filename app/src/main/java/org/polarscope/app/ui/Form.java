package org.polarscope.app.ui;

import java.util.List;
import java.util.function.Function;
import javafx.collections.FXCollections;
import javafx.scene.Node;
import javafx.scene.control.CheckBox;
import javafx.scene.control.ChoiceBox;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.layout.ColumnConstraints;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.util.StringConverter;
import org.jspecify.annotations.Nullable;

/** Labelled fields in two columns. */
public final class Form extends GridPane {
    public Form() {
        getStyleClass().add("form");
        ColumnConstraints labels = new ColumnConstraints();
        labels.setMinWidth(Region.USE_PREF_SIZE);
        ColumnConstraints fields = new ColumnConstraints();
        fields.setHgrow(Priority.ALWAYS);
        getColumnConstraints().addAll(labels, fields);
    }

    public TextField text(String id, String label, String value) {
        return row(id, label, new TextField(value));
    }

    /** A text field that also offers the usual values. */
    public ComboBox<String> suggesting(String id, String label, List<String> usual, String value) {
        ComboBox<String> box = new ComboBox<>(FXCollections.observableArrayList(usual));
        box.setEditable(true);
        box.setValue(value);
        box.getEditor().setText(value);
        box.getEditor().setId(id + "-text");
        box.setMaxWidth(Double.MAX_VALUE);
        return row(id, label, box);
    }

    public <T> ChoiceBox<T> choice(String id, String label, List<T> values, T value, Function<T, String> name) {
        ChoiceBox<T> box = new ChoiceBox<>(FXCollections.observableArrayList(values));
        box.setConverter(converter(name));
        box.setValue(value);
        box.setMaxWidth(Double.MAX_VALUE);
        return row(id, label, box);
    }

    public static <T> StringConverter<T> converter(Function<T, String> name) {
        return new StringConverter<>() {
            @Override
            public String toString(@Nullable T item) {
                return item == null ? "" : name.apply(item);
            }

            @Override
            public T fromString(String text) {
                throw new UnsupportedOperationException();
            }
        };
    }

    public CheckBox check(String id, String label, boolean value) {
        CheckBox box = new CheckBox(label);
        box.setId(id);
        box.setSelected(value);
        add(box, 1, getRowCount());
        return box;
    }

    public Label note(String text) {
        Label note = Controls.paragraph("", "muted");
        note.setText(text);
        note.setPrefWidth(300);
        add(note, 0, getRowCount(), 2, 1);
        return note;
    }

    /** A note that stands out. */
    public Label warning(String id) {
        Label warning = note("");
        warning.setId(id);
        warning.getStyleClass().remove("muted");
        warning.getStyleClass().add("warning");

        return warning;
    }

    public <T extends Node> T row(String id, String text, T field) {
        Label label = new Label(text);
        label.setLabelFor(field);
        field.setId(id);
        field.setAccessibleText(text);
        addRow(getRowCount(), label, field);
        return field;
    }
}
