package org.polarscope.app.view.practice;

import java.nio.file.Path;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalInt;
import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.scene.control.Button;
import javafx.scene.control.CheckBox;
import javafx.scene.control.ChoiceBox;
import javafx.scene.control.TextArea;
import javafx.scene.control.TextField;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.GridPane;
import org.polarscope.app.exercise.ExerciseKind;
import org.polarscope.app.exercise.sheet.ClassList;
import org.polarscope.app.exercise.sheet.Homework;
import org.polarscope.app.exercise.sheet.HomeworkFiles;
import org.polarscope.app.text.Numbers;
import org.polarscope.app.text.Phrases;
import org.polarscope.app.ui.Context;
import org.polarscope.app.ui.Controls;
import org.polarscope.app.ui.Form;
import org.polarscope.core.BadInputException;

/** Asks what a class's sheets should have, and writes them in the background. */
public final class SheetsDialog {
    private static final String USUAL_LENGTH = "32 for trees, otherwise 8";

    private final Context context;
    private final Form form = new Form();
    private final Map<ExerciseKind, CheckBox> kinds = new EnumMap<>(ExerciseKind.class);
    private final TextArea names = new TextArea();
    private final CheckBox systematic;
    private final ChoiceBox<String> length;
    private final TextField count;
    private final TextField seed;

    private SheetsDialog(Context context) {
        this.context = context;
        form.note(
                        "Each student gets different exercises. The folder gets sheets and worked keys as PDF and LaTeX, a table of the answers, and a Moodle quiz.")
                .setPrefWidth(480);
        GridPane boxes = new GridPane(24, 6);
        for (ExerciseKind kind : ExerciseKind.values()) {
            CheckBox box = new CheckBox(kind.toString());
            box.setId("sheets-" + kind.id());
            box.setSelected(kind.compareTo(ExerciseKind.DECODE) <= 0);
            boxes.add(box, kinds.size() / 4, kinds.size() % 4);
            kinds.put(kind, box);
        }
        form.row("sheets-kinds", "Exercises", boxes);
        systematic = form.check("sheets-systematic", "Encode systematically", false);
        systematic
                .disableProperty()
                .bind(Objects.requireNonNull(kinds.get(ExerciseKind.ENCODE))
                        .selectedProperty()
                        .not());
        length =
                form.choice("sheets-n", "Length N", List.of(USUAL_LENGTH, "8", "16", "32"), USUAL_LENGTH, text -> text);
        count = form.text("sheets-count", "Students", "30");
        names.setPrefRowCount(3);
        names.setPrefColumnCount(20);
        names.setPromptText("One on each line");
        form.row("sheets-names", "Or their names", names);
        count.disableProperty().bind(names.textProperty().map(text -> !text.isBlank()));
        Button read = Controls.button("sheets-read", "Read names from a file…", this::readNames);
        form.add(read, 1, form.getRowCount());
        // A text area would otherwise keep the Tab key for itself.
        names.addEventFilter(KeyEvent.KEY_PRESSED, event -> {
            if (event.getCode() == KeyCode.TAB && !event.isShiftDown()) {
                event.consume();
                read.requestFocus();
            }
        });
        seed = form.text("sheets-seed", "Seed", "1");
        form.note("The same seed always gives the same sheets.");
    }

    public static void show(Context context) {
        SheetsDialog dialog = new SheetsDialog(context);
        context.dialogs().form("Make exercise sheets", "Choose a folder…", dialog.form, dialog::write);
    }

    private void readNames() {
        context.dialogs().files().open("A list of names").ifPresent(file -> {
            try {
                names.setText(String.join("\n", ClassList.read(file)));
            } catch (BadInputException e) {
                context.dialogs().error(e);
            }
        });
    }

    private void write() {
        List<ExerciseKind> chosen = kinds.entrySet().stream()
                .filter(entry -> entry.getValue().isSelected())
                .map(Map.Entry::getKey)
                .toList();
        OptionalInt n = length.getValue().equals(USUAL_LENGTH)
                ? OptionalInt.empty()
                : OptionalInt.of(Integer.parseInt(length.getValue()));
        Homework.check(chosen, n);
        List<String> students = names.getText().isBlank()
                ? Homework.unnamed(Numbers.parseInt(count.getText(), "The number of students"))
                : ClassList.parse(names.getText(), "The list of names");
        long chosenSeed = Numbers.parseLong(seed.getText(), "The seed");
        boolean encodeSystematically = systematic.isSelected();
        // The system's dialog must wait for this one to close.
        Platform.runLater(() -> context.dialogs()
                .files()
                .folder("A folder for the sheets")
                .ifPresent(folder -> context.background()
                        .slot()
                        .start(
                                "Writing exercise sheets",
                                progress -> {
                                    Homework homework =
                                            Homework.draw(chosen, students, chosenSeed, n, encodeSystematically);
                                    HomeworkFiles.write(homework, folder, progress);
                                    return homework;
                                },
                                homework -> report(homework, folder))));
    }

    private void report(Homework homework, Path folder) {
        context.announce(HomeworkFiles.outcome(homework, folder));
        List<String> warnings = Stream.concat(homework.warnings().stream(), HomeworkFiles.warnings(homework).stream())
                .toList();
        if (!warnings.isEmpty()) {
            context.dialogs().message("The sheets are written", Phrases.shortened(String.join("\n\n", warnings), 1000));
        }
    }
}
