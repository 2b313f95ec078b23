package org.polarscope.app.window;

import static org.assertj.core.api.Assertions.assertThat;

import javafx.event.ActionEvent;
import javafx.scene.control.Slider;
import javafx.scene.control.TextField;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;

class ReceivedBitsTest extends WindowHarness {
    @Test
    void aChosenCodeOpensOnItsChannelAndItsBitsAreErasedFromTheKeyboard() {
        menu("Polarisation from");
        clickOn("#double-length").clickOn("#double-length");
        Slider rate = lookup("#polarisation-rate").query();
        interact(() -> rate.setValue(0.5));
        await(() -> lookup("#polarisation-words").queryLabeled().getText().contains("ΣZ = 0.6328"));
        clickOn("#polarisation-open");
        await(() -> !lookup("#tab-polarisation").query().isVisible());
        clickOn("#tab-datapath");
        TextField level = lookup("#frame-ebn0").query();
        assertThat(level.getText()).isEqualTo("0.5");
        interact(() -> {
            level.setText("0");
            level.fireEvent(new ActionEvent());
        });
        assertThat(text("verdict")).isEqualTo("This frame decodes correctly.");
        type(KeyCode.RIGHT);
        String cycle = text("cycle");
        javafx.scene.Node received = lookup("#received").query();
        interact(received::requestFocus);
        // x0 to x3 are all that u3 is added into.
        type(KeyCode.ENTER, KeyCode.RIGHT, KeyCode.ENTER, KeyCode.RIGHT, KeyCode.SPACE, KeyCode.RIGHT, KeyCode.ENTER);
        assertThat(text("verdict")).contains("It guesses u3");
        assertThat(text("cycle")).isEqualTo(cycle);
        assertThat(received.getAccessibleText()).contains("x3 is erased", "changed by hand");
    }
}
