package org.polarscope.app.figure.tree;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.polarscope.app.draw.Box;
import org.polarscope.app.draw.Ink;
import org.polarscope.app.draw.Surface;
import org.polarscope.app.text.Phrases;
import org.polarscope.core.tree.Node;

/** The node types in a tree with their counts, flowing over as many rows as they need. */
public final class Legend {
    private final Map<Glyph, Integer> counts = new LinkedHashMap<>();
    private final boolean counted;
    private int outsideHardware;

    /** Where the entries were last drawn. */
    private List<Box> drawn = List.of();

    /** Several trees share a legend without counts. */
    public Legend(TreeLayout... layouts) {
        counted = layouts.length == 1;
        Map<Integer, Map<Glyph, Integer>> byType = new TreeMap<>();
        for (TreeLayout layout : layouts) {
            // The plain nodes beneath an expanded one are explained, but not counted.
            layout.root().walk(spot -> {
                Node node = spot.node();
                byType.computeIfAbsent(NodeGlyphs.legendOrder(spot.glyph()), unused -> new LinkedHashMap<>())
                        .merge(spot.glyph(), node == null ? 0 : 1, Integer::sum);
                outsideHardware += node != null && layout.tree().isOutsideHardware(node) ? 1 : 0;
                return true;
            });
        }
        byType.values().forEach(glyphs -> glyphs.forEach((glyph, count) -> counts.merge(glyph, count, Integer::sum)));
    }

    public List<String> entries() {
        List<String> entries = new ArrayList<>();
        counts.forEach((glyph, count) -> entries.add(glyph.label() + (counted && count > 0 ? " ×" + count : "")));
        if (outsideHardware > 0) {
            entries.add("† " + Phrases.OUTSIDE_HARDWARE + (counted ? " ×" + outsideHardware : ""));
        }
        return entries;
    }

    public double height(Surface surface, double width) {
        List<Box> boxes = flow(surface, 0, 0, width);
        return boxes.get(boxes.size() - 1).bottom();
    }

    public void draw(Surface surface, double x, double y, double width) {
        List<Box> boxes = flow(surface, x, y, width);
        drawn = boxes;
        List<String> entries = entries();
        List<Glyph> glyphs = List.copyOf(counts.keySet());
        double em = surface.em();
        for (int i = 0; i < entries.size(); i++) {
            Box box = boxes.get(i);
            if (i < glyphs.size()) {
                glyphs.get(i).draw(surface, box.x() + 0.55 * em, box.centreY(), 0.5 * em);
            }
            surface.text(
                    surface.type(i < glyphs.size() ? Ink.MUTED : Ink.CHANGED),
                    entries.get(i),
                    box.x() + (i < glyphs.size() ? 1.4 * em : 0),
                    box.centreY());
        }
    }

    /** The symbol whose entry was drawn at a point. */
    public Optional<Glyph> at(double x, double y) {
        List<Glyph> glyphs = List.copyOf(counts.keySet());
        return IntStream.range(0, Math.min(glyphs.size(), drawn.size()))
                .filter(i -> drawn.get(i).contains(x, y))
                .mapToObj(glyphs::get)
                .findAny();
    }

    private List<Box> flow(Surface surface, double x, double y, double width) {
        double em = surface.em();
        List<Box> boxes = new ArrayList<>();
        double left = x;
        double top = y;
        for (String entry : entries()) {
            double needed = 1.4 * em + surface.width(surface.type(Ink.MUTED), entry);
            if (left > x && left + needed > x + width) {
                left = x;
                top += 1.6 * em;
            }
            boxes.add(new Box(left, top, needed, 1.6 * em));
            left += needed + em;
        }
        return boxes;
    }
}
