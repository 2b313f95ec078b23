package org.polarscope.core.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.polarscope.core.code.PolarCode;
import org.polarscope.core.link.Link;
import org.polarscope.core.tree.DecoderProfile;

class VariantsTest {
    private static final Link LINK = Link.of(PolarCode.ofPattern("00010111"));
    private static final Variant FAST = new Variant(
            "Fast, \"β\" & 100%",
            "Two\nlines", PolarCode.ofPattern("00001111"), DecoderProfile.SCL.withListSize(4), true);
    private static final CodeDocument DOCUMENT =
            CodeDocument.of(LINK).keeping(Variant.of("First", "", LINK)).keeping(FAST);

    @Test
    void variantsAreSavedInTheThirdVersion() {
        String saved = Documents.format(DOCUMENT);
        assertThat(saved).contains("\"version\": 3");
        assertThat(Documents.parse(saved)).isEqualTo(DOCUMENT);
        assertThat(Documents.parse(saved).variant(FAST.name())).isEqualTo(FAST);
    }

    @Test
    void theFixtureOpensWhole() {
        assertThat(Documents.read(Path.of("src/test/resources/documents/version-3-variants.json"))
                        .variants())
                .containsExactly(new Variant("Listed", "Bit 4 for bit 3", FAST.code(), FAST.decoder(), true));
    }

    @Test
    void earlierVersionsMayHoldAnythingUnderThatKey() {
        assertThat(Documents.parse("{\"version\": 2, \"n\": 2, \"information\": [1], \"variants\": 7}")
                        .variants())
                .isEmpty();
    }

    @Test
    void aVariantBecomesTheCodeAndKeepsTheBaseline() {
        CodeDocument opened = DOCUMENT.withVariant(FAST.name());
        assertThat(opened.link()).isEqualTo(FAST.on(LINK));
        assertThat(opened.baseline()).isEqualTo(LINK.code());
        assertThat(opened.keeping(Variant.of("First", "", opened.link())).variants())
                .extracting(Variant::code)
                .containsExactly(FAST.code(), FAST.code());
    }

    @Test
    void faultsAreNamed() {
        assertThatThrownBy(() -> DOCUMENT.withVariant("Last"))
                .hasMessageContaining("no variant 'Last'. The document has 'First', ");
        assertThatThrownBy(() -> DOCUMENT.withVariants(List.of(FAST, FAST))).hasMessageContaining("already a variant");
        assertThatThrownBy(() -> Variant.of(" ", "", LINK)).hasMessageContaining("one line of 1 to 100");
        assertThatThrownBy(() -> DOCUMENT.keeping(Variant.of("Short", "", Link.of(PolarCode.ofPattern("01")))))
                .hasMessageContaining("its variant 'Short' has 2");
        assertThatThrownBy(
                        () -> Documents.parse(
                                "{\"version\": 3, \"n\": 2, \"information\": [1], \"variants\": [{\"name\": \"A\", \"information\": [2]}]}"))
                .hasMessageContaining("variants[0]")
                .hasMessageContaining("2");
    }
}
