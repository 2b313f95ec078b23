package org.polarscope.app.view.importing;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import javafx.beans.value.ObservableValue;
import javafx.scene.control.ChoiceBox;
import javafx.scene.control.Label;
import javafx.scene.control.ListCell;
import javafx.scene.control.ListView;
import javafx.scene.control.TextField;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import org.polarscope.app.draw.Box;
import org.polarscope.app.draw.Ink;
import org.polarscope.app.draw.Surface;
import org.polarscope.app.figure.print.TreePanel;
import org.polarscope.app.figure.tree.TreeLayout;
import org.polarscope.app.text.Decoders;
import org.polarscope.app.text.Numbers;
import org.polarscope.app.text.Phrases;
import org.polarscope.app.ui.Context;
import org.polarscope.app.ui.Controls;
import org.polarscope.app.ui.FigurePane;
import org.polarscope.app.ui.Form;
import org.polarscope.app.workspace.Background;
import org.polarscope.core.BadInputException;
import org.polarscope.core.io.CodeDocument;
import org.polarscope.core.io.CodeForm;
import org.polarscope.core.io.CodeImport;
import org.polarscope.core.io.ImportHints;
import org.polarscope.core.io.Reading;
import org.polarscope.core.io.Verdict;
import org.polarscope.core.tree.DecoderTree;

/** Asks what a file means, showing the tree of each reading. A wrong reading shows as a large tree with many cycles. */
public final class ImportDialog {
    private static final String ANY = "Work it out";

    private final Context context;
    private final CodeImport source;
    private final Background.Slot weighing;
    private final ListView<Reading> readings = new ListView<>();
    private final Label summary = Controls.paragraph("import-summary");
    private final Form form = new Form();
    private final TextField length = form.text("import-n", "N", "");
    private final TextField dimension = form.text("import-k", "k", "");
    private final ChoiceBox<Optional<CodeForm>> meaning = choice(
            "import-form", "The numbers are", List.of(CodeForm.values()), one -> Phrases.capitalised(one.label()));
    private final ChoiceBox<Optional<Integer>> base =
            choice("import-base", "Indices start at", List.of(0, 1), String::valueOf);
    private final ChoiceBox<Optional<Boolean>> reversed =
            choice("import-order", "Order", List.of(false, true), flag -> flag ? "Bit-reversed" : "Natural");
    private final FigurePane preview;

    private ImportDialog(Context context, CodeImport source) {
        this.context = context;
        this.source = source;
        weighing = context.background().slot();
        preview = new FigurePane(
                "import-preview",
                "The tree of the chosen reading",
                context.appearance().snapshot(),
                (surface, box) -> chosen().ifPresent(reading -> draw(reading, surface, box)));
    }

    public static void show(Context context, CodeImport source, Verdict verdict, Consumer<CodeDocument> accept) {
        new ImportDialog(context, source).open(verdict, accept);
    }

    private void open(Verdict first, Consumer<CodeDocument> accept) {
        readings.setId("readings");
        readings.setAccessibleText("Readings, the likeliest first");
        readings.setMinHeight(150);
        readings.setCellFactory(unused -> new ListCell<>() {
            @Override
            protected void updateItem(@Nullable Reading reading, boolean empty) {
                super.updateItem(reading, empty);
                setPrefWidth(0);
                setText(
                        reading == null
                                ? null
                                : Phrases.capitalised(reading.description()) + "\n" + reading.code()
                                        + (reading.needsN() || reading.needsK() ? "?" : "") + ": " + reading.fit());
            }
        });
        readings.getSelectionModel().selectedItemProperty().addListener((unused, was, is) -> preview.repaint());
        List.<ObservableValue<?>>of(
                        length.textProperty(),
                        dimension.textProperty(),
                        meaning.valueProperty(),
                        base.valueProperty(),
                        reversed.valueProperty())
                .forEach(value -> value.addListener((unused, was, is) -> weigh()));
        form.getStyleClass().add("dense-form");
        preview.setPrefSize(860, 230);
        summary.setPrefWidth(860);
        show(first);
        context.dialogs()
                .form(
                        "What does this file mean?",
                        "Open",
                        new VBox(8, summary, new HBox(16, Controls.growing(readings), form), Controls.growing(preview)),
                        () -> {
                            // Enter may come before the readings have caught up with the last key.
                            if (weighing.busy().get()) {
                                int index =
                                        Math.max(0, readings.getSelectionModel().getSelectedIndex());
                                weighing.cancel();
                                show(source.interpret(hints()));
                                readings.getSelectionModel()
                                        .select(Math.min(
                                                index, readings.getItems().size() - 1));
                            }
                            Reading reading = chosen().orElseThrow(() -> new BadInputException(summary.getText()));
                            if (reading.needsN() || reading.needsK()) {
                                throw new BadInputException("Enter " + (reading.needsK() ? "k" : "N")
                                        + " first: the file does not state it.");
                            }
                            accept.accept(source.documentOf(reading));
                        });
        (first.readings().get(0).needsK() ? dimension : first.readings().get(0).needsN() ? length : readings)
                .requestFocus();
    }

    private ImportHints hints() {
        return new ImportHints(
                number(length, "N"),
                number(dimension, "k"),
                meaning.getValue(),
                base.getValue(),
                reversed.getValue(),
                Optional.empty());
    }

    private void weigh() {
        Consumer<Throwable> refuse = cause -> {
            readings.getItems().clear();
            summary.setText(cause.getMessage());
        };
        try {
            ImportHints hints = hints();
            weighing.start("", unused -> source.interpret(hints), this::show, refuse);
        } catch (BadInputException e) {
            weighing.cancel();
            refuse.accept(e);
        }
    }

    private void show(Verdict verdict) {
        Reading best = verdict.readings().get(0);
        readings.getItems().setAll(verdict.readings());
        readings.getSelectionModel().selectFirst();
        summary.setText(best.doubt().map(doubt -> doubt + " ").orElse("")
                + (verdict.readings().size() > 1
                        ? "More than one reading fits. Choose the right one by its tree."
                        : "One reading fits.")
                + missingSize(best));
    }

    private Optional<Reading> chosen() {
        return Optional.ofNullable(readings.getSelectionModel().getSelectedItem());
    }

    private void draw(Reading reading, Surface surface, Box box) {
        DecoderTree tree =
                DecoderTree.of(reading.code(), context.workspace().now().decoder());
        surface.text(
                surface.type(Ink.TEXT).strong(),
                reading.code() + ", " + Decoders.time(tree.profile(), tree.cycles()),
                4,
                surface.em());
        new TreePanel(new TreeLayout(tree), List.of())
                .draw(surface, Box.between(0, 1.5 * surface.em(), box.right(), box.bottom()), false, false);
    }

    private <T> ChoiceBox<Optional<T>> choice(String id, String label, List<T> values, Function<T, String> name) {
        return form.choice(
                id,
                label,
                Stream.concat(Stream.of(Optional.<T>empty()), values.stream().map(Optional::of))
                        .toList(),
                Optional.empty(),
                value -> value.map(name).orElse(ANY));
    }

    private static Optional<Integer> number(TextField field, String name) {
        return field.getText().isBlank() ? Optional.empty() : Optional.of(Numbers.parseInt(field.getText(), name));
    }

    private static String missingSize(Reading reading) {
        if (reading.needsK()) {
            return " The file ranks the bits but does not state k: the preview is at half rate until you enter it.";
        }
        return reading.needsN()
                ? " The file does not state N: the preview has the shortest that fits until you enter it."
                : "";
    }
}
