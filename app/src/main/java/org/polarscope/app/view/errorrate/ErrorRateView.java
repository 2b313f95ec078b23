package org.polarscope.app.view.errorrate;

import java.util.List;
import java.util.Optional;
import javafx.application.Platform;
import javafx.beans.InvalidationListener;
import javafx.beans.binding.Bindings;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.Property;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleIntegerProperty;
import javafx.beans.value.ObservableValue;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.input.KeyCode;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;
import org.polarscope.app.curves.ChartDesign;
import org.polarscope.app.curves.Target;
import org.polarscope.app.figure.chart.ChartLimit;
import org.polarscope.app.figure.chart.ErrorRates;
import org.polarscope.app.model.curves.ChartChoices;
import org.polarscope.app.model.curves.CurveModel;
import org.polarscope.app.model.curves.LimitGap;
import org.polarscope.app.text.Numbers;
import org.polarscope.app.ui.ChartPane;
import org.polarscope.app.ui.ChartZoom;
import org.polarscope.app.ui.Context;
import org.polarscope.app.ui.Controls;
import org.polarscope.app.workspace.Analysis;
import org.polarscope.app.workspace.Workspace;

/** The live chart of error rates or of the loss, with the target FER and the measured loss beneath it. */
public final class ErrorRateView extends VBox {
    private final Workspace workspace;
    private final CurveDialogs dialogs;
    private final ChartChoices choices;
    private final ChartPane pane;
    private final BooleanProperty filling = new SimpleBooleanProperty();
    private final Label readout = Controls.elastic("loss", "strong");

    private boolean previewChanged;

    public ErrorRateView(Context context, CurveModel model) {
        workspace = context.workspace();
        choices = new ChartChoices(model);
        dialogs = new CurveDialogs(context.dialogs(), model, new SimpleIntegerProperty());
        model.bitErrors()
                .bind(Bindings.createBooleanBinding(
                        () -> choices.plot.get().metric != ErrorRates.Metric.FER
                                || dialogs.openTables().get() > 0,
                        choices.plot,
                        dialogs.openTables()));
        pane = new ChartPane(
                "error-rate",
                "Error rates. Scroll or press + and − to zoom. The table of counts has the values.",
                context);
        ChartZoom zoom = new ChartZoom(pane);
        Button pause = Controls.icon(
                "pause-simulation",
                Feather.PAUSE,
                "Pause or resume the simulation",
                () -> model.paused().set(!model.paused().get()));
        model.paused()
                .addListener(
                        (unused, was, paused) -> pause.setGraphic(new FontIcon(paused ? Feather.PLAY : Feather.PAUSE)));
        Button fill = Controls.icon(
                "fill-window",
                Feather.MAXIMIZE_2,
                "Fill the window with the chart, or go back",
                () -> filling.set(!filling.get()));
        filling.addListener(
                (unused, was, is) -> fill.setGraphic(new FontIcon(is ? Feather.MINIMIZE_2 : Feather.MAXIMIZE_2)));
        Button whole = Controls.icon("chart-fit", Feather.ZOOM_OUT, "Show the whole chart (0)", zoom::reset);
        whole.visibleProperty().bind(pane.zoom().map(Optional::isPresent));
        whole.managedProperty().bind(whole.visibleProperty());
        TextField target = Controls.field(
                "loss-fer",
                "The target FER, from 1e-12 to 0.5. Losses, suggestions and searches are judged at it.",
                3,
                context.hints(),
                text -> workspace.aimAt(new Target(
                        Numbers.parse(text, "The FER"), workspace.now().target().arithmetic())));
        workspace.analysis().map(now -> now.target().fer()).subscribe(fer -> target.setText(Numbers.typed(fer)));
        readout.setWrapText(true);
        readout.setMinHeight(Region.USE_PREF_SIZE);
        List.<Property<?>>of(choices.plot, choices.esN0, choices.lowestFer, pane.zoom(), filling)
                .forEach(workspace.restorableState()::includeValue);
        Label gap = Controls.elastic("limit-gap", "muted");

        HBox gapBar = Controls.bar(gap);
        new LimitGap(workspace, context.background(), model).text().subscribe(text -> {
            gap.setText(text);
            Controls.setShown(gapBar, !text.isEmpty());
        });
        Label heading = Controls.elastic("error-rate-heading", "heading");
        Controls.explained(heading, "FER", "Eb/N0", "Measured", "Predicted", "Baseline")
                .setText("Error rate");
        getChildren()
                .addAll(
                        Controls.bar(
                                heading,
                                Controls.explained(
                                        ChartMenu.create(context, model, choices, dialogs), "FER", "BER", "Float"),
                                Controls.icon("pin-curve", Feather.BOOKMARK, "Pin this code's curve", model::pin),
                                Controls.icon("show-counts", Feather.GRID, "Table of counts", dialogs::counts),
                                pause,
                                fill),
                        Controls.growing(pane),
                        Controls.bar(
                                Controls.explained(Controls.label("Target FER", "muted"), "Target FER", "FER"),
                                target,
                                readout,
                                whole),
                        gapBar);

        setMinHeight(0);
        setOnKeyPressed(event -> {
            if (event.getCode() == KeyCode.ESCAPE && filling.get()) {
                filling.set(false);
                event.consume();
            }
        });
        List.<ObservableValue<?>>of(
                        choices.plot,
                        choices.esN0,
                        choices.lowestFer,
                        workspace.openings(),
                        workspace.analysis().map(Analysis::channel))
                .forEach(source -> source.addListener((unused, was, is) -> zoom.reset()));
        List.<ObservableValue<?>>of(model.entries(), choices.plot, choices.esN0, choices.lowestFer)
                .forEach(source -> source.addListener((unused, was, is) -> draw()));
        // A click ends its preview just before it edits, and its own chart must not have to wait behind that one.
        workspace.selection().preview().addListener((unused, was, is) -> {
            previewChanged = true;
            Platform.runLater(() -> {
                if (previewChanged) {
                    draw();
                }
            });
        });
        List.of(model.overlays(), model.limits())
                .forEach(source -> source.addListener((InvalidationListener) unused -> draw()));
        workspace.distances().updates().addListener((unused, was, is) -> {
            if (model.limits().contains(ChartLimit.UNION)) {
                draw();
            }
        });
        model.updates().addListener((unused, was, is) -> readout.setText(model.readout()));
        model.progress().addListener((unused, was, is) -> {
            if (is.doubleValue() == 1) {
                readout.setText(model.readout());
            }
        });
        workspace.analysis().addListener((unused, was, is) -> {
            if (is.target().fer() != was.target().fer()) {
                readout.setText(model.readout());
            }
        });
    }

    /** Whether the chart has the whole window. */
    public BooleanProperty filling() {
        return filling;
    }

    /** The chart as it is, and as it is zoomed. */
    public ChartDesign design() {
        return choices.design(workspace.now().document(), pane.zoom().get());
    }

    private void draw() {
        previewChanged = false;
        pane.show(choices.chart(workspace
                .selection()
                .preview()
                .get()
                .flatMap(edit -> workspace
                        .now()
                        .predictedLoss()
                        .map(known -> known.code().after(edit.edit())))));
    }
}
