package org.polarscope.app.saved;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.polarscope.app.figure.kinds.PairKind;
import org.polarscope.app.figure.spec.CommonOptions;
import org.polarscope.core.io.CodeDocument;

/** The places in which a document's saved figures name its variants. */
public final class FigureVariants {
    private static final List<String> KEYS = List.of(CommonOptions.VARIANT.name(), PairKind.AGAINST.name());

    private FigureVariants() {}

    /** The files of the figures that name a variant. */
    public static List<String> using(String name, CodeDocument document) {
        return document.figures().entrySet().stream()
                .filter(figure -> !renamed(figure.getValue(), name, "").equals(figure.getValue()))
                .map(Map.Entry::getKey)
                .toList();
    }

    /** The document with its figures following a variant to its new name. */
    public static CodeDocument renaming(String from, String to, CodeDocument document) {
        Map<String, JsonNode> figures = new LinkedHashMap<>(document.figures());
        figures.replaceAll((file, settings) -> renamed(settings, from, to));
        return document.withFigures(figures);
    }

    private static JsonNode renamed(JsonNode settings, String from, String to) {
        JsonNode copy = settings.deepCopy();
        for (String key : KEYS) {
            copy.findParents(key).stream()
                    .filter(parent -> parent.get(key).asText().strip().equals(from))
                    .forEach(parent -> ((ObjectNode) parent).put(key, to));
        }
        return copy;
    }
}
