package org.polarscope.app.view.learn;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import javafx.geometry.Bounds;
import javafx.scene.Node;
import javafx.scene.control.TextField;
import javafx.scene.layout.Pane;
import org.polarscope.app.model.lesson.LessonQuestion;
import org.polarscope.app.ui.Controls;
import org.polarscope.app.ui.WirePlaces;

/** Fields that lie over the wires of the factor graph on screen, for a student to fill in. */
final class WireFields extends Pane {
    private final List<TextField> fields = new ArrayList<>();
    private final Consumer<List<String>> submit;
    private List<LessonQuestion.WireValue> wires = List.of();

    WireFields(Consumer<List<String>> submit) {
        this.submit = submit;
        setPickOnBounds(false);
    }

    void ask(List<LessonQuestion.WireValue> asked) {
        wires = asked;
        fields.clear();
        for (LessonQuestion.WireValue wire : wires) {
            TextField field = new TextField();
            field.setId("wire-" + wire.stage() + "-" + wire.row());
            field.setAccessibleText("The value at stage " + wire.stage() + ", row " + wire.row());
            field.getStyleClass().addAll("wire-field", "answer");
            field.setManaged(false);
            field.setOnAction(event -> fillOnOrSubmit());
            field.textProperty().addListener((unused, was, is) -> Controls.setTone(field, 0));
            fields.add(field);
        }
        getChildren().setAll(fields);
    }

    List<String> typed() {
        return fields.stream().map(TextField::getText).toList();
    }

    void fill(List<String> values) {
        IntStream.range(0, fields.size()).forEach(i -> fields.get(i).setText(values.get(i)));
    }

    void mark(List<Boolean> right) {
        IntStream.range(0, Math.min(fields.size(), right.size()))
                .forEach(i -> Controls.setTone(fields.get(i), right.get(i) ? 1 : -1));
    }

    void focus() {
        fields.stream().findFirst().ifPresent(Node::requestFocus);
    }

    /** Follows the graph as the window changes, and hides the fields while no graph is shown. */
    void place(Supplier<Optional<WirePlaces>> graph) {
        Optional<WirePlaces> places = fields.isEmpty() ? Optional.empty() : graph.get();
        setVisible(places.isPresent());
        places.ifPresent(known -> IntStream.range(0, fields.size()).forEach(i -> {
            TextField field = fields.get(i);
            Bounds wire =
                    sceneToLocal(known.of(wires.get(i).stage(), wires.get(i).row()));
            double height = Math.min(wire.getHeight() - 1, 2 * field.getFont().getSize());
            field.resizeRelocate(
                    Math.rint(wire.getMinX()),
                    Math.rint(wire.getCenterY() - height / 2),
                    Math.rint(wire.getWidth()),
                    Math.rint(height));
        }));
    }

    private void fillOnOrSubmit() {
        fields.stream()
                .filter(field -> field.getText().isBlank())
                .findFirst()
                .ifPresentOrElse(Node::requestFocus, () -> submit.accept(typed()));
    }
}
