package org.polarscope.app.errorrate;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import javafx.beans.InvalidationListener;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.MenuButton;
import javafx.scene.control.MenuItem;
import javafx.scene.control.SeparatorMenuItem;
import javafx.scene.control.TextField;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;
import org.polarscope.app.curves.CurveSettings;
import org.polarscope.app.figure.chart.Chart;
import org.polarscope.app.figure.chart.ErrorRates;
import org.polarscope.app.figure.print.Figure;
import org.polarscope.app.figure.print.Offer;
import org.polarscope.app.text.Numbers;
import org.polarscope.app.ui.ChartPane;
import org.polarscope.app.ui.Context;
import org.polarscope.app.ui.Controls;
import org.polarscope.core.BadInputException;
import org.polarscope.core.program.Arithmetic;

/** The live FER and BER chart, with the loss in dB beneath it. */
public final class ErrorRateView extends VBox {
    private final CurveModel model;
    private final CurveDialogs dialogs;
    private final ChartPane pane;
    private final ObjectProperty<ErrorRates.Metric> metric = new SimpleObjectProperty<>(ErrorRates.Metric.FER);
    private final BooleanProperty esN0 = new SimpleBooleanProperty();
    private final Label readout = Controls.elastic("loss", "strong");
    private final MenuButton options = Controls.menu("curve-options", "");
    private double targetFer = 1e-3;

    public ErrorRateView(Context context, CurveModel model) {
        this.model = model;
        dialogs = new CurveDialogs(context.dialogs(), model);
        pane = new ChartPane("error-rate", "Error rate against Eb/N0. The table of counts has its values.", context);
        Button pause = Controls.icon(
                "pause-simulation",
                Feather.PAUSE,
                "Pause or resume the simulation",
                () -> model.paused().set(!model.paused().get()));
        model.paused()
                .addListener(
                        (unused, was, paused) -> pause.setGraphic(new FontIcon(paused ? Feather.PLAY : Feather.PAUSE)));
        TextField target =
                Controls.field("loss-fer", "The FER at which the loss is read", 3, context.hints(), this::readAt);
        target.setText("1e-3");
        Controls.named(options, "Arithmetic, axes and simulation settings");
        getChildren()
                .addAll(
                        Controls.bar(
                                Controls.label("Error rate", "heading"),
                                Controls.spacer(),
                                options,
                                Controls.icon("pin-curve", Feather.BOOKMARK, "Pin this code's curve", model::pin),
                                Controls.icon("show-counts", Feather.GRID, "Table of counts", dialogs::counts),
                                pause),
                        Controls.growing(pane),
                        Controls.bar(Controls.label("At FER", "muted"), target, readout));
        setMinHeight(0);
        model.entries().addListener((unused, was, is) -> update());
        model.progress().addListener((unused, was, is) -> readout.setText(model.readout(targetFer)));
        model.planning().addListener((unused, was, planning) -> {
            if (planning) {
                readout.setText(model.readout(targetFer));
            }
        });
        InvalidationListener rebuild = unused -> {
            fillOptions();
            update();
        };
        List.of(metric, esN0, model.settings(), model.pinned(), model.overlays())
                .forEach(source -> source.addListener(rebuild));
        fillOptions();
    }

    /** As on screen, but without the estimated bound, which is a guide rather than a result. */
    public Offer figure() {
        List<ErrorRates.Entry> entries = model.entries().get().stream()
                .map(entry ->
                        new ErrorRates.Entry(entry.results(), entry.ink(), entry.dashed(), entry.marker(), Map.of()))
                .toList();
        Chart chart = ErrorRates.chart(entries, model.overlays(), metric.get(), esN0.get());
        return Offer.still("Error rate", () -> new Figure.Plot(chart));
    }

    private Chart chart() {
        return ErrorRates.chart(model.entries().get(), model.overlays(), metric.get(), esN0.get());
    }

    private void readAt(String text) {
        double fer = Numbers.parse(text, "The FER");
        if (fer <= 0 || fer >= 1) {
            throw new BadInputException("The FER must lie between 0 and 1, but is " + text + ".");
        }
        targetFer = fer;
        update();
    }

    private void update() {
        pane.show(chart());
        readout.setText(model.readout(targetFer));
    }

    private void fillOptions() {
        CurveSettings settings = model.settings().get();
        Arithmetic fixed = settings.arithmetic().equals(Arithmetic.FLOAT) ? Arithmetic.FIXED : settings.arithmetic();
        List<MenuItem> items = new ArrayList<>();
        for (ErrorRates.Metric one : ErrorRates.Metric.values()) {
            items.add(radio(one.toString(), one == metric.get(), () -> metric.set(one)));
        }
        items.addAll(List.of(
                new SeparatorMenuItem(),
                radio("Against Eb/N0", !esN0.get(), () -> esN0.set(false)),
                radio("Against Es/N0", esN0.get(), () -> esN0.set(true)),
                new SeparatorMenuItem(),
                arithmetic("Floating point", settings.with(Arithmetic.FLOAT, false)),
                arithmetic("Fixed point " + fixed, settings.with(fixed, false)),
                arithmetic("Float against " + fixed, settings.with(fixed, true)),
                new SeparatorMenuItem(),
                Controls.check("Union bound (Gaussian approximation)", model.showBound()),
                Controls.item("Simulation settings…", dialogs::settings)));
        model.pinned()
                .forEach(pin -> items.add(Controls.item(
                        "Unpin " + pin.name(), () -> model.pinned().remove(pin))));
        model.overlays()
                .forEach(overlay -> items.add(Controls.item(
                        "Remove " + overlay.name(), () -> model.overlays().remove(overlay))));
        options.getItems().setAll(items);
        options.setText(
                (metric.get() == ErrorRates.Metric.BOTH ? "Both" : metric.get()) + ", " + settings.arithmetic());
    }

    private MenuItem arithmetic(String text, CurveSettings choice) {
        return radio(
                text,
                choice.arithmetics().equals(model.settings().get().arithmetics()),
                () -> model.settings().set(choice));
    }

    /** The menu is built anew after every change, so its marks need not follow the model. */
    private static MenuItem radio(String text, boolean selected, Runnable action) {
        return Controls.radio(text, new SimpleBooleanProperty(selected), action);
    }
}
