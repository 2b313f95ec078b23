package org.polarscope.app.view.lecture;

import java.util.List;
import java.util.OptionalInt;
import javafx.beans.property.IntegerProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleIntegerProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.Slider;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.VBox;
import org.polarscope.app.figure.kinds.PolarisationKind;
import org.polarscope.app.figure.polarisation.BitChannelCapacities;
import org.polarscope.app.figure.polarisation.NoiseModel;
import org.polarscope.app.figure.polarisation.PolarisationFigure;
import org.polarscope.app.figure.spec.ExportableFigure;
import org.polarscope.app.text.Numbers;
import org.polarscope.app.ui.Context;
import org.polarscope.app.ui.Controls;
import org.polarscope.app.ui.FigurePane;
import org.polarscope.app.ui.View;
import org.polarscope.app.workspace.Background;

/** Polarisation growing from N = 2. It has its own channel, and does not depend on the open code. */
public final class PolarisationView implements View {
    private final Context context;
    private final ObjectProperty<NoiseModel> channel = new SimpleObjectProperty<>(NoiseModel.ERASURE);
    private final IntegerProperty length = new SimpleIntegerProperty(2);
    private final Slider noise = new Slider();
    private final Label noiseText = Controls.label("");
    private final Label lengthText = Controls.label("", "strong", "cycle");
    private final Label words = Controls.paragraph("polarisation-words", "padded");
    private final FigurePane pane;
    private final VBox content;
    private final Background.Slot computing;
    private BitChannelCapacities shown = new BitChannelCapacities(NoiseModel.ERASURE, NoiseModel.ERASURE.usual, 2);
    private OptionalInt followed = OptionalInt.empty();

    public PolarisationView(Context context) {
        this.context = context;
        computing = context.background().slot();
        pane = new FigurePane(
                        "polarisation",
                        "The capacities of the bit channels. The arrow keys change N and the noise.",
                        context.appearance(),
                        (surface, box) -> figure().draw(surface),
                        (surface, box) -> followed.ifPresent(index -> figure().drawLineage(surface, index)))
                .focusable();
        pane.setOnMouseMoved(event -> follow(figure().at(event.getX(), event.getY()), event.getX(), event.getY()));
        pane.setOnMouseExited(event -> follow(OptionalInt.empty(), 0, 0));
        pane.setOnKeyPressed(this::press);
        Button halve = Controls.button("halve-length", "Halve", () -> grow(-1));
        Button twice = Controls.button("double-length", "Double", () -> grow(1));
        halve.disableProperty().bind(length.isEqualTo(2));
        twice.disableProperty().bind(length.isEqualTo(BitChannelCapacities.LONGEST));
        lengthText.setId("polarisation-length");
        lengthText.textProperty().bind(length.map(n -> "N = " + n));
        Controls.named(noise, "The channel's noise").setId("polarisation-noise");
        noise.setPrefWidth(240);
        noise.setBlockIncrement(0.02);
        content = new VBox(
                Controls.bar(
                        halve,
                        twice,
                        lengthText,
                        Controls.spacer(),
                        Controls.segments("channel", List.of(NoiseModel.values()), one -> one.label, channel),
                        noise,
                        noiseText),
                Controls.growing(pane),
                words);
        content.setMinSize(0, 0);
        channel.subscribe(chosen -> {
            noise.setMin(chosen.least);
            noise.setMax(chosen.most);
            noise.setValue(chosen.usual);
        });
        List.<ObservableValue<?>>of(channel, length, noise.valueProperty())
                .forEach(value -> value.addListener((unused, was, is) -> update()));
        context.workspace().suspended().addListener((unused, was, is) -> {
            if (is) {
                channel.set(NoiseModel.ERASURE);
                noise.setValue(NoiseModel.ERASURE.usual);
                length.set(2);
            }
        });
        show(shown);
    }

    @Override
    public javafx.scene.Node content() {
        return content;
    }

    @Override
    public void focus() {
        pane.requestFocus();
    }

    @Override
    public List<ExportableFigure> figures() {
        return List.of(PolarisationKind.figure(shown));
    }

    private PolarisationFigure figure() {
        return new PolarisationFigure(
                shown,
                pane.box().grown(-context.appearance().em()),
                context.appearance().em());
    }

    private void grow(int direction) {
        length.set(Math.max(
                2, Math.min(BitChannelCapacities.LONGEST, direction > 0 ? 2 * length.get() : length.get() / 2)));
    }

    private void press(KeyEvent event) {
        switch (event.getCode()) {
            case RIGHT -> grow(1);
            case LEFT -> grow(-1);
            case UP -> noise.increment();
            case DOWN -> noise.decrement();
            default -> {
                return;
            }
        }
        event.consume();
    }

    /** A picture under way is finished rather than restarted, or a drag would never show any. */
    private void update() {
        NoiseModel wanted = channel.get();
        double level = Math.max(wanted.least, Math.min(wanted.most, Math.round(100 * noise.getValue()) / 100.0));
        int n = length.get();
        if (!computing.busy().get() && (wanted != shown.channel() || level != shown.noise() || n != shown.n())) {
            computing.start("", unused -> new BitChannelCapacities(wanted, level, n), growth -> {
                show(growth);
                update();
            });
        }
    }

    private void show(BitChannelCapacities growth) {
        shown = growth;
        followed = OptionalInt.empty();
        noiseText.setText(growth.channel().symbol + " = " + Numbers.fixed(growth.noise(), 2));
        words.setText(growth.describe() + " Orange leads to the worse channel of a pair, and blue to the better.");
        pane.repaint();
    }

    private void follow(OptionalInt index, double x, double y) {
        followed = index;
        index.ifPresentOrElse(
                bit -> context.hints()
                        .show(
                                pane,
                                x,
                                y,
                                "Bit " + bit + ": " + Numbers.fixed(shown.capacity(shown.stages(), bit), 3)
                                        + " bits\nIts turns: "
                                        + Integer.toBinaryString(bit | shown.n())
                                                .substring(1)
                                                .replace("0", "− ")
                                                .replace("1", "+ ")),
                context.hints()::hide);
        pane.repaint(1);
    }
}
