package org.polarscope.app.figure.tree;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.polarscope.app.assets.Samples;
import org.polarscope.app.draw.Box;
import org.polarscope.core.code.Edit;
import org.polarscope.core.code.PolarCode;
import org.polarscope.core.io.CodeDocument;
import org.polarscope.core.tree.DecoderProfile;
import org.polarscope.core.tree.DecoderTree;

class TreeFigureTest {
    @ParameterizedTest
    @ValueSource(strings = {"1024-512", "2048-1024-altered", "odd-patterns", "8-3"})
    void noTwoNodesOverlapEvenInOneColumn(String sample) {
        for (DecoderProfile decoder : List.of(DecoderProfile.FAST_SSC, DecoderProfile.LOW_RATE, DecoderProfile.SSC)) {
            TreeFigure figure = new TreeFigure(
                    new TreeLayout(DecoderTree.of(Samples.open(sample).code(), decoder)),
                    new Box(0, 0, 252, 130),
                    new TreeFigure.Decorations(true, false, NodeShading.NONE),
                    7,
                    0,
                    0);
            List<PlacedNode> placedNodes = new ArrayList<>();
            figure.layout().root().walk(placedNodes::add);
            for (PlacedNode a : placedNodes) {
                assertThat(figure.x(a) + figure.radius(a)).isLessThan(252);
                assertThat(placedNodes.stream()
                                .filter(b -> Math.hypot(figure.x(a) - figure.x(b), figure.y(a) - figure.y(b))
                                        < figure.radius(a) + figure.radius(b)))
                        .containsExactly(a);
            }
        }
    }

    @Test
    void aSubtreeThatDidNotChangeHasOnePlaceInBothTrees() {
        CodeDocument sample = Samples.open("1024-512-altered");
        TreeLayout before = new TreeLayout(DecoderTree.of(sample.baseline(), DecoderProfile.LOW_RATE));
        TreeLayout after = new TreeLayout(DecoderTree.of(sample.code(), DecoderProfile.LOW_RATE));
        TreeFigure first = figure(before.beside(after));
        TreeFigure second = figure(after.beside(before));
        assertThat(placedNodes(second).stream()
                        .filter(placed ->
                                first.layout().covering(placed.block()).block().equals(placed.block())))
                .hasSizeGreaterThan(50)
                .allMatch(placed -> first.x(first.layout().covering(placed.block())) == second.x(placed)
                        && first.y(placed) == second.y(placed));
    }

    @Test
    void anOutlineHoldsItsSubtreeAndTouchesNoOtherNode() {
        PolarCode code = Samples.open("1024-512").code();
        for (int bit = 1; bit < 1024; bit += 16) {
            DecoderTree before = DecoderTree.of(code, DecoderProfile.LOW_RATE);
            DecoderTree after = DecoderTree.of(code.apply(Edit.toggling(code, bit)), DecoderProfile.LOW_RATE);
            Differences differences = Differences.between(before, after);
            for (TreeFigure figure : List.of(
                    figure(new TreeLayout(after).beside(new TreeLayout(before))),
                    figure(new TreeLayout(before).beside(new TreeLayout(after))))) {
                Box box = figure.outline(differences.places().get(0).top());
                assertThat(placedNodes(figure))
                        .allMatch(placed -> differences.places().get(0).top().contains(placed.block())
                                == box.overlaps(figure.bounds(placed)));
            }
        }
    }

    /** Far means in another quarter of the code. */
    @Test
    void anEditHardlyMovesTheNodesFarFromItAndOverlapsNone() {
        PolarCode code = Samples.open("1024-512").code();
        TreeLayout baseline = new TreeLayout(DecoderTree.of(code, DecoderProfile.LOW_RATE));
        TreeFigure before = figure(baseline.after(baseline));
        for (int bit = 1; bit < 1024; bit += 8) {
            TreeFigure after =
                    figure(new TreeLayout(DecoderTree.of(code.apply(Edit.toggling(code, bit)), DecoderProfile.LOW_RATE))
                            .after(baseline));
            List<PlacedNode> placedNodes = placedNodes(after);
            for (PlacedNode placed : placedNodes) {
                if (placed.block().length() <= 256 && placed.block().offset() / 256 != bit / 256) {
                    assertThat(after.x(placed))
                            .as("%s after bit %d", placed.block(), bit)
                            .isCloseTo(before.x(before.layout().covering(placed.block())), within(4.0));
                    assertThat(after.y(placed)).isEqualTo(before.y(placed));
                }
                assertThat(placedNodes.stream()
                                .filter(other -> after.bounds(other).overlaps(after.bounds(placed))))
                        .containsExactly(placed);
            }
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {8, 32, 64})
    void aShortCodesNodesAreOverTheirBits(int n) {
        BitColumns columns = BitColumns.of(n, 910, 12).orElseThrow();
        TreeLayout layout = new TreeLayout(DecoderTree.of(PolarCode.of(n, 3, n - 1), DecoderProfile.SC)).overBits();
        TreeFigure figure = new TreeFigure(
                layout,
                columns.treeBox(n, 0, 300, 12),
                new TreeFigure.Decorations(columns.axis(), false, NodeShading.NONE),
                12,
                0,
                0);
        assertThat(placedNodes(figure))
                .hasSize(2 * n - 1)
                .allSatisfy(placed -> assertThat(figure.x(placed))
                        .isCloseTo(
                                columns.left()
                                        + columns.cell()
                                                * (placed.block().offset()
                                                        + placed.block().length() / 2.0),
                                within(1e-6)));
        assertThat(columns.cell()).isGreaterThanOrEqualTo(14);
    }

    private static TreeFigure figure(TreeLayout layout) {
        return new TreeFigure(
                layout, new Box(0, 0, 1000, 400), new TreeFigure.Decorations(true, false, NodeShading.NONE), 12, 0, 0);
    }

    private static List<PlacedNode> placedNodes(TreeFigure figure) {
        List<PlacedNode> placedNodes = new ArrayList<>();
        figure.layout().root().walk(placedNodes::add);
        return placedNodes;
    }
}
