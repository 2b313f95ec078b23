package org.polarscope.core.io.internal.importing;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A Jupyter notebook's code cells as one program. Its prose and its outputs are left out. */
public final class Notebook {
    /** IPython's own commands, such as %matplotlib and !pip. A timed statement is still a statement. */
    private static final Pattern MAGIC = Pattern.compile("(?m)^[ \\t]*+(?:%time[ \\t]++|[%!][%\\p{L}].*+)");

    private Notebook() {}

    /** The code cells in order, each from a new line, or empty if this JSON is not a notebook. */
    public static Optional<String> source(JsonNode root) {
        // Up to version 3, the cells lie in worksheets and their code is called "input".
        Stream<JsonNode> sheets =
                root.has("worksheets") ? root.get("worksheets").valueStream() : Stream.of(root);
        List<JsonNode> cells = sheets.flatMap(sheet -> sheet.path("cells").valueStream())
                .filter(cell -> cell.has("cell_type"))
                .toList();
        if (cells.isEmpty() && !root.has("nbformat")) {
            return Optional.empty();
        }
        return Optional.of(cells.stream()
                .filter(cell -> cell.get("cell_type").asText().equals("code"))
                .map(cell -> text(cell.path(cell.has("source") ? "source" : "input")))
                .map(code -> MAGIC.matcher(code).replaceAll(""))
                .collect(Collectors.joining("\n")));
    }

    /** The format allows one string, or a list of lines that keep their ends. */
    private static String text(JsonNode source) {
        return source.isArray()
                ? source.valueStream().map(JsonNode::asText).collect(Collectors.joining())
                : source.asText();
    }
}
