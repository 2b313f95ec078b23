package org.polarscope.app.view.compare;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.MenuItem;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.polarscope.app.figure.chart.Chart;
import org.polarscope.app.figure.kinds.VariantsKind;
import org.polarscope.app.figure.print.Figure;
import org.polarscope.app.figure.print.PairPrint;
import org.polarscope.app.figure.spec.ExportableFigure;
import org.polarscope.app.figure.variants.VariantRow;
import org.polarscope.app.model.compare.VariantsModel;
import org.polarscope.app.platform.Os;
import org.polarscope.app.ui.ChartPane;
import org.polarscope.app.ui.ChartZoom;
import org.polarscope.app.ui.Context;
import org.polarscope.app.ui.Controls;
import org.polarscope.app.ui.View;
import org.polarscope.app.workspace.Workspace;

/** A pair of trees, beside the table of the variants and their chart of cycles against loss. */
final class VariantsPage implements View {
    private static final String PLOT = "Plot";
    private static final String SWAPS = "Swaps";

    private final Workspace workspace;
    private final VariantsModel model;
    private final PairPane pair;
    private final VariantTable table;
    private final ChartPane plot;
    private final Label remark = Controls.paragraph("variants-remark", "muted", "small", "padded");
    private final HBox content;
    private boolean active;

    VariantsPage(Context context) {
        workspace = context.workspace();
        model = new VariantsModel(workspace, context.background());
        pair = new PairPane(context, model);
        table = new VariantTable(context);
        plot = new ChartPane(
                "variants-plot",
                "Cycles against loss, with the exact front. Scroll to zoom. The table has the values.",
                context);
        ChartZoom zoom = new ChartZoom(plot);
        workspace.openings().addListener((unused, was, is) -> zoom.reset());
        plot.addEventHandler(
                MouseEvent.MOUSE_CLICKED,
                event -> plot.sampleAt(event.getX(), event.getY())
                        .filter(unused -> event.isStillSincePress())
                        .flatMap(sample -> model.rows().get().stream()
                                .filter(row -> row.describe().equals(sample.note()))
                                .findFirst())
                        .ifPresent(table::open));
        StringProperty below = new SimpleStringProperty(PLOT);
        VBox lower = new VBox();
        lower.setPrefHeight(200);
        lower.setMinHeight(0);
        below.subscribe(shown -> lower.getChildren()
                .setAll(
                        shown.equals(PLOT)
                                ? List.of(Controls.growing(plot))
                                : List.of(Controls.growing(pair.swaps), pair.distance)));
        table.setPrefHeight(130);
        VBox side = new VBox(
                Controls.bar(
                        Controls.named(
                                Controls.button(
                                        "keep-variant", "Keep as a variant…", () -> VariantDialog.keep(context)),
                                Os.current().keys("Keep the present code and decoder under a name (Ctrl+T)")),
                        Controls.named(
                                Controls.menu(
                                        "variant-actions",
                                        "Selected",
                                        table.menuItems().toArray(MenuItem[]::new)),
                                "What can be done with the selected variant"),
                        Controls.spacer(),
                        Controls.segments("variants-show", List.of(PLOT, SWAPS), name -> name, below)),
                table,
                remark,
                Controls.growing(lower));
        side.getStyleClass().add("compare-side");
        content = new HBox(Controls.growing(pair), side);
        content.setMinSize(0, 0);
        model.rows().addListener((unused, was, is) -> showRows());
        model.front().addListener((unused, was, is) -> plot.show(model.chart()));
        workspace.analysis().addListener((unused, was, is) -> {
            if (active && !is.document().equals(was.document())) {
                pair.update();
            }
        });
        workspace.distances().updates().addListener((unused, was, is) -> {
            if (active) {
                pair.showDistances(model.pair());
            }
        });
    }

    @Override
    public Node content() {
        return content;
    }

    @Override
    public void setActive(boolean inSight) {
        active = inSight;
        model.setActive(inSight);
        if (inSight) {
            pair.update();
        }
    }

    @Override
    public void step(int direction) {
        workspace.stepHistory(direction);
    }

    @Override
    public void focus() {
        table.requestFocus();
    }

    @Override
    public List<ExportableFigure> figures() {
        PairPrint print = model.pair();
        List<ExportableFigure> figures = new ArrayList<>();
        figures.add(ExportableFigure.still("Before and after", () -> print).withSpec(model.pairSpec()));
        if (active) {
            Supplier<Chart> chart = model.chart();
            figures.add(ExportableFigure.still("Variants, cycles against loss", () -> new Figure.Plot(chart.get()))
                    .withSpec(VariantsKind.KIND
                            .spec()
                            .with(VariantsKind.AT_FER, workspace.now().target().fer())));
        }
        return figures;
    }

    /** The table is as high as its rows, up to a limit, and the chart has the rest. */
    private void showRows() {
        List<VariantRow> rows = model.rows().get();
        table.show(rows);
        table.setStyle("-fx-pref-height: " + (2.3 + 1.8 * Math.min(6, rows.size())) + "em;");
        remark.setText(model.remark());
        Controls.setShown(remark, !remark.getText().isEmpty());
        plot.show(model.chart());
    }
}
