package org.polarscope.app.assets;

import java.net.URI;
import java.net.URL;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.commonmark.ext.gfm.tables.TableCell;
import org.commonmark.ext.gfm.tables.TableRow;
import org.commonmark.ext.gfm.tables.TablesExtension;
import org.commonmark.node.Code;
import org.commonmark.node.Document;
import org.commonmark.node.FencedCodeBlock;
import org.commonmark.node.Heading;
import org.commonmark.node.IndentedCodeBlock;
import org.commonmark.node.Node;
import org.commonmark.node.SoftLineBreak;
import org.commonmark.node.Text;
import org.commonmark.parser.Parser;

/** A page of the manual, which is packaged with the program.
 *
 * @param path as in the repository, such as {@code docs/lists.md}
 */
public record ManualPage(String path, Document content) {
    private static final String ROOT = "/org/polarscope/";

    public static ManualPage read(String path) {
        Parser parser =
                Parser.builder().extensions(List.of(TablesExtension.create())).build();
        return new ManualPage(path, (Document)
                parser.parse(Assets.text(Objects.requireNonNull(ManualPage.class.getResource(ROOT + path), path))));
    }

    /** Those in the README's table, in its order. */
    public static List<ManualPage> all() {
        return within(read("README.md").content, TableCell.class)
                .flatMap(cell -> within(cell, org.commonmark.node.Link.class))
                .map(org.commonmark.node.Link::getDestination)
                .filter(path -> path.endsWith(".md"))
                .distinct()
                .map(ManualPage::read)
                .toList();
    }

    public String title() {
        return within(content, Heading.class).findFirst().map(ManualPage::text).orElse(path);
    }

    /** The path that a link on this page names, without its anchor. */
    public String pathOf(String destination) {
        String file = destination.replaceFirst("#.*", "");
        return file.isEmpty() ? path : URI.create(path).resolve(file).toString();
    }

    public Optional<URL> image(String destination) {
        return Optional.ofNullable(ManualPage.class.getResource(ROOT + pathOf(destination)));
    }

    /** What a link to this heading ends in, after the #. */
    public static String anchor(Heading heading) {
        return text(heading)
                .toLowerCase(Locale.ROOT)
                .replaceAll("[^\\p{L}\\p{N} _-]", "")
                .replace(' ', '-');
    }

    /** Without any markup. */
    public static String text(Node node) {
        if (node instanceof Text words) {
            return words.getLiteral();
        }
        if (node instanceof Code code) {
            return code.getLiteral();
        }
        if (node instanceof IndentedCodeBlock code) {
            return code.getLiteral();
        }
        if (node instanceof FencedCodeBlock code) {
            return code.getLiteral();
        }
        if (node instanceof SoftLineBreak) {
            return " ";
        }
        return children(node).map(ManualPage::text).collect(Collectors.joining(node instanceof TableRow ? ": " : ""));
    }

    public static Stream<Node> children(Node parent) {
        return Stream.iterate(parent.getFirstChild(), Objects::nonNull, Node::getNext);
    }

    /** At any depth, in reading order. */
    public static <T extends Node> Stream<T> within(Node parent, Class<T> type) {
        return children(parent)
                .flatMap(child -> type.isInstance(child) ? Stream.of(type.cast(child)) : within(child, type));
    }
}
