package org.polarscope.app.view.export;

import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import javafx.application.Platform;
import javafx.scene.control.Button;
import javafx.scene.control.CheckBox;
import javafx.scene.control.ChoiceBox;
import javafx.scene.control.TextField;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.controlsfx.control.RangeSlider;
import org.polarscope.app.curves.ChartDesign;
import org.polarscope.app.curves.CurveSettings;
import org.polarscope.app.curves.PanelSpec;
import org.polarscope.app.figure.chart.Chart;
import org.polarscope.app.figure.chart.Panels;
import org.polarscope.app.model.curves.ChartDraft;
import org.polarscope.app.ui.Controls;
import org.polarscope.app.ui.Form;

/** The chart's panels, and for the chosen one what it plots, its ranges and titles, and its inset. */
final class AxesPage extends VBox {
    private final ChartDraft draft;
    private final Runnable onAdded;
    private final DraftForm fields;
    private final ChoiceBox<Integer> which = new ChoiceBox<>();
    private final Button add = Controls.button("add-panel", "Add a panel", this::addPanel);
    private final Button remove = Controls.button("remove-panel", "Remove", this::removePanel);
    private final ChoiceBox<PanelSpec.Quantity> plot;
    private final TextField x;
    private final TextField y;
    private final TextField xTitle;
    private final TextField yTitle;
    private final CheckBox magnify;
    private final TextField inset;

    /** Along the panel's own axes, from 0 to 1. */
    private final RangeSlider across = new RangeSlider(0, 1, 0, 1);

    private final RangeSlider up = new RangeSlider(0, 1, 0, 1);
    private List<Chart> drawn = List.of();
    private boolean sliding;

    AxesPage(ChartDraft draft, Runnable onAdded) {
        super(8);
        this.onAdded = onAdded;
        this.draft = draft;
        fields = new DraftForm(draft);
        plot = fields.choice(
                "panel-plot", "Plots", List.of(PanelSpec.Quantity.values()), one -> one.label, this::replot);
        x = fields.text(
                "panel-x",
                "x range",
                "automatic, or "
                        + CurveSettings.examplePoints(draft.now().channel()).replaceFirst(":.*:", ":"),
                (chart, text) -> edit(
                        chart,
                        old -> new PanelSpec(
                                old.plot(),
                                span(text, "The x range"),
                                old.y(),
                                old.xTitle(),
                                old.yTitle(),
                                old.inset())));
        y = fields.text(
                "panel-y",
                "y range",
                "automatic, or 1e-6:1",
                (chart, text) -> edit(
                        chart,
                        old -> new PanelSpec(
                                old.plot(),
                                old.x(),
                                span(text, "The y range"),
                                old.xTitle(),
                                old.yTitle(),
                                old.inset())));
        xTitle = fields.text(
                "panel-x-title",
                "x title",
                "automatic",
                (chart, text) -> edit(
                        chart, old -> new PanelSpec(old.plot(), old.x(), old.y(), text, old.yTitle(), old.inset())));
        yTitle = fields.text(
                "panel-y-title",
                "y title",
                "automatic",
                (chart, text) -> edit(
                        chart, old -> new PanelSpec(old.plot(), old.x(), old.y(), old.xTitle(), text, old.inset())));
        magnify = fields.form.check("panel-magnify", "A zoomed inset", false);
        inset = fields.text(
                "panel-inset",
                "Its ranges",
                "",
                (chart, text) -> edit(
                        chart,
                        old -> new PanelSpec(
                                old.plot(),
                                old.x(),
                                old.y(),
                                old.xTitle(),
                                old.yTitle(),
                                text.isBlank() ? Optional.empty() : Optional.of(PanelSpec.Inset.parse(text)))));
        fields.form.row("inset-across", "Across", across);
        fields.form.row("inset-up", "Up", up);
        magnify.setOnAction(event -> inset.setText(
                magnify.isSelected()
                        ? chart().map(Insets::suggested)
                                .map(PanelSpec.Inset::toString)
                                .orElse("")
                        : ""));
        List.of(inset, across, up)
                .forEach(control -> control.disableProperty()
                        .bind(magnify.selectedProperty().not()));
        for (RangeSlider slider : List.of(across, up)) {
            slider.setBlockIncrement(0.01);
            List.of(slider.lowValueProperty(), slider.highValueProperty())
                    .forEach(end -> end.addListener((unused, was, is) -> slide()));
        }
        inset.textProperty().addListener((unused, was, is) -> showInset());
        Controls.named(which, "The panel to change").setId("chart-panel");
        which.getStyleClass().add("compact");
        which.setConverter(Form.converter(index -> "Panel (" + (char) ('a' + index) + ")"));
        which.valueProperty().addListener((unused, was, is) -> showPanel());
        getChildren().addAll(new HBox(4, which, Controls.spacer(), add, remove), fields.form);
        relist(0);
    }

