package org.polarscope.app.window;

import static org.assertj.core.api.Assertions.assertThat;

import javafx.scene.control.Slider;
import org.junit.jupiter.api.Test;
import org.polarscope.app.figure.polarisation.BitChannelCapacities;
import org.polarscope.core.channel.Channel;

class LectureTest extends WindowHarness {
    @Test
    void polarisationGrowsFromTwoAndFollowsTheSlider() {
        assertThat(lookup("#tab-polarisation").query().isVisible()).isFalse();
        menu("Polarisation from");
        assertThat(text("polarisation-length")).isEqualTo("N = 2");
        assertThat(text("polarisation-words")).isEqualTo(words(Channel.ERASURE, 0.5, 2));
        clickOn("#double-length").clickOn("#double-length");
        Slider noise = lookup("#polarisation-noise").query();
        interact(() -> noise.setValue(0.3));
        await(() -> lookup("#polarisation-words").queryLabeled().getText().equals(words(Channel.ERASURE, 0.3, 8)));
        clickOn("#channel-awgn");
        await(() -> lookup("#polarisation-words").queryLabeled().getText().equals(words(Channel.AWGN, 0.98, 8)));
        clickOn("#channel-symmetric");
        await(() -> lookup("#polarisation-words").queryLabeled().getText().equals(words(Channel.SYMMETRIC, 0.11, 8)));
    }

    @Test
    void theEncoderStepsThroughTheOpenCode() {
        open("32-16");
        menu("The encoder");
        assertThat(text("encoder-step")).isEqualTo("XOR 0 of 80");
        clickOn("#encoder-next").clickOn("#encoder-stage").clickOn("#encoder-back");
        assertThat(text("encoder-step")).isEqualTo("XOR 15 of 80");
        open("1024-512");
        assertThat(text("encoder-note")).contains("too long");
        assertThat(text("encoder-step")).isEqualTo("XOR 0 of 12");
    }

    private static String words(Channel channel, double noise, int n) {
        return new BitChannelCapacities(channel, noise, n).describe()
                + " Orange leads to the worse channel of a pair, and blue to the better.";
    }
}
