package org.polarscope.app.model.manual;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.commonmark.node.Image;
import org.commonmark.node.Link;
import org.junit.jupiter.api.Test;
import org.polarscope.app.assets.ManualPage;
import org.polarscope.app.figure.tree.NodeGlyphs;
import org.polarscope.app.model.tree.NodeText;
import org.polarscope.core.tree.internal.nodes.Catalogue;

class ManualModelTest {
    private final ManualModel model = new ManualModel();

    @Test
    void everyPageIsListed() throws IOException {
        try (Stream<Path> files = Files.list(Path.of("../docs"))) {
            assertThat(model.contents(""))
                    .extracting(place -> place.page().path())
                    .containsExactlyInAnyOrderElementsOf(files.map(file -> "docs/" + file.getFileName())
                            .filter(name -> name.endsWith(".md"))
                            .toList());
        }
    }

    @Test
    void everyLinkBetweenPagesAndEveryPictureIsThere() {
        assertThat(ManualPage.all()).isNotEmpty().allSatisfy(page -> {
            assertThat(ManualPage.within(page.content(), Link.class)
                            .map(Link::getDestination)
                            .filter(to -> page.pathOf(to).matches("docs/[^/]+\\.md")))
                    .as(page.path())
                    .allMatch(to -> model.target(page, to).isPresent());
            assertThat(ManualPage.within(page.content(), Image.class).map(Image::getDestination))
                    .allMatch(to -> page.image(to).isPresent());
        });
    }

    @Test
    void aSearchNamesSectionsAndBackReturns() {
        ManualModel.ManualPlace first = model.place().get();
        List<ManualModel.ManualPlace> found = model.contents("  EVEN number of ones ");
        assertThat(found).extracting(ManualModel.ManualPlace::label).contains("Terms ▸ The decoder");
        model.go(found.get(found.size() - 1));
        assertThat(model.cannotGoBack().get()).isFalse();
        model.back();
        assertThat(model.place().get()).isEqualTo(first);
        assertThat(model.contents("zzzz")).isEmpty();
    }

    @Test
    void everyNodeOfTheLegendIsExplained() {
        assertThat(Catalogue.ALL)
                .allSatisfy(kind -> assertThat(NodeText.explain(NodeGlyphs.of(kind)))
                        .startsWith(kind.label())
                        .contains("Node names: "));
    }
}
