package org.polarscope.app.figure.print;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.polarscope.app.draw.Box;
import org.polarscope.app.draw.Ink;
import org.polarscope.app.draw.Surface;
import org.polarscope.app.figure.tree.Differences;
import org.polarscope.app.figure.tree.Legend;
import org.polarscope.app.figure.tree.TreeFigure;
import org.polarscope.app.figure.tree.TreeLayout;
import org.polarscope.app.text.Decoders;
import org.polarscope.core.io.Csv;
import org.polarscope.core.tree.DecoderTree;

/** The baseline's tree and the edited one, with their differences circled and numbered alike. */
public record PairPrint(DecoderTree before, DecoderTree after) implements Figure.Drawing {
    private static final int MAX_CIRCLES = 40;

    @Override
    public void draw(Surface surface, Page page) {
        double em = surface.em();
        double width = page.area(0).width();
        List<TreePanel> panels = panels();
        Legend legend = new Legend(panels.get(0).layout(), panels.get(1).layout());
        double legendHeight = page.legend() ? legend.height(surface, width) : 0;
        double natural = page.portrait()
                ? Math.min(2.4 * width, em * (5 + 1.3 * panels.get(0).layout().slots()))
                : panels.stream()
                        .mapToDouble(panel -> panel.depth(em, page.labels()) + 1.4 * em)
                        .sum();
        Box area = page.area(natural + legendHeight);
        drawTrees(
                surface,
                new Box(area.x(), area.y(), width, area.height() - legendHeight),
                page.portrait(),
                page.labels());
        if (page.legend()) {
            legend.draw(surface, area.x(), area.bottom() - legendHeight, width);
        }
    }

    /** One above the other, or side by side if they grow to the right. */
    public List<TreeFigure> drawTrees(Surface surface, Box box, boolean sideways, boolean named) {
        List<TreePanel> panels = panels();
        List<TreeFigure> figures = new ArrayList<>();
        double heading = 1.4 * surface.em();
        for (int i = 0; i < 2; i++) {
            Box half = sideways
                    ? new Box(box.x() + i * box.width() / 2, box.y(), box.width() / 2, box.height())
                    : new Box(box.x(), box.y() + i * box.height() / 2, box.width(), box.height() / 2);
            String title = (i == 0 ? "(a) Baseline, " : "(b) Edited, ")
                    + Decoders.time(panels.get(i).layout().tree());
            surface.text(surface.type(Ink.TEXT), title, half.x() + 0.3 * surface.em(), half.y() + heading / 2);
            figures.add(panels.get(i)
                    .draw(
                            surface,
                            Box.between(half.x(), half.y() + heading, half.right(), half.bottom()),
                            sideways,
                            named));
        }
        return figures;
    }

    @Override
    public String csv() {
        StringBuilder csv = new StringBuilder(Csv.row("circle", "bit", "change"));
        List<Differences.Divergence> places = Differences.between(before, after).places();
        for (int i = 0; i < places.size(); i++) {
            for (int bit : places.get(i).edit().bits()) {
                csv.append(Csv.row(i + 1, bit, after.code().isInformation(bit) ? "unfreeze" : "freeze"));
            }
        }
        return csv.toString();
    }

    @Override
    public Optional<String> dot(Page page) {
        return Optional.of(new Dot(page)
                .tree("before", new TreeLayout(before), List.of())
                .tree("after", new TreeLayout(after), List.of())
                .finish());
    }

    private List<TreePanel> panels() {
        List<Differences.Divergence> places = Differences.between(before, after).places();
        Differences shown = new Differences(places.subList(0, Math.min(places.size(), MAX_CIRCLES)));
        TreeLayout first = new TreeLayout(before);
        TreeLayout second = new TreeLayout(after);
        return List.of(
                new TreePanel(first.beside(second), shown::circles),
                new TreePanel(second.beside(first), shown::circles));
    }
}
