package org.polarscope.app.figure.print;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.polarscope.app.draw.Box;
import org.polarscope.app.draw.Ink;
import org.polarscope.app.draw.Surface;
import org.polarscope.app.draw.TextStyle;
import org.polarscope.app.figure.tree.CircledSubtree;
import org.polarscope.app.figure.tree.Differences;
import org.polarscope.app.figure.tree.Legend;
import org.polarscope.app.figure.tree.TreeFigure;
import org.polarscope.app.figure.tree.TreeLayout;
import org.polarscope.app.text.Decoders;
import org.polarscope.core.io.Annotation;
import org.polarscope.core.io.Csv;
import org.polarscope.core.tree.DecoderTree;

/**
 * Two trees of one length. The user's circles are in both, and so is a numbered circle for each other difference.
 *
 * @param names one for each tree
 */
public record PairPrint(DecoderTree before, DecoderTree after, List<String> names, List<Annotation> annotations)
        implements Figure.Drawing {
    private static final int MAX_CIRCLES = 40;

    /** A baseline and its edited code. */
    public PairPrint(DecoderTree before, DecoderTree after) {
        this(before, after, List.of("Baseline", "Edited"), List.of());
    }

    /** Each difference, and the badge of the circle that it lies in. */
    public Map<Differences.Divergence, String> differences() {
        Map<Differences.Divergence, String> badges = new LinkedHashMap<>();
        int next = annotations.size();
        for (Differences.Divergence place : Differences.between(before, after).places()) {
            OptionalInt own = userCircle(place);
            badges.put(
                    place,
                    own.isPresent() ? CircledSubtree.badge(annotations, own.getAsInt()) : String.valueOf(++next));
        }
        return badges;
    }

    private OptionalInt userCircle(Differences.Divergence place) {
        return IntStream.range(0, annotations.size())
                .filter(i -> Arrays.stream(place.edit().bits())
                        .allMatch(annotations.get(i).block()::contains))
                .findFirst();
    }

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
        TextStyle type = surface.type(Ink.TEXT);
        List<String> captions = CircledSubtree.captions(
                        annotations, before.code().block())
                .stream()
                .flatMap(caption -> Paragraphs.wrap(surface, type, caption, width).stream())
                .toList();
        double below = legendHeight + Paragraphs.height(surface, captions);
        Box area = page.area(natural + below);
        drawTrees(surface, new Box(area.x(), area.y(), width, area.height() - below), page.portrait(), page.labels());
        if (page.legend()) {
            legend.draw(surface, area.x(), area.bottom() - below, width);
        }
        Paragraphs.draw(surface, type, captions, area.x(), area.bottom() - below + legendHeight);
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
            DecoderTree tree = panels.get(i).layout().tree();
            String title = (i == 0 ? "(a) " : "(b) ") + names.get(i) + ", "
                    + (before.profile().equals(after.profile()) ? "" : Decoders.withParallelism(tree.profile()) + ", ")
                    + Decoders.time(tree);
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
        differences()
                .forEach((place, badge) -> Arrays.stream(place.edit().bits())
                        .forEach(bit -> csv.append(
                                Csv.row(badge, bit, after.code().isInformation(bit) ? "unfreeze" : "freeze"))));
        return csv.toString();
    }

    @Override
    public Optional<String> dot(Page page) {
        return Optional.of(new Dot(page)
                .tree("before", new TreeLayout(before), annotations)
                .tree("after", new TreeLayout(after), annotations)
                .finish());
    }

    private List<TreePanel> panels() {
        List<Annotation> circled = new ArrayList<>(annotations);
        Differences.between(before, after).places().stream()
                .filter(place -> userCircle(place).isEmpty())
                .limit(MAX_CIRCLES)
                .forEach(place -> circled.add(new Annotation(place.top(), "")));
        TreeLayout first = new TreeLayout(before);
        TreeLayout second = new TreeLayout(after);
        return List.of(new TreePanel(first.beside(second), circled), new TreePanel(second.beside(first), circled));
    }
}
