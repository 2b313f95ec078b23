package org.polarscope.app.figure.datapath;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.polarscope.app.draw.Box;

/**
 * Lays a diagram out for a narrower page. It finds the tightest places for its edges and corners, in their order, at
 * which every block holds its label and every wire still shows. Anything between that and the original is as legible.
 */
public final class DiagramFitter {
    /** An arrowhead and as much wire again. */
    static final double ARROW = 19;

    private static final double APART = 8;
    private static final double MUX = 20;

    private record Room(double from, double to, double least) {}

    private final Diagram diagram;
    private final double[] stops;
    private final double[] tightest;

    /** Labels are measured in the diagram's units. */
    public DiagramFitter(Diagram diagram, ToDoubleFunction<String> labelWidth) {
        this.diagram = diagram;
        List<Room> rooms = new ArrayList<>();
        for (Diagram.Component part : diagram.parts()) {
            double label = labelWidth.applyAsDouble(part.label());
            rooms.add(new Room(
                    part.box().x(),
                    part.box().right(),
                    switch (part.shape()) {
                        case BLOCK -> label + 9;
                        case MUX -> MUX;
                        case PORT -> label + 6;
                    }));
        }
        for (Diagram.Connection link : diagram.links()) {
            List<Box> segments = link.segments();
            for (int i = 0; i < segments.size(); i++) {
                rooms.add(new Room(
                        segments.get(i).x(), segments.get(i).right(), i == segments.size() - 1 ? ARROW : APART));
            }
        }
        stops = rooms.stream()
                .flatMapToDouble(room -> DoubleStream.of(room.from, room.to))
                .distinct()
                .sorted()
                .toArray();
        tightest = new double[stops.length];
        for (int i = 1; i < stops.length; i++) {
            tightest[i] = tightest[i - 1] + Math.min(APART, stops[i] - stops[i - 1]);
            for (Room room : rooms) {
                if (room.to == stops[i] && room.from < room.to) {
                    tightest[i] = Math.max(
                            tightest[i],
                            tightest[Arrays.binarySearch(stops, room.from)]
                                    + Math.min(room.least, room.to - room.from));
                }
            }
        }
    }

    public double leastWidth() {
        return tightest[stops.length - 1];
    }

    public Diagram to(double width) {
        double full = stops[stops.length - 1];
        if (width >= full) {
            return diagram;
        }
        double share = Math.max(0, (width - leastWidth()) / (full - leastWidth()));
        DoubleUnaryOperator map = x -> share * x + (1 - share) * tight(x);
        UnaryOperator<Box> move =
                box -> Box.between(map.applyAsDouble(box.x()), box.y(), map.applyAsDouble(box.right()), box.bottom());
        return new Diagram(
                map.applyAsDouble(full),
                diagram.height(),
                diagram.parts().stream()
                        .map(part -> new Diagram.Component(
                                part.label(),
                                part.shape(),
                                move.apply(part.box()),
                                part.ink(),
                                part.active(),
                                Optional.empty()))
                        .toList(),
                diagram.links().stream()
                        .map(link -> new Diagram.Connection(
                                link.wire(),
                                IntStream.range(0, link.points().size())
                                        .mapToObj(i -> i % 2 == 0
                                                ? map.applyAsDouble(
                                                        link.points().get(i))
                                                : link.points().get(i))
                                        .toList(),
                                link.active(),
                                link.depth(),
                                link.critical(),
                                link.tag().map(move),
                                link.selected().map(move)))
                        .toList());
    }

    private double tight(double x) {
        int found = Arrays.binarySearch(stops, x);
        if (found >= 0) {
            return tightest[found];
        }
        int after = Math.max(1, Math.min(stops.length - 1, -found - 1));
        double along = Math.max(0, Math.min(1, (x - stops[after - 1]) / (stops[after] - stops[after - 1])));
        return tightest[after - 1] + along * (tightest[after] - tightest[after - 1]);
    }
}
