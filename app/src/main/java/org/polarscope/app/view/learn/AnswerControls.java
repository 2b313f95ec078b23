package org.polarscope.app.view.learn;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.TextField;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import org.polarscope.app.model.lesson.LessonQuestion;
import org.polarscope.app.model.lesson.LessonRun;
import org.polarscope.app.ui.Controls;

/** Where a lesson's question is answered: a field, a button for each choice, or fields on the graph. */
final class AnswerControls {
    /** The field and its Check button, for the lesson's top row. */
    final HBox typing;

    final FlowPane choices = new FlowPane(6, 4);
    final WireFields wires;
    private final TextField field = new TextField();
    private final Button check;
    private final Consumer<List<String>> submit;
    private Optional<LessonQuestion> question = Optional.empty();

    AnswerControls(Consumer<List<String>> submit) {
        this.submit = submit;
        wires = new WireFields(submit);
        check = Controls.button(
                "lesson-check",
                "Check",
                () -> submit.accept(field.isVisible() ? List.of(field.getText()) : wires.typed()));
        field.setId("lesson-answer");
        field.setAccessibleText("Your answer");
        field.setPrefColumnCount(7);
        field.setMinWidth(Region.USE_PREF_SIZE);
        field.getStyleClass().addAll("compact", "answer");
        field.setOnAction(event -> check.fire());
        field.textProperty().addListener((unused, was, is) -> Controls.setTone(field, 0));
        typing = new HBox(4, field, check);
        typing.setAlignment(Pos.CENTER);
    }

    void ask(Optional<LessonQuestion> asked) {
        question = asked;
        field.clear();
        wires.ask(asked.map(LessonQuestion::wires).orElse(List.of()));
        List<String> offered = asked.map(LessonQuestion::choices).orElse(List.of());
        choices.getChildren()
                .setAll(IntStream.range(0, offered.size())
                        .mapToObj(i -> choice(i, offered.get(i)))
                        .toList());
        Controls.setShown(choices, !offered.isEmpty());
        Controls.setShown(field, asked.filter(LessonQuestion::isTyped).isPresent());
        Controls.setShown(typing, asked.isPresent() && offered.isEmpty());
    }

    void show(LessonRun.StepState state) {
        question.filter(unused -> state.solved()).map(LessonQuestion::answers).ifPresent(right -> {
            field.setText(right.get(0));
            wires.fill(right);
        });
        wires.mark(state.marks());
        state.marks().stream().findFirst().ifPresent(right -> Controls.setTone(field, right ? 1 : -1));
        Controls.setShown(check, !state.done());
        field.setEditable(!state.done());
        if (state.done()) {
            choices.getChildren().stream()
                    .filter(button ->
                            button.getUserData().equals(question.orElseThrow().correct()))
                    .forEach(button -> Controls.setTone(button, 1));
        }
    }

    void focus() {
        if (field.isVisible()) {
            field.requestFocus();
        }
        choices.getChildren().stream().findFirst().ifPresent(Node::requestFocus);
        wires.focus();
    }

    private Button choice(int index, String text) {
        Button button = Controls.button("lesson-choice-" + (index + 1), text, () -> {});
        button.setOnAction(event -> {
            Controls.setTone(button, -1);
            submit.accept(List.of(text));
        });
        button.setMnemonicParsing(false);
        button.setWrapText(true);
        button.setMinWidth(0);
        button.maxWidthProperty().bind(choices.widthProperty());
        button.getStyleClass().add("answer");
        button.setUserData(text);
        return button;
    }
}
