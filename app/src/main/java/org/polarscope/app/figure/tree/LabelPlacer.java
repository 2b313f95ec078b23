package org.polarscope.app.figure.tree;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.polarscope.app.draw.Box;
import org.polarscope.app.draw.Ink;
import org.polarscope.app.draw.Style;
import org.polarscope.app.draw.Surface;
import org.polarscope.app.draw.TextStyle;

/** Puts text beside things without covering a node or other text. */
public final class LabelPlacer {
    public enum Side {
        BELOW,
        RIGHT,
        LEFT,
        ABOVE
    }

    private static final int SEARCHED = 21;

    private final Surface surface;
    private final Box within;
    private final List<Box> taken = new ArrayList<>();

    public LabelPlacer(Surface surface, Box within) {
        this.surface = surface;
        this.within = within;
    }

    public void reserve(Box box) {
        taken.add(box);
    }

    /** Leaves the label out if there is no room for it. */
    public void place(String text, Box node, Side preferred) {
        TextStyle type = surface.type(Ink.TEXT).centred();
        List<Box> order = new ArrayList<>(sides(type, text, node));
        Collections.rotate(order, -List.of(Side.values()).indexOf(preferred));
        order.stream().filter(this::isFree).findFirst().ifPresent(box -> write(type, text, box));
    }

    /** Beside the box if it can, or else at the nearest free place. */
    void force(String text, Ink ink, Box around) {
        TextStyle type = surface.type(ink).centred().strong();
        List<Box> sides = sides(type, text, around);
        Box below = sides.get(0);
        double step = below.height() / 2;
        Stream<Box> nearby = IntStream.range(0, SEARCHED * SEARCHED)
                .mapToObj(i -> new Box(
                        below.x() + step * (i % SEARCHED - SEARCHED / 2),
                        below.y() + step * (i / SEARCHED - SEARCHED / 2),
                        below.width(),
                        below.height()))
                .sorted(Comparator.comparingDouble(box -> Math.hypot(box.x() - below.x(), box.y() - below.y())));
        write(
                type,
                text,
                sides.stream()
                        .filter(this::isFree)
                        .findFirst()
                        .or(() -> nearby.filter(this::isFree).findFirst())
                        .orElse(below));
    }

    /** Below, right, left and above. */
    private List<Box> sides(TextStyle type, String text, Box around) {
        double width = surface.width(type, text) + 0.25 * type.size();
        double height = 1.05 * type.size();
        Box near = around.grown(0.1 * type.size());
        return List.of(
                new Box(near.centreX() - width / 2, near.bottom(), width, height),
                new Box(near.right(), near.centreY() - height / 2, width, height),
                new Box(near.x() - width, near.centreY() - height / 2, width, height),
                new Box(near.centreX() - width / 2, near.y() - height, width, height));
    }

    private boolean isFree(Box box) {
        return within.contains(box.x(), box.y())
                && within.contains(box.right(), box.bottom())
                && taken.stream().noneMatch(box::overlaps);
    }

    private void write(TextStyle type, String text, Box box) {
        taken.add(box);
        surface.rect(Style.filled(Ink.PAPER), box, box.height() / 4);
        surface.text(type, text, box.centreX(), box.centreY());
    }
}
