package org.polarscope.app.figure.datapath;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.polarscope.app.draw.Box;
import org.polarscope.app.draw.Ink;
import org.polarscope.core.machine.Activity;
import org.polarscope.core.machine.Mux;
import org.polarscope.core.machine.Wire;

/** Collects a diagram's parts and wires. */
final class DiagramBuilder {
    static final double BLOCK_WIDTH = 84;
    static final double BLOCK_HEIGHT = 30;
    static final double MUX_WIDTH = 34;

    private final List<Diagram.Component> parts = new ArrayList<>();
    private final List<WirePath> routes = new ArrayList<>();
    private final Predicate<Activity> gate;

    /** {@code gate}: nothing lights up unless this holds. */
    DiagramBuilder(Predicate<Activity> gate) {
        this.gate = gate;
    }

    static Predicate<Activity> live(Wire wire) {
        return activity -> activity.signal(wire).isPresent();
    }

    static Box row(double x, double centreY) {
        return new Box(x, centreY - BLOCK_HEIGHT / 2, BLOCK_WIDTH, BLOCK_HEIGHT);
    }

    Box block(String label, Box box, Ink ink, Predicate<Activity> active) {
        return block(label, box, ink, active, Optional.empty());
    }

    Box block(String label, Box box, Ink ink, Predicate<Activity> active, Optional<DiagramKind> inside) {
        parts.add(new Diagram.Component(label, Diagram.Shape.BLOCK, box, ink, gate.and(active), inside));
        return box;
    }

    /** Spans its first and last inputs. */
    Box mux(Mux mux, double x, double firstY, double lastY) {
        Box box = Box.between(x, firstY - 20, x + MUX_WIDTH, lastY + 20);
        parts.add(new Diagram.Component(
                Values.name(mux),
                Diagram.Shape.MUX,
                box,
                Ink.ACCENT,
                gate.and(activity -> activity.selection(mux).isPresent()),
                Optional.empty()));
        return box;
    }

    Box port(String label, double x, double y, Predicate<Activity> active) {
        Box box = new Box(x, y - 12, 10 + 8.0 * label.length(), 24);
        parts.add(
                new Diagram.Component(label, Diagram.Shape.PORT, box, Ink.ACCENT, gate.and(active), Optional.empty()));
        return box;
    }

    /** A wire that is lit whenever its signal is driven, unless narrowed further. */
    WirePath wire(Wire wire, int depth, double x, double y) {
        return route(Optional.of(wire), depth, x, y).when(live(wire));
    }

    WirePath route(Optional<Wire> wire, int depth, double x, double y) {
        WirePath route = new WirePath(wire, depth, x, y, gate);
        routes.add(route);
        return route;
    }

    Diagram finish(double width, double height) {
        return new Diagram(
                width,
                height,
                List.copyOf(parts),
                routes.stream().map(WirePath::link).toList());
    }

    /** Can only move along an axis, so every wire is orthogonal. */
    static final class WirePath {
        private final Optional<Wire> wire;
        private final int depth;
        private final List<Double> points = new ArrayList<>();
        private Predicate<Activity> active;
        private boolean critical;
        private Optional<Box> tag = Optional.empty();
        private Optional<Box> selected = Optional.empty();

        private WirePath(Optional<Wire> wire, int depth, double x, double y, Predicate<Activity> active) {
            this.wire = wire;
            this.depth = depth;
            this.active = active;
            points.addAll(List.of(x, y));
        }

        WirePath across(double x) {
            points.addAll(List.of(x, points.get(points.size() - 1)));
            return this;
        }

        WirePath along(double y) {
            points.addAll(List.of(points.get(points.size() - 2), y));
            return this;
        }

        WirePath when(Predicate<Activity> condition) {
            active = active.and(condition);
            return this;
        }

        WirePath into(Mux mux, Box box) {
            selected = Optional.of(box);
            return across(box.x()).when(activity -> activity.selection(mux).equals(wire));
        }

        WirePath critical(boolean onPath) {
            critical = onPath;
            return this;
        }

        /** Writes the value above the wire's present height, between two positions. */
        WirePath tagged(double from, double to) {
            return taggedAt(from, to, points.get(points.size() - 1) - 12);
        }

        WirePath taggedAt(double from, double to, double y) {
            tag = Optional.of(Box.between(from + 4, y - 9, to - 4, y + 9));
            return this;
        }

        private Diagram.Connection link() {
            return new Diagram.Connection(wire, List.copyOf(points), active, depth, critical, tag, selected);
        }
    }
}
