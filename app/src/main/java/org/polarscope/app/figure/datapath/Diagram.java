package org.polarscope.app.figure.datapath;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.polarscope.app.draw.Box;
import org.polarscope.app.draw.Ink;
import org.polarscope.core.machine.Activity;
import org.polarscope.core.machine.Wire;

/** A block diagram in its own units, in which text is {@link #EM} high. */
public record Diagram(double width, double height, List<Component> parts, List<Connection> links) {
    public static final double EM = 14;

    public enum Shape {
        BLOCK,
        MUX,
        /** Just a name, at the edge of the diagram. */
        PORT
    }

    /** A block, multiplexer or port. A click on it opens its inside, if it has one. */
    public record Component(
            String label, Shape shape, Box box, Ink ink, Predicate<Activity> active, Optional<DiagramKind> inside) {}

    /**
     * A wire through the points x0, y0, x1, y1 and so on.
     *
     * @param depth how many blocks lie before it, which times its value's journey
     * @param tag where its value is written, if there is room anywhere
     * @param selected the multiplexer that it feeds, whose box it is carried across when it is chosen
     */
    public record Connection(
            Optional<Wire> wire,
            List<Double> points,
            Predicate<Activity> active,
            int depth,
            boolean critical,
            Optional<Box> tag,
            Optional<Box> selected) {
        public double[] xy() {
            return points.stream().mapToDouble(Double::doubleValue).toArray();
        }

        public List<Box> segments() {
            return IntStream.range(0, points.size() / 2 - 1)
                    .mapToObj(i -> Box.between(
                            points.get(2 * i), points.get(2 * i + 1), points.get(2 * i + 2), points.get(2 * i + 3)))
                    .toList();
        }
    }

    public Optional<Component> partAt(double x, double y) {
        return parts.stream().filter(part -> part.box.contains(x, y)).findFirst();
    }

    public Optional<Wire> wireAt(double x, double y) {
        return links.stream()
                .filter(link -> link.segments().stream()
                                .anyMatch(segment -> segment.grown(6).contains(x, y))
                        || link.tag.filter(tag -> tag.contains(x, y)).isPresent())
                .flatMap(link -> link.wire.stream())
                .findFirst();
    }
}
