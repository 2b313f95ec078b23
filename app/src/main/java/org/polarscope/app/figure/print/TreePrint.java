package org.polarscope.app.figure.print;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.polarscope.app.draw.Box;
import org.polarscope.app.draw.Ink;
import org.polarscope.app.draw.Surface;
import org.polarscope.app.draw.TextStyle;
import org.polarscope.app.figure.tree.CircledSubtree;
import org.polarscope.app.figure.tree.Legend;
import org.polarscope.app.figure.tree.NodeGlyphs;
import org.polarscope.app.figure.tree.TreeLayout;
import org.polarscope.core.code.Block;
import org.polarscope.core.io.Annotation;
import org.polarscope.core.io.Csv;

/** A tree or a subtree, with its annotations and legend, and perhaps its bits. */
public record TreePrint(TreeLayout layout, List<Annotation> annotations, Optional<LeafBits> bits)
        implements Figure.Drawing {
    public TreePrint {
        layout = bits.isPresent() ? layout.overBits() : layout;
    }

    public TreePrint(TreeLayout layout, List<Annotation> annotations) {
        this(layout, annotations, Optional.empty());
    }

    @Override
    public void draw(Surface surface, Page page) {
        double em = surface.em();
        double width = page.area(0).width();
        TreePanel panel = new TreePanel(layout, annotations);
        TextStyle type = surface.type(Ink.TEXT);
        List<String> captions = CircledSubtree.captions(
                        annotations, layout.root().block())
                .stream()
                .flatMap(caption -> Paragraphs.wrap(surface, type, caption, width).stream())
                .toList();
        Legend legend = new Legend(layout);
        double legendHeight = page.legend() ? legend.height(surface, width) : 0;
        double strip = bits.isPresent() ? LeafBits.DEPTH * em : 0;
        double stripBelow = page.portrait() ? 0 : strip;
        double below = stripBelow + legendHeight + Paragraphs.height(surface, captions);
        double natural = page.portrait()
                ? Math.min(2.4 * width, em * (3 + 1.5 * layout.slots()))
                : Math.max(panel.depth(em, page.labels()), Math.min(0.3 * width, 1.6 * panel.depth(em, false)));
        Box area = page.area(natural + below);
        Box tree = new Box(
                area.x(), area.y(), width - (page.portrait() ? strip : 0), Math.max(4 * em, area.height() - below));
        // A small tree would float far from its axis and legend in a wide box.
        double used = page.portrait()
                ? Math.min(tree.width(), em * (6 * layout.levels() + 4))
                : Math.min(width, em * (5 * layout.slots() + 6));
        panel.draw(
                surface,
                page.height() > 0 ? tree : new Box(tree.x(), tree.y(), used, tree.height()),
                page.portrait(),
                page.labels(),
                bits);
        if (page.legend()) {
            legend.draw(surface, area.x(), tree.bottom() + stripBelow, width);
        }
        Paragraphs.draw(surface, type, captions, area.x(), tree.bottom() + stripBelow + legendHeight);
    }

    @Override
    public String csv() {
        StringBuilder csv = new StringBuilder(
                Csv.row("node", "offset", "length", "informationBits", "ownCycles", "subtreeCycles", "caption"));
        layout.top().visit(node -> {
            Block block = node.block();
            String caption = annotations.stream()
                    .filter(one -> one.block().equals(block))
                    .map(Annotation::caption)
                    .collect(Collectors.joining("; "));
            csv.append(Csv.row(
                    NodeGlyphs.of(node).label(),
                    block.offset(),
                    block.length(),
                    layout.tree().code().count(block.offset(), block.length()),
                    node.ownCycles(),
                    node.subtreeCycles(),
                    caption));
        });
        return csv.toString();
    }

    @Override
    public Optional<String> dot(Page page) {
        return Optional.of(new Dot(page).tree("n", layout, annotations).finish());
    }
}
