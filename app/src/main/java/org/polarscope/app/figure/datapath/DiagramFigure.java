package org.polarscope.app.figure.datapath;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.polarscope.app.draw.Box;
import org.polarscope.app.draw.Ink;
import org.polarscope.app.draw.Style;
import org.polarscope.app.draw.Surface;
import org.polarscope.app.draw.TextStyle;
import org.polarscope.core.machine.Activity;
import org.polarscope.core.machine.Signal;
import org.polarscope.core.machine.Wire;

/**
 * A diagram at one step, in the diagram's units.
 *
 * @param travel how far the values have got along the active path, from 0 to 1
 * @param marked wires that are hovered or pinned
 */
public record DiagramFigure(
        Diagram diagram, MachineState moment, double travel, boolean criticalPath, Set<Wire> marked) {
    /** The value of travel at which no wire is highlighted and nothing is dimmed. */
    public static final double BARE = -1;

    private static final double TAPER = 13;

    public void draw(Surface surface) {
        Activity activity = moment.activity();
        for (Diagram.Connection link : diagram.links()) {
            if (link.wire().filter(marked::contains).isPresent()) {
                surface.line(Style.line(Ink.ACCENT.tint(0.25), 11), link.xy());
            } else if (criticalPath && link.critical()) {
                surface.line(Style.line(Ink.DANGER.tint(0.45), 9), link.xy());
            }
        }
        for (Diagram.Component part : diagram.parts()) {
            if (criticalPath && part.shape() != Diagram.Shape.PORT && isOnCriticalPath(part)) {
                surface.path(Style.line(Ink.DANGER.tint(0.45), 7), true, outline(part));
            }
        }
        List<Diagram.Connection> active = diagram.links().stream()
                .filter(link -> travel != BARE && link.active().test(activity))
                .toList();
        diagram.links().forEach(link -> drawLink(surface, link, idle(), 1.3));
        drawJunctions(surface);
        active.forEach(link -> drawLink(surface, link, ink(link), 3));
        diagram.parts()
                .forEach(part ->
                        drawPart(surface, part, travel != BARE && part.active().test(activity)));
        for (Diagram.Connection link : active) {
            double y = link.points().get(link.points().size() - 1);
            link.selected()
                    .ifPresent(mux -> surface.line(
                            Style.line(ink(link), 3),
                            mux.x(),
                            y,
                            mux.centreX(),
                            y,
                            mux.centreX(),
                            mux.centreY(),
                            mux.right(),
                            mux.centreY()));
        }
        List<Integer> depths = active.stream()
                .map(Diagram.Connection::depth)
                .distinct()
                .sorted()
                .toList();
        Set<Box> written = new HashSet<>();
        for (Diagram.Connection link : active) {
            double along = travel * depths.size() - depths.indexOf(link.depth());
            if (along > 0 && along < 1) {
                drawToken(surface, link, along);
            }
            if (along > 0) {
                link.tag().filter(written::add).ifPresent(tag -> drawValue(surface, link, tag));
            }
        }
    }

    private boolean isOnCriticalPath(Diagram.Component part) {
        return diagram.links().stream()
                .filter(Diagram.Connection::critical)
                .map(Diagram.Connection::xy)
                .anyMatch(xy -> part.box().grown(1).contains(xy[xy.length - 2], xy[xy.length - 1]));
    }

    private static double[] outline(Diagram.Component part) {
        Box box = part.box();
        double taper = part.shape() == Diagram.Shape.MUX ? TAPER : 0;
        return new double[] {
            box.x(), box.y(), box.right(), box.y() + taper, box.right(), box.bottom() - taper, box.x(), box.bottom()
        };
    }

    private static Ink ink(Diagram.Connection link) {
        return link.wire()
                .map(wire -> wire.kind() == Wire.Kind.LLR ? Ink.ACCENT : Ink.LILAC)
                .orElse(Ink.TEXT);
    }

    private static void drawLink(Surface surface, Diagram.Connection link, Ink ink, double width) {
        double[] xy = link.xy();
        int end = xy.length - 2;
        double x = xy[end];
        double y = xy[end + 1];
        double length = Math.hypot(x - xy[end - 2], y - xy[end - 1]);
        double dx = (x - xy[end - 2]) / length;
        double dy = (y - xy[end - 1]) / length;
        double head = 5 + 1.5 * width;
        if (length > head) {
            xy[end] -= 0.8 * head * dx;
            xy[end + 1] -= 0.8 * head * dy;
            surface.path(
                    Style.filled(ink),
                    true,
                    x,
                    y,
                    x - head * (dx + dy / 2),
                    y - head * (dy - dx / 2),
                    x - head * (dx - dy / 2),
                    y - head * (dy + dx / 2));
        }
        surface.line(Style.line(ink, width), xy);
    }

    /** A dot where one wire's corner lies on a straight stretch of another that carries the same signal. */
    private void drawJunctions(Surface surface) {
        for (Diagram.Connection link : diagram.links()) {
            for (int i = 2; i < link.points().size() - 2; i += 2) {
                double x = link.points().get(i);
                double y = link.points().get(i + 1);
                boolean joins = diagram.links().stream()
                        .filter(other ->
                                source(other).isPresent() && source(other).equals(source(link)))
                        .flatMap(other -> other.segments().stream())
                        .anyMatch(segment -> segment.contains(x, y)
                                && Math.hypot(x - segment.x(), y - segment.y()) > 1
                                && Math.hypot(x - segment.right(), y - segment.bottom()) > 1);
                if (joins) {
                    surface.circle(Style.filled(idle()), x, y, 3);
                }
            }
        }
    }

    private static Optional<Wire> source(Diagram.Connection link) {
        return link.wire().map(wire -> wire == Wire.BETA1_OUT ? Wire.COMBINE : wire);
    }

    private Ink idle() {
        return travel == BARE ? Ink.TEXT : Ink.FAINT;
    }

    private void drawPart(Surface surface, Diagram.Component part, boolean active) {
        Box box = part.box();
        TextStyle type =
                surface.type(active || travel == BARE ? Ink.TEXT : Ink.MUTED).centred();
        Style style = active
                ? Style.filled(part.ink().tint(0.2)).outlined(part.ink(), 2.2)
                : Style.filled(travel == BARE ? part.ink().tint(0.1) : Ink.PANEL)
                        .outlined(idle(), 1.3);

        double y = box.centreY();
        switch (part.shape()) {
            case BLOCK -> {
                surface.rect(style, box, 5);
                // A folded corner marks a block that opens.
                if (part.inside().isPresent() && travel != BARE) {
                    surface.path(
                            Style.filled(active ? part.ink() : Ink.FAINT),
                            true,
                            box.right() - 3,
                            box.bottom() - 10,
                            box.right() - 3,
                            box.bottom() - 3,
                            box.right() - 10,
                            box.bottom() - 3);
                }
            }
            case MUX -> {
                surface.path(Style.filled(Ink.PANEL).outlined(active ? Ink.TEXT : idle(), 1.3), true, outline(part));
                y = box.bottom() + 8;
            }
            case PORT -> {}
        }
        surface.text(active ? type.strong() : type, part.label(), box.centreX(), y);
    }

    private static void drawToken(Surface surface, Diagram.Connection link, double fraction) {
        double[] xy = link.xy();
        double left = fraction
                * link.segments().stream()
                        .mapToDouble(segment -> segment.width() + segment.height())
                        .sum();
        for (int i = 0; i + 3 < xy.length; i += 2) {
            double length = Math.hypot(xy[i + 2] - xy[i], xy[i + 3] - xy[i + 1]);
            if (length > 0 && left <= length) {
                double t = left / length;
                surface.circle(
                        Style.filled(ink(link)).outlined(Ink.PAPER, 2),
                        xy[i] + t * (xy[i + 2] - xy[i]),
                        xy[i + 1] + t * (xy[i + 3] - xy[i + 1]),
                        7.5);
                return;
            }
            left -= length;
        }
    }

    /** As many of the values as fit. */
    private void drawValue(Surface surface, Diagram.Connection link, Box tag) {
        Wire wire = link.wire().orElseThrow();
        Signal signal = moment.activity().signal(wire).orElseThrow();
        TextStyle type = surface.type(ink(link)).centred();
        Values values = moment.values();
        int limit = 8;
        while (limit > 1 && surface.width(type, values.vector(wire, signal, limit)) > tag.width()) {
            limit--;
        }
        String text = values.vector(wire, signal, limit);
        if (surface.width(type, text) <= tag.width()) {
            surface.text(type, text, tag.centreX(), tag.centreY());
        }
    }
}
