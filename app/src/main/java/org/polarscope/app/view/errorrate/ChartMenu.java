package org.polarscope.app.view.errorrate;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import javafx.beans.InvalidationListener;
import javafx.beans.property.Property;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.value.ObservableValue;
import javafx.scene.control.CheckMenuItem;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuButton;
import javafx.scene.control.MenuItem;
import javafx.scene.control.SeparatorMenuItem;
import org.polarscope.app.curves.CurveSettings;
import org.polarscope.app.curves.PanelSpec;
import org.polarscope.app.figure.chart.ChartLimit;
import org.polarscope.app.model.curves.ChartChoices;
import org.polarscope.app.model.curves.CurveModel;
import org.polarscope.app.ui.Context;
import org.polarscope.app.ui.Controls;
import org.polarscope.app.workspace.Analysis;
import org.polarscope.core.channel.Channel;
import org.polarscope.core.framing.Framing;
import org.polarscope.core.program.Arithmetic;

/** The error-rate panel's menu. It is built anew after every change, so its marks need not follow the model. */
record ChartMenu(Context context, CurveModel model, ChartChoices choices, CurveDialogs dialogs, MenuButton button) {
    static MenuButton create(Context context, CurveModel model, ChartChoices choices, CurveDialogs dialogs) {
        ChartMenu menu = new ChartMenu(
                context,
                model,
                choices,
                dialogs,
                Controls.named(
                        Controls.menu("curve-options", ""),
                        "What is plotted, the arithmetic, and simulation settings"));
        List.<ObservableValue<?>>of(
                        choices.plot,
                        choices.esN0,
                        choices.lowestFer,
                        model.settings(),
                        context.workspace().openings(),
                        context.workspace().analysis().map(Analysis::decoder),
                        context.workspace().analysis().map(Analysis::channel))
                .forEach(source -> source.addListener((unused, was, is) -> menu.fill()));
        List.of(model.pinned(), model.overlays(), model.limits())
                .forEach(source -> source.addListener((InvalidationListener) unused -> menu.fill()));
        menu.fill();
        return menu.button;
    }

    private void fill() {
        CurveSettings settings = model.settings().get();
        Arithmetic fixed = settings.arithmetic().equals(Arithmetic.FLOAT) ? Arithmetic.FIXED : settings.arithmetic();
        Framing framing = context.workspace().now().link().framing();
        boolean checked = framing.crc().isPresent();
        boolean flips = context.workspace().now().decoder().maxPasses() > 1;
        List<MenuItem> items = new ArrayList<>();
        for (PanelSpec.Quantity plot : PanelSpec.Quantity.values()) {
            if (plot != PanelSpec.Quantity.PASSES || flips || choices.plot.get() == plot) {
                items.add(radio(plot.label, choices.plot, plot));
            }
        }
        Channel channel = context.workspace().now().channel();
        items.addAll(List.of(new SeparatorMenuItem(), channels(channel), limits(channel)));
        if (channel.isInDecibels()) {
            items.addAll(
                    List.of(radio("Against Eb/N0", choices.esN0, false), radio("Against Es/N0", choices.esN0, true)));
        }
        items.addAll(List.of(
                new SeparatorMenuItem(),
                radio("Predict down to 10⁻¹²", choices.lowestFer, OptionalDouble.of(1e-12)),
                radio("Predict down to 10⁻⁶", choices.lowestFer, OptionalDouble.of(1e-6)),
                radio("Measured only", choices.lowestFer, OptionalDouble.empty()),
                new SeparatorMenuItem(),
                arithmetic("Floating point", settings.with(Arithmetic.FLOAT, false))));
        Stream.concat(Stream.of(fixed), context.workspace().counts().arithmetics().stream())
                .distinct()
                .filter(format -> !format.equals(Arithmetic.FLOAT))
                .forEach(format -> items.add(arithmetic("Fixed point " + format, settings.with(format, false))));
        items.addAll(List.of(
                arithmetic("Float against " + fixed, settings.with(fixed, true)),
                Controls.item("Choose a quantisation…", () -> QuantisationDialog.show(context, model)),
                new SeparatorMenuItem(),
                extra("Overlay lists of 1, 2, 4, 8 and 32", CurveSettings.Extra.LIST_SIZES, true),
                extra("Lower bound on ML, without a CRC", CurveSettings.Extra.ML_BOUND, !checked),
                extra(
                        "Adaptive: the list only if SC fails the CRC",
                        CurveSettings.Extra.ADAPTIVE,
                        checked && !framing.isConvolved())));
        if (flips || settings.extras().contains(CurveSettings.Extra.ORACLE)) {
            items.add(extra("Oracle bound: a genie mends the first error", CurveSettings.Extra.ORACLE, true));
        }
        items.addAll(List.of(new SeparatorMenuItem(), Controls.item("Simulation settings…", dialogs::settings)));
        model.pinned()
                .forEach(pin -> items.add(Controls.item(
                        "Unpin " + pin.name() + elsewhere(pin.link().channel()),
                        () -> model.pinned().remove(pin))));
        model.overlays()
                .forEach(overlay -> items.add(Controls.item(
                        "Remove " + overlay.name() + elsewhere(overlay.channel()),
                        () -> model.overlays().remove(overlay))));
        button.getItems().setAll(items);
        String plotted = switch (choices.plot.get()) {
            case FER, BER -> choices.plot.get().label;
            case BOTH -> "Both";
            case LOSS -> "Loss";
            case PASSES -> "Passes";
        };
        button.setText(plotted + ", " + settings.arithmetic());
    }

