package org.polarscope.app.view.metrics;

import java.util.List;
import java.util.Optional;
import javafx.beans.property.BooleanProperty;
import javafx.geometry.Pos;
import javafx.scene.control.Label;
import javafx.scene.layout.ColumnConstraints;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.polarscope.app.model.metrics.Headline;
import org.polarscope.app.model.metrics.PassHeadlines;
import org.polarscope.app.ui.Controls;
import org.polarscope.app.workspace.MeanPasses;
import org.polarscope.app.workspace.Workspace;

/** Latency, throughput, rate and loss, each against the baseline. A presentation has one line of those that fit whole. */
public final class MetricsView extends GridPane {
    private final Tile latency = new Tile("latency");
    private final Tile throughput = new Tile("throughput");
    private final Tile rate = new Tile("rate");
    private final Tile loss = new Tile("predicted");

    private final BooleanProperty presenting;

    public MetricsView(Workspace workspace, BooleanProperty presenting) {
        this.presenting = presenting;
        addRow(0, latency, throughput, rate, loss);
        getStyleClass().add("metrics");
        presenting.subscribe(
                inOneLine -> List.of(latency, throughput, rate, loss).forEach(tile -> tile.arrange(inOneLine)));
        Controls.explained(latency, "Latency", "Baseline");
        Controls.explained(throughput, "Throughput");
        Controls.explained(rate, "Rate", "Swap");
        Controls.explained(loss, "Loss", "Eb/N0", "FER", "Predicted", "Min-sum", "Minimum distance");
        for (double share : new double[] {26, 25, 21, 28}) {
            ColumnConstraints column = new ColumnConstraints();
            column.setPercentWidth(share);
            getColumnConstraints().add(column);
        }
        setMinWidth(0);
        setPrefWidth(0);
        Runnable showPreviewed = () -> {
            if (workspace.now().decoder().maxPasses() > 1) {
                Optional<MeanPasses> passes = MeanPasses.of(workspace);
                latency.show(PassHeadlines.latency(workspace.now(), passes));
                throughput.show(PassHeadlines.throughput(workspace.now(), passes));
            } else {
                latency.show(Headline.latency(
                        workspace.now(), workspace.selection().preview().get()));
                throughput.show(Headline.throughput(workspace.now()));
            }
            loss.show(Headline.loss(
                    workspace.now(), workspace.selection().preview().get()));
        };
        Runnable showAll = () -> {
            showPreviewed.run();
            rate.show(Headline.rate(workspace.now()));
        };
        workspace.analysis().addListener((unused, was, is) -> showAll.run());
        workspace.selection().preview().addListener((unused, was, is) -> showPreviewed.run());
        workspace.distances().updates().addListener((unused, was, is) -> showPreviewed.run());
        workspace.countUpdates().addListener((unused, was, is) -> {
            if (workspace.now().decoder().maxPasses() > 1) {
                showAll.run();
            }
        });
        showAll.run();
    }

    @Override
    protected void layoutChildren() {
        if (!presenting.get()) {
            super.layoutChildren();
            return;
        }
        double x = snappedLeftInset();
        for (Tile tile : List.of(latency, loss, rate, throughput)) {
            double width = Math.ceil(tile.prefWidth(-1));
            tile.setVisible(x + width <= getWidth());
            if (tile.isVisible()) {
                tile.resizeRelocate(x, 0, width, getHeight());
                x += width;
            }
        }
    }

    private static final class Tile extends VBox {
        private final HBox line = new HBox(6);
        private final Label title = Controls.label("", "muted", "small");
        private final Label value = Controls.label("", "value");
        private final Label change = Controls.label("", "change");
        private final Label detail = Controls.label("", "muted", "small");

        Tile(String id) {
            title.setId(id + "-title");
            value.setId(id);
            change.setId(id + "-change");
            detail.setId(id + "-detail");
            value.setMinWidth(Region.USE_PREF_SIZE);
            line.setAlignment(Pos.BASELINE_LEFT);
            getStyleClass().add("metric");
        }

        void arrange(boolean inOneLine) {
            setVisible(true);
            line.getChildren().setAll(inOneLine ? List.of(title, value, change) : List.of(value, change));
            getChildren().setAll(inOneLine ? List.of(line) : List.of(title, line, detail));
        }

        void show(Headline metric) {
            title.setText(metric.title());
            value.setText(metric.value());
            change.setText(metric.change());
            detail.setText(metric.detail());
            Controls.setTone(change, metric.benefit());
        }
    }
}
