package org.polarscope.core.io.internal.importing;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.stream.IntStream;
import org.polarscope.core.Limits;
import org.polarscope.core.internal.Excerpt;

/** Finds the lists and named numbers in another tool's JSON. */
final class JsonContents {
    private JsonContents() {}

    static Contents parse(JsonNode root) {
        Contents contents = new Contents();
        collect(root, "", contents);
        return contents;
    }

    private static void collect(JsonNode node, String path, Contents contents) {
        if (isValue(node)) {
            contents.scalar(path, node.asDouble());
        } else if (node.isTextual()
                && node.textValue().length() <= 2 * Limits.MAX_LENGTH
                && node.textValue().matches("[01]{4,}+|0[xX]\\p{XDigit}++")) {
            String text = node.textValue();
            contents.add(List.of(
                    text.matches("[01]++")
                            ? Literals.asWritten(path, text)
                            : Literals.number(path, Literals.bits(text.substring(2), 16, 1))));
        } else if (node.isArray() && node.valueStream().allMatch(JsonContents::isValue)) {
            contents.addMatrix(
                    path, node.valueStream().mapToDouble(JsonNode::asDouble).toArray(), 1);
        } else if (node.isArray()
                && node.valueStream()
                        .allMatch(row -> row.isArray()
                                && row.size() == node.get(0).size()
                                && row.valueStream().allMatch(JsonContents::isValue))) {
            contents.addMatrix(
                    path,
                    node.valueStream()
                            .flatMap(JsonNode::valueStream)
                            .mapToDouble(JsonNode::asDouble)
                            .toArray(),
                    node.get(0).size());
        } else if (node.isArray()
                && node.valueStream().filter(JsonContents::isValue).count() > Math.max(3, node.size() / 2)) {
            contents.fail("The list '" + Excerpt.of(path) + "' holds something other than numbers.");
        } else if (node.isArray()) {
            contents.container(
                    path,
                    () -> IntStream.range(0, node.size())
                            .filter(i -> node.get(i).isContainerNode())
                            .forEach(i -> collect(node.get(i), path + "[" + i + "]", contents)));
        } else {
            node.properties()
                    .forEach(field ->
                            collect(field.getValue(), (path.isEmpty() ? "" : path + ".") + field.getKey(), contents));
        }
    }

    private static boolean isValue(JsonNode node) {
        return node.isNumber() || node.isBoolean();
    }
}
