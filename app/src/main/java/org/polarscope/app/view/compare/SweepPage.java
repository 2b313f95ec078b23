package org.polarscope.app.view.compare;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import javafx.animation.Animation;
import javafx.animation.KeyFrame;
import javafx.animation.Timeline;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.ProgressBar;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import javafx.util.Duration;
import org.polarscope.app.figure.kinds.SweepKind;
import org.polarscope.app.figure.print.TableWithNotes;
import org.polarscope.app.figure.spec.ExportableFigure;
import org.polarscope.app.model.sweep.SweepModel;
import org.polarscope.app.sweep.SweepAxis;
import org.polarscope.app.sweep.SweepChart;
import org.polarscope.app.sweep.SweepResult;
import org.polarscope.app.sweep.SweepRow;
import org.polarscope.app.sweep.SweepTables;
import org.polarscope.app.text.Numbers;
import org.polarscope.app.ui.ChartPane;
import org.polarscope.app.ui.Context;
import org.polarscope.app.ui.Controls;
import org.polarscope.app.ui.View;
import org.polarscope.core.io.CodeDocument;

/** Many codes on many decoders, as a table beside a chart. A click on a row or a point opens that code. */
public final class SweepPage implements View {
    private static final String ROWS = "Rows";
    private static final String SUMMARY = "Summary";
    private static final String SKIPPED = "Skipped";

    private final Context context;
    private final SweepModel model;
    private final Consumer<Supplier<CodeDocument>> opener;
    private final StringProperty shown = new SimpleStringProperty(ROWS);
    private final ObjectProperty<SweepAxis> across = new SimpleObjectProperty<>(SweepAxis.RATE);
    private final ObjectProperty<SweepAxis> up = new SimpleObjectProperty<>(SweepAxis.CYCLES);
    private final TablePane table;
    private final ChartPane chart;
    private final Label noChart = Controls.label("Give a FER to plot this.", "muted");
    private final Label status = Controls.elastic("sweep-status", "muted", "small");
    private final Button again;
    private final VBox chartSide;
    private final VBox content;
    private Optional<SweepChart> plotted = Optional.empty();

    /** Whether the last rows differed in anything that a chart could have across. */
    private boolean rowsSpread;

    public SweepPage(Context context, SweepModel model, Consumer<Supplier<CodeDocument>> opener) {
        this.context = context;
        this.model = model;
        this.opener = opener;
        table = new TablePane(context, "sweep-table");
        table.getStyleClass().add("padded");
        table.setOnOpen(this::openRow);
        chart = new ChartPane("sweep-chart", "The sweep's rows as a chart", context).withPointsOnLines();
        chart.setOnMouseClicked(event -> chart.sampleAt(event.getX(), event.getY())
                .flatMap(sample -> plotted.flatMap(points -> points.rowAt(sample)))
                .ifPresent(this::open));
        again = Controls.button("sweep-again", "Run again", model::runAgain);
        VBox tableSide = new VBox(
                Controls.bar(
                        Controls.segments("sweep", List.of(ROWS, SUMMARY, SKIPPED), name -> name, shown),
                        status,
                        progress(),
                        again),
                Controls.growing(table));
        chartSide = new VBox(
                Controls.bar(
                        Controls.choice("sweep-up", "The vertical axis", SweepAxis.UP, up),
                        Controls.label("against"),
                        Controls.choice("sweep-across", "The horizontal axis", SweepAxis.ACROSS, across)),
                Controls.growing(new StackPane(chart, noChart)));
        for (VBox side : List.of(tableSide, chartSide)) {
            side.setMinSize(0, 0);
        }
        tableSide.setPrefWidth(600);
        chartSide.setPrefWidth(480);
        HBox sides = new HBox(Controls.growing(tableSide), Controls.growing(chartSide));
        sides.setMinSize(0, 0);
        SweepBar bar = new SweepBar(context, model);
        bar.setMinHeight(Region.USE_PREF_SIZE);
        content = new VBox(bar, Controls.growing(sides));
        content.setMinSize(0, 0);
        model.result().subscribe(this::showResult);
        model.refusal().addListener((unused, was, is) -> showTable());
        shown.addListener((unused, was, is) -> showTable());
        across.addListener((unused, was, is) -> showChart());
        up.addListener((unused, was, is) -> showChart());
    }

