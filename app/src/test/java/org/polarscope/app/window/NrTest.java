package org.polarscope.app.window;

import static org.assertj.core.api.Assertions.assertThat;

import javafx.scene.control.ToggleButton;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;

class NrTest extends WindowHarness {
    @Test
    void theDialogExplainsAsYouTypeAndShortenedBitsStayFrozen() {
        menu("New code");
        interact(() -> lookup("#new-kind-nr").queryAs(ToggleButton.class).fire());
        assertThat(text("nr-follows")).contains("K = 64", "N = 256", "Puncturing of 40 bits");
        enter("nr-payload-text", "141");
        assertThat(text("nr-follows")).contains("1 to 140");
        enter("nr-payload-text", "40");
        enter("nr-transmitted-text", "108 (aggregation level 1)");
        assertThat(text("nr-follows")).contains("N = 128", "Shortening by 20 bits", "No parity checks");
        press("Create");
        await(() -> workspace.now().code().n() == 128);
        assertThat(text("rate")).isEqualTo("40 / 108");
        await(() -> workspace.now().predictedLoss().isPresent());

        interact(() -> workspace.toggle(127));
        assertThat(read(() -> workspace.now().isEdited())).isFalse();
        assertThat(read(() -> workspace.notice().get())).contains("Bit 127 is shortened");
        interact(() -> workspace.toggle(0));
        assertThat(text("code-picker")).startsWith("No longer the standard's");

        choose("curve-options", "Against Es/N0");
        awaitChart(
                "error-rate",
                chart -> chart.xLabel().contains("QPSK") && chart.yLabel().equals("BLER"));
    }

    @Test
    void theDialogShowsTheBitsOfAConvolutionTypedInOctal() {
        menu("New code");
        enter("new-convolution-text", "133");
        assertThat(text("new-note")).contains("c = 1011011");
        enter("new-convolution-text", "155");
        assertThat(text("new-note")).contains("c = 1101101");
        press("Create");
        await(() -> workspace.now().link().framing().isConvolved());
        assertThat(read(() -> workspace.now().link().framing().convolution())).hasToString("1101101");
    }

    @Test
    void theChainTabComesWithTheCodeAndFollowsABit() {
        assertThat(text("tab-chain")).isEmpty();
        interact(() -> window.files().openSample("5g-dci"));
        await(() -> workspace.now().code().n() == 256);
        clickOn("#tab-chain");
        submit("chain-payload", "1" + "0".repeat(39));
        interact(() -> window.showTab(CenterTabs.Tab.CHAIN));
        type(KeyCode.RIGHT);
        assertThat(text("chain-words")).startsWith("Payload, bit 0 = 1.");
        type(KeyCode.DOWN, 3);
        assertThat(text("chain-words")).matches("u, bit \\d+ = 1 \\(payload\\).*");
        interact(() -> window.files().openSample("8-3"));
        await(() -> workspace.now().code().n() == 8);
        assertThat(text("tab-chain")).isEmpty();
        assertThat(read(window.tabs().selected::get)).isEqualTo(CenterTabs.Tab.TREE);
    }
}
