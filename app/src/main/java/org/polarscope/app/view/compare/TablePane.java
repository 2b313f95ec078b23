package org.polarscope.app.view.compare;

import java.util.List;
import java.util.stream.IntStream;
import javafx.scene.control.Label;
import javafx.scene.control.MenuButton;
import javafx.scene.control.TableColumn;
import javafx.scene.control.TableView;
import javafx.scene.layout.VBox;
import org.polarscope.app.figure.print.Latencies;
import org.polarscope.app.figure.print.TableWithNotes;
import org.polarscope.app.render.Latex;
import org.polarscope.app.ui.Context;
import org.polarscope.app.ui.Controls;
import org.polarscope.core.io.TextFiles;

/** A table with its notes and its exports. */
public final class TablePane extends VBox {
    private final Context context;
    private final TableView<List<Object>> view = new TableView<>();
    private final Label notes = Controls.paragraph("table-notes", "muted", "small");
    private TableWithNotes table = new TableWithNotes(List.of(), List.of(), List.of());

    public TablePane(Context context, String id) {
        super(4);
        this.context = context;
        view.setId(id);
        view.setAccessibleText("Latency and throughput");
        view.getStyleClass().addAll("dense", "tight");
        view.setColumnResizePolicy(TableView.CONSTRAINED_RESIZE_POLICY_ALL_COLUMNS);
        view.setMinHeight(0);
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

    void show(TableWithNotes next) {
        if (!next.headings().equals(table.headings())) {
            view.getColumns()
                    .setAll(IntStream.range(0, next.headings().size())
                            .mapToObj(index -> {
                                TableColumn<List<Object>, String> column = Controls.column(
                                        next.headings().get(index),
                                        row -> row.get(index).toString().replace("Infinity", "∞"));

                                if (index > 1) {
                                    column.getStyleClass().add("number");
                                }
                                return column;
                            })
                            .toList());
        }
        for (int index = 0; index < next.headings().size(); index++) {
            view.getColumns().get(index).setPrefWidth(12 + 7 * longest(next, index));
        }
        table = next;
        view.getItems().setAll(next.rows());
        notes.setText(String.join("\n", next.notes()));
    }

    private static int longest(TableWithNotes table, int column) {
        return table.rows().stream()
                .mapToInt(row -> row.get(column).toString().length())
                .reduce(table.headings().get(column).length(), Math::max);
    }

    MenuButton exportMenu() {
        return Controls.menu(
                "export-table",
                "Export table",
                Controls.item("As CSV…", () -> save("latency.csv", table.csv())),
                Controls.item("As LaTeX…", () -> save("latency.tex", Latex.table(table))));
    }

    private void save(String name, String text) {
        context.dialogs().files().save("Export the table", name).ifPresent(file -> {
            TextFiles.write(file, text);
            context.workspace().notice().set("Wrote " + file + ".");
        });
    }
}
