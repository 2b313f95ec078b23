package org.polarscope.app.window;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import javafx.scene.Node;
import javafx.scene.control.Hyperlink;
import org.junit.jupiter.api.Test;
import org.polarscope.app.assets.Terms;

class HelpTest extends WindowHarness {
    @Test
    void theFirstScreensTermsAreExplained() {
        List<String[]> asked = read(() -> stage.getScene().getRoot().lookupAll("*").stream()
                .filter(Node::hasProperties)
                .map(node -> node.getProperties().get(Terms.class))
                .filter(Objects::nonNull)
                .map(terms -> ((List<?>) terms).toArray(String[]::new))
                .toList());
        assertThat(asked.stream().map(Terms::explain).collect(Collectors.joining("\n")))
                .contains(
                        "Latency: The time",
                        "Throughput: ",
                        "Rate: ",
                        "FER: ",
                        "Eb/N0: ",
                        "Fast-SSC: ",
                        "Frozen bit: ",
                        "Criterion: ",
                        "Bit channel: ",
                        "Decoder tree: ");
    }

    @Test
    void theManualIsSearchedAndItsLinksAreFollowed() {
        menu("Manual");
        interact(() -> lookup((Node node) ->
                        node instanceof Hyperlink link && link.getText().equals("means"))
                .queryAs(Hyperlink.class)
                .fire());
        assertThat(title()).isEqualTo("Terms");
        interact(() -> lookup("#manual-back").queryButton().fire());
        assertThat(title()).isEqualTo("User guide");
        enter("manual-search", "Verilator");
        interact(() ->
                lookup("#manual-contents").queryListView().getSelectionModel().selectFirst());
        assertThat(title()).isEqualTo("Generated hardware");
    }

    private String title() {
        return read(() -> lookup(".level-1").queryText().getText());
    }
}
