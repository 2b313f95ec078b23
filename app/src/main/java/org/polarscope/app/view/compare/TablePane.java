package org.polarscope.app.view.compare;

import java.util.Comparator;
import java.util.List;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.geometry.Pos;
import javafx.scene.control.Label;
import javafx.scene.control.MenuButton;
import javafx.scene.control.TableCell;
import javafx.scene.control.TableColumn;
import javafx.scene.control.TableRow;
import javafx.scene.control.TableView;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseButton;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import org.polarscope.app.figure.print.Latencies;
import org.polarscope.app.figure.print.TableWithNotes;
import org.polarscope.app.render.Latex;
import org.polarscope.app.ui.Context;
import org.polarscope.app.ui.Controls;
import org.polarscope.core.io.TextFiles;

/** A table that can be sorted, with its notes. */
public final class TablePane extends VBox {
    private final Context context;

    /** Its items are the indices of the table's rows. */
    private final TableView<Integer> view = new TableView<>();

    private final Label notes = Controls.paragraph("table-notes", "muted", "small");
    private final Label placeholder = Controls.paragraph("table-placeholder", "muted", "padded");
    private TableWithNotes table = new TableWithNotes(List.of(), List.of(), List.of());

    TablePane(Context context, String id) {
        super(4);
        this.context = context;
        view.setId(id);
        view.setAccessibleText("Latency and throughput");
        view.getStyleClass().addAll("dense", "tight");
        view.setColumnResizePolicy(TableView.CONSTRAINED_RESIZE_POLICY_ALL_COLUMNS);
        view.setMinHeight(0);
        view.setPlaceholder(placeholder);
        placeholder.setAlignment(Pos.CENTER);
        getChildren().addAll(Controls.growing(view), notes);
        setMinSize(0, 0);
    }

    /** Compiles it from the samples, and shows it beside the published values. */
    public static void showPaperTable(Context context) {
        TablePane pane = new TablePane(context, "paper-table");
        pane.show(Latencies.ofThePaper());
        pane.getChildren().add(pane.exportMenu());
        pane.setPrefSize(820, 540);
        context.dialogs().show("The paper's latency table, rebuilt", pane);
    }

    /** Told the index of a row that is clicked, or on which Enter is pressed. */
    void setOnOpen(IntConsumer action) {
        view.setRowFactory(unused -> {
            TableRow<Integer> row = new TableRow<>();
            row.setOnMouseClicked(event -> {
                if (!row.isEmpty() && event.getButton() == MouseButton.PRIMARY && event.getClickCount() == 1) {
                    action.accept(row.getItem());
                }
            });
            return row;
        });
        view.addEventFilter(KeyEvent.KEY_PRESSED, event -> {
            if (event.getCode() == KeyCode.ENTER && !view.getSelectionModel().isEmpty()) {
                action.accept(view.getSelectionModel().getSelectedItem());
                event.consume();
            }
        });
    }

    void setPlaceholder(String text) {
        placeholder.setText(text);
    }

    void focus() {
        view.requestFocus();
    }

    void show(TableWithNotes next) {
        view.getItems().clear();
        table = next;
        view.getColumns()
                .setAll(IntStream.range(0, next.headings().size())
                        .mapToObj(index -> column(next, index))
                        .toList());
        view.getItems().setAll(IntStream.range(0, next.rows().size()).boxed().toList());
        notes.setText(String.join(" ", next.notes()));
    }

    private static TableColumn<Integer, Object> column(TableWithNotes table, int index) {
        TableColumn<Integer, Object> column = new TableColumn<>(table.headings().get(index));
        column.setCellValueFactory(cell ->
                new ReadOnlyObjectWrapper<>(table.rows().get(cell.getValue()).get(index)));
        column.setCellFactory(unused -> new TableCell<>() {
            @Override
            protected void updateItem(@Nullable Object value, boolean empty) {
                super.updateItem(value, empty);
                setText(value == null ? null : TableWithNotes.text(value));
                setTooltip(value instanceof String text && !text.isEmpty() ? Controls.tooltip(text) : null);
            }
        });
        column.setReorderable(false);
        column.setPrefWidth(20 + 7 * table.longest(index));
        if (table.isNumeric(index)) {
            column.setMinWidth(14 + 7 * table.longest(index));
            column.getStyleClass().add("number");
            column.setComparator(Comparator.comparingDouble(value -> ((Number) value).doubleValue()));
        }
        return column;
    }

    private MenuButton exportMenu() {
        return Controls.menu(
                "export-table",
                "Export table",
                Controls.item("As CSV…", () -> save("latency.csv", table.csv())),
                Controls.item("As Markdown…", () -> save("latency.md", table.markdown())),
                Controls.item("As LaTeX…", () -> save("latency.tex", Latex.table(table))));
    }

    private void save(String name, String text) {
        context.dialogs().files().save("Export the table", name).ifPresent(file -> {
            TextFiles.write(file, text);
            context.workspace().notice().set("Wrote " + file + ".");
        });
    }
}
