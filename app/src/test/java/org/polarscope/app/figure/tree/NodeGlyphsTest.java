package org.polarscope.app.figure.tree;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.polarscope.app.draw.Palette;
import org.polarscope.core.tree.internal.nodes.BasicNodes;
import org.polarscope.core.tree.internal.nodes.Catalogue;
import org.polarscope.core.tree.internal.nodes.FusedNodes;

class NodeGlyphsTest {
    /** The plain nodes look alike, and so do 0R1 and its shortest case, 01. */
    @ParameterizedTest
    @EnumSource(Palette.Scheme.class)
    void everyKindCanBeToldApart(Palette.Scheme scheme) {
        Palette palette = new Palette(scheme, false);
        assertThat(Catalogue.ALL.stream()
                        .filter(kind -> !kind.equals(BasicNodes.R0) && !kind.equals(FusedNodes.ZERO_ONE))
                        .map(NodeGlyphs::of)
                        .map(glyph -> List.of(
                                palette.rgb(glyph.left()),
                                palette.rgb(glyph.right()),
                                glyph.split(),
                                palette.usesShapes() ? glyph.outline() : "")))
                .doesNotHaveDuplicates();
    }
}
