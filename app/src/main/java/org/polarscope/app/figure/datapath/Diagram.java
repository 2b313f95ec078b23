package org.polarscope.app.figure.datapath;

import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.polarscope.app.draw.Box;
import org.polarscope.app.draw.Ink;
import org.polarscope.core.machine.Activity;
import org.polarscope.core.machine.Wire;

/** A block diagram in its own units, in which text is {@link #EM} high. */
public record Diagram(double width, double height, List<Part> parts, List<Link> links) {
    public static final double EM = 14;

    private static final double MIN_GAP = 8;

    public enum Shape {
        BLOCK,
        MUX,
        /** Just a name, at the edge of the diagram. */
        PORT
    }

    /** A block, multiplexer or port. A click on it opens its inside, if it has one. */
    public record Part(
            String label, Shape shape, Box box, Ink ink, Predicate<Activity> active, Optional<Sheet> inside) {}

    /**
     * A wire through the points x0, y0, x1, y1 and so on.
     *
     * @param depth how many blocks lie before it, which times its value's journey
     * @param tag where its value is written, if there is room anywhere
     * @param selected the multiplexer that it feeds, whose box it is carried across when it is chosen
     */
    public record Link(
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

    public Optional<Part> partAt(double x, double y) {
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

    /**
     * Shortens the wires, and nothing else, to bring the diagram as near to a width as it can go. Every gap between
     * blocks and corners is cut to the same longest length.
     */
    public Diagram narrowed(double target) {
        if (target >= width) {
            return this;
        }
        Stream<Double> edges = parts.stream().flatMap(part -> Stream.of(part.box.x(), part.box.right()));
        Stream<Double> corners = links.stream()
                .flatMap(link -> link.segments().stream())
                .filter(segment -> segment.width() == 0)
                .map(Box::x);
        double[] stops = Stream.of(Stream.of(0.0, width), edges, corners)
                .flatMap(xs -> xs)
                .mapToDouble(Double::doubleValue)
                .distinct()
                .sorted()
                .toArray();
        double longest = MIN_GAP;
        while (squeezed(stops, longest + 1, width) <= target) {
            longest++;
        }
        double gap = longest;
        DoubleUnaryOperator map = x -> squeezed(stops, gap, x);
        UnaryOperator<Box> move =
                box -> Box.between(map.applyAsDouble(box.x()), box.y(), map.applyAsDouble(box.right()), box.bottom());
        return new Diagram(
                map.applyAsDouble(width),
                height,
                parts.stream()
                        .map(part -> new Part(
                                part.label, part.shape, move.apply(part.box), part.ink, part.active, Optional.empty()))
                        .toList(),
                links.stream()
                        .map(link -> new Link(
                                link.wire,
                                IntStream.range(0, link.points.size())
                                        .mapToObj(i ->
                                                i % 2 == 0 ? map.applyAsDouble(link.points.get(i)) : link.points.get(i))
                                        .toList(),
                                link.active,
                                link.depth,
                                link.critical,
                                link.tag.map(move),
                                link.selected.map(move)))
                        .toList());
    }

    private double squeezed(double[] stops, double longestGap, double x) {
        double result = 0;
        for (int i = 1; i < stops.length && stops[i - 1] < x; i++) {
            double middle = (stops[i - 1] + stops[i]) / 2;
            double length = stops[i] - stops[i - 1];
            boolean solid = parts.stream().anyMatch(part -> part.box.x() < middle && middle < part.box.right());
            result += (Math.min(x, stops[i]) - stops[i - 1]) * (solid ? 1 : Math.min(1, longestGap / length));
        }
        return result;
    }
}
