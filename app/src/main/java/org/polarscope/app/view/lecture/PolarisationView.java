package org.polarscope.app.view.lecture;

import java.util.List;
import java.util.OptionalInt;
import java.util.function.Consumer;
import java.util.function.Supplier;
import javafx.beans.binding.Bindings;
import javafx.beans.binding.IntegerBinding;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.Slider;
import javafx.scene.control.TextField;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.polarscope.app.figure.kinds.PolarisationKind;
import org.polarscope.app.figure.polarisation.BitChannelCapacities;
import org.polarscope.app.figure.polarisation.NoiseRange;
import org.polarscope.app.figure.polarisation.PolarisationFigure;
import org.polarscope.app.figure.polarisation.PolarisationPlot;
import org.polarscope.app.figure.spec.ExportableFigure;
import org.polarscope.app.model.polarisation.PolarisationModel;
import org.polarscope.app.text.Numbers;
import org.polarscope.app.ui.Context;
import org.polarscope.app.ui.Controls;
import org.polarscope.app.ui.FigurePane;
import org.polarscope.app.ui.View;
import org.polarscope.core.channel.Channel;
import org.polarscope.core.io.CodeDocument;

/** Polarisation growing from N = 2, and the code that its best channels make. */
public final class PolarisationView implements View {
    private final Context context;
    private final PolarisationModel model;
    private final Slider noise = new Slider();
    private final FigurePane pane;
    private final VBox content;
    private OptionalInt followed = OptionalInt.empty();

    /** @param opener constructs a code in the background, and shows its tree */
    public PolarisationView(Context context, Consumer<Supplier<CodeDocument>> opener) {
        this.context = context;
        model = new PolarisationModel(context.background());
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
        Label words = Controls.paragraph("polarisation-words", "padded");
        content = new VBox(channelBar(), Controls.growing(pane), words, codeBar(opener));
        content.setMinSize(0, 0);
        model.scene().subscribe(scene -> {
            followed = OptionalInt.empty();
            boolean plain = scene.choice().k() == 0 && scene.plot() != PolarisationPlot.UNPOLARISED;
            words.setText(scene.describe()
                    + (plain ? " Orange leads to the worse channel of a pair, and blue to the better." : ""));
            pane.repaint();
        });
        context.workspace().suspended().addListener((unused, was, inLesson) -> {
            if (inLesson) {
                model.reset();
            }
        });
        context.workspace().restorableState().include(model::setAside);
    }

    /** Shows the best k of N erasure channels. */
    public void show(int n, int k, double erasure) {
        model.reset();
        model.noise.set(erasure);
        model.show(n, k);
    }

    @Override
    public javafx.scene.Node content() {
        return content;
    }

    @Override
    public void step(int direction) {
        model.grow(direction);
    }

    @Override
    public void focus() {
        pane.requestFocus();
    }

    @Override
    public List<ExportableFigure> figures() {
        return List.of(PolarisationKind.figure(model.scene().get()));
    }

    private HBox channelBar() {
        Button halve = Controls.button("halve-length", "Halve", () -> model.grow(-1));
        Button twice = Controls.button("double-length", "Double", () -> model.grow(1));
        halve.disableProperty().bind(model.length().isEqualTo(2));
        twice.disableProperty().bind(model.length().isEqualTo(BitChannelCapacities.LONGEST));
        Label length = Controls.label("", "strong", "cycle");
        length.setId("polarisation-length");
        length.textProperty().bind(model.length().map(n -> "N = " + n));
        Controls.named(noise, "The channel's noise").setId("polarisation-noise");
        noise.setPrefWidth(240);
        noise.setBlockIncrement(0.02);
        model.channel.map(NoiseRange::of).subscribe(range -> {
            noise.setMin(range.least());
            noise.setMax(range.most());
            noise.setValue(range.usual());
        });
        noise.valueProperty().bindBidirectional(model.noise);
        Label noiseText = Controls.label("");
        noiseText.textProperty().bind(model.scene().map(scene -> scene.growth().noiseText()));
        return Controls.bar(
                halve,
                twice,
                length,
                Controls.spacer(),
                Controls.segments("channel", Channel.all(), Channel::label, model.channel),
                noise,
                noiseText);
    }

    private HBox codeBar(Consumer<Supplier<CodeDocument>> opener) {
        Slider rate = Controls.named(new Slider(0, 1, 0), "k, the number of channels that carry data");
        rate.setId("polarisation-rate");
        rate.setPrefWidth(240);
        rate.blockIncrementProperty().bind(model.length().map(n -> 1.0 / n.intValue()));
        rate.valueProperty().bindBidirectional(model.rate);
        TextField k = Controls.field(
                "polarisation-k", "k", 3, context.hints(), text -> model.choose(Numbers.parseInt(text, "k")));
        IntegerBinding chosen = Bindings.createIntegerBinding(model::k, model.rate, model.length());
        chosen.subscribe(count -> k.setText(count.toString()));
        Button open = Controls.button("polarisation-open", "Open this code", () -> opener.accept(model.code()));
        open.disableProperty().bind(chosen.isEqualTo(0));
        return Controls.bar(
                Controls.label("Choose k"),
                rate,
                k,
                open,
                Controls.spacer(),
                Controls.segments("plot", List.of(PolarisationPlot.values()), PolarisationPlot::label, model.plot));
    }

    private PolarisationFigure figure() {
        return new PolarisationFigure(
                model.scene().get(),
                pane.box().grown(-context.appearance().em()),
                context.appearance().em());
    }

    private void press(KeyEvent event) {
        switch (event.getCode()) {
            case RIGHT -> model.grow(1);
            case LEFT -> model.grow(-1);
            case UP -> noise.increment();
            case DOWN -> noise.decrement();
            default -> {
                return;
            }
        }
        event.consume();
    }

    private void follow(OptionalInt index, double x, double y) {
        followed = index;
        index.ifPresentOrElse(
                bit -> context.hints().show(pane, x, y, model.scene().get().describe(bit)), context.hints()::hide);
        pane.repaint(1);
    }
}