    /** The sliders run along the axes as they were last drawn. */
    void showDrawn(Panels panels) {
        drawn = panels.panels().stream().map(Panels.Panel::chart).toList();
        if (!across.isLowValueChanging()
                && !across.isHighValueChanging()
                && !up.isLowValueChanging()
                && !up.isHighValueChanging()) {
            showInset();
        }
    }

    private int index() {
        return Math.min(
                draft.now().panels().size() - 1,
                Math.max(0, which.getSelectionModel().getSelectedIndex()));
    }

    private Optional<Chart> chart() {
        return drawn.stream().skip(index()).findFirst();
    }

    private static Optional<PanelSpec.Span> span(String text, String what) {
        return text.isBlank() ? Optional.empty() : Optional.of(PanelSpec.Span.parse(text, what));
    }

    private ChartDesign edit(ChartDesign chart, UnaryOperator<PanelSpec> change) {
        return ChartDraft.panels(panels -> panels.set(index(), change.apply(panels.get(index()))))
                .apply(chart);
    }

    /** A loss has other axes, so nothing carries over to or from it. */
    private ChartDesign replot(ChartDesign chart, PanelSpec.Quantity next) {
        Platform.runLater(this::showPanel);
        return edit(
                chart,
                old -> !next.isErrorRate() || !old.plot().isErrorRate()
                        ? PanelSpec.of(next)
                        : new PanelSpec(next, old.x(), old.y(), old.xTitle(), old.yTitle(), old.inset()));
    }

    /** BER goes beside FER, as papers have them. */
    private void addPanel() {
        draft.change(
                "",
                ChartDraft.panels(panels -> panels.add(PanelSpec.of(
                        panels.get(panels.size() - 1).plot() == PanelSpec.Quantity.FER
                                ? PanelSpec.Quantity.BER
                                : PanelSpec.Quantity.FER))));
        relist(draft.now().panels().size() - 1);
        onAdded.run();
    }

    private void removePanel() {
        int index = index();
        draft.change("", ChartDraft.panels(panels -> panels.remove(index)));
        relist(Math.max(0, index - 1));
    }

    private void relist(int wanted) {
        int count = draft.now().panels().size();
        which.getItems().setAll(IntStream.range(0, count).boxed().toList());
        which.setValue(wanted);
        add.setDisable(count == ChartDesign.MAX_PANELS);
        remove.setDisable(count == 1);
        showPanel();
    }

    private void showPanel() {
        PanelSpec panel = draft.now().panels().get(index());
        draft.clearErrors("panel-");
        fields.fill(() -> {
            plot.setValue(panel.plot());
            x.setText(panel.x().map(PanelSpec.Span::toString).orElse(""));
            y.setText(panel.y().map(PanelSpec.Span::toString).orElse(""));
            xTitle.setText(panel.xTitle());
            yTitle.setText(panel.yTitle());
            magnify.setSelected(panel.inset().isPresent());
            inset.setText(panel.inset().map(PanelSpec.Inset::toString).orElse(""));
        });
    }

    private void slide() {
        if (!sliding
                && across.getHighValue() - across.getLowValue() > 0.005
                && up.getHighValue() - up.getLowValue() > 0.005) {
            sliding = true;
            chart().ifPresent(chart -> inset.setText(Insets.between(
                            chart, across.getLowValue(), across.getHighValue(), up.getLowValue(), up.getHighValue())
                    .toString()));
            sliding = false;
        }
    }

    private void showInset() {
        if (!sliding) {
            sliding = true;
            List.of(across, up).forEach(slider -> {
                slider.setLowValue(0);
                slider.setHighValue(1);
            });
            draft.now()
                    .panels()
                    .get(index())
                    .inset()
                    .ifPresent(part -> chart().ifPresent(chart -> {
                        set(across, chart.xRange(), part.x());
                        set(up, chart.yRange(), part.y());
                    }));
            sliding = false;
        }
    }

    private static void set(RangeSlider slider, Chart.Range axis, PanelSpec.Span span) {
        slider.setHighValue(Math.max(axis.fraction(span.low()), axis.fraction(span.high())));
        slider.setLowValue(Math.min(axis.fraction(span.low()), axis.fraction(span.high())));
    }
}
