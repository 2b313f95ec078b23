package org.polarscope.app.exercise;

import java.util.List;
import java.util.Map;
import org.polarscope.app.draw.Box;
import org.polarscope.app.draw.Ink;
import org.polarscope.app.draw.Style;
import org.polarscope.app.draw.Surface;
import org.polarscope.app.draw.TextStyle;
import org.polarscope.core.code.Block;
import org.polarscope.core.code.PolarCode;

/**
 * The full binary tree over a code's bits. Once it is pruned, the decoder's nodes stand out with their names and cycles.
 *
 * @param marks a letter to write beneath some of the bits
 */
record TreePicture(PrunedTree tree, boolean pruned, Map<Integer, String> marks) implements ExercisePicture {
    /** In ems. */
    private static final double LEVEL = 2.6;

    @Override
    public double height() {
        return LEVEL * tree.code().block().stage() + 6.5;
    }

    @Override
    public String description() {
        return (pruned ? "The pruned" : "The full") + " decoder tree over the pattern " + tree.pattern();
    }

    @Override
    public void draw(Surface surface, Box box) {
        PolarCode code = tree.code();
        double em = surface.em();
        drawEdges(surface, box, code.block());
        TextStyle small = TextStyle.of(0.8 * em, Ink.TEXT);
        double cell = (box.width() - 2 * em) / code.n();
        double top = y(surface, box, new Block(0, 1)) + 1.7 * em;
        for (int bit = 0; bit < code.n(); bit++) {
            double x = x(surface, box, new Block(bit, 1));
            boolean information = code.isInformation(bit);
            surface.rect(
                    Style.filled(information ? Ink.MIXED.tint(0.7) : Ink.PAPER).outlined(Ink.MUTED, surface.hairline()),
                    new Box(x - cell / 2, top, cell, 1.3 * em),
                    0);
            surface.text(small.centred(), information ? "1" : "0", x, top + 0.65 * em);
            if (code.n() <= 32 || bit % 4 == 0) {
                surface.text(small.in(Ink.MUTED).centred(), String.valueOf(bit), x, top + 1.9 * em);
            }
            if (marks.containsKey(bit)) {
                surface.text(small.strong().centred(), marks.get(bit), x, top + 2.9 * em);
            }
        }
        if (pruned) {
            for (PrunedTree.CostedNode node : tree.nodes()) {
                double x = x(surface, box, node.block());
                double y = y(surface, box, node.block());
                surface.circle(
                        Style.filled(node.isLeaf() ? Ink.MIXED.tint(0.5) : Ink.PAPER)
                                .outlined(Ink.TEXT, surface.hairline()),
                        x,
                        y,
                        0.65 * em);
                surface.text(small.centred(), String.valueOf(node.cycles()), x, y);
                if (node.isLeaf()) {
                    surface.text(small.strong().centred(), node.name(), x, y + 1.2 * em);
                }
            }
        }
    }

    private void drawEdges(Surface surface, Box box, Block block) {
        double x = x(surface, box, block);
        double y = y(surface, box, block);
        if (block.length() > 1
                && (!pruned
                        || tree.splits().stream().anyMatch(node -> node.block().equals(block)))) {
            for (Block half : List.of(block.left(), block.right())) {
                surface.line(
                        Style.line(Ink.MUTED, surface.hairline()), x, y, x(surface, box, half), y(surface, box, half));
                drawEdges(surface, box, half);
            }
        } else if (block.length() > 1) {
            double reach = (block.length() / 2.0 - 0.1)
                    * (box.width() - 2 * surface.em())
                    / tree.code().n();
            double bottom = y(surface, box, new Block(0, 1)) + 1.6 * surface.em();
            surface.path(Style.filled(Ink.GRID), true, x, y, x + reach, bottom, x - reach, bottom);
        }
        if (!pruned) {
            surface.circle(
                    Style.filled(Ink.PAPER).outlined(Ink.MUTED, surface.hairline()),
                    x,
                    y,
                    (block.length() == 1 ? 0.3 : 0.6) * surface.em());
        }
    }

    private double x(Surface surface, Box box, Block block) {
        double em = surface.em();
        return box.x()
                + em
                + (box.width() - 2 * em)
                        * (block.offset() + block.length() / 2.0)
                        / tree.code().n();
    }

    private double y(Surface surface, Box box, Block block) {
        return box.y() + surface.em() * (1 + LEVEL * (tree.code().block().stage() - block.stage()));
    }
}
