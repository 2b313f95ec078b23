package org.polarscope.app.view.errorrate;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.Function;
import javafx.beans.property.IntegerProperty;
import javafx.beans.value.ChangeListener;
import javafx.scene.control.Button;
import javafx.scene.control.CheckBox;
import javafx.scene.control.Label;
import javafx.scene.control.TableColumn;
import javafx.scene.control.TableView;
import javafx.scene.control.TextField;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.polarscope.app.curves.CurveSettings;
import org.polarscope.app.figure.chart.ErrorRates;
import org.polarscope.app.model.curves.CurveModel;
import org.polarscope.app.text.Numbers;
import org.polarscope.app.text.Phrases;
import org.polarscope.app.ui.Controls;
import org.polarscope.app.ui.Dialogs;
import org.polarscope.app.ui.Form;
import org.polarscope.core.channel.Channel;
import org.polarscope.core.io.ResultSet;
import org.polarscope.core.io.Results;
import org.polarscope.core.io.TextFiles;
import org.polarscope.core.program.Arithmetic;
import org.polarscope.core.simulation.Estimate;
import org.polarscope.core.simulation.Failures;
import org.polarscope.core.simulation.MeasuredCurve;
import org.polarscope.core.simulation.StopRule;
import org.polarscope.core.simulation.Tally;

/** The simulation settings and the table of counts. */
record CurveDialogs(Dialogs dialogs, CurveModel model, IntegerProperty openTables) {
    /** @param withBits whether it is the engine's, and has bit errors */
    private record CountsRow(ResultSet set, double level, Tally tally, boolean withBits) {
        String bits(Function<Estimate, String> text) {
            return withBits ? text.apply(tally.ber(set.rate())) : "";
        }
    }

    void settings() {
        Channel channel = model.channel();
        CurveSettings now = model.settings().get().on(channel);
        Form form = new Form();
        TextField points = form.text(
                "sweep",
                channel.isInDecibels() ? "Eb/N0 in dB" : channel.axisTitle(),
                Phrases.join(now.points().stream().map(Numbers::plain).toList(), ", "));
        points.setPromptText("automatic, or " + CurveSettings.examplePoints(channel));
        TextField errors = form.text(
                "stop-errors", "Frame errors a point", String.valueOf(now.rule().frameErrors()));
        TextField frames =
                form.text("stop-frames", "Frame cap", String.valueOf(now.rule().maxFrames()));
        TextField arithmetic =
                form.text("quantization", "Arithmetic", now.arithmetic().toString());
        CheckBox overlay = form.check("against-float", "Overlay floating point", now.againstFloat());
        TextField seed = form.text("seed", "Seed", String.valueOf(now.seed()));
        form.note("Arithmetic is float, or Qi.Qc.Qf such as 6.5.1. Raising a limit adds frames to the counts so far.");
        dialogs.form(
                "Simulation settings",
                "Apply",
                form,
                () -> model.settings()
                        .set(new CurveSettings(
                                channel,
                                points.getText().isBlank()
                                        ? List.of()
                                        : Numbers.parseList(points.getText(), channel.levelName()),
                                new StopRule(
                                        Numbers.parseLong(errors.getText(), "The number of frame errors"),
                                        Numbers.parseLong(frames.getText(), "The frame cap")),
                                Arithmetic.parse(arithmetic.getText()),
                                overlay.isSelected(),
                                Numbers.parseLong(seed.getText(), "The seed"),
                                model.settings().get().extras())));
    }