    private Menu channels(Channel present) {
        Menu menu = new Menu("Channel: " + present.label());
        menu.setId("chart-channel");
        for (Channel channel : Channel.all()) {
            menu.getItems()
                    .add(Controls.radio(
                            channel.label(),
                            new SimpleBooleanProperty(channel.equals(present)),
                            closing(() -> context.workspace().useChannel(channel))));
        }
        return menu;
    }

    private Menu limits(Channel channel) {
        Menu menu = new Menu("Limits");
        menu.setId("chart-limits");
        for (ChartLimit limit : ChartLimit.on(channel)) {
            CheckMenuItem item = new CheckMenuItem(limit.label);
            item.setSelected(model.limits().contains(limit));
            Runnable toggle = closing(() -> {
                if (!model.limits().remove(limit)) {
                    model.limits().add(limit);
                }
            });
            item.setOnAction(event -> toggle.run());
            menu.getItems().add(item);
        }
        return menu;
    }

    /** A submenu that its own action has replaced can no longer close the menu, so that is done first. */
    private Runnable closing(Runnable action) {
        return () -> {
            button.hide();
            action.run();
        };
    }

    /** Says why a curve of another channel is not on the chart. */
    private String elsewhere(Channel channel) {
        return channel.equals(context.workspace().now().channel()) ? "" : " (shown on " + channel + ")";
    }

    private MenuItem extra(String text, CurveSettings.Extra extra, boolean applies) {
        CheckMenuItem item = new CheckMenuItem(text);
        item.setDisable(!applies);
        item.setSelected(applies && model.settings().get().extras().contains(extra));
        item.setOnAction(event -> model.settings().set(model.settings().get().toggling(extra)));
        return item;
    }

    private MenuItem arithmetic(String text, CurveSettings choice) {
        return Controls.radio(
                text,
                new SimpleBooleanProperty(
                        choice.arithmetics().equals(model.settings().get().arithmetics())),
                () -> model.settings().set(choice));
    }

    private static <T> MenuItem radio(String text, Property<T> property, T value) {
        return Controls.radio(
                text, new SimpleBooleanProperty(value.equals(property.getValue())), () -> property.setValue(value));
    }
}
