package org.polarscope.app.figure.print;

import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.stream.Stream;
import org.polarscope.app.draw.Ink;
import org.polarscope.app.figure.tree.Glyph;
import org.polarscope.app.figure.tree.NodeGlyphs;
import org.polarscope.app.figure.tree.TreeLayout;
import org.polarscope.app.text.Numbers;
import org.polarscope.app.text.Phrases;
import org.polarscope.core.io.Annotation;
import org.polarscope.core.tree.Node;

/** Trees as Graphviz source. */
final class Dot {
    private final Page page;
    private final StringBuilder out = new StringBuilder();

    Dot(Page page) {
        this.page = page;
        String font = "fontname=\"Helvetica\", fontsize=" + Numbers.plain(page.fontSize());
        out.append("graph decoder {\n  graph [ordering=out, nodesep=0.12, ranksep=0.22, forcelabels=true, " + font
                + (page.portrait() ? ", rankdir=LR" : "") + "];\n");
        out.append("  node [shape=circle, style=filled, fixedsize=true, width=0.2, label=\"\", gradientangle=0, " + font
                + "];\n");
    }

    Dot tree(String prefix, TreeLayout layout, List<Annotation> annotations) {
        write(
                prefix,
                layout.top(),
                node -> annotations.stream()
                        .filter(one -> layout.tree().covering(one.block()).equals(node)
                                && node.block().contains(one.block()))
                        .map(one ->
                                one.caption().isBlank() ? String.valueOf(annotations.indexOf(one) + 1) : one.caption())
                        .toList());
        return this;
    }

    String finish() {
        return out + "}\n";
    }

    private void write(String prefix, Node node, Function<Node, List<String>> captions) {
        List<String> circled = captions.apply(node);
        if (!circled.isEmpty()) {
            out.append("  subgraph cluster_" + id(prefix, node) + " { style=\"rounded,dashed\"; label="
                    + quote(String.join("; ", circled)) + ";\n");
        }
        Glyph glyph = NodeGlyphs.of(node);
        String fill = switch (glyph.split()) {
            case HALVES -> colour(glyph.left()) + ";0.5:" + colour(glyph.right()) + "\"";
            case QUARTER -> colour(glyph.left()) + ";0.75:" + colour(glyph.right()) + "\"";
            case CORE -> colour(glyph.right()) + "\", color=\"" + colour(glyph.left()) + "\", penwidth=4, width=0.16";
        };
        out.append("  " + id(prefix, node) + " [fillcolor=\"" + fill + ", tooltip="
                + quote(glyph.label() + ", " + Phrases.range(node.block()))
                + (page.labels() ? ", xlabel=" + quote(glyph.label()) : "") + "];\n");
        List<Node> children = Stream.concat(Stream.ofNullable(node.left()), Stream.ofNullable(node.right()))
                .toList();
        children.forEach(child -> write(prefix, child, captions));
        children.forEach(child -> out.append("  " + id(prefix, node) + " -- " + id(prefix, child) + ";\n"));
        if (!circled.isEmpty()) {
            out.append("  }\n");
        }
    }

    private String colour(Ink ink) {
        return String.format(Locale.ROOT, "#%06x", page.palette().rgb(ink));
    }

    private static String id(String prefix, Node node) {
        return prefix + "_" + node.block().offset() + "_" + node.block().length();
    }

    /** Graphviz reads backslash escapes and HTML entities even inside quotes. */
    private static String quote(String text) {
        return '"' + text.replace("\\", "\\\\").replace("\"", "\\\"").replace("&", "&amp;") + '"';
    }
}