    /** A bar and Stop, while the sweep runs. */
    private Node progress() {
        ProgressBar bar = Controls.named(new ProgressBar(), "The sweep's progress");
        Timeline following = new Timeline(new KeyFrame(
                Duration.millis(100), event -> bar.setProgress(model.running().progress())));
        following.setCycleCount(Animation.INDEFINITE);
        HBox both = new HBox(6, bar, Controls.button("sweep-stop", "Stop", model.running()::cancel));
        both.setAlignment(Pos.CENTER_LEFT);
        model.running().busy().subscribe(busy -> {
            Controls.setShown(both, busy);
            bar.setProgress(0);
            if (busy) {
                following.play();
            } else {
                following.stop();
            }
        });
        return both;
    }

    @Override
    public Node content() {
        return content;
    }

    @Override
    public void setActive(boolean active) {
        model.setActive(active);
    }

    @Override
    public void step(int direction) {
        context.workspace().stepHistory(direction);
    }

    @Override
    public void focus() {
        table.focus();
    }

    /** A sweep that was stopped is not offered, since its figure would be drawn again with all its rows. */
    @Override
    public List<ExportableFigure> figures() {
        List<ExportableFigure> figures = new ArrayList<>(model.result()
                .get()
                .filter(SweepResult::complete)
                .map(result -> SweepKind.figures(result, model.added(), across.get(), up.get()))
                .orElse(List.of()));
        if (!chartSide.isVisible()) {
            Collections.rotate(figures, -1);
        }
        return figures;
    }

    private void showResult(Optional<SweepResult> result) {
        Controls.setShown(again, result.filter(found -> !found.complete()).isPresent());
        result.ifPresent(found -> {
            Optional<SweepAxis> usual = SweepAxis.usualAcross(found);
            rowsSpread = usual.isPresent();
            if (!found.varies(across.get()::of)) {
                usual.ifPresent(across::set);
            }
        });
        showTable();
        showChart();
    }

    private void showTable() {
        Optional<SweepResult> result = model.result().get();
        status.setText(result.map(found -> Numbers.count(found.rows().size(), "row")
                        + (found.skipped().isEmpty()
                                ? ""
                                : ", " + found.skipped().size() + " skipped"))
                .orElse(""));
        // The summary and the reasons need the whole width.
        Controls.setShown(chartSide, rowsSpread && shown.get().equals(ROWS));
        String waiting =
                model.refusal().get().isEmpty() ? "Sweeping…" : model.refusal().get();
        table.setPlaceholder(result.isPresent() ? "There are none." : waiting);
        table.show(result.map(SweepTables::brief)
                .map(tables -> switch (shown.get()) {
                    case SUMMARY -> tables.summary();
                    case SKIPPED -> tables.skipped();
                    default -> tables.rows();
                })
                .orElse(new TableWithNotes(List.of(), List.of(), List.of())));
    }

    private void showChart() {
        Optional<SweepResult> result = model.result().get();
        boolean needsFer = across.get().needsFer() || up.get().needsFer();
        plotted = result.filter(found -> !needsFer || found.plan().fer().isPresent())
                .map(found -> new SweepChart(found, across.get(), up.get()));
        noChart.setVisible(result.isPresent() && plotted.isEmpty());
        plotted.ifPresentOrElse(points -> chart.show(points::chart), chart::clear);
    }

    /** A line of the summary opens its worst code. */
    private void openRow(int index) {
        model.result()
                .get()
                .filter(unused -> !shown.get().equals(SKIPPED))
                .ifPresent(result -> open(
                        shown.get().equals(ROWS)
                                ? result.rows().get(index)
                                : result.summaries().get(index).worst()));
    }

    private void open(SweepRow row) {
        if (!model.adopt(row)) {
            opener.accept(row::document);
        }
    }
}