    void counts() {
        TableView<CountsRow> table = new TableView<>();
        table.setId("counts");
        table.setAccessibleText("Simulated counts");
        table.getStyleClass().add("dense");
        table.setPrefSize(1080, 400);
        table.setColumnResizePolicy(TableView.CONSTRAINED_RESIZE_POLICY_ALL_COLUMNS);
        column(table, "Curve", 240, row -> row.withBits ? row.set.name() : ledgerName(row.set));
        TableColumn<CountsRow, String> levels = column(
                table,
                model.channel().levelName(),
                65,
                row -> model.channel().isInDecibels() ? Numbers.fixed(row.level, 2) : Numbers.brief(row.level, 6));
        column(table, "Frames", 100, row -> Numbers.grouped(row.tally.frames()));
        column(table, "Errors", 65, row -> Numbers.grouped(row.tally.frameErrors()));
        column(table, "Bit errors", 85, row -> row.withBits ? Numbers.grouped(row.tally.bitErrors()) : "");
        column(table, "FER", 100, row -> Phrases.rate(row.tally.fer()));
        column(table, "95% interval", 170, row -> Phrases.interval(row.tally.fer()));
        column(table, "BER", 100, row -> row.bits(Phrases::rate));
        column(table, "95% interval", 170, row -> row.bits(Phrases::interval));
        ChangeListener<List<ErrorRates.CurveResults>> fill = (unused, was, is) -> {
            levels.setText(model.channel().levelName());
            int selected = table.getSelectionModel().getSelectedIndex();
            table.getItems().setAll(rows());
            table.getSelectionModel().select(selected);
        };
        table.getItems().setAll(rows());
        model.entries().addListener(fill);
        Button save = Controls.button(
                "save-counts",
                "Save as CSV…",
                () -> dialogs.files()
                        .save("Save the counts", "counts.csv")
                        .ifPresent(file -> TextFiles.write(file, this::writeCsv)));
        Button pyber = Controls.button("save-pyber", "Save the selected curve for PyBER…", () -> {
            ResultSet set = table.getSelectionModel().getSelectedItem().set;
            dialogs.files()
                    .save("Save for PyBER", "polar-" + set.n() + "-" + set.k() + ".txt")
                    .ifPresent(file -> TextFiles.write(file, out -> Results.writePyber(model.channel(), set, out)));
        });
        pyber.disableProperty()
                .bind(table.getSelectionModel().selectedItemProperty().isNull());
        table.getSelectionModel().selectLast();
        Label note = Controls.paragraph("", "muted");
        note.setText(
                "The ledger counts only frame errors. While this table is open, the engine counts bit errors too.");
        openTables.set(openTables.get() + 1);
        dialogs.showBeside("Counts", new VBox(8, Controls.growing(table), note, new HBox(6, save, pyber)), () -> {
            model.entries().removeListener(fill);
            openTables.set(openTables.get() - 1);
        });
    }

    private static TableColumn<CountsRow, String> column(
            TableView<CountsRow> table, String title, double width, Function<CountsRow, String> text) {
        TableColumn<CountsRow, String> column = Controls.column(title, text);
        column.setPrefWidth(width);
        table.getColumns().add(column);
        return column;
    }

    private void writeCsv(Appendable out) throws IOException {
        List<ErrorRates.CurveResults> entries = model.entries().get();
        Results.writeCsv(
                model.channel(),
                entries.stream().map(ErrorRates.CurveResults::results).toList(),
                out);
        for (ErrorRates.CurveResults entry : entries) {
            Results.appendCsv(ledgerName(entry.results()), entry.results().rate(), fromLedger(entry), out);
        }
    }

    private List<CountsRow> rows() {
        List<CountsRow> rows = new ArrayList<>();
        for (ErrorRates.CurveResults entry : model.entries().get()) {
            entry.results()
                    .curve()
                    .points()
                    .forEach((level, tally) -> rows.add(new CountsRow(entry.results(), level, tally, true)));
            fromLedger(entry)
                    .points()
                    .forEach((level, failures) ->
                            rows.add(new CountsRow(entry.results(), level, failures.asTally(), false)));
        }
        return rows;
    }

    private static MeasuredCurve fromLedger(ErrorRates.CurveResults entry) {
        NavigableMap<Double, Failures> points = new TreeMap<>(entry.measured().points());
        points.entrySet()
                .removeIf(point -> point.getValue().frames()
                        == entry.results()
                                .curve()
                                .points()
                                .getOrDefault(point.getKey(), Tally.EMPTY)
                                .frames());
        return new MeasuredCurve(entry.measured().channel(), points);
    }

    private static String ledgerName(ResultSet set) {
        return set.name() + " (ledger)";
    }
}
