package org.polarscope.app.view.compare;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.css.PseudoClass;
import javafx.scene.control.CheckBox;
import javafx.scene.control.ContextMenu;
import javafx.scene.control.MenuItem;
import javafx.scene.control.TableCell;
import javafx.scene.control.TableColumn;
import javafx.scene.control.TableRow;
import javafx.scene.control.TableView;
import javafx.scene.input.KeyEvent;
import org.jspecify.annotations.Nullable;
import org.polarscope.app.figure.variants.VariantRow;
import org.polarscope.app.text.ChannelWords;
import org.polarscope.app.text.Decoders;
import org.polarscope.app.text.Numbers;
import org.polarscope.app.ui.Context;
import org.polarscope.app.ui.Controls;
import org.polarscope.app.workspace.VariantActions;
import org.polarscope.core.channel.Channel;
import org.polarscope.core.io.Variant;
import org.polarscope.core.link.Link;
import org.polarscope.core.simulation.Estimate;
import org.polarscope.core.tree.DecoderProfile;

/** The baseline and the variants with their numbers. A heading sorts by its column, and Enter or a double click opens a row. */
final class VariantTable extends TableView<VariantRow> {
    private final Context context;
    private final VariantActions actions;
    private final TableColumn<VariantRow, VariantRow> decoder;
    private final TableColumn<VariantRow, VariantRow> cycles;
    private final TableColumn<VariantRow, VariantRow> loss;
    private final TableColumn<VariantRow, VariantRow> charted = new TableColumn<>("Curve");

    VariantTable(Context context) {
        this.context = context;
        actions = new VariantActions(context.workspace());
        setId("variants");
        setAccessibleText("Variants. Enter opens one, Space puts its curve on the chart, and Delete deletes it.");
        getStyleClass().addAll("dense", "tight");
        setColumnResizePolicy(TableView.CONSTRAINED_RESIZE_POLICY_ALL_COLUMNS);
        setMinHeight(0);
        column("Name", 125, VariantRow::name, Comparator.comparing(VariantRow::name, String.CASE_INSENSITIVE_ORDER));
        decoder = column("Decoder", 150, this::decoderText, Comparator.comparing(this::decoderText));
        cycles = number("Cycles", 66, this::cyclesText, row -> row.tree().cycles());
        number(
                "µs",
                48,
                row -> Numbers.fixed(row.tree().latencyMicroseconds(), 2),
                row -> row.tree().latencyMicroseconds());
        number("Mbps", 56, row -> Numbers.fixed(row.throughputMbps(), 1), VariantRow::throughputMbps);
        loss = number(
                "Loss",
                90,
                VariantTable::lossText,
                row -> row.loss().map(Estimate::value).orElse(Double.NaN));
        number("Swaps", 64, VariantRow::swapsText, VariantRow::swapCount);
        addChartColumn();
        setRowFactory(unused -> new VariantLine());
        addEventFilter(KeyEvent.KEY_PRESSED, this::press);
        setContextMenu(new ContextMenu(menuItems().toArray(MenuItem[]::new)));
    }

    /** What can be done with the selected variant. */
    List<MenuItem> menuItems() {
        return List.of(
                item("Open", actions::open),
                item("Make it the baseline", actions::makeBaseline),
                item("Replace it by the present code", actions::update),
                item("Rename or note…", variant -> VariantDialog.rename(context, variant)),
                item("Delete", actions::delete));
    }

    /** The order and the selection stay. */
    void show(List<VariantRow> rows) {
        Optional<String> selected = selectedRow().map(VariantRow::name);
        Link link = context.workspace().now().link();
        decoder.setVisible(
                rows.stream().map(row -> row.link().decoder()).distinct().count() > 1);
        charted.setVisible(rows.stream().anyMatch(row -> row.variant().isPresent()));
        cycles.setText(Decoders.unitHeading(link.decoder()));
        loss.setText("Loss," + ChannelWords.unit(link.channel()));
        loss.setPrefWidth(rows.stream().anyMatch(row -> lossText(row).contains("±")) ? 110 : 72);
        getItems().setAll(rows);
        sort();
        getItems().stream()
                .filter(row -> selected.map(row.name()::equals).orElse(false))
                .findFirst()
                .ifPresent(getSelectionModel()::select);
    }

    private Optional<VariantRow> selectedRow() {
        return Optional.ofNullable(getSelectionModel().getSelectedItem());
    }

