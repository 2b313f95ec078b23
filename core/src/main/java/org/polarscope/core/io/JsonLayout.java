package org.polarscope.core.io;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.TextNode;
import java.util.Map;

/** JSON that diffs well: one key a line, and a list of indices broken wherever it enters a new run of 32 bits. */
public final class JsonLayout {
    private static final int BITS_PER_LINE = 32;

    private JsonLayout() {}

    public static String format(JsonNode node) {
        return format(node, "") + "\n";
    }

    private static String format(JsonNode node, String indent) {
        if (node.isValueNode() || node.isEmpty()) {
            return node.toString();
        }
        String inner = indent + "  ";
        StringBuilder out = new StringBuilder(node.isObject() ? "{" : "[");
        String separator = "\n" + inner;
        if (node.isObject()) {
            for (Map.Entry<String, JsonNode> field : node.properties()) {
                out.append(separator)
                        .append(TextNode.valueOf(field.getKey()))
                        .append(": ")
                        .append(format(field.getValue(), inner));
                separator = ",\n" + inner;
            }
        } else {
            for (int i = 0; i < node.size(); i++) {
                JsonNode item = node.get(i);
                boolean sameLine = i > 0
                        && item.isInt()
                        && item.intValue() / BITS_PER_LINE == node.get(i - 1).asInt() / BITS_PER_LINE;
                out.append(sameLine ? ", " : separator)
                        .append(
                                item.valueStream()
                                                .anyMatch(child -> child.isArray()
                                                        && child.path(0).isObject())
                                        ? format(item, inner)
                                        : item.toString());
                separator = ",\n" + inner;
            }
        }
        return out.append('\n')
                .append(indent)
                .append(node.isObject() ? '}' : ']')
                .toString();
    }
}
