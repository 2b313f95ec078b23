package org.polarscope.app.window;

import java.util.List;
import java.util.OptionalDouble;
import javafx.scene.control.ChoiceBox;
import javafx.scene.control.TextField;
import org.polarscope.app.text.Numbers;
import org.polarscope.app.ui.Form;
import org.polarscope.app.workspace.Analysis;
import org.polarscope.core.channel.Channel;
import org.polarscope.core.channel.Rate;
import org.polarscope.core.construction.Construction;
import org.polarscope.core.construction.ConstructionMethod;

/** The rows of New code that ask for the channel and its noise level. */
final class NoiseFields {
    private enum StatedAs {
        NOISE,
        EBN0,
        TYPICAL
    }

    private final Analysis now;
    private final ChoiceBox<Channel> channel;
    private final ChoiceBox<StatedAs> statedAs;
    private final TextField value;

    /** @param id what the fields' own ids begin with */
    NoiseFields(Form form, String id, Analysis now, boolean typical) {
        this.now = now;
        channel = form.choice(
                id + "-sent-over", "Sent over", Channel.all(), now.channel(), one -> one.label() + " channel");
        statedAs = form.choice(
                id + "-noise", "Noise level by", ways(), typical ? StatedAs.TYPICAL : StatedAs.NOISE, this::label);
        value = form.text(id + "-level", "Value", "");
        value.disableProperty().bind(statedAs.valueProperty().isEqualTo(StatedAs.TYPICAL));
        statedAs.valueProperty().subscribe(unused -> suggest());
        channel.valueProperty().addListener((unused, was, is) -> {
            StatedAs kept = statedAs.getValue() == StatedAs.TYPICAL ? StatedAs.TYPICAL : StatedAs.NOISE;
            statedAs.setValue(null);
            statedAs.getItems().setAll(ways());
            statedAs.setValue(kept);
        });
    }

    Channel channel() {
        return channel.getValue();
    }

    /** Checks the value. It is empty if a typical noise is to be found. */
    OptionalDouble noise(Rate rate) {
        OptionalDouble noise = switch (statedAs.getValue()) {
            case NOISE ->
                OptionalDouble.of(Numbers.parse(value.getText(), channel().noiseName()));
            case EBN0 -> OptionalDouble.of(rate.sigma(Numbers.parse(value.getText(), "Eb/N0")));
            case TYPICAL -> OptionalDouble.empty();
        };
        noise.ifPresent(channel()::checkNoise);
        return noise;
    }

    private List<StatedAs> ways() {
        return channel().isInDecibels() ? List.of(StatedAs.values()) : List.of(StatedAs.NOISE, StatedAs.TYPICAL);
    }

    private String label(StatedAs way) {
        return switch (way) {
            case NOISE ->
                channel().isInDecibels() ? channel().noiseName() : channel().axisTitle();
            case EBN0 -> "Design Eb/N0 in dB";
            case TYPICAL -> "Automatic";
        };
    }

    /** The open code's noise, or on another channel a typical one for a code of its rate that is short enough to take no time. */
    private void suggest() {
        Rate rate = now.baselineLink().rate().withAtLeastOneBit();
        boolean same = channel().equals(now.channel());
        int n = Math.min(1024, now.code().n());
        int k = now.baseline().k() / (now.code().n() / n);
        double noise = same
                ? now.noise()
                : Construction.typical(ConstructionMethod.GAUSSIAN, channel(), n, k)
                        .noise();
        value.setText(
                statedAs.getValue() == StatedAs.EBN0
                        ? Numbers.brief(channel().level(noise, rate), 3)
                        : Numbers.brief(noise, 6));
    }
}