    private MenuItem item(String text, Consumer<Variant> action) {
        MenuItem item = Controls.item(
                text, () -> selectedRow().flatMap(VariantRow::variant).ifPresent(action));
        item.disableProperty()
                .bind(getSelectionModel()
                        .selectedItemProperty()
                        .map(row -> row.variant().isEmpty())
                        .orElse(true));
        return item;
    }

    private void press(KeyEvent event) {
        Optional<Variant> variant = selectedRow().flatMap(VariantRow::variant);
        switch (event.getCode()) {
            case ENTER -> selectedRow().ifPresent(this::open);
            case DELETE, BACK_SPACE -> variant.ifPresent(actions::delete);
            case SPACE -> variant.ifPresent(one -> actions.showOnChart(one, !one.onChart()));
            default -> {
                return;
            }
        }
        event.consume();
    }

    void open(VariantRow row) {
        if (row.isBaseline()) {
            context.workspace().reset();
        }
        row.variant().ifPresent(actions::open);
    }

    private String decoderText(VariantRow row) {
        DecoderProfile own = row.link().decoder();
        boolean sameP =
                getItems().stream().allMatch(other -> other.link().decoder().parallelism() == own.parallelism());
        return sameP ? own.label() : Decoders.withParallelism(own);
    }

    /** A count in another unit than the column's names its own. */
    private String cyclesText(VariantRow row) {
        boolean usual = row.link()
                .decoder()
                .timeUnit()
                .equals(context.workspace().now().decoder().timeUnit());
        return usual ? String.valueOf(row.tree().cycles()) : Decoders.time(row.tree());
    }

    private static String lossText(VariantRow row) {
        Channel channel = row.link().channel();
        return row.loss()
                .map(known -> ChannelWords.lossOrInterval(channel, known).replace(ChannelWords.unit(channel), ""))
                .orElse("–");
    }

    private TableColumn<VariantRow, VariantRow> number(
            String title, double width, Function<VariantRow, String> text, ToDoubleFunction<VariantRow> value) {
        TableColumn<VariantRow, VariantRow> column = column(title, width, text, Comparator.comparingDouble(value));
        column.getStyleClass().add("number");
        return column;
    }

    private TableColumn<VariantRow, VariantRow> column(
            String title, double width, Function<VariantRow, String> text, Comparator<VariantRow> order) {
        TableColumn<VariantRow, VariantRow> column = new TableColumn<>(title);
        column.setCellFactory(unused -> new TableCell<>() {
            @Override
            protected void updateItem(@Nullable VariantRow row, boolean empty) {
                super.updateItem(row, empty);
                setText(row == null ? null : text.apply(row));
            }
        });
        column.setComparator(order);
        add(column, width);
        return column;
    }

    private void add(TableColumn<VariantRow, VariantRow> column, double width) {
        column.setCellValueFactory(cell -> new ReadOnlyObjectWrapper<>(cell.getValue()));
        column.setReorderable(false);
        column.setPrefWidth(width);
        getColumns().add(column);
    }

    private void addChartColumn() {
        charted.setSortable(false);
        charted.setCellFactory(unused -> new TableCell<>() {
            @Override
            protected void updateItem(@Nullable VariantRow row, boolean empty) {
                super.updateItem(row, empty);
                setGraphic(Optional.ofNullable(row)
                        .flatMap(VariantRow::variant)
                        .map(VariantTable.this::chartBox)
                        .orElse(null));
            }
        });
        add(charted, 52);
    }

    private CheckBox chartBox(Variant variant) {
        CheckBox box =
                Controls.named(new CheckBox(), "Draw the curve of " + variant.name() + " on the error-rate chart");
        box.setSelected(variant.onChart());
        box.setFocusTraversable(false);
        box.setOnAction(event -> actions.showOnChart(variant, box.isSelected()));
        return box;
    }

    /** Bold while it is the open code. */
    private final class VariantLine extends TableRow<VariantRow> {
        VariantLine() {
            setOnMouseClicked(event -> {
                if (event.getClickCount() == 2 && getItem() != null) {
                    open(getItem());
                }
            });
        }

        @Override
        protected void updateItem(@Nullable VariantRow row, boolean empty) {
            super.updateItem(row, empty);
            pseudoClassStateChanged(
                    PseudoClass.getPseudoClass("current"),
                    row != null && row.link().equals(context.workspace().now().link()));
            setTooltip(row == null ? null : Controls.tooltip(row.describe()));
        }
    }
}
