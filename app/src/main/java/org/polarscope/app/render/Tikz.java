package org.polarscope.app.render;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.StringJoiner;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.polarscope.app.draw.Box;
import org.polarscope.app.draw.Ink;
import org.polarscope.app.draw.Style;
import org.polarscope.app.draw.TextStyle;
import org.polarscope.app.figure.print.Figure;
import org.polarscope.app.figure.print.Page;

/** A drawing as TikZ, with every colour and style named at the top so that one edit restyles them all. */
final class Tikz extends PrintSurface {
    private final Map<String, Integer> colours = new TreeMap<>();
    private final Map<String, String> namesByDefinition = new LinkedHashMap<>();
    private final Map<String, Integer> uses = new HashMap<>();
    private final StringBuilder body = new StringBuilder();

    private Tikz(Page page) {
        super(page);
    }

    static String of(Figure.Drawing figure, Page page) {
        Box crop = InkBounds.crop(figure, page);
        Tikz tikz = new Tikz(page);
        figure.draw(tikz, page);
        return Latex.document(page.typeface(), "\\usepackage{tikz}\n", tikz.colours, tikz.environment(crop));
    }

    /** The colours and the picture alone, to stand in a longer document. */
    static String picture(Figure.Drawing figure, Page page, Box crop) {
        Tikz tikz = new Tikz(page);
        figure.draw(tikz, page);
        return Latex.colours(tikz.colours) + tikz.environment(crop);
    }

    private String environment(Box crop) {
        StringBuilder picture = new StringBuilder("\\begin{tikzpicture}[x=1bp, y=-1bp, line join=round");
        namesByDefinition.forEach(
                (definition, name) -> picture.append(",\n  " + name + "/.style={" + definition + "}"));
        return picture + "]\n\\fill[white, use as bounding box] " + corners(crop) + ";\n" + body
                + "\\end{tikzpicture}%\n";
    }

    static String polyline(double... xy) {
        return IntStream.range(0, xy.length / 2)
                .mapToObj(i -> point(xy[2 * i], xy[2 * i + 1]))
                .collect(Collectors.joining(" -- "));
    }

    @Override
    public void path(Style style, boolean closed, double... xy) {
        shape(style, "", polyline(xy) + (closed ? " -- cycle" : ""));
    }

    @Override
    public void rect(Style style, Box box, double cornerRadius) {
        shape(style, cornerRadius == 0 ? "" : ", rounded corners=" + Latex.number(cornerRadius) + "bp", corners(box));
    }

    @Override
    public void circle(Style style, double x, double y, double radius) {
        shape(style, "", point(x, y) + " circle (" + Latex.number(radius) + "bp)");
    }

    /** Lengths with a unit ignore the picture's flipped y axis, so angles keep their usual sense. */
    @Override
    public void wedge(Style style, double x, double y, double radius, double start, double extent) {
        String r = Latex.number(radius) + "bp";
        shape(
                style,
                "",
                point(x, y) + " -- ++(" + Latex.number(start) + ":" + r + ") arc (" + Latex.number(start) + ":"
                        + Latex.number(start + extent) + ":" + r + ") -- cycle");
    }

    @Override
    public void text(TextStyle type, String text, double x, double y) {
        String name = name(
                type.ink().name() + (type.bold() ? " bold" : "") + " label",
                "text=" + colour(type.ink()) + ", inner sep=0, font=" + Latex.family(typeface())
                        + (type.bold() ? "\\bfseries" : "") + Latex.font(type.size()));
        String anchor = switch (type.align()) {
            case LEFT -> "base west";
            case CENTRE -> "base";
            case RIGHT -> "base east";
        };
        body.append("\\node[" + name + ", anchor=" + anchor + "] at " + point(x, y + type.baselineDrop()) + " {"
                + Latex.label(text, typeface()) + "};\n");
    }

    private void shape(Style style, String options, String path) {
        StringJoiner name = new StringJoiner(" ");
        StringJoiner definition = new StringJoiner(", ");
        if (style.fill() != null) {
            name.add(style.fill().name() + " area");
            definition.add("fill=" + colour(style.fill()));
        }
        if (style.stroke() != null) {
            name.add(style.stroke().name() + (style.dashed() ? " dashes" : " line"));
            definition.add("draw=" + colour(style.stroke()) + ", line width="
                    + Latex.number(Math.max(0.1, Math.round(10 * style.width()) / 10.0)) + "bp");
            if (style.dashed()) {
                definition.add("dash pattern=on " + Latex.number(style.dashLength()) + "bp off "
                        + Latex.number(style.dashLength()) + "bp");
            }
        }
        body.append("\\path[" + name(name.toString(), definition.toString()) + options + "] " + path + ";\n");
    }

    private String name(String wanted, String definition) {
        return namesByDefinition.computeIfAbsent(definition, unused -> {
            int count = uses.merge(wanted, 1, Integer::sum);
            return count == 1 ? wanted : wanted + " " + count;
        });
    }

    private String colour(Ink ink) {
        colours.put("ps" + ink.name(), palette().rgb(ink));
        return "ps" + ink.name();
    }

    private static String corners(Box box) {
        return point(box.x(), box.y()) + " rectangle " + point(box.right(), box.bottom());
    }

    private static String point(double x, double y) {
        return "(" + Latex.number(x) + "," + Latex.number(y) + ")";
    }
}
